import type { Replayer } from '../kind.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';
import type { SequenceOperations } from './kind.js';

export function sequenceReplayer(operations: object): Replayer {
  const ops = operations as SequenceOperations<unknown>;
  let visited = 0;
  const visit = (value: number): void => {
    visited = fold(visited, value);
  };
  return {
    fillArguments: ({ b }, row) => [b[row], 0],
    fill(container, { a, b, handles }, from, to) {
      for (let row = from; row < to; row++) {
        const handle = ops.push(container, b[row]);
        if (a[row] >= 0) handles[a[row]] = handle;
      }
    },
    replay(container, { codes, a, b, handles }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations. They are literals, so that V8 builds a jump table.
        switch (codes[row]) {
          case 0: {
            const handle = ops.push(container, b[row]);
            if (a[row] >= 0) handles[a[row]] = handle;
            break;
          }
          case 1:
            result = ops.pop(container) ?? NOTHING;
            break;
          case 2:
            result = ops.shift(container) ?? NOTHING;
            break;
          case 3:
            ops.unshift(container, b[row]);
            break;
          case 4:
            result = ops.at(container, a[row]) ?? NOTHING;
            break;
          case 5:
            ops.setAt(container, a[row], b[row]);
            break;
          case 6:
            ops.insertAt(container, a[row], b[row]);
            break;
          case 7:
            result = ops.removeAt(container, a[row]) ?? NOTHING;
            break;
          case 8:
            result = ops.includes(container, b[row]) ? 1 : 0;
            break;
          case 9:
            result = ops.remove(container, b[row]) ? 1 : 0;
            break;
          case 10:
            ops.removeHandle(container, handles[a[row]]);
            break;
          case 11:
            ops.sort(container);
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
