import { refuseDisposer } from '../core/dispose.js';
import { checkCount, checkIterable } from '../core/errors.js';
import { extended, NO_ITEMS } from '../core/storage.js';
import { VACANT } from '../core/vacant.js';
import { checkIndex } from './indices.js';
import { ResizableSequence } from './resizable-sequence.js';

export interface DequeOptions {
  /** Once the deque has this many elements, `push` and `unshift` drop one from the other end for each that they add. */
  readonly maxLength?: number | undefined;
}

/** A double-ended queue on a ring buffer: O(1) amortised at both ends, and O(1) by index. */
export class Deque<T> extends ResizableSequence<T> {
  // The length of `items` is 0 or a power of two. Element i is at (head + i) & (items.length - 1):
  //
  //   [ d e . . . a b c ]
  //               ^ head
  private items: T[] = NO_ITEMS;
  private head = 0;
  /** The lesser of the buffer's length and `bound`, so that adding an element tests for both at once. */
  private room = 0;
  private bound: number | undefined = undefined;

  constructor(values?: Iterable<T> | null, options?: DequeOptions) {
    super();
    refuseDisposer(options);
    const maxLength = options?.maxLength ?? Infinity;
    if (maxLength !== Infinity) this.bound = checkCount('maxLength', maxLength);
    if (values != null) for (const value of checkIterable(values)) this.append(value);
  }

  get length(): number {
    return this.count;
  }

  /** The option of that name, or `Infinity`. */
  get maxLength(): number {
    return this.bound ?? Infinity;
  }

  get [Symbol.toStringTag](): string {
    return 'Deque';
  }

  override at(index: number): T | undefined {
    return index >>> 0 < this.count >>> 0 && (index | 0) === index ? this.read(index) : super.at(index);
  }

  /** Appends the values and returns the new length. O(1) amortised for each. */
  push(...values: T[]): number {
    const { items, count } = this;
    if (values.length === 1 && count < this.room) {
      items[(this.head + count) & (items.length - 1)] = values[0];
      this.count = (count + 1) | 0;
    } else if (values.length === 1) this.append(values[0]);
    else for (let i = 0; i < values.length; i++) this.append(values[i]);
    return this.count;
  }

  /** Prepends the values, in their order, and returns the new length. O(1) amortised for each. */
  unshift(...values: T[]): number {
    if (values.length === 1) this.prepend(values[0]);
    else for (let i = values.length - 1; i >= 0; i--) this.prepend(values[i]);
    return this.count;
  }

  /** Removes the last element and returns it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    if (this.count === 0) return undefined;
    const value = this.read(--this.count);
    this.write(this.count, VACANT);
    this.version++;
    return value;
  }

  /** Removes the first element and returns it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    const { items, head, count } = this;
    if (count === 0) return undefined;
    const value = items[head];
    // `VACANT`, written out: V8 would load and check an imported constant each time.
    items[head] = 0 as T;
    this.head = (head + 1) & (items.length - 1);
    this.count = (count - 1) | 0;
    this.version++;
    return value;
  }

  /** Puts `value` at `index`, from 0 to `length`. Throws a `RangeError` at `maxLength`. O(distance to the nearer end). */
  insert(index: number, value: T): void {
    checkIndex(index, this.count + 1);
    this.resizeGap(index, index, 1);
    this.write(index, value);
  }

  /** Removes the element at `index` and returns it. O(distance to the nearer end). */
  removeAt(index: number): T {
    const value = this.get(index);
    this.resizeGap(index, index + 1, -1);
    return value;
  }

  /** Moves the last `steps` elements to the front, or if negative the first to the back. O(min(steps, n)). */
  rotate(steps = 1): this {
    if (!Number.isInteger(steps)) throw new RangeError('rotate takes an integer.');
    let left = steps % this.count;
    for (; left > 0; left--) this.prepend(this.pop() as T);
    for (; left < 0; left++) this.append(this.shift() as T);
    return this;
  }

  /** Removes every element and frees the buffer. O(1). */
  clear(): void {
    this.use(NO_ITEMS, 0);
    this.count = 0;
    this.version++;
  }

  /** Moves to the smallest buffer that holds the elements. O(n). */
  shrinkToFit(): void {
    const { count } = this;
    this.use(extended(this.slice(), count && 1 << (32 - Math.clz32(count - 1))), 0);
  }

  clone(): Deque<T> {
    const copy = new Deque<T>();
    copy.bound = this.bound;
    copy.use(this.items.slice(), this.head);
    return this.matched(copy);
  }

  /** @internal */
  read(index: number): T {
    return this.items[(this.head + index) & (this.items.length - 1)];
  }

  /** @internal */
  write(index: number, value: T): void {
    this.items[(this.head + index) & (this.items.length - 1)] = value;
  }

  /** @internal */
  protected replace(from: number, to: number, values: ArrayLike<T>): T[] {
    const removed = this.slice(from, to);
    this.resizeGap(from, to, values.length - removed.length);
    for (let index = 0; index < values.length; index++) this.write(from + index, values[index]);
    return removed;
  }

  /** Makes a range longer or shorter by `growth`, by moving the elements on its shorter side. */
  private resizeGap(from: number, to: number, growth: number): void {
    const after = this.count - to;
    if (this.count + growth > this.maxLength) {
      throw new RangeError(`The length cannot pass the maxLength of ${this.bound}.`);
    }
    if (growth === 0) return;
    if (from < after) {
      for (let left = growth; left > 0; left--) this.prepend(VACANT);
      this.move(Math.max(growth, 0), -growth, from);
      for (let left = growth; left < 0; left++) this.shift();
    } else {
      for (let left = growth; left > 0; left--) this.append(VACANT);
      this.move(to, growth, after);
      for (let left = growth; left < 0; left++) this.pop();
    }
    this.version++;
  }

  /** Moves `length` elements from `from` on by `distance` places. */
  private move(from: number, distance: number, length: number): void {
    const step = distance < 0 ? 1 : -1;
    for (let index = distance < 0 ? from : from + length - 1, left = length; left > 0; index += step, left--) {
      this.write(index + distance, this.read(index));
    }
  }

  private append(value: T): void {
    if (this.count === this.room && !this.grow()) {
      if (this.count === 0) return;
      this.shift();
    }
    this.write(this.count++, value);
  }

  private prepend(value: T): void {
    if (this.count === this.room && !this.grow()) {
      if (this.count === 0) return;
      this.pop();
    }
    this.head = (this.head - 1) & (this.items.length - 1);
    this.items[this.head] = value;
    this.count++;
    this.version++;
  }

  /** Doubles the buffer, unless the deque is at its `maxLength`. */
  private grow(): boolean {
    const { count, head } = this;
    if (count === this.bound) return false;
    const items = extended(this.items, Math.max(2 * count, 4));
    // The elements that had wrapped around now follow the others.
    for (let index = 0; index < head; index++) {
      items[count + index] = items[index];
      items[index] = VACANT;
    }
    this.use(items, head);
    return true;
  }

  private use(items: T[], head: number): void {
    this.items = items;
    this.head = head;
    this.room = Math.min(items.length, this.maxLength) | 0;
  }
}
