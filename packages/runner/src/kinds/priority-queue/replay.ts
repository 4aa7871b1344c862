import type { Replayer } from '../kind.js';
import { fold, NOTHING } from '../tape/tape-writer.js';
import type { PriorityQueueOperations } from './kind.js';

export function priorityQueueReplayer(operations: object): Replayer {
  const ops = operations as PriorityQueueOperations<unknown>;
  return {
    fillArguments: ({ a, b }, row) => [a[row], b[row]],
    fill(container, { a, b, handles }, from, to) {
      for (let row = from; row < to; row++) {
        const handle = ops.push(container, a[row], b[row]);
        if (handles.length > 0) handles[a[row]] = handle;
      }
    },
    replay(container, { codes, a, b, handles }, from, to, checksum) {
      let sum = checksum | 0;
      const keepsHandles = handles.length > 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0: {
            const handle = ops.push(container, a[row], b[row]);
            if (keepsHandles) handles[a[row]] = handle;
            break;
          }
          case 1:
            result = ops.pop(container) ?? NOTHING;
            break;
          case 2:
            result = ops.peek(container) ?? NOTHING;
            break;
          case 3:
            ops.updatePriority(container, handles[a[row]], b[row]);
            break;
          default:
            ops.remove(container, handles[a[row]]);
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
