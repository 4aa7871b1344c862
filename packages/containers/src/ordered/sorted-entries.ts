import { DISPOSE, type Disposer, disposeAll, disposerOf, type OwningOptions, ownerCloned } from '../core/dispose.js';
import { columnsOf, loadSorted, loadUnsorted } from './bulk.js';
import { SortedCollection } from './sorted-collection.js';
import { found, type Store } from './store.js';

/** What sorted maps and multimaps share: values, and the owning of them. */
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
    const store = this.store;
    const run = store.find(key);
    return run === undefined ? undefined : store.valueAt(run, found.slot);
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
}
