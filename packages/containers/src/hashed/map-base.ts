import { DISPOSE, type Disposer, disposeAll, disposerOf, type OwningOptions, ownerCloned } from '../core/dispose.js';
import { checkFunction } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import { retainIn } from './retain.js';
import { bound, NONE, storedKey, type Table, type Walk } from './table.js';
import { TableIterator } from './table-iterator.js';

/** The methods of every hashed map, over any table. Costs are expected, and amortised where a table may grow. */
export abstract class MapBase<K, V, T extends Table<K, V>> {
  protected table: T;
  protected readonly disposer: Disposer<V> | undefined;

  constructor(table: T, options: OwningOptions<V> | undefined) {
    this.table = table;
    this.disposer = disposerOf(options);
  }

  abstract get [Symbol.toStringTag](): string;

  get size(): number {
    return this.table.size;
  }

  /** The value of `key`, or `undefined`. O(1). */
  get(key: K): V | undefined {
    const slot = this.use(key);
    return slot < 0 ? undefined : this.table.valueAt(slot);
  }

  /** O(1). */
  has(key: K): boolean {
    return this.table.find(key) >= 0;
  }

  /** Adds or overwrites. An equal key that is already there stays. O(1). */
  set(key: K, value: V): this {
    this.put(this.use(key), key, value);
    return this;
  }

  /** Removes `key`, and returns whether it was there. O(1). */
  delete(key: K): boolean {
    const slot = this.table.find(key);
    if (slot < 0) return false;
    this.drop(slot);
    return true;
  }

  /** The value of `key`, which is set to `value` if it is missing. One look-up. */
  getOrInsert(key: K, value: V): V {
    const slot = this.use(key);
    if (slot >= 0) return this.table.valueAt(slot);
    this.insert(key, value, slot);
    return value;
  }

  /** The value of `key`, which is set to `compute(key)` if it is missing. One look-up, unless that changes the map. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('The callback', compute);
    const table = this.table;
    const slot = this.use(key);
    if (slot >= 0) return table.valueAt(slot);
    const version = table.version;
    const value = compute(storedKey(key));
    this.put(table.version === version ? slot : this.use(key), key, value);
    return value;
  }

  /** Adds the entry unless `key` is there, and returns whether it did. One look-up. */
  tryInsert(key: K, value: V): boolean {
    const slot = this.table.find(key);
    if (slot < 0) this.insert(key, value, slot);
    return slot < 0;
  }

  /** Sets `key` to `change(its value, or undefined)`, and returns that. One look-up, unless it changes the map. */
  update(key: K, change: (old: V | undefined) => V): V {
    const table = this.table;
    const slot = this.use(key);
    const version = table.version;
    const value = change(slot < 0 ? undefined : table.valueAt(slot));
    this.put(table.version === version ? slot : this.use(key), key, value);
    return value;
  }

  /** Removes every entry and gives the memory back. O(1), or O(n) when it disposes. */
  clear(): void {
    const disposer = this.disposer;
    const dropped = disposer && this.valuesToDispose();
    this.table.clear();
    if (dropped) disposeAll(dropped, disposer);
  }

  /** Keeps the entries for which `predicate` holds, and returns how many it removed. O(n). */
  retain(predicate: (value: V, key: K, map: this) => unknown, thisArg?: unknown): number {
    checkFunction('The predicate', predicate);
    const { table, disposer } = this;
    const dropped: V[] | undefined = disposer && [];
    try {
      return retainIn(table, (key, slot) => predicate.call(thisArg, table.valueAt(slot), key, this), dropped);
    } finally {
      if (dropped) disposeAll(dropped, disposer!);
    }
  }

  /** Gives back the memory that the present entries do not need. O(n). */
  shrinkToFit(): void {
    this.table.shrinkToFit();
  }

  /** A shallow copy with the same options. O(n). */
  clone(): this {
    if (this.disposer !== undefined) throw ownerCloned();
    const copy = this.blank();
    copy.table = this.table.clone() as T;
    return copy;
  }

  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    this.visitFrom(this.table.walk(), bound(visit, thisArg));
  }

  keys(): NativeIterator<K> {
    return new TableIterator(this.table, 'keys');
  }

  values(): NativeIterator<V> {
    return new TableIterator(this.table, 'values');
  }

  entries(): NativeIterator<[K, V]> {
    return new TableIterator(this.table, 'entries');
  }

  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.entries();
  }

  toArray(): [K, V][] {
    return Array.from(this.entries());
  }

  toJSON(): [K, V][] {
    return this.toArray();
  }

  /** Clears the map, which disposes the values that it owns. */
  [DISPOSE](): void {
    this.clear();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.size, depth, options, inspect);
  }

  /** An empty map of this class, for `clone` to give a table to. */
  protected blank(): this {
    return new (this.constructor as new () => this)();
  }

  protected visitFrom(walk: Walk, visit: (value: V, key: K, map: this) => void): void {
    const table = this.table;
    for (let slot = walk.next(); slot !== NONE; slot = walk.next()) {
      visit(table.valueAt(slot), table.keyAt(slot), this);
    }
  }

  /** The values for `clear` to dispose. */
  protected valuesToDispose(): V[] {
    return Array.from(this.values());
  }

  /** Finds `key` in order to read or write its value. */
  protected use(key: K): number {
    return this.table.find(key);
  }

  protected insert(key: K, value: V, miss: number): void {
    this.table.insert(key, value, miss);
  }

  protected overwrite(slot: number, value: V): void {
    const { table, disposer } = this;
    if (disposer === undefined) {
      table.setValueAt(slot, value);
      return;
    }
    const old = table.valueAt(slot);
    table.setValueAt(slot, value);
    if (!Object.is(old, value)) disposer(old);
  }

  private drop(slot: number): void {
    const { table, disposer } = this;
    const old = disposer && table.valueAt(slot);
    table.removeAt(slot);
    disposer?.(old as V);
  }

  private put(slot: number, key: K, value: V): void {
    if (slot < 0) this.insert(key, value, slot);
    else this.overwrite(slot, value);
  }
}
