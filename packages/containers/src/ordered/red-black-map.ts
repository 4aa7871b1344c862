import { groupsOf } from './groups.js';
import { comparatorOf, type OrderedMapOptions } from './options.js';
import type { Cursor } from './red-black-node.js';
import { RedBlackTree } from './red-black-tree.js';
import { SortedMap } from './sorted-map.js';

/**
 * A `Map` sorted by key, on a red-black tree. It costs more time and memory than `OrderedMap`, and in return has
 * cursors, which stay valid while other entries come and go.
 */
export class RedBlackMap<K, V> extends SortedMap<K, V> {
  /** O(n log n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderedMapOptions<K, V>) {
    super(new RedBlackTree(comparatorOf(options), true), entries, options);
  }

  /** Builds a map from strictly ascending keys, and throws a `RangeError` for any others. O(n). */
  static fromSorted<K, V>(entries: Iterable<readonly [K, V]>, options?: OrderedMapOptions<K, V>): RedBlackMap<K, V> {
    return new RedBlackMap<K, V>(undefined, options).fillSorted(entries);
  }

  /** As `Map.groupBy`: the items in arrays, under the keys that `select` gives them. O(n log n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: OrderedMapOptions<K, T[]>,
  ): RedBlackMap<K, T[]> {
    return new RedBlackMap<K, T[]>(undefined, options).fillSorted(groupsOf(items, select, options?.compare));
  }

  get [Symbol.toStringTag](): string {
    return 'RedBlackMap';
  }

  /** The cursor at `key`, if it is there. O(log n). */
  cursor(key: K): Cursor<K, V> | undefined {
    return this.tree.find(key);
  }

  /** The cursor at the first key that is at least `key`. O(log n). */
  lowerBound(key: K): Cursor<K, V> | undefined {
    return this.tree.bound(key, false);
  }

  /** The cursor at the first key that is greater than `key`. O(log n). */
  upperBound(key: K): Cursor<K, V> | undefined {
    return this.tree.bound(key, true);
  }

  /** Removes the cursor's entry, and returns the cursor at the next. O(log n), with no comparison. */
  erase(cursor: Cursor<K, V>): Cursor<K, V> | undefined {
    const next = this.tree.erase(cursor);
    this.release([cursor.value]);
    return next;
  }

  private get tree(): RedBlackTree<K, V> {
    return this.store as RedBlackTree<K, V>;
  }
}
