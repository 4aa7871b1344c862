import { changedDuring } from '../core/errors.js';
import { IteratorBase, type NativeIterator } from '../core/iterator.js';
import type { Comparator } from '../core/order.js';
import { checkIndex, clamped, relative } from './indices.js';
import { SequenceBase, type Visitor } from './sequence-base.js';
import { builtinSort, sortSequence } from './sorting.js';

class IndexIterator<T> extends IteratorBase<T> {
  /** -1 once the end has been reported. */
  private index = 0;
  private readonly version: number;

  constructor(private readonly source: IndexedSequence<T>) {
    super();
    this.version = source.version;
  }

  override next(): IteratorResult<T, undefined> {
    const { source, index } = this;
    if (source.version !== this.version && index >= 0) throw changedDuring('iteration');
    let value: T | undefined;
    let done = true;
    if (index >>> 0 < source.count >>> 0) {
      value = source.read(index);
      done = false;
      this.index = (index + 1) | 0;
    } else this.index = -1;
    // One object literal for both outcomes lets the optimiser do without it.
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/**
 * A sequence that reaches any element in O(1).
 *
 * V8 keeps type feedback by function, so a method here sees every subclass that a program uses. Subclasses therefore
 * write out `length`, `at` and their operations at the ends, and `at` here only takes the unusual indices. Their
 * test for a usual one is unsigned, which checks both bounds in one comparison.
 */
export abstract class IndexedSequence<T> extends SequenceBase<T> {
  /** Unchecked. @internal */
  abstract read(index: number): T;
  /** Unchecked. @internal */
  abstract write(index: number, value: T): void;
  /** Overwrites every element, faster than `write` would. @internal */
  writeNumbers?(keys: Int32Array | Float64Array): void;

  /** The element at `index`, which counts from the end if negative, or `undefined` if there is none. O(1). */
  at(index: number): T | undefined {
    const place = relative(index, this.count);
    return place >= 0 && place < this.count ? this.read(place) : undefined;
  }

  /** The element at `index`. Throws a `RangeError` if there is none. O(1). */
  get(index: number): T {
    checkIndex(index, this.count);
    return this.read(index);
  }

  /** Overwrites the element at `index`. Throws a `RangeError` if there is none. O(1). */
  set(index: number, value: T): this {
    checkIndex(index, this.count);
    this.write(index, value);
    return this;
  }

  values(): NativeIterator<T> {
    return new IndexIterator(this);
  }

  forEach(callback: Visitor<T, this>, thisArg?: unknown): void {
    const { count, version } = this;
    for (let index = 0; index < count; index++) {
      callback.call(thisArg, this.read(index), index, this);
      if (this.version !== version) throw changedDuring('iteration');
    }
  }

  slice(from = 0, to: number = this.count): T[] {
    const values: T[] = [];
    const end = clamped(to, this.count);
    for (let index = clamped(from, this.count); index < end; index++) values.push(this.read(index));
    return values;
  }

  indexOf(value: T, from = 0): number {
    for (let index = clamped(from, this.count); index < this.count; index++)
      if (this.read(index) === value) return index;
    return -1;
  }

  /** Reverses in place. O(n). */
  reverse(): this {
    for (let low = 0, high = this.count - 1; low < high; low++, high--) {
      const value = this.read(low);
      this.write(low, this.read(high));
      this.write(high, value);
    }
    this.version++;
    return this;
  }

  /**
   * Sorts in place, stably. Without `compare` it uses the default order, in which numbers ascend by value.
   * If `compare` throws, nothing has moved. O(n log n).
   */
  sort(compare?: Comparator<T>): this {
    sortSequence(this, compare, builtinSort);
    return this;
  }
}
