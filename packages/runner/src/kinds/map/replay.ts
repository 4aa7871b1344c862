import type { KeyType } from '../../base/vocabulary.js';
import type { Replayer } from '../kind.js';
import { fillingBySet, keyReaderOf, visitorsFor } from '../tape/key-types.js';
import type { Key } from '../tape/tape.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';
import type { MapOperations } from './kind.js';

export function mapReplayer(operations: object, type: KeyType): Replayer {
  const ops = operations as MapOperations<unknown, Key>;
  const keyAt = keyReaderOf(type);
  const visitors = visitorsFor(type, true);
  const { inOrder, inAnyOrder, digestOf } = visitors;
  return {
    ...fillingBySet(ops, type),
    replay(container, { codes, b, keys, extraStart, isOrdered }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations. They are literals, so that V8 builds a jump table.
        switch (codes[row]) {
          case 0:
            result = ops.get(container, keyAt(keys, row)) ?? NOTHING;
            break;
          case 1:
            ops.set(container, keyAt(keys, row), b[row]);
            break;
          case 2:
            result = ops.has(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 3:
            result = ops.delete(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 4:
            ops.update(container, keyAt(keys, row));
            break;
          case 5:
            visitors.sum = UNVISITED;
            ops.iterate(container, isOrdered ? inOrder : inAnyOrder);
            result = visitors.sum;
            break;
          case 6:
            result = digestOf(ops.first(container));
            break;
          case 7:
            result = digestOf(ops.last(container));
            break;
          case 8:
            result = digestOf(ops.deleteFirst(container));
            break;
          case 9:
            result = digestOf(ops.floor(container, keyAt(keys, row)));
            break;
          case 10:
            result = digestOf(ops.ceiling(container, keyAt(keys, row)));
            break;
          default:
            visitors.sum = UNVISITED;
            ops.range(container, keyAt(keys, row), keyAt(keys, extraStart + b[row]), inOrder);
            result = visitors.sum;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
