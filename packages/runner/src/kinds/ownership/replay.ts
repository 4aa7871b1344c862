import type { Replayer } from '../kind.js';
import { fold, NOTHING } from '../tape/tape-writer.js';
import type { OwnershipOperations } from './kind.js';

export function ownershipReplayer(operations: object): Replayer {
  const ops = operations as OwnershipOperations<unknown>;
  return {
    fillArguments: ({ b }, row) => [b[row], 0],
    fill(container, { a, b, handles }, from, to) {
      for (let row = from; row < to; row++) handles[a[row]] = ops.create(container, b[row]);
    },
    replay(container, { codes, a, b, handles }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0:
            handles[a[row]] = ops.create(container, b[row]);
            break;
          case 1:
            handles[a[row]] = ops.share(container, handles[b[row]]);
            break;
          case 2:
            result = ops.deref(container, handles[a[row]]) ?? NOTHING;
            break;
          default:
            ops.release(container, handles[a[row]]);
            handles[a[row]] = undefined;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
