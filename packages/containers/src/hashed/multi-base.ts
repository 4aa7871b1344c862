import { type Disposer, disposeAll, ownerCloned } from '../core/dispose.js';
import { changedDuring, checkFunction } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import { DenseTable } from './dense-table.js';
import { indexFor } from './index-for.js';
import { MultiIterator } from './multi-iterator.js';
import { MultiTable } from './multi-table.js';
import { checkCapacity, type HashSetOptions } from './options.js';
import { NONE } from './table.js';

/** What the hashed multimap and multiset share. `E` is what iteration gives, and k the number of equal keys. */
export abstract class MultiBase<K, V, E> {
  protected table: MultiTable<K, V>;
  protected readonly disposer: Disposer<V> | undefined;

  constructor(options: HashSetOptions<K> | undefined, disposer: Disposer<V> | undefined) {
    this.table = new MultiTable<K, V>(new DenseTable(indexFor(options), true));
    this.disposer = disposer;
    if (options?.capacity !== undefined) this.reserve(options.capacity);
  }

  abstract get [Symbol.toStringTag](): string;
  abstract [Symbol.iterator](): NativeIterator<E>;
  /** The key to show beside `value`, which is filed under `key`. */
  protected abstract keyOf(key: K, value: V): K;

  /** The number of entries, equal keys counted each time. */
  get size(): number {
    return this.table.size;
  }

  /** The share of the table's slots that are in use, at most 0.625. Equal keys share one slot. */
  get loadFactor(): number {
    return this.table.groups.loadFactor;
  }

  /** O(1). */
  has(key: K): boolean {
    return this.find(key) >= 0;
  }

  /** How many entries have this key. O(1). */
  count(key: K): number {
    return this.table.countAt(this.find(key));
  }

  /** A new array of the values with this key, oldest first. O(k). */
  getAll(key: K): V[] {
    return this.table.allAt(this.find(key));
  }

  /** Removes every entry with this key, and returns whether there was one. O(1), or O(k) when it disposes. */
  delete(key: K): boolean {
    const { table, disposer } = this;
    const slot = this.find(key);
    if (slot < 0) return false;
    const dropped = disposer && table.allAt(slot);
    table.removeAllAt(slot);
    if (dropped) disposeAll(dropped, disposer);
    return true;
  }

  /** Removes the oldest entry with this key, and returns whether there was one. O(1). */
  deleteOne(key: K): boolean {
    const { table, disposer } = this;
    const slot = this.find(key);
    if (slot < 0) return false;
    const oldest = table.oldestAt(slot);
    table.removeOldestAt(slot);
    disposer?.(oldest);
    return true;
  }

  /** Removes every entry and gives the memory back. O(1), or O(n) when it disposes. */
  clear(): void {
    const disposer = this.disposer;
    const dropped = disposer && Array.from(this.values());
    this.table.clear();
    if (dropped) disposeAll(dropped, disposer);
  }

  /** Keeps the entries for which `predicate` holds, and returns how many it removed. It may not add or remove. O(n). */
  retain(predicate: (value: V, key: K, container: this) => unknown, thisArg?: unknown): number {
    checkFunction('The predicate', predicate);
    const { table, disposer } = this;
    const { version } = table;
    // Every verdict is in before anything is removed, so a predicate that throws leaves the container as it was.
    const verdicts: unknown[] = [];
    for (const [key, value] of this.entries()) {
      verdicts.push(predicate.call(thisArg, value, key, this));
      if (table.version !== version) throw changedDuring('retain');
    }
    const dropped: V[] = [];
    const walk = table.groups.walk();
    for (let slot = walk.next(), seen = 0; slot !== NONE; slot = walk.next()) {
      const values = table.allAt(slot);
      const own = verdicts.slice(seen, seen + values.length);
      seen += values.length;
      if (own.every(Boolean)) continue;
      for (let i = 0; i < values.length; i++) if (!own[i]) dropped.push(values[i]);
      table.replaceAt(
        slot,
        values.filter((_, i) => own[i]),
      );
    }
    if (disposer !== undefined) disposeAll(dropped, disposer);
    return dropped.length;
  }

  /** Makes room for `capacity` different keys. O(capacity). */
  reserve(capacity: number): void {
    this.table.groups.reserve(checkCapacity(capacity));
  }

  /** Gives back the memory that the present entries do not need. O(n). */
  shrinkToFit(): void {
    this.table.groups.shrinkToFit();
  }

  /** A shallow copy with the same options. O(n). */
  clone(): this {
    if (this.disposer !== undefined) throw ownerCloned();
    const copy = new (this.constructor as new () => this)();
    copy.table = this.table.clone();
    return copy;
  }

  forEach(visit: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    checkFunction('The callback', visit);
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  /** A key comes once for each of its entries. */
  keys(): NativeIterator<K> {
    return new MultiIterator(this.table, (key, value) => this.keyOf(key, value));
  }

  values(): NativeIterator<V> {
    return new MultiIterator(this.table, (_key, value) => value);
  }

  entries(): NativeIterator<[K, V]> {
    return new MultiIterator(this.table, (key, value): [K, V] => [this.keyOf(key, value), value]);
  }

  toArray(): E[] {
    return Array.from(this);
  }

  toJSON(): E[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.size, depth, options, inspect);
  }

  protected find(key: K): number {
    return this.table.groups.find(key);
  }
}
