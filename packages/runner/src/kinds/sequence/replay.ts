import type { Replayer, ReplayTypes } from '../kind.js';
import { fold, UNVISITED } from '../tape/tape-writer.js';
import { type Value, valueTraitsOf } from '../tape/values.js';
import type { SequenceOperations } from './kind.js';

export function sequenceReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as SequenceOperations<unknown>;
  const { idOf, compare } = valueTraitsOf(types.values);
  let visited = 0;
  const visit = (value: Value): void => {
    visited = fold(visited, idOf(value));
  };
  return {
    fillArguments: ({ values }, row) => [values[row], 0],
    fill(container, { a, values, handles }, from, to) {
      for (let row = from; row < to; row++) {
        const handle = ops.push(container, values[row]);
        if (a[row] >= 0) handles[a[row]] = handle;
      }
    },
    replay(container, { codes, a, values, handles }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations. They are literals, so that V8 builds a jump table.
        switch (codes[row]) {
          case 0: {
            const handle = ops.push(container, values[row]);
            if (a[row] >= 0) handles[a[row]] = handle;
            break;
          }
          case 1:
            result = idOf(ops.pop(container));
            break;
          case 2:
            result = idOf(ops.shift(container));
            break;
          case 3:
            ops.unshift(container, values[row]);
            break;
          case 4:
            result = idOf(ops.at(container, a[row]));
            break;
          case 5:
            ops.setAt(container, a[row], values[row]);
            break;
          case 6:
            ops.insertAt(container, a[row], values[row]);
            break;
          case 7:
            result = idOf(ops.removeAt(container, a[row]));
            break;
          case 8:
            result = ops.includes(container, values[row]) ? 1 : 0;
            break;
          case 9:
            result = ops.remove(container, values[row]) ? 1 : 0;
            break;
          case 10:
            ops.removeHandle(container, handles[a[row]]);
            break;
          case 11:
            ops.sort(container, compare);
            break;
          default:
            visited = UNVISITED;
            ops.iterate(container, visit);
            result = visited;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
