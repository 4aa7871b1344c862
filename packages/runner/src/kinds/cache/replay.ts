import type { Replayer, ReplayTypes } from '../kind.js';
import { keyReaderOf } from '../tape/key-types.js';
import type { Key } from '../tape/tape.js';
import { fold } from '../tape/tape-writer.js';
import { valueTraitsOf } from '../tape/values.js';
import type { CacheOperations } from './kind.js';

export function cacheReplayer(operations: object, types: ReplayTypes): Replayer {
  const ops = operations as CacheOperations<unknown, Key>;
  const { idOf } = valueTraitsOf(types.values);
  const keyAt = keyReaderOf(types.keys);
  return {
    fillArguments: ({ keys, values }, row) => [keyAt(keys, row), values[row]],
    fill(container, { b, keys, values, clock }, from, to) {
      for (let row = from; row < to; row++) {
        clock.time = b[row];
        ops.set(container, keyAt(keys, row), values[row]);
      }
    },
    replay(container, { codes, b, keys, values, clock }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        clock.time = b[row];
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0:
            result = idOf(ops.get(container, keyAt(keys, row)));
            break;
          case 1:
            ops.set(container, keyAt(keys, row), values[row]);
            break;
          case 2:
            result = idOf(ops.getOrSet(container, keyAt(keys, row), values[row]));
            break;
          default:
            ops.delete(container, keyAt(keys, row));
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
