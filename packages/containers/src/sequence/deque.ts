import { refuseDisposer } from '../core/dispose.js';
import { checkIterable } from '../core/errors.js';
import { VACANT } from '../core/vacant.js';
import { checkIndex } from './indices.js';
import { ResizableSequence } from './resizable-sequence.js';

/** A double-ended queue on a ring buffer: O(1) amortised at both ends, and O(1) by index. */
export class Deque<T> extends ResizableSequence<T> {
  // The length of `items` is 0 or a power of two. Element i is at (head + i) & (items.length - 1):
  //
  //   [ d e . . . a b c ]
  //               ^ head
  private items: T[] = [];
  private head = 0;

  constructor(values?: Iterable<T> | null, options?: never) {
    super();
    refuseDisposer(options);
    if (values != null) for (const value of checkIterable(values)) this.push(value);
  }

  get length(): number {
    return this.count;
  }

  get [Symbol.toStringTag](): string {
    return 'Deque';
  }

  override at(index: number): T | undefined {
    return index >>> 0 < this.count >>> 0 && (index | 0) === index ? this.read(index) : super.at(index);
  }

  /** Appends the values and returns the new length. O(1) amortised for each. */
  push(...values: T[]): number {
    if (values.length === 1) this.append(values[0]);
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
    if (this.count === 0) return undefined;
    const { items, head } = this;
    const value = items[head];
    items[head] = VACANT;
    this.head = (head + 1) & (items.length - 1);
    this.count--;
    this.version++;
    return value;
  }

  /** Puts `value` at `index`, from 0 to `length`. O(distance to the nearer end). */
  insert(index: number, value: T): void {
    checkIndex(index, this.count + 1);
    if (index < this.count >> 1) {
      this.unshift(value);
      this.carry(0, index);
    } else {
      this.carry(this.push(value) - 1, index);
    }
  }

  /** Removes the element at `index` and returns it. O(distance to the nearer end). */
  removeAt(index: number): T {
    checkIndex(index, this.count);
    const nearFront = index < this.count >> 1;
    this.carry(index, nearFront ? 0 : this.count - 1);
    return (nearFront ? this.shift() : this.pop()) as T;
  }

  /** Moves the last `steps` elements to the front, or if negative the first to the back. O(min(steps, n)). */
  rotate(steps = 1): this {
    if (!Number.isInteger(steps)) throw new RangeError('rotate takes an integer.');
    let left = steps % this.count;
    for (; left > 0; left--) this.unshift(this.pop() as T);
    for (; left < 0; left++) this.push(this.shift() as T);
    return this;
  }

  /** Removes every element and frees the buffer. O(1). */
  clear(): void {
    this.items = [];
    this.head = this.count = 0;
    this.version++;
  }

  /** Moves to the smallest buffer that holds the elements. O(n). */
  shrinkToFit(): void {
    this.reallocate(this.count === 0 ? 0 : 1 << (32 - Math.clz32(this.count - 1)));
  }

  clone(): Deque<T> {
    const copy = new Deque<T>();
    copy.items = this.items.slice();
    copy.head = this.head;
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

  /** Moves one element, and those in between one place the other way. */
  private carry(from: number, to: number): void {
    const value = this.read(from);
    const step = from < to ? 1 : -1;
    for (let index = from; index !== to; index += step) this.write(index, this.read(index + step));
    this.write(to, value);
    this.version++;
  }

  private append(value: T): void {
    const { count } = this;
    if (count === this.items.length) this.grow();
    const { items } = this;
    items[(this.head + count) & (items.length - 1)] = value;
    this.count = (count + 1) | 0;
  }

  private prepend(value: T): void {
    if (this.count === this.items.length) this.grow();
    this.head = (this.head - 1) & (this.items.length - 1);
    this.items[this.head] = value;
    this.count++;
    this.version++;
  }

  private grow(): void {
    this.reallocate(Math.max(2 * this.count, 4));
  }

  private reallocate(capacity: number): void {
    const { items, head, count } = this;
    const mask = items.length - 1;
    const moved = new Array<T>(capacity);
    for (let index = 0; index < count; index++) moved[index] = items[(head + index) & mask];
    this.items = moved;
    this.head = 0;
  }
}
