import type { Replayer, ReplayTypes } from '../kind.js';
import { keyReaderOf, visitorsFor } from '../tape/key-types.js';
import type { Key } from '../tape/tape.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';
import { valueTraitsOf } from '../tape/values.js';
import type { MapOperations } from './kind.js';

export function mapReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as MapOperations<unknown, Key>;
  const { idOf, next } = valueTraitsOf(types.values);
  const keyAt = keyReaderOf(types.keys);
  const visitors = visitorsFor(types.keys, types.values);
  const { inOrder, inAnyOrder, digestOf } = visitors;
  return {
    fillArguments: ({ keys, values }, row) => [keyAt(keys, row), values[row]],
    fill(container, { keys, values }, from, to) {
      for (let row = from; row < to; row++) ops.set(container, keyAt(keys, row), values[row]);
    },
    replay(container, { codes, b, keys, values, extraStart, isOrdered, isSorted }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations. They are literals, so that V8 builds a jump table.
        switch (codes[row]) {
          case 0:
            result = idOf(ops.get(container, keyAt(keys, row)));
            break;
          case 1:
            ops.set(container, keyAt(keys, row), values[row]);
            break;
          case 2:
            result = ops.has(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 3:
            result = ops.delete(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 4:
            ops.update(container, keyAt(keys, row), next);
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
          case 11:
            visitors.sum = UNVISITED;
            ops.range(container, keyAt(keys, row), keyAt(keys, extraStart + b[row]), inOrder);
            result = visitors.sum;
            break;
          case 12:
            visitors.sum = UNVISITED;
            ops.prefix(container, keys[row] as string, isSorted ? inOrder : inAnyOrder);
            result = visitors.sum;
            break;
          case 13:
            result = ops.rank(container, keyAt(keys, row)) ?? NOTHING;
            break;
          default:
            result = digestOf(ops.at(container, b[row]));
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
