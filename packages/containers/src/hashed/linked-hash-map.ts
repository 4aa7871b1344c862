import { GrowingMap } from './growing-map.js';
import { indexFor } from './index-for.js';
import { LinkedTable } from './linked-table.js';
import type { HashMapOptions } from './options.js';
import { NONE } from './table.js';

/** A `HashMap` in insertion order, with both ends in reach in O(1). Overwriting leaves an entry where it is. */
export class LinkedHashMap<K, V> extends GrowingMap<K, V, LinkedTable<K, V>> {
  // The first form lets the type that the result is assigned to, not the hasher's wider one, give the key type.
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<NoInfer<K>, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>) {
    super(new LinkedTable(indexFor(options)), entries, options);
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedHashMap';
  }

  /** The first entry, or `undefined` when empty. O(1). */
  first(): [K, V] | undefined {
    return this.entryAt(this.table.after(NONE));
  }

  /** The last entry, or `undefined` when empty. O(1). */
  last(): [K, V] | undefined {
    return this.entryAt(this.table.before(NONE));
  }

  /** Removes the first entry and returns it, undisposed, or `undefined` when empty. O(1). */
  shift(): [K, V] | undefined {
    return this.takeAt(this.table.after(NONE));
  }

  /** Removes the last entry and returns it, undisposed, or `undefined` when empty. O(1). */
  pop(): [K, V] | undefined {
    return this.takeAt(this.table.before(NONE));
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
