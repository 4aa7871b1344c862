import { SortedEntries } from './sorted-entries.js';

/** What `OrderedMap`, `FlatMap` and `RedBlackMap` share: one value for each key. */
export abstract class SortedMap<K, V> extends SortedEntries<K, V> {
  /** Sets the value of `key`. An equal key that is already there stays. O(log n); O(n) for a new key in a `FlatMap`. */
  set(key: K, value: V): this {
    if (this.disposer === undefined) this.store.set(key, value);
    else this.put(key, value);
    return this;
  }

  /** Removes `key`, and returns whether it was there. O(log n); O(n) in a `FlatMap`. */
  delete(key: K): boolean {
    return this.disposer === undefined ? this.store.delete(key) : this.dropOldest(key);
  }
}
