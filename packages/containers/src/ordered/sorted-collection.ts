import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import { removeSpan, retain } from './bulk.js';
import { columnsOf } from './columns.js';
import type { RangeOptions } from './options.js';
import { above, at, below, countKey, spanOf, spanOfKey, take } from './queries.js';
import { siblingOf } from './sibling.js';
import { emptyColumns, found, type Store } from './store.js';
import { visitRange } from './visit.js';
import { ENTRIES, KEYS, VALUES, Walk, walkPrefix, walkRange } from './walk.js';

/**
 * What every sorted container has. An element, `T`, is a `[key, value]` pair in a map. In a set it is the key, which
 * also stands for the value.
 */
export abstract class SortedCollection<K, V, T> {
  /** @internal */
  store: Store<K, V>;

  /** @internal */
  constructor(store: Store<K, V>) {
    this.store = store;
  }

  abstract get [Symbol.toStringTag](): string;

  get size(): number {
    return this.store.size;
  }

  /** O(log n). */
  has(key: K): boolean {
    return this.store.find(key) !== undefined;
  }

  /** The element with the least key, or `undefined` when empty. O(log n). */
  first(): T | undefined {
    return at(this.store, 0);
  }

  /** The element with the greatest key, or `undefined` when empty. O(log n). */
  last(): T | undefined {
    return at(this.store, -1);
  }

  /** The element at `index` in the order; a negative one counts from the end. O(log n). */
  at(index: number): T | undefined {
    return at(this.store, index);
  }

  /** Removes the first element and returns it, or `undefined` when empty. Costs as `delete` does. */
  shift(): T | undefined {
    return take(this.store, false);
  }

  /** Removes the last element and returns it, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    return take(this.store, true);
  }

  /** The last element whose key is at most `key`. O(log n). */
  floor(key: K): T | undefined {
    return below(this.store, key, false);
  }

  /** The last element whose key is less than `key`. O(log n). */
  lower(key: K): T | undefined {
    return below(this.store, key, true);
  }

  /** The first element whose key is at least `key`. O(log n). */
  ceiling(key: K): T | undefined {
    return above(this.store, key, false);
  }

  /** The first element whose key is greater than `key`. O(log n). */
  higher(key: K): T | undefined {
    return above(this.store, key, true);
  }

  /** How many elements have a key less than `key`. O(log n). */
  rank(key: K): number {
    return this.store.rank(key, false);
  }

  /** Calls `callback` for each element, in order. It may change the container. O(n). */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    visitRange(this.store, this, undefined, undefined, callback, thisArg);
  }

  /** `forEach` over `range(from, to)`, and the fastest way to read one. O(log n + k). */
  forEachInRange(
    from: K | undefined,
    to: K | undefined,
    callback: (value: V, key: K, container: this) => void,
    thisArg?: unknown,
  ): void {
    visitRange(this.store, this, from, to, callback, thisArg);
  }

  /** The elements with `from <= key < to`, lazily. An `undefined` bound is open. O(log n + k). */
  range(from?: K, to?: K, options?: RangeOptions): NativeIterator<T> {
    return walkRange(this.store, from, to, options);
  }

  /** The elements whose keys start with `text`, lazily. For strings in the default order. O(log n + k). */
  prefix(text: string, options?: Pick<RangeOptions, 'reverse'>): NativeIterator<T> {
    return walkPrefix(this.store, text, options?.reverse);
  }

  /** Removes the elements of `range(from, to)`, and returns how many there were. */
  deleteRange(from?: K, to?: K, options?: Pick<RangeOptions, 'inclusive'>): number {
    return this.drop(...spanOf(this.store, from, to, options?.inclusive));
  }

  /** Keeps the elements for which `predicate` holds, and returns how many it removed. */
  retain(predicate: (value: V, key: K, container: this) => unknown, thisArg?: unknown): number {
    const dropped = retain(this.store, this, predicate, thisArg);
    this.release(dropped);
    return dropped.length;
  }

  clear(): void {
    const dropped = this.ownedValues(0, this.size);
    this.store.load(emptyColumns());
    this.release(dropped);
  }

  /** A container with the same class, order and elements. O(n). */
  clone(): this {
    return siblingOf(this, this.store.clone());
  }

  keys(): NativeIterator<K> {
    return new Walk<K, V, K>(this.store, KEYS);
  }

  values(): NativeIterator<V> {
    return new Walk<K, V, V>(this.store, VALUES);
  }

  entries(): NativeIterator<[K, V]> {
    return new Walk<K, V, [K, V]>(this.store, ENTRIES);
  }

  [Symbol.iterator](): NativeIterator<T> {
    return new Walk<K, V, T>(this.store, this.store.hasValues ? ENTRIES : KEYS);
  }

  toArray(): T[] {
    const { keys, values } = columnsOf(this.store);
    return (this.store.hasValues ? keys.map((key, i) => [key, values[i]]) : keys) as T[];
  }

  /** The same as `toArray`, which the constructor takes back. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.size, depth, options, inspect);
  }

  /** @internal Removes the elements with indices from `start` up to `end`, and returns how many. */
  protected drop(start: number, end: number): number {
    const dropped = this.ownedValues(start, end);
    removeSpan(this.store, start, end);
    this.release(dropped);
    return end - start;
  }

  /** @internal Removes every element with this key, and returns whether there was one. */
  protected dropAll(key: K): boolean {
    const count = countKey(this.store, key);
    if (count < 2) return count === 1 && this.dropOldest(key);
    return this.drop(...spanOfKey(this.store, key)) > 0;
  }

  /** @internal Removes the oldest element with this key, and returns whether there was one. */
  protected dropOldest(key: K): boolean {
    const store = this.store;
    const run = store.find(key);
    if (run === undefined) return false;
    const value = store.valueAt(run, found.slot);
    store.removeAt(run, found.slot, 1);
    this.releaseOne(value);
    return true;
  }

  /** @internal The values in a span of indices that need `release`. */
  protected ownedValues(_start: number, _end: number): V[] {
    return [];
  }

  /** @internal Ends the life of values that have left the container, if it owns them. */
  protected release(_values: V[]): void {}

  /** @internal */
  protected releaseOne(_value: V): void {}
}
