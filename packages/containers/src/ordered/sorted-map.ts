import { SortedEntries } from './sorted-entries.js';
import { found } from './store.js';
import { checkCallback } from './walk.js';

/** What `OrderedMap`, `FlatMap` and `RedBlackMap` share: `Map`'s methods, upserts and the ordered queries. */
export abstract class SortedMap<K, V> extends SortedEntries<K, V> {
  /** Sets the value of `key`. An equal key that is already there stays. O(log n); O(n) for a new key in a `FlatMap`. */
  set(key: K, value: V): this {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (run !== undefined && store.holds(run, slot, key)) this.overwrite(run, slot, value);
    else store.insertAt(run, slot, key, value);
    return this;
  }

  /** Removes `key`, and returns whether it was there. O(log n); O(n) in a `FlatMap`. */
  delete(key: K): boolean {
    return this.dropOldest(key);
  }

  /** Inserts the entry unless `key` is there, and returns whether it did. One look-up. */
  tryInsert(key: K, value: V): boolean {
    return this.store.add(key, value);
  }

  /** The value of `key`, which is first set to `value` if it is missing. One look-up. */
  getOrInsert(key: K, value: V): V {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (run !== undefined && store.holds(run, slot, key)) return store.valueAt(run, slot);
    store.insertAt(run, slot, key, value);
    return value;
  }

  /** The value of `key`, which is first set to `compute(key)` if it is missing. One look-up. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkCallback(compute);
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (run !== undefined && store.holds(run, slot, key)) return store.valueAt(run, slot);
    const version = store.version;
    const value = compute(store.normal(key));
    if (version === store.version) store.insertAt(run, slot, key, value);
    else this.set(key, value);
    return value;
  }

  /** Sets `key` to `next(old)`, where `old` is `undefined` for a missing key, and returns the new value. One look-up. */
  update(key: K, next: (old: V | undefined) => V): V {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    const held = run !== undefined && store.holds(run, slot, key);
    const version = store.version;
    const value = next(held ? store.valueAt(run, slot) : undefined);
    if (version !== store.version) this.set(key, value);
    else if (held) this.overwrite(run, slot, value);
    else store.insertAt(run, slot, key, value);
    return value;
  }

  private overwrite(run: unknown, slot: number, value: V): void {
    const old = this.store.valueAt(run, slot);
    this.store.setValueAt(run, slot, value);
    if (this.disposer !== undefined && !Object.is(old, value)) this.releaseOne(old);
  }
}
