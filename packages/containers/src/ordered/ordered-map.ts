import { BTree } from './b-tree.js';
import { groupsOf } from './groups.js';
import { comparatorOf, type OrderedMapOptions } from './options.js';
import { SortedMap } from './sorted-map.js';

/** A `Map` sorted by key, on a B+ tree. Look-ups and changes cost O(log n). The usual choice of sorted map. */
export class OrderedMap<K, V> extends SortedMap<K, V> {
  /** O(n log n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderedMapOptions<K, V>) {
    super(new BTree(comparatorOf(options), true, false), entries, options);
  }

  /** Builds a map from strictly ascending keys, and throws a `RangeError` for any others. O(n). */
  static fromSorted<K, V>(entries: Iterable<readonly [K, V]>, options?: OrderedMapOptions<K, V>): OrderedMap<K, V> {
    return new OrderedMap<K, V>(undefined, options).fillSorted(entries);
  }

  /** As `Map.groupBy`: the items in arrays, under the keys that `select` gives them. O(n log n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: OrderedMapOptions<K, T[]>,
  ): OrderedMap<K, T[]> {
    return new OrderedMap<K, T[]>(undefined, options).fillSorted(groupsOf(items, select, options?.compare));
  }

  get [Symbol.toStringTag](): string {
    return 'OrderedMap';
  }
}
