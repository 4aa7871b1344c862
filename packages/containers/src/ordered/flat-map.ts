import { groupsOf } from './groups.js';
import { comparatorOf, type OrderedMapOptions } from './options.js';
import { SortedArrays } from './sorted-arrays.js';
import { SortedMap } from './sorted-map.js';

/**
 * A `Map` sorted by key, on two sorted arrays. A look-up costs O(log n), and an insert or a removal O(n) unless
 * it is at the end. For maps that are small, or built once and then read.
 */
export class FlatMap<K, V> extends SortedMap<K, V> {
  /** O(n log n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderedMapOptions<K, V>) {
    super(new SortedArrays(comparatorOf(options), true, false), entries, options);
  }

  /** Builds a map from strictly ascending keys, and throws a `RangeError` for any others. O(n). */
  static fromSorted<K, V>(entries: Iterable<readonly [K, V]>, options?: OrderedMapOptions<K, V>): FlatMap<K, V> {
    return new FlatMap<K, V>(undefined, options).fillSorted(entries);
  }

  /** As `Map.groupBy`: the items in arrays, under the keys that `select` gives them. O(n log n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: OrderedMapOptions<K, T[]>,
  ): FlatMap<K, T[]> {
    return new FlatMap<K, T[]>(undefined, options).fillSorted(groupsOf(items, select, options?.compare));
  }

  get [Symbol.toStringTag](): string {
    return 'FlatMap';
  }
}
