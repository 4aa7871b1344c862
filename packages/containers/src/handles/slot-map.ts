import { DISPOSE, type Disposer, disposeAll, disposerOf, type OwningOptions, ownerCloned } from '../core/dispose.js';
import { checkIterable, describe } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import { SlotMapIterator } from './slot-map-iterator.js';

/**
 * An id is `generation * SLOTS + slot`, which splits a safe integer's 53 bits into 27 and 26.
 * Generations start at 1, so that no id is falsy or looks like an index.
 */
const SLOTS = 2 ** 26;
const SLOT_MASK = SLOTS - 1;

const pickId = (id: number): number => id;
const pickValue = <T>(_id: number, value: T): T => value;
const pickEntry = <T>(id: number, value: T): [number, T] => [id, value];

/**
 * Values in one dense array, behind ids that it hands out. No id is given twice, so a stale one finds nothing.
 * `insert`, `get` and `delete` are O(1), with no hashing. A removal moves the last entry into the gap.
 */
export class SlotMap<T> {
  /** @internal The values, with no gaps. */
  items: T[] = [];
  /** @internal `ids[i]` is the id of `items[i]`. */
  ids: number[] = [];
  /** @internal Counts insertions and removals, for iterators. */
  changes = 0;
  /** For each slot in use, its index in `items`. A free slot's is left over, and fails the test against `ids`. */
  private places: number[] = [];
  /** The next id of each free slot. */
  private free: number[] = [];
  private readonly disposer: Disposer<T> | undefined;

  /** Inserts each of `values`; `keys()` then gives their ids in order. With `{ dispose }` the map owns its values. */
  constructor(values?: Iterable<T> | null, options?: OwningOptions<T>) {
    this.disposer = disposerOf(options);
    for (const value of checkIterable(values ?? [])) this.insert(value);
  }

  get size(): number {
    return this.ids.length;
  }

  get [Symbol.toStringTag](): string {
    return 'SlotMap';
  }

  /** Adds a value, and returns its id: a positive safe integer. Amortised O(1). */
  insert(value: T): number {
    const id = this.free.length > 0 ? this.free.pop()! : this.freshId();
    this.places[id & SLOT_MASK] = this.ids.length;
    this.ids.push(id);
    this.items.push(value);
    this.changes++;
    return id;
  }

  /** The value, or `undefined` for a stale id. O(1). */
  get(id: number): T | undefined {
    const place = this.placeOf(id);
    return place < 0 ? undefined : this.items[place];
  }

  /** Whether the id is live. O(1). */
  has(id: number): boolean {
    return this.placeOf(id) >= 0;
  }

  /** Overwrites the value behind a live id, and throws a `TypeError` for a stale one. O(1). */
  set(id: number, value: T): this {
    const place = this.placeOf(id);
    if (place < 0) throw new TypeError(`The id ${describe(id)} is stale or foreign. Use insert() to add a value.`);
    const old = this.items[place];
    this.items[place] = value;
    if (this.disposer !== undefined && !Object.is(old, value)) this.disposer(old);
    return this;
  }

  /** Removes the value, and tells whether it was there. O(1). */
  delete(id: number): boolean {
    const place = this.placeOf(id);
    if (place < 0) return false;
    const value = this.removeAt(place);
    this.disposer?.(value);
    return true;
  }

  /** Removes the value and returns it undisposed, or `undefined` for a stale id. O(1). */
  take(id: number): T | undefined {
    const place = this.placeOf(id);
    return place < 0 ? undefined : this.removeAt(place);
  }

  /** Removes every value. Their ids stay stale for ever. O(n). */
  clear(): void {
    const { ids, items } = this;
    for (const id of ids) this.recycle(id);
    this.changes += ids.length;
    this.ids = [];
    this.items = [];
    if (this.disposer !== undefined) disposeAll(items, this.disposer);
  }

  /** Keeps the entries for which `predicate` holds, and returns how many it removed. O(n). */
  retain(predicate: (value: T, id: number, map: this) => unknown, thisArg?: unknown): number {
    // Every verdict is in before anything is removed, so a predicate that throws leaves the map as it was.
    const refused: number[] = [];
    for (const [id, value] of this) if (!predicate.call(thisArg, value, id, this)) refused.push(id);
    const removed: T[] = [];
    for (const id of refused) if (this.has(id)) removed.push(this.take(id) as T);
    if (this.disposer !== undefined) disposeAll(removed, this.disposer);
    return removed.length;
  }

  /** A copy in which the same ids find the same values. O(slots). */
  clone(): SlotMap<T> {
    if (this.disposer !== undefined) throw ownerCloned();
    const copy = new SlotMap<T>();
    copy.items = this.items.slice();
    copy.ids = this.ids.slice();
    copy.changes = this.changes;
    copy.places = this.places.slice();
    copy.free = this.free.slice();
    return copy;
  }

  forEach(callback: (value: T, id: number, map: this) => void, thisArg?: unknown): void {
    for (const [id, value] of this) callback.call(thisArg, value, id, this);
  }

  keys(): NativeIterator<number> {
    return new SlotMapIterator<T, number>(this, pickId);
  }

  values(): NativeIterator<T> {
    return new SlotMapIterator<T, T>(this, pickValue);
  }

  entries(): NativeIterator<[number, T]> {
    return new SlotMapIterator<T, [number, T]>(this, pickEntry);
  }

  [Symbol.iterator](): NativeIterator<[number, T]> {
    return this.entries();
  }

  /** The `[id, value]` pairs. O(n). */
  toArray(): [number, T][] {
    return Array.from(this);
  }

  toJSON(): [number, T][] {
    return this.toArray();
  }

  /** The same as `clear`, for `using`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.size, depth, options, inspect);
  }

  /** The index in `items`, or -1. */
  private placeOf(id: number): number {
    if (typeof id !== 'number') return -1;
    const slot = id & SLOT_MASK;
    if (slot >= this.places.length) return -1;
    const place = this.places[slot];
    return place < this.ids.length && this.ids[place] === id ? place : -1;
  }

  private freshId(): number {
    if (this.places.length === SLOTS) throw new RangeError(`A SlotMap holds at most ${SLOTS} values.`);
    return SLOTS + this.places.length;
  }

  private removeAt(place: number): T {
    const { ids, items } = this;
    const value = items[place];
    this.recycle(ids[place]);
    const lastId = ids.pop()!;
    const lastValue = items.pop() as T;
    if (place < ids.length) {
      ids[place] = lastId;
      items[place] = lastValue;
      this.places[lastId & SLOT_MASK] = place;
    }
    this.changes++;
    return value;
  }

  /** A slot whose generations are used up is retired, as starting again would bring old ids back to life. */
  private recycle(id: number): void {
    if (id <= Number.MAX_SAFE_INTEGER - SLOTS) this.free.push(id + SLOTS);
  }
}
