import { checkCount } from '../core/errors.js';
import type { Comparator } from '../core/order.js';
import { binarySearch } from './binary-search.js';
import { sortQuickly } from './fast-sorts.js';
import { checkIndex, clamped } from './indices.js';
import { ResizableSequence } from './resizable-sequence.js';

/** What the three vectors share: editing by index, and control of the capacity. */
export abstract class VectorBase<T> extends ResizableSequence<T> {
  /** How many elements fit before the storage must grow. */
  abstract get capacity(): number;
  abstract pop(): T | undefined;
  abstract insert(index: number, value: T): void;
  abstract removeAt(index: number): T;
  /** Moves the elements to storage for at least `capacity` of them. @internal */
  protected abstract reallocate(capacity: number): void;

  /** Removes the first element and returns it, or `undefined` when empty. Costs what `removeAt(0)` does. */
  shift(): T | undefined {
    return this.count === 0 ? undefined : this.removeAt(0);
  }

  /** Prepends the values, in their order, and returns the new length. One costs what `insert(0, value)` does. */
  unshift(...values: T[]): number {
    if (values.length === 1) this.insert(0, values[0]);
    else this.replace(0, 0, values);
    return this.count;
  }

  override sort(compare?: Comparator<T>): this {
    sortQuickly(this, compare);
    return this;
  }

  /** Removes the elements from `from` up to, but not including, `to`, and returns how many those were. O(n). */
  removeRange(from: number, to: number = this.count): number {
    checkIndex(to, this.count + 1);
    checkIndex(from, to + 1);
    const dropped = this.replace(from, to, []);
    this.release?.(dropped);
    return dropped.length;
  }

  /** Removes the element at `index` and returns it. The last element takes its place. O(1). */
  swapRemove(index: number): T {
    this.swap(index, this.count - 1);
    return this.pop() as T;
  }

  /** Exchanges two elements. O(1). */
  swap(first: number, second: number): void {
    const value = this.get(first);
    this.write(first, this.get(second));
    this.write(second, value);
  }

  /** Overwrites the elements from `from` up to, but not including, `to`. Negative bounds count from the end. O(n). */
  fill(value: T, from = 0, to: number = this.count): this {
    const end = clamped(to, this.count);
    for (let index = clamped(from, this.count); index < end; index++) this.write(index, value);
    return this;
  }

  /** Cuts the sequence to `length`, or pads it with `fill`. O(the difference), amortised. */
  resize(length: number, fill?: T): void {
    if (checkCount('length', length) < this.count) {
      this.removeRange(length);
      return;
    }
    this.makeRoom(length);
    for (let index = this.count; index < length; index++) this.write(index, fill as T);
    this.count = length;
  }

  /** Makes room for `capacity` elements in all. O(n). */
  reserve(capacity: number): void {
    if (checkCount('capacity', capacity) > this.capacity) this.reallocate(capacity);
  }

  /** Gives back the unused capacity. O(n). */
  shrinkToFit(): void {
    if (this.capacity > this.count) this.reallocate(this.count);
  }

  /** Removes every element and frees the storage. O(1). */
  clear(): void {
    this.count = 0;
    this.version++;
    this.reallocate(0);
  }

  /** In a sorted sequence, the index of the first element equal to `value`, or `~place` for where it would go. O(log n). */
  binarySearch(value: T, compare?: Comparator<T>): number {
    return binarySearch(this, value, compare);
  }

  /** @internal */
  protected replace(from: number, to: number, values: ArrayLike<T>): T[] {
    const removed = this.slice(from, to);
    const { count } = this;
    const growth = values.length - removed.length;
    if (growth > 0) {
      this.makeRoom(count + growth);
      for (let index = count - 1; index >= to; index--) this.write(index + growth, this.read(index));
      this.count += growth;
      this.version++;
    } else if (growth < 0) {
      for (let index = to; index < count; index++) this.write(index + growth, this.read(index));
      this.truncate(count + growth);
    }
    for (let index = 0; index < values.length; index++) this.write(from + index, values[index]);
    return removed;
  }

  private makeRoom(length: number): void {
    if (length > this.capacity) this.reallocate(Math.max(length, 2 * this.count));
  }
}
