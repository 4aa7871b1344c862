import { checkFunction } from '../core/errors.js';
import { DefaultIndex } from './default-index.js';
import { HasherIndex } from './hasher-index.js';
import { sameValueZero, tupleKeys } from './hashers.js';
import type { KeyIndex } from './key-index.js';
import type { KeyOptions } from './options.js';
import { TupleIndex } from './tuple-index.js';

/** The index that gives keys the equality that the options ask for. `longestHashed` is for `DefaultIndex`. */
export function indexFor<K>(options: KeyOptions<K> | undefined, longestHashed = -1): KeyIndex<K> {
  const hash = options?.hash;
  const equals = options?.equals;
  if (hash === undefined) {
    if (equals === undefined) return new DefaultIndex(longestHashed);
    throw new TypeError('The equals option needs a hash option, which gives equal keys the same number.');
  }
  if (hash === tupleKeys.hash && equals === tupleKeys.equals)
    return new TupleIndex() as KeyIndex<unknown> as KeyIndex<K>;
  checkFunction('The hash option', hash);
  if (equals !== undefined) checkFunction('The equals option', equals);
  return new HasherIndex(hash, equals ?? sameValueZero);
}
