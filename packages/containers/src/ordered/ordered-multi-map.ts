import { checkFunction, checkIterable } from '../core/errors.js';
import { BTree } from './b-tree.js';
import { columnsOf } from './columns.js';
import { comparatorOf, type OrderedMapOptions } from './options.js';
import { countKey, spanOfKey } from './queries.js';
import { SortedEntries } from './sorted-entries.js';

/** A sorted map whose keys may repeat, oldest first, on a B+ tree. `size` counts entries. */
export class OrderedMultiMap<K, V> extends SortedEntries<K, V> {
  /** O(n log n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: OrderedMapOptions<K, V>) {
    super(new BTree(comparatorOf(options), true, true), entries, options);
  }

  /** Builds a map from keys that never descend, and throws a `RangeError` for any others. O(n). */
  static fromSorted<K, V>(
    entries: Iterable<readonly [K, V]>,
    options?: OrderedMapOptions<K, V>,
  ): OrderedMultiMap<K, V> {
    return new OrderedMultiMap<K, V>(undefined, options).fillSorted(entries);
  }

  /** An entry for each item, under the key that `select` gives it, so that `getAll` gives a group. O(n log n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: OrderedMapOptions<K, T>,
  ): OrderedMultiMap<K, T> {
    checkFunction('The callback', select);
    const groups = new OrderedMultiMap<K, T>(undefined, options);
    let index = 0;
    for (const item of checkIterable(items)) groups.add(select(item, index++), item);
    return groups;
  }

  get [Symbol.toStringTag](): string {
    return 'OrderedMultiMap';
  }

  /** Adds an entry after those with an equal key. O(log n). */
  add(key: K, value: V): this {
    this.store.add(key, value);
    return this;
  }

  /** How many elements have this key. O(log n). */
  count(key: K): number {
    return countKey(this.store, key);
  }

  /** The values with this key, oldest first. O(log n + k). */
  getAll(key: K): V[] {
    return columnsOf(this.store, ...spanOfKey(this.store, key)).values;
  }

  /** Removes every element with this key, and returns whether there was one. O(log n + k). */
  delete(key: K): boolean {
    return this.dropAll(key);
  }

  /** Removes the oldest element with this key, and returns whether there was one. O(log n). */
  deleteOne(key: K): boolean {
    return this.dropOldest(key);
  }
}
