import type { Replayer, ReplayTypes } from '../kind.js';
import { fold } from '../tape/tape-writer.js';
import { valueTraitsOf } from '../tape/values.js';
import type { OwnershipOperations } from './kind.js';

export function ownershipReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as OwnershipOperations<unknown>;
  const { idOf } = valueTraitsOf(types.values);
  return {
    fillArguments: ({ values }, row) => [values[row], 0],
    fill(container, { a, values, handles }, from, to) {
      for (let row = from; row < to; row++) handles[a[row]] = ops.create(container, values[row]);
    },
    replay(container, { codes, a, b, values, handles }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0:
            handles[a[row]] = ops.create(container, values[row]);
            break;
          case 1:
            handles[a[row]] = ops.share(container, handles[b[row]]);
            break;
          case 2:
            result = idOf(ops.deref(container, handles[a[row]]));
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
