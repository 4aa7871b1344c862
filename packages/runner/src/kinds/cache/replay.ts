import type { KeyType } from '../../base/vocabulary.js';
import type { Replayer } from '../kind.js';
import { fillingBySet, keyReaderOf } from '../tape/key-types.js';
import type { Key } from '../tape/tape.js';
import { fold, NOTHING } from '../tape/tape-writer.js';
import type { CacheOperations } from './kind.js';

export function cacheReplayer(operations: object, type: KeyType): Replayer {
  const ops = operations as CacheOperations<unknown, Key>;
  const keyAt = keyReaderOf(type);
  return {
    ...fillingBySet(ops, type),
    replay(container, { codes, b, keys }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow the kind's operations.
        switch (codes[row]) {
          case 0:
            result = ops.get(container, keyAt(keys, row)) ?? NOTHING;
            break;
          case 1:
            ops.set(container, keyAt(keys, row), b[row]);
            break;
          default:
            result = ops.getOrSet(container, keyAt(keys, row), b[row]) ?? NOTHING;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
