import { DefaultIndex } from './default-index.js';
import { HasherIndex } from './hasher-index.js';
import { sameValueZero } from './hashers.js';
import type { KeyIndex } from './key-index.js';
import { checkFunction, type KeyOptions } from './options.js';

/** The index that gives keys the equality that the options ask for. */
export function indexFor<K>(options: KeyOptions<K> | undefined): KeyIndex<K> {
  const hash = options?.hash;
  const equals = options?.equals;
  if (hash === undefined) {
    if (equals === undefined) return new DefaultIndex();
    throw new TypeError('The equals option needs a hash option, which gives equal keys the same number.');
  }
  checkFunction('The hash option', hash);
  if (equals !== undefined) checkFunction('The equals option', equals);
  return new HasherIndex(hash, equals ?? sameValueZero);
}
