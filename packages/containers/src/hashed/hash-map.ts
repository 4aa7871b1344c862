import { checkFunction } from '../core/errors.js';
import type { NativeIterator } from '../core/iterator.js';
import {
  FEW,
  FrontIterator,
  intsNeedTable,
  leave,
  type Usage,
  usageOf,
  visitBuiltin,
  WATCHED_FROM,
} from './builtin-front.js';
import { DenseTable } from './dense-table.js';
import { groupInto } from './group-by.js';
import { GrowingMap } from './growing-map.js';
import { indexFor } from './index-for.js';
import { isInt32 } from './mix.js';
import { checkCapacity, type HashMapOptions, needsTable } from './options.js';
import { retainInBuiltin } from './retain.js';
import { bound, storedKey } from './table.js';

// V8 folds a module's own constants into optimised code, but loads and checks an import at each use.
const isInt = isInt32;
const watchedFrom = WATCHED_FROM;

/**
 * A map whose keys can be compared by value: `new HashMap([], tupleKeys)`. With no `hash` it takes any key as `Map`
 * does. Look-ups, inserts and deletes cost O(1). It iterates as `Map` does, in insertion order.
 */
export class HashMap<K, V> extends GrowingMap<K, V, DenseTable<K, V>> {
  /** @internal Holds the entries while there is no `table`: see builtin-front.ts. */
  builtin: Map<K, V> | undefined;
  /** @internal */
  usage: Usage | undefined = undefined;

  // The first form lets the type that the result is assigned to, not the hasher's wider one, give the key type.
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<NoInfer<K>, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>) {
    super(needsTable(options) ? new DenseTable(indexFor(options), true) : (undefined as never), options);
    this.builtin = this.table === undefined ? new Map() : undefined;
    this.finishConstruction(entries, options);
  }

  /** As `Map.groupBy`: the items in arrays, under the keys that `select` gives them. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: HashMapOptions<NoInfer<K>, T[]>,
  ): HashMap<K, T[]> {
    return groupInto(new HashMap<K, T[]>(undefined, options), items, select);
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }

  override get size(): number {
    return this.builtin === undefined ? this.table.size : this.builtin.size;
  }

  override get loadFactor(): number {
    return this.builtin === undefined ? this.table.loadFactor : 0;
  }

  override get(key: K): V | undefined {
    if (this.builtin !== undefined) return this.builtin.get(key);
    const slot = this.table.find(key);
    return slot < 0 ? undefined : this.table.values[slot];
  }

  override has(key: K): boolean {
    return this.builtin === undefined ? this.table.find(key) >= 0 : this.builtin.has(key);
  }

  override set(key: K, value: V): this {
    if (this.builtin !== undefined) {
      this.builtin.set(key, value);
      if (isInt(key) && intsNeedTable(this.builtin, this.usage)) this.leaveBuiltin();
      return this;
    }
    const slot = this.table.find(key);
    if (slot < 0) this.table.insert(key, value, slot);
    else this.overwrite(slot, value);
    return this;
  }

  override delete(key: K): boolean {
    const builtin = this.builtin;
    if (builtin === undefined) return super.delete(key);
    if (!builtin.delete(key)) return false;
    const usage = this.usage;
    const isDue = usage === undefined ? builtin.size > watchedFrom : usage.deleted();
    if (isDue && usageOf(this).sample(key, builtin.size)) this.leaveBuiltin();
    return true;
  }

  override getOrInsert(key: K, value: V): V {
    const builtin = this.builtin;
    if (builtin === undefined) return super.getOrInsert(key, value);
    const held = builtin.get(key);
    if (held !== undefined || builtin.has(key)) return held as V;
    return this.writeUpsert(key, value);
  }

  override getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const builtin = this.builtin;
    if (builtin === undefined) return super.getOrInsertComputed(key, compute);
    checkFunction('The callback', compute);
    const held = builtin.get(key);
    if (held !== undefined || builtin.has(key)) return held as V;
    return this.writeUpsert(key, compute(storedKey(key)));
  }

  override tryInsert(key: K, value: V): boolean {
    if (this.builtin === undefined) return super.tryInsert(key, value);
    if (this.builtin.has(key)) return false;
    this.writeUpsert(key, value);
    return true;
  }

  override update(key: K, change: (old: V | undefined) => V): V {
    if (this.builtin === undefined) return super.update(key, change);
    const value = this.writeUpsert(key, change(this.builtin.get(key)));
    const size = this.builtin?.size ?? 0;
    if (size > FEW && usageOf(this).updated(size)) this.leaveBuiltin();
    return value;
  }

  override clear(): void {
    this.usage = undefined;
    if (this.builtin === undefined) super.clear();
    else this.builtin.clear();
  }

  override retain(predicate: (value: V, key: K, map: this) => unknown, thisArg?: unknown): number {
    if (this.builtin === undefined) return super.retain(predicate, thisArg);
    checkFunction('The predicate', predicate);
    return retainInBuiltin<K, V>(this, (key, value) => predicate.call(thisArg, value, key, this));
  }

  override reserve(capacity: number): void {
    (this.builtin === undefined ? this.table : usageOf(this)).reserve(checkCapacity(capacity));
  }

  override shrinkToFit(): void {
    if (this.builtin === undefined) this.table.shrinkToFit();
    else this.usage = undefined;
  }

  override clone(): this {
    const copy = this.builtin === undefined ? super.clone() : Object.assign(this.blank(), { table: undefined });
    copy.builtin = this.builtin && new Map(this.builtin);
    copy.usage = this.usage?.clone();
    return copy;
  }

  override forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    const call = bound(visit, thisArg);
    const rest = this.builtin === undefined ? this.table.walk() : visitBuiltin(this, call);
    if (rest !== undefined) this.visitFrom(rest, call);
  }

  override keys(): NativeIterator<K> {
    return this.builtin === undefined ? super.keys() : new FrontIterator(this, this.builtin.keys(), 'keys');
  }

  override values(): NativeIterator<V> {
    return this.builtin === undefined ? super.values() : new FrontIterator(this, this.builtin.values(), 'values');
  }

  override entries(): NativeIterator<[K, V]> {
    return this.builtin === undefined ? super.entries() : new FrontIterator(this, this.builtin.entries(), 'entries');
  }

  /** As the other upserts do, it bypasses a subclass's `set`, which may well call one of them. */
  private writeUpsert(key: K, value: V): V {
    HashMap.prototype.set.call(this, key, value);
    return value;
  }

  private leaveBuiltin(): void {
    this.table = leave(this, true);
  }
}
