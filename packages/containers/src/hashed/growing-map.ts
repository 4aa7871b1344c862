import type { OwningOptions } from '../core/dispose.js';
import { MapBase } from './map-base.js';
import { type CapacityOptions, checkCapacity, forEachPair } from './options.js';
import type { Table } from './table.js';

/** A hashed map with no bound on its size. */
export abstract class GrowingMap<K, V, T extends Table<K, V>> extends MapBase<K, V, T> {
  constructor(
    table: T,
    entries: Iterable<readonly [K, V]> | null | undefined,
    options: (CapacityOptions & OwningOptions<V>) | undefined,
  ) {
    super(table, options);
    if (options?.capacity !== undefined) this.reserve(options.capacity);
    if (entries !== undefined && entries !== null) forEachPair(entries, (key, value) => this.set(key, value));
  }

  /** The share of the table's slots that are in use, at most 0.625. */
  get loadFactor(): number {
    return this.table.loadFactor;
  }

  /** Makes room for `capacity` keys in all, so that the table need not be rebuilt on the way there. O(capacity). */
  reserve(capacity: number): void {
    this.table.reserve(checkCapacity(capacity));
  }
}
