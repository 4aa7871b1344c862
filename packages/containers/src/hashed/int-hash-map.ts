import type { NativeIterator } from '../core/iterator.js';
import { groupInto } from './group-by.js';
import { GrowingMap } from './growing-map.js';
import { IntTable, isLongArray } from './int-table.js';
import { IntIterator } from './int-walk.js';
import type { IntHashMapOptions } from './options.js';
import { bound } from './table.js';

/**
 * A map from int32 keys, which it keeps in a typed array. Inserting any other key throws; looking one up misses.
 * Look-ups, inserts and deletes cost O(1). The order of iteration is unspecified.
 */
export class IntHashMap<V> extends GrowingMap<number, V, IntTable<V>> {
  constructor(entries?: Iterable<readonly [number, V]> | null, options?: IntHashMapOptions<V>) {
    super(new IntTable(true), options);
    if (options?.capacity === undefined && isLongArray(entries)) {
      this.finishConstruction(entries, { capacity: entries.length });
      this.table.dropRoomForRepeats(entries.length);
    } else {
      this.finishConstruction(entries, options);
    }
  }

  /** As `Map.groupBy`: the items in arrays, under the keys that `select` gives them. O(n). */
  static groupBy<T>(
    items: Iterable<T>,
    select: (item: T, index: number) => number,
    options?: IntHashMapOptions<T[]>,
  ): IntHashMap<T[]> {
    return groupInto(new IntHashMap<T[]>(undefined, options), items, select);
  }

  get [Symbol.toStringTag](): string {
    return 'IntHashMap';
  }

  // These repeat the base's methods, so that V8's type feedback here is this class's alone.

  override get(key: number): V | undefined {
    return this.table.get(key);
  }

  override has(key: number): boolean {
    return this.table.find(key) >= 0;
  }

  override set(key: number, value: V): this {
    if (this.disposer !== undefined) return super.set(key, value);
    this.table.set(key, value);
    return this;
  }

  override delete(key: number): boolean {
    return this.disposer === undefined ? this.table.delete(key) : super.delete(key);
  }

  override forEach(visit: (value: V, key: number, map: this) => void, thisArg?: unknown): void {
    this.table.walk().forEach(bound(visit, thisArg), this, true);
  }

  override keys(): NativeIterator<number> {
    return new IntIterator(this.table, 'keys');
  }

  override values(): NativeIterator<V> {
    return new IntIterator(this.table, 'values');
  }

  override entries(): NativeIterator<[number, V]> {
    return new IntIterator(this.table, 'entries');
  }
}
