import { groupInto } from './group-by.js';
import { GrowingMap } from './growing-map.js';
import { indexFor } from './index-for.js';
import type { HashMapOptions } from './options.js';
import { StampedTable } from './stamped-table.js';
import { NONE } from './table.js';

/** A `HashMap` in insertion order, with both ends in reach in O(1). Overwriting leaves an entry where it is. */
export class LinkedHashMap<K, V> extends GrowingMap<K, V, StampedTable<K, V>> {
  // The first form lets the type that the result is assigned to, not the hasher's wider one, give the key type.
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<NoInfer<K>, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>) {
    super(new StampedTable(indexFor(options)), options);
    this.finishConstruction(entries, options);
  }

  /** As `Map.groupBy`: the items in arrays, under the keys that `select` gives them. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    select: (item: T, index: number) => K,
    options?: HashMapOptions<NoInfer<K>, T[]>,
  ): LinkedHashMap<K, T[]> {
    return groupInto(new LinkedHashMap<K, T[]>(undefined, options), items, select);
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedHashMap';
  }

  /** The first entry, or `undefined` when empty. O(1). */
  first(): [K, V] | undefined {
    return this.entryAt(this.table.order.after(NONE));
  }

  /** The last entry, or `undefined` when empty. O(1). */
  last(): [K, V] | undefined {
    return this.entryAt(this.table.order.before(NONE));
  }

  /** Removes the first entry and returns it, undisposed, or `undefined` when empty. O(1). */
  shift(): [K, V] | undefined {
    return this.takeAt(this.table.order.after(NONE));
  }

  /** Removes the last entry and returns it, undisposed, or `undefined` when empty. O(1). */
  pop(): [K, V] | undefined {
    return this.takeAt(this.table.order.before(NONE));
  }

  /** Makes `key` the last, and returns whether it was there. O(1). */
  moveToEnd(key: K): boolean {
    const slot = this.table.find(key);
    if (slot >= 0) this.table.moveToEnd(slot);
    return slot >= 0;
  }

  private entryAt(slot: number): [K, V] | undefined {
    return slot === NONE ? undefined : [this.table.keys[slot], this.table.valueAt(slot)];
  }

  private takeAt(slot: number): [K, V] | undefined {
    const entry = this.entryAt(slot);
    if (entry !== undefined) this.table.removeAt(slot);
    return entry;
  }
}
