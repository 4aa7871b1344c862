import { MapBase } from './map-base.js';
import { type CapacityOptions, checkCapacity, forEachPair } from './options.js';
import type { Table } from './table.js';

/** A hashed map with no bound on its size. */
export abstract class GrowingMap<K, V, T extends Table<K, V>> extends MapBase<K, V, T> {
  /** The share of the table's slots that are in use, at most 0.625. */
  get loadFactor(): number {
    return this.table.loadFactor;
  }

  /** Makes room for `capacity` keys in all, so that the table need not be rebuilt on the way there. O(capacity). */
  reserve(capacity: number): void {
    this.table.reserve(checkCapacity(capacity));
  }

  /** The last step of a constructor. */
  protected finishConstruction(
    entries: Iterable<readonly [K, V]> | null | undefined,
    options: CapacityOptions | undefined,
  ): void {
    if (options?.capacity !== undefined) this.reserve(options.capacity);
    if (entries !== undefined && entries !== null) this.setInitialEntries(entries);
  }

  private setInitialEntries(entries: Iterable<readonly [K, V]>): void {
    forEachPair(entries, (key, value) => this.set(key, value));
  }
}
