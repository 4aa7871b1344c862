import { groupInto } from './group-by.js';
import { GrowingMap } from './growing-map.js';
import { IntTable } from './int-table.js';
import type { IntHashMapOptions } from './options.js';

/**
 * A map from int32 keys, which it keeps in a typed array. Inserting any other key throws; looking one up misses.
 * Look-ups, inserts and deletes cost O(1). The order of iteration is unspecified.
 */
export class IntHashMap<V> extends GrowingMap<number, V, IntTable<V>> {
  constructor(entries?: Iterable<readonly [number, V]> | null, options?: IntHashMapOptions<V>) {
    super(new IntTable(true), options);
    this.finishConstruction(entries, options);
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

  override get(key: number): V | undefined {
    return this.table.get(key);
  }
}
