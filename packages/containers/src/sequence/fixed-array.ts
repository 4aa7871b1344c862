import { refuseDisposer } from '../core/dispose.js';
import { checkCount, checkIterable } from '../core/errors.js';
import type { Comparator } from '../core/order.js';
import { binarySearch } from './binary-search.js';
import { sortQuickly } from './fast-sorts.js';
import { IndexedSequence } from './indexed-sequence.js';

/** An array whose length never changes, with checked access. */
export class FixedArray<T> extends IndexedSequence<T> {
  private items: T[];

  /** Every element starts as `fill`: the same value, not a copy. O(n). */
  constructor(length: number, fill: T, options?: never) {
    super();
    refuseDisposer(options);
    this.count = checkCount('length', length);
    this.items = new Array<T>(length).fill(fill);
  }

  /** A fixed array of the given values. O(n). */
  static from<T>(values: Iterable<T>): FixedArray<T> {
    const array = new FixedArray<T>(0, undefined as T);
    array.items = [...checkIterable(values)];
    array.count = array.items.length;
    return array;
  }

  get length(): number {
    return this.count;
  }

  get [Symbol.toStringTag](): string {
    return 'FixedArray';
  }

  override at(index: number): T | undefined {
    return this.items.at(index);
  }

  /** Overwrites the elements from `from` up to, but not including, `to`. Negative bounds count from the end. O(n). */
  fill(value: T, from?: number, to?: number): this {
    this.items.fill(value, from, to);
    return this;
  }

  override sort(compare?: Comparator<T>): this {
    sortQuickly(this, compare);
    return this;
  }

  /** In a sorted array, the index of the first element equal to `value`, or `~place` for where it would go. O(log n). */
  binarySearch(value: T, compare?: Comparator<T>): number {
    return binarySearch(this, value, compare);
  }

  clone(): FixedArray<T> {
    return this.matched(FixedArray.from(this.items));
  }

  /** @internal */
  read(index: number): T {
    return this.items[index];
  }

  /** @internal */
  write(index: number, value: T): void {
    this.items[index] = value;
  }
}
