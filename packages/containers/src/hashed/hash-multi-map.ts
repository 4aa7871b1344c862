import { DISPOSE, disposerOf } from '../core/dispose.js';
import { checkFunction, checkIterable } from '../core/errors.js';
import type { NativeIterator } from '../core/iterator.js';
import { MultiBase } from './multi-base.js';
import { forEachPair, type HashMapOptions } from './options.js';
import { storedKey } from './table.js';

/**
 * A hashed map whose keys may repeat. Entries with equal keys come together, oldest first, and share the key that
 * came first. The methods that read or write one value take the oldest.
 */
export class HashMultiMap<K, V> extends MultiBase<K, V, [K, V]> {
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>) {
    super(options, disposerOf(options));
    if (entries !== undefined && entries !== null) forEachPair(entries, (key, value) => this.add(key, value));
  }

  /** An entry for each item, under the key that `select` gives it, so that `getAll` gives a group. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: HashMapOptions<NoInfer<K>, T>,
  ): HashMultiMap<K, T> {
    checkFunction('The callback', select);
    const groups = new HashMultiMap<K, T>(undefined, options);
    let index = 0;
    for (const item of checkIterable(items)) groups.add(select(item, index++), item);
    return groups;
  }

  get [Symbol.toStringTag](): string {
    return 'HashMultiMap';
  }

  /** Adds an entry after those with an equal key. O(1). */
  add(key: K, value: V): this {
    this.table.addAt(this.find(key), key, value);
    return this;
  }

  /** The oldest value of `key`, or `undefined`. O(1). */
  get(key: K): V | undefined {
    const slot = this.find(key);
    return slot < 0 ? undefined : this.table.oldestAt(slot);
  }

  /** The oldest value of `key`, which is given `value` if it has none. One look-up. */
  getOrInsert(key: K, value: V): V {
    const slot = this.find(key);
    if (slot >= 0) return this.table.oldestAt(slot);
    this.table.addAt(slot, key, value);
    return value;
  }

  /** The oldest value of `key`, which is given `compute(key)` if it has none. One look-up, unless that changes the map. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('The callback', compute);
    const slot = this.find(key);
    return slot < 0 ? this.putComputed(slot, key, compute, storedKey(key)) : this.table.oldestAt(slot);
  }

  /** Adds the entry unless `key` is there, and returns whether it did. One look-up. */
  tryInsert(key: K, value: V): boolean {
    const slot = this.find(key);
    if (slot < 0) this.table.addAt(slot, key, value);
    return slot < 0;
  }

  /** Makes `change(the oldest value, or undefined)` the oldest, and returns it. One look-up, unless it changes the map. */
  update(key: K, change: (old: V | undefined) => V): V {
    const slot = this.find(key);
    return this.putComputed(slot, key, change, slot < 0 ? undefined : this.table.oldestAt(slot));
  }

  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.entries();
  }

  /** Clears the map, which disposes the values that it owns. */
  [DISPOSE](): void {
    this.clear();
  }

  protected keyOf(key: K): K {
    return key;
  }

  private putComputed<A>(found: number, key: K, compute: (argument: A) => V, argument: A): V {
    const { table, disposer } = this;
    const version = table.groups.version;
    const value = compute(argument);
    const slot = table.groups.version === version ? found : this.find(key);
    if (slot < 0) {
      table.addAt(slot, key, value);
    } else {
      const old = table.oldestAt(slot);
      table.setOldestAt(slot, value);
      if (!Object.is(old, value)) disposer?.(old);
    }
    return value;
  }
}
