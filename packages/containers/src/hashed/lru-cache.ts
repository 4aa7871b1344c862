import { disposeAll, disposerOf } from '../core/dispose.js';
import { checkFunction, describe } from '../core/errors.js';
import { checkOptionNames, type OtherNames } from '../core/option-names.js';
import { ExpiringTable } from './expiring-table.js';
import { indexFor } from './index-for.js';
import { MapBase } from './map-base.js';
import { checkCapacity, type LruCacheOptions } from './options.js';
import { RecencyTable } from './recency-table.js';
import { NONE } from './table.js';

declare const performance: { now(): number };

/** Unlike `Date.now`, it never runs backwards. */
const steadyClock = (): number => performance.now();

const OTHER_NAMES: OtherNames = {
  ttl: /^(stdttl|expir(y|ation|e|es)(in|after)?|lifetime)$/i,
  now: /^(clock|gettime|getnow)$/i,
};

/**
 * The longest string that the cache hashes itself. A `Map` reads a hash that the string carries, but then follows a
 * chain of other strings, and evicts slowly. That is the better deal only for long strings or few of them.
 */
function longestHashed(capacity: number): number {
  return capacity < 2 ** 13 ? 16 : 40;
}

function tableFor<K, V>(capacity: number, options: LruCacheOptions<K, V> | undefined): RecencyTable<K, V> {
  if (options) checkOptionNames(options, OTHER_NAMES);
  const index = indexFor(options, longestHashed(capacity));
  const { ttl = Number.POSITIVE_INFINITY, now = steadyClock } = options ?? {};
  checkFunction('The now option', now);
  if (typeof ttl !== 'number' || !(ttl > 0)) {
    throw new RangeError(`The ttl option must be a number of milliseconds above 0, not ${describe(ttl)}.`);
  }
  return Number.isFinite(ttl) ? new ExpiringTable(index, ttl, now, disposerOf(options)) : new RecencyTable(index);
}

/**
 * A map of at most `capacity` entries, which drops the least recently used to make room. `get`, `set`, `update` and
 * the `getOrInsert` methods count as a use. All cost O(1). Iteration starts at the least recently used.
 */
export class LruCache<K, V> extends MapBase<K, V, RecencyTable<K, V>> {
  private readonly limit: number;
  private readonly onEvict: ((value: V, key: K) => void) | undefined;

  constructor(capacity: number, options?: LruCacheOptions<K, V>) {
    super(tableFor(checkCapacity(capacity), options), options);
    this.limit = capacity;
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
    // `get` and `set` repeat the base's methods, so that V8's type feedback here is the cache's alone.
    const table = this.table;
    const slot = table.find(key);
    if (slot < 0) return undefined;
    table.moveToEnd(slot);
    return table.values[slot];
  }

  /** Adds or overwrites, as the most recently used. It starts the entry's `ttl` afresh. O(1). */
  override set(key: K, value: V): this {
    const table = this.table;
    const slot = table.findAny(key);
    if (slot < 0) {
      this.insert(key, value, slot);
    } else {
      table.moveToEnd(slot);
      this.overwrite(slot, value);
    }
    return this;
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

  protected override valuesToDispose(): V[] {
    return this.table.allValues();
  }

  protected override use(key: K): number {
    const table = this.table;
    const slot = table.find(key);
    if (slot >= 0) table.moveToEnd(slot);
    return slot;
  }

  protected override insert(key: K, value: V, miss: number): void {
    const table = this.table;
    const oldest = table.order.after(NONE);
    if (table.keys.length < this.limit) this.insertBelowLimit(key, value, miss);
    else if (oldest >= 0 && this.onEvict === undefined && this.disposer === undefined)
      table.replace(oldest, key, value, miss);
    else this.replaceAndReport(oldest, key, value, miss);
  }

  private insertBelowLimit(key: K, value: V, miss: number): void {
    this.table.insert(key, value, miss);
    if (this.table.keys.length === this.limit) this.table.settle();
  }

  /** In a cache of capacity 0, `oldest` is `NONE`, and the new entry itself goes. */
  private replaceAndReport(oldest: number, key: K, value: V, miss: number): void {
    const { table, onEvict, disposer } = this;
    const oldKey = oldest === NONE ? key : table.keys[oldest];
    const old = oldest === NONE ? value : table.values[oldest];
    if (oldest !== NONE) table.replace(oldest, key, value, miss);
    if (disposer === undefined) onEvict?.(old, oldKey);
    else if (onEvict === undefined) disposer(old);
    else reportAndDispose(onEvict, disposer, old, oldKey);
  }
}

// Out of line, because closures in `replaceAndReport` would cost every call an allocation.
function reportAndDispose<K, V>(
  onEvict: (value: V, key: K) => void,
  dispose: (value: V) => void,
  value: V,
  key: K,
): void {
  disposeAll([() => onEvict(value, key), () => dispose(value)], (step) => step());
}
