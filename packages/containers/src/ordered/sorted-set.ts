import type { NativeIterator } from '../core/iterator.js';
import { checkSetLike, SetBase, type SetLike } from '../core/set-base.js';
import { indicesOf, loadSorted, loadUnsorted, removeIndices, removeSpan, retain } from './bulk.js';
import { columnsOf } from './columns.js';
import { BOTH, merge, ONLY_LEFT, ONLY_RIGHT } from './merge.js';
import type { RangeOptions } from './options.js';
import { above, at, below, spanOf, take } from './queries.js';
import { siblingOf } from './sibling.js';
import { emptyColumns, type Store } from './store.js';
import { visitRange } from './visit.js';
import { ENTRIES, KEYS, Walk, walkPrefix, walkRange } from './walk.js';

// A set extends SetBase, so it cannot inherit SortedCollection's one-line queries. Both call those in queries.ts.

/** What `OrderedSet`, `FlatSet` and `RedBlackSet` share: `Set`'s methods, set algebra and the ordered queries. */
export abstract class SortedSet<T> extends SetBase<T> {
  /** @internal */
  store: Store<T, T>;

  /** @internal */
  constructor(store: Store<T, T>, keys: Iterable<T> | null | undefined) {
    super();
    this.store = store;
    if (keys !== undefined && keys !== null) loadUnsorted(store, keys);
  }

  /** @internal */
  protected fillSorted(keys: Iterable<T>): this {
    loadSorted(this.store, keys);
    return this;
  }

  get size(): number {
    return this.store.size;
  }

  /** O(log n). */
  has(key: T): boolean {
    return this.store.find(key) !== undefined;
  }

  /** Adds `key` unless an equal one is there. O(log n); O(n) in a `FlatSet`. */
  add(key: T): this {
    this.store.add(key, key);
    return this;
  }

  /** Removes `key`, and returns whether it was there. O(log n); O(n) in a `FlatSet`. */
  delete(key: T): boolean {
    return this.store.delete(key);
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
  floor(key: T): T | undefined {
    return below(this.store, key, false);
  }

  /** The last element whose key is less than `key`. O(log n). */
  lower(key: T): T | undefined {
    return below(this.store, key, true);
  }

  /** The first element whose key is at least `key`. O(log n). */
  ceiling(key: T): T | undefined {
    return above(this.store, key, false);
  }

  /** The first element whose key is greater than `key`. O(log n). */
  higher(key: T): T | undefined {
    return above(this.store, key, true);
  }

  /** How many elements have a key less than `key`. O(log n). */
  rank(key: T): number {
    return this.store.rank(key, false);
  }

  /** Calls `callback` for each element, in order. It may change the container. O(n). */
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    visitRange(this.store, this, undefined, undefined, callback, thisArg);
  }

  /** `forEach` over `range(from, to)`, and the fastest way to read one. O(log n + k). */
  forEachInRange(
    from: T | undefined,
    to: T | undefined,
    callback: (value: T, key: T, set: this) => void,
    thisArg?: unknown,
  ): void {
    visitRange(this.store, this, from, to, callback, thisArg);
  }

  /** The keys with `from <= key < to`, lazily. An `undefined` bound is open. O(log n + k). */
  range(from?: T, to?: T, options?: RangeOptions): NativeIterator<T> {
    return walkRange(this.store, from, to, options);
  }

  /** The elements whose keys start with `text`, lazily. For strings in the default order. O(log n + k). */
  prefix(text: string, options?: Pick<RangeOptions, 'reverse'>): NativeIterator<T> {
    return walkPrefix(this.store, text, options?.reverse);
  }

  /** Removes the keys of `range(from, to)`, and returns how many there were. */
  deleteRange(from?: T, to?: T, options?: Pick<RangeOptions, 'inclusive'>): number {
    const [start, end] = spanOf(this.store, from, to, options?.inclusive);
    removeSpan(this.store, start, end);
    return end - start;
  }

  retain(predicate: (value: T, key: T, set: this) => unknown, thisArg?: unknown): number {
    return retain(this.store, this, predicate, thisArg).length;
  }

  clear(): void {
    this.store.load(emptyColumns());
  }

  /** A set with the same class, order and keys. O(n). */
  clone(): this {
    return siblingOf(this, this.store.clone());
  }

  keys(): NativeIterator<T> {
    return new Walk<T, T, T>(this.store, KEYS);
  }

  entries(): NativeIterator<[T, T]> {
    return new Walk<T, T, [T, T]>(this.store, ENTRIES);
  }

  override toArray(): T[] {
    return columnsOf(this.store).keys;
  }

  override union<U>(other: SetLike<U>): this & Set<T | U> {
    return this.combine(this.inOrder(other), ONLY_LEFT | BOTH | ONLY_RIGHT) as this & Set<T | U>;
  }

  override intersection<U>(other: SetLike<U>): this & Set<T & U> {
    let result: this;
    if (this.mergesWith(other)) {
      result = this.combine(other, BOTH);
    } else if (this.size <= this.sizeOf(other)) {
      result = this.emptyLike().load(this.toArray().filter((key) => other.has(key as unknown as U)));
    } else {
      const held = indicesOf(this.store, keysOf<T>(other), []);
      result = this.emptyLike().load(held.map((index) => this.at(index) as T));
    }
    return result as this & Set<T & U>;
  }

  override difference(other: SetLike<unknown>): this {
    return this.mergesWith(other) ? this.combine(other, ONLY_LEFT) : super.difference(other);
  }

  override symmetricDifference<U>(other: SetLike<U>): this & Set<T | U> {
    return this.combine(this.inOrder(other), ONLY_LEFT | ONLY_RIGHT) as this & Set<T | U>;
  }

  override isSubsetOf(other: SetLike<unknown>): boolean {
    if (!this.mergesWith(other)) return super.isSubsetOf(other);
    return this.size <= other.size && !this.finds(other, ONLY_LEFT);
  }

  override isSupersetOf(other: SetLike<unknown>): boolean {
    if (!this.mergesWith(other)) return super.isSupersetOf(other);
    return this.size >= other.size && !this.finds(other, ONLY_RIGHT);
  }

  override isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.mergesWith(other) ? !this.finds(other, BOTH) : super.isDisjointFrom(other);
  }

  override unionWith(other: SetLike<T>): this {
    if (this.store.prefersEdits(this.sizeOf(other))) return super.unionWith(other);
    return this.load(merge(this.store, this.inOrder(other).store, ONLY_LEFT | BOTH | ONLY_RIGHT));
  }

  override intersectWith(other: SetLike<unknown>): this {
    if (!this.mergesWith(other) || this.store.prefersEdits(this.size)) return super.intersectWith(other);
    return this.load(merge(this.store, other.store, BOTH));
  }

  override differenceWith(other: SetLike<unknown>): this {
    const size = this.sizeOf(other);
    if (this.store.prefersEdits(size)) return super.differenceWith(other);
    if (this.mergesWith(other)) return this.load(merge(this.store, other.store, ONLY_LEFT));
    if (this.size <= size) return super.differenceWith(other);
    removeIndices(this.store, indicesOf(this.store, keysOf<T>(other), []));
    return this;
  }

  override symmetricDifferenceWith(other: SetLike<T>): this {
    const sorted = this.inOrder(other);
    if (!this.store.prefersEdits(sorted.size))
      return this.load(merge(this.store, sorted.store, ONLY_LEFT | ONLY_RIGHT));
    for (const key of sorted.toArray()) if (!this.delete(key)) this.add(key);
    return this;
  }

  protected emptyLike(): this {
    return siblingOf(this, this.store.emptyLike());
  }

  private load(keys: ArrayLike<T>): this {
    this.store.load({ keys, values: [], stamps: [] });
    return this;
  }

  private combine(other: SortedSet<T>, keep: number): this {
    return this.emptyLike().load(merge(this.store, other.store, keep));
  }

  private finds(other: SortedSet<T>, side: number): boolean {
    return merge(this.store, other.store, side, 1).length > 0;
  }

  /** The size of `other`. Throws if it is not set-like. */
  private sizeOf(other: SetLike<unknown>): number {
    checkSetLike(other);
    return other.size;
  }

  private sharesOrder(other: SetLike<unknown>): other is SortedSet<T> {
    if (!(other instanceof SortedSet) || other.store.compare !== this.store.compare) return false;
    return other.store.type === this.store.type || other.size === 0 || this.size === 0;
  }

  /** Whether a merge is possible, and cheaper than looking up the keys of a much smaller side. */
  private mergesWith(other: SetLike<unknown>): other is SortedSet<T> {
    return this.sharesOrder(other) && Math.min(this.size, other.size) * 16 >= Math.max(this.size, other.size);
  }

  /** The keys of `other` as a set with this one's order. Throws if they could not join this set. */
  private inOrder(other: SetLike<unknown>): SortedSet<T> {
    if (this.sharesOrder(other)) return other;
    checkSetLike(other);
    const sorted = this.emptyLike();
    loadUnsorted(sorted.store, keysOf(other));
    if (sorted.size > 0) this.store.check(sorted.first() as T);
    return sorted;
  }
}

function keysOf<T>(other: SetLike<unknown>): T[] {
  return Array.from({ [Symbol.iterator]: () => other.keys() as Iterator<T> });
}
