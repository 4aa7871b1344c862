import { DISPOSE, type Disposer, disposeAll, disposerOf, type OwningOptions, ownerCloned } from '../core/dispose.js';
import { checkFunction } from '../core/errors.js';
import { loadSorted, loadUnsorted } from './bulk.js';
import { columnsOf } from './columns.js';
import { SortedCollection } from './sorted-collection.js';
import { found, type Store } from './store.js';

/** What sorted maps and multimaps share: values, upserts and owning. Of equal keys, these take the oldest. */
export abstract class SortedEntries<K, V> extends SortedCollection<K, V, [K, V]> {
  /** @internal */
  protected readonly disposer: Disposer<V> | undefined;

  /** @internal */
  constructor(
    store: Store<K, V>,
    entries: Iterable<readonly [K, V]> | null | undefined,
    options: OwningOptions<V> | undefined,
  ) {
    super(store);
    this.disposer = disposerOf(options);
    if (entries !== undefined && entries !== null) this.release(loadUnsorted(store, entries));
  }

  /** The value of `key`, in a multimap the oldest, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return this.store.get(key);
  }

  /** Inserts the entry unless `key` is there, and returns whether it did. One look-up. */
  tryInsert(key: K, value: V): boolean {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (found.exact === true) return false;
    store.insertAt(run, slot, key, value);
    return true;
  }

  /** The value of `key`, which is first set to `value` if it is missing. One look-up. */
  getOrInsert(key: K, value: V): V {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (found.exact === true) return store.valueAt(run, slot);
    store.insertAt(run, slot, key, value);
    return value;
  }

  /** The value of `key`, which is first set to `compute(key)` if it is missing. One look-up. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('The callback', compute);
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (found.exact === true) return store.valueAt(run, slot);
    const version = store.version;
    const value = compute(store.normal(key));
    if (version === store.version) store.insertAt(run, slot, key, value);
    else this.put(key, value);
    return value;
  }

  /** Sets `key` to `next(old)`, where `old` is `undefined` for a missing key, and returns the new value. One look-up. */
  update(key: K, next: (old: V | undefined) => V): V {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    const held = found.exact === true;
    const version = store.version;
    const value = next(held ? store.valueAt(run, slot) : undefined);
    if (version !== store.version) this.put(key, value);
    else if (held) this.overwrite(run, slot, value);
    else store.insertAt(run, slot, key, value);
    return value;
  }

  /** A map with the same class, order and entries. One that owns its values refuses. O(n). */
  override clone(): this {
    if (this.disposer !== undefined) throw ownerCloned();
    return super.clone();
  }

  /** Clears the map, which disposes the values that it owns. */
  [DISPOSE](): void {
    this.clear();
  }

  /** @internal */
  protected fillSorted(entries: Iterable<readonly [K, V]>): this {
    loadSorted(this.store, entries);
    return this;
  }

  /** @internal */
  protected override ownedValues(start: number, end: number): V[] {
    return this.disposer === undefined ? [] : columnsOf(this.store, start, end).values;
  }

  /** @internal */
  protected override release(values: V[]): void {
    if (this.disposer !== undefined) disposeAll(values, this.disposer);
  }

  /** @internal */
  protected override releaseOne(value: V): void {
    const dispose = this.disposer;
    if (dispose !== undefined) dispose(value);
  }

  /** @internal */
  protected put(key: K, value: V): void {
    const store = this.store;
    const run = store.placeFor(key, false);
    const slot = found.slot;
    if (found.exact === true) this.overwrite(run, slot, value);
    else store.insertAt(run, slot, key, value);
  }

  private overwrite(run: unknown, slot: number, value: V): void {
    const old = this.store.valueAt(run, slot);
    this.store.setValueAt(run, slot, value);
    if (this.disposer !== undefined && !Object.is(old, value)) this.releaseOne(old);
  }
}
