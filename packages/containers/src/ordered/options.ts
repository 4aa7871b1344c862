import type { OwningOptions } from '../core/dispose.js';
import type { Comparator } from '../core/order.js';

/** The options of a sorted set. */
export interface OrderOptions<K> {
  /** The order of the keys. Without it, they are all numbers, all strings, all bigints or all dates, ascending. */
  readonly compare?: Comparator<K> | undefined;
}

/** The options of a sorted map. With `dispose` it owns its values. */
export interface OrderedMapOptions<K, V> extends OrderOptions<K>, OwningOptions<V> {}

export interface RangeOptions {
  /** Gives the same keys, greatest first. */
  readonly reverse?: boolean | undefined;
  /** Includes the keys equal to `to`. */
  readonly inclusive?: boolean | undefined;
}

/** Reads `compare`, and refuses a bare function, which other libraries take here and which would be ignored. */
export function comparatorOf<K>(options: OrderOptions<K> | undefined): Comparator<K> | undefined {
  if (typeof options === 'function') throw new TypeError('Pass the comparator as an option: { compare }.');
  return options?.compare;
}
