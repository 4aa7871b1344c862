import type { OwningOptions } from '../core/dispose.js';
import { checkCount, checkIterable, describe } from '../core/errors.js';

export interface CapacityOptions {
  /** How many keys to make room for at once. */
  readonly capacity?: number | undefined;
}

/** Without these, keys are equal as in `Map`. */
export interface KeyOptions<K> {
  /** Any number, the same for keys that are equal. The table scrambles it, so it need not look random. */
  readonly hash?: ((key: K) => number) | undefined;
  /** Needs `hash`. */
  readonly equals?: ((a: K, b: K) => boolean) | undefined;
}

export interface HashSetOptions<K> extends KeyOptions<K>, CapacityOptions {}

export interface HashMapOptions<K, V> extends HashSetOptions<K>, OwningOptions<V> {}

export interface IntHashMapOptions<V> extends CapacityOptions, OwningOptions<V> {}

export interface LruCacheOptions<K, V> extends KeyOptions<K>, OwningOptions<V> {
  /** Called when the capacity has pushed an entry out, and at no other time. */
  readonly onEvict?: ((value: V, key: K) => void) | undefined;
  /** An entry expires this many milliseconds after its value was set. No timer is started. */
  readonly ttl?: number | undefined;
  /** The clock for `ttl`, in milliseconds. The default is `performance.now`. */
  readonly now?: (() => number) | undefined;
}

/** Whether the options ask for more than a builtin `Map` or `Set` can do. */
export function needsTable<K, V>(options: HashMapOptions<K, V> | undefined): boolean {
  return options?.hash !== undefined || options?.equals !== undefined || Boolean(options?.dispose);
}

/** Passes the `[key, value]` pairs given to a constructor on to `add`. */
export function forEachPair<K, V>(pairs: Iterable<readonly [K, V]>, add: (key: K, value: V) => void): void {
  for (const pair of checkIterable(pairs)) {
    if (typeof pair !== 'object' || pair === null) {
      throw new TypeError(`Expected a [key, value] pair, not ${describe(pair)}.`);
    }
    add(pair[0], pair[1]);
  }
}

/** Up to 2^28 keys, a table's slots can be numbered in the 29 bits that a hash has. */
export function checkCapacity(capacity: number): number {
  return checkCount('The capacity', capacity, 2 ** 28);
}
