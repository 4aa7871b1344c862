import { refuseDisposer } from '../core/dispose.js';
import { BTree } from './b-tree.js';
import { loadSorted, loadUnsorted } from './bulk.js';
import { columnsOf } from './columns.js';
import { comparatorOf, type OrderOptions } from './options.js';
import { countKey, spanOfKey } from './queries.js';
import { SortedCollection } from './sorted-collection.js';

/** A sorted set whose keys may repeat, oldest first, on a B+ tree. `size` counts every copy. */
export class OrderedMultiSet<T> extends SortedCollection<T, T, T> {
  /** O(n log n). */
  constructor(keys?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(new BTree(comparatorOf(options), false, true));
    refuseDisposer(options);
    if (keys !== undefined && keys !== null) loadUnsorted(this.store, keys);
  }

  /** Builds a set from keys that never descend, and throws a `RangeError` for any others. O(n). */
  static fromSorted<T>(keys: Iterable<T>, options?: OrderOptions<T>): OrderedMultiSet<T> {
    const set = new OrderedMultiSet<T>(undefined, options);
    loadSorted(set.store, keys);
    return set;
  }

  get [Symbol.toStringTag](): string {
    return 'OrderedMultiSet';
  }

  /** Adds `key` after those equal to it. O(log n). */
  add(key: T): this {
    this.store.add(key, key);
    return this;
  }

  /** How many elements have this key. O(log n). */
  count(key: T): number {
    return countKey(this.store, key);
  }

  /** The keys equal to `key`, oldest first. O(log n + k). */
  getAll(key: T): T[] {
    return columnsOf(this.store, ...spanOfKey(this.store, key)).keys;
  }

  /** Removes every element with this key, and returns whether there was one. O(log n + k). */
  delete(key: T): boolean {
    return this.dropAll(key);
  }

  /** Removes the oldest element with this key, and returns whether there was one. O(log n). */
  deleteOne(key: T): boolean {
    return this.dropOldest(key);
  }
}
