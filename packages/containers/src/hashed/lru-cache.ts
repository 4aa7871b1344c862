import { disposeAll } from '../core/dispose.js';
import { checkFunction } from '../core/errors.js';
import { indexFor } from './index-for.js';
import { MapBase } from './map-base.js';
import { checkCapacity, type LruCacheOptions } from './options.js';
import { RecencyTable } from './recency-table.js';
import { NONE } from './table.js';

/**
 * An object's properties are found by address, where a `Map` reads each string that it passes: that pays once the
 * strings no longer fit the processor's cache. From 2^23 properties on, V8 renumbers them all at each insert.
 */
function suitsProperties(capacity: number): boolean {
  return capacity >= 2 ** 14 && capacity <= 2 ** 22;
}

/**
 * A full cache of up to this capacity doubles its index. Each eviction probes four times, and while the index fits
 * the processor's cache, the mispredicted ends of long probes are most of that cost.
 */
const SPARSE_LIMIT = 2 ** 13;

/**
 * A map of at most `capacity` entries, which drops the least recently used to make room. `get`, `set`, `update` and
 * the `getOrInsert` methods count as a use. All cost O(1). Iteration starts at the least recently used.
 */
export class LruCache<K, V> extends MapBase<K, V, RecencyTable<K, V>> {
  private readonly limit: number;
  private readonly onEvict: ((value: V, key: K) => void) | undefined;

  constructor(capacity: number, options?: LruCacheOptions<K, V>) {
    super(new RecencyTable(indexFor(options, suitsProperties(capacity))), options);
    this.limit = checkCapacity(capacity);
    this.onEvict = options?.onEvict;
    if (this.onEvict !== undefined) checkFunction('The onEvict option', this.onEvict);
  }

  get [Symbol.toStringTag](): string {
    return 'LruCache';
  }

  /** The most entries that it holds. Memory is taken as they come. */
  get capacity(): number {
    return this.limit;
  }

  /** The value of `key`, which becomes the most recently used, or `undefined`. O(1). */
  override get(key: K): V | undefined {
    // The base's method again, so that V8's type feedback here is the cache's alone.
    const table = this.table;
    const slot = table.find(key);
    if (slot < 0) return undefined;
    table.moveToEnd(slot);
    return table.values[slot];
  }

  /** The value of `key`, or `undefined`, without counting as a use. O(1). */
  peek(key: K): V | undefined {
    const slot = this.table.find(key);
    return slot < 0 ? undefined : this.table.valueAt(slot);
  }

  protected override blank(): this {
    const Class = this.constructor as new (capacity: number, options: LruCacheOptions<K, V>) => this;
    return new Class(this.limit, { onEvict: this.onEvict });
  }

  protected override use(key: K): number {
    const table = this.table;
    const slot = table.find(key);
    if (slot >= 0) table.moveToEnd(slot);
    return slot;
  }

  protected override insert(key: K, value: V, miss: number): void {
    const table = this.table;
    const oldest = table.after(NONE);
    if (table.keys.length < this.limit) {
      table.insert(key, value, miss);
      if (table.keys.length === this.limit && this.limit <= SPARSE_LIMIT) table.reserveIndex(2 * this.limit);
    } else if (oldest === NONE) {
      this.evicted(key, value);
    } else if (this.onEvict === undefined && this.disposer === undefined) {
      table.replace(oldest, key, value, miss);
    } else {
      const oldKey = table.keys[oldest];
      const oldValue = table.valueAt(oldest);
      table.replace(oldest, key, value, miss);
      this.evicted(oldKey, oldValue);
    }
  }

  private evicted(key: K, value: V): void {
    const { onEvict, disposer } = this;
    if (disposer === undefined) onEvict?.(value, key);
    else if (onEvict === undefined) disposer(value);
    else disposeAll([() => onEvict(value, key), () => disposer(value)], (step) => step());
  }
}
