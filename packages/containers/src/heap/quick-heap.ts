import { changedDuring } from '../core/errors.js';
import { ascending, checkOrderType } from '../core/order.js';
import type { Buckets } from './buckets.js';
import { ComparedBuckets } from './compared-buckets.js';
import { NumberBuckets } from './number-buckets.js';
import { type PriorityQueueOptions, QueueBase } from './queue-base.js';

/**
 * A priority queue that sorts lazily, by partitioning. It reads memory in order, where a binary heap jumps about. Its
 * costs are amortised and expected: one `pop` may take O(n). Equal elements come out in no set order.
 */
export class QuickHeap<T> extends QueueBase<T> {
  private buckets: Buckets<T>;

  /** Builds the heap in O(n). */
  constructor(values?: Iterable<T> | null, options?: PriorityQueueOptions<T>) {
    super('QuickHeap', values, options);
    this.buckets = this.emptyBuckets();
    if (values != null) this.load(values);
  }

  get [Symbol.toStringTag](): string {
    return 'QuickHeap';
  }

  /** The least element, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.count === 0 ? undefined : this.buckets.peek();
  }

  /** Adds `value` and returns the new size. O(log n), amortised. */
  push(value: T): number {
    if (this.compare === undefined) this.admit(value);
    // Counted first: a `compare` that throws keeps every element, but may leave them in other places.
    this.version++;
    this.buckets.push(value);
    return ++this.count;
  }

  /** Removes the least element and returns it, or `undefined` when empty. O(log n), amortised. */
  pop(): T | undefined {
    if (this.count === 0) return undefined;
    this.version++;
    const least = this.buckets.pop();
    this.count--;
    return least;
  }

  /** `pop` and then `push`, in one step: returns the least element before `value` came. O(log n), amortised. */
  replace(value: T): T | undefined {
    if (this.count === 0) {
      this.push(value);
      return undefined;
    }
    if (this.compare === undefined) this.admit(value);
    this.version++;
    return this.buckets.replace(value);
  }

  /** Gives back the unused storage. O(n). */
  shrinkToFit(): void {
    this.version++;
    this.buckets.shrinkToFit();
  }

  /** A shallow copy. O(largest size so far). */
  clone(): QuickHeap<T> {
    const copy = new QuickHeap<T>(null, { compare: this.compare });
    copy.buckets = this.buckets.clone();
    return this.matched(copy);
  }

  /** @internal */
  protected read(position: number): T {
    return this.buckets.at(position);
  }

  /** @internal */
  protected build(values: T[]): void {
    const { version } = this;
    const buckets = this.emptyBuckets();
    buckets.load(values);
    if (this.version !== version) throw changedDuring('compare');
    this.buckets.abandon?.();
    this.buckets = buckets;
    this.count = values.length;
    this.version++;
  }

  /** Throws unless the default order can place `value`. An empty heap takes any type that has one. */
  private admit(value: T): void {
    if (this.numeric === true && typeof value === 'number' && !Number.isNaN(value)) return;
    const held = this.type ?? 'number';
    this.setType(checkOrderType(value, this.count === 0 ? undefined : this.type));
    if (this.type !== held) this.buckets = this.emptyBuckets();
  }

  private emptyBuckets(): Buckets<T> {
    if (this.compare !== undefined || (this.type ?? 'number') !== 'number')
      return new ComparedBuckets(this.compare ?? ascending);
    return new NumberBuckets() as Buckets<unknown> as Buckets<T>;
  }
}
