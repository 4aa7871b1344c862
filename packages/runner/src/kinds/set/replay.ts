import type { Replayer, ReplayTypes } from '../kind.js';
import { keyReaderOf, visitorsFor } from '../tape/key-types.js';
import type { Key } from '../tape/tape.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';
import type { SetOperations } from './kind.js';

export function setReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as SetOperations<unknown, Key>;
  const keyAt = keyReaderOf(types.keys);
  const visitors = visitorsFor(types.keys, null);
  const { inOrder, inAnyOrder, digestOf } = visitors;
  const isMulti = types.kind === 'multiset';
  const probe = (set: unknown, key: Key, expected: number): number =>
    'has' in operations ? Number(!!ops.has(set, key)) : expected;
  return {
    fillArguments: ({ keys }, row) => [keyAt(keys, row), 0],
    fill(container, { keys }, from, to) {
      for (let row = from; row < to; row++) ops.add(container, keyAt(keys, row));
    },
    replay(container, { codes, b, keys, extraStart, isOrdered, isSorted, other }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations. They are literals, so that V8 builds a jump table.
        switch (codes[row]) {
          case 0:
            ops.add(container, keyAt(keys, row));
            break;
          case 1:
            result = ops.has(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 2:
            result = ops.delete(container, keyAt(keys, row)) ? 1 : 0;
            break;
          case 3:
            visitors.sum = UNVISITED;
            ops.iterate(container, isOrdered ? inOrder : inAnyOrder);
            result = visitors.sum;
            break;
          case 4:
            result = digestOf(ops.first(container));
            break;
          case 5:
            result = digestOf(ops.last(container));
            break;
          case 6:
            result = digestOf(ops.deleteFirst(container));
            break;
          case 7:
            result = digestOf(ops.floor(container, keyAt(keys, row)));
            break;
          case 8:
            result = digestOf(ops.ceiling(container, keyAt(keys, row)));
            break;
          case 9:
            visitors.sum = UNVISITED;
            ops.range(container, keyAt(keys, row), keyAt(keys, extraStart + b[row]), inOrder);
            result = visitors.sum;
            break;
          case 10:
            if (isMulti) result = ops.count(container, keyAt(keys, row)) ?? NOTHING;
            else result = probe(ops.union(container, other), keyAt(keys, row), b[row]);
            break;
          case 11:
            result = probe(ops.intersection(container, other), keyAt(keys, row), b[row]);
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
