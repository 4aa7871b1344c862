import { refuseDisposer } from '../core/dispose.js';
import { checkFunction, checkIterable, describe } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import { IteratorBase, type NativeIterator } from '../core/iterator.js';
import { retain } from './bulk.js';
import { IntervalTree, type Span } from './interval-tree.js';
import { comparatorOf, type OrderOptions } from './options.js';
import { siblingOf } from './sibling.js';
import { emptyColumns } from './store.js';
import { visitRange } from './visit.js';
import { ENTRIES, VALUES, Walk } from './walk.js';

/** An element of an `IntervalMap`. It holds the points with `from <= point < to`. */
export type Interval<K, V> = [from: K, to: K, value: V];

const endsOf = <K>(span: Span<K>): [K, K] => [span.from, span.to];
const intervalOf = <K, V>(span: Span<K>, value: V): Interval<K, V> => [span.from, span.to, value];

/** Gives each entry of a tree in the form that `shape` makes of it. */
class IntervalIterator<K, V, T> extends IteratorBase<T> {
  private readonly walk: Walk<Span<K>, V, [Span<K>, V]>;
  private readonly shape: (span: Span<K>, value: V) => T;

  constructor(tree: IntervalTree<K, V>, shape: (span: Span<K>, value: V) => T) {
    super();
    this.walk = new Walk(tree, ENTRIES);
    this.shape = shape;
  }

  override next(): IteratorResult<T, undefined> {
    const step = this.walk.next();
    return step.done ? step : { value: this.shape(step.value[0], step.value[1]), done: false };
  }
}

/**
 * Values on half-open intervals, which may overlap and repeat. It finds those that hold a point or meet a range.
 * Intervals are in order of `from`, then of `to`, then oldest first.
 */
export class IntervalMap<K, V> {
  /** @internal */
  store: IntervalTree<K, V>;

  /** O(n log n). */
  constructor(intervals?: Iterable<Readonly<Interval<K, V>>> | null, options?: OrderOptions<K>) {
    this.store = new IntervalTree(comparatorOf(options));
    refuseDisposer(options);
    if (intervals === undefined || intervals === null) return;
    for (const interval of checkIterable(intervals)) {
      if (!Array.isArray(interval)) {
        throw new TypeError(`An IntervalMap is built from [from, to, value] arrays, not from ${describe(interval)}.`);
      }
      this.store.addInterval(interval[0], interval[1], interval[2]);
    }
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalMap';
  }

  get size(): number {
    return this.store.size;
  }

  /** Adds the interval `from <= point < to`. Throws a `RangeError` if `to` is less than `from`. O(log n). */
  add(from: K, to: K, value: V): this {
    this.store.addInterval(from, to, value);
    return this;
  }

  /** Whether an interval has exactly these ends. O(log n + k). */
  has(from: K, to: K): boolean {
    return this.store.matching(from, to).length > 0;
  }

  /**
   * Removes every interval with exactly these ends or, given a value, those of them that hold it. Returns whether there
   * was one. O((k + 1) log n).
   */
  delete(from: K, to: K, ...value: [value?: V]): boolean {
    const matches = this.store.matching(from, to);
    const doomed = value.length === 0 ? matches : matches.filter((node) => value.includes(node.value));
    this.store.removeAll(doomed);
    return doomed.length > 0;
  }

  /** The intervals with `from <= point < to`, in order. O((k + 1) log n). */
  containing(point: K): Interval<K, V>[] {
    return this.search(point, point, true);
  }

  /** The intervals that share a point with `from <= point < to`, in order. O((k + 1) log n). */
  overlapping(from: K, to: K): Interval<K, V>[] {
    return this.search(from, to, false);
  }

  /** Calls `callback` for each interval, in order. It may change the map. O(n). */
  forEach(callback: (value: V, ends: [from: K, to: K], map: this) => void, thisArg?: unknown): void {
    checkFunction('The callback', callback);
    const visit = (value: V, span: Span<K>): void => callback.call(thisArg, value, endsOf(span), this);
    visitRange(this.store, this, undefined, undefined, visit, undefined);
  }

  /** Keeps the intervals for which `predicate` holds, and returns how many it removed. O(n + k log n). */
  retain(predicate: (value: V, ends: [from: K, to: K], map: this) => unknown, thisArg?: unknown): number {
    checkFunction('The predicate', predicate);
    const keeps = (value: V, span: Span<K>): unknown => predicate.call(thisArg, value, endsOf(span), this);
    const removed = retain(this.store, this, keeps, undefined);
    this.store.settle();
    return removed.length;
  }

  clear(): void {
    this.store.load(emptyColumns());
  }

  /** A map with the same class, order and intervals. O(n). */
  clone(): this {
    return siblingOf(this, this.store.clone());
  }

  keys(): NativeIterator<[from: K, to: K]> {
    return new IntervalIterator(this.store, endsOf<K>);
  }

  values(): NativeIterator<V> {
    return new Walk<Span<K>, V, V>(this.store, VALUES);
  }

  entries(): NativeIterator<Interval<K, V>> {
    return new IntervalIterator(this.store, intervalOf<K, V>);
  }

  [Symbol.iterator](): NativeIterator<Interval<K, V>> {
    return this.entries();
  }

  toArray(): Interval<K, V>[] {
    return Array.from(this.entries());
  }

  /** The same as `toArray`, which the constructor takes back. */
  toJSON(): Interval<K, V>[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.size, depth, options, inspect);
  }

  private search(low: K, high: K, atHigh: boolean): Interval<K, V>[] {
    const tree = this.store;
    const intervals: Interval<K, V>[] = [];
    if (tree.comparePoints(low, high) >= 0 && !atHigh) return intervals;
    tree.settle();
    tree.collect(tree.root, low, high, atHigh, intervals);
    return intervals;
  }
}
