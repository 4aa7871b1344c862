import { DISPOSE, type Disposer, disposeAll, disposerOf, type OwningOptions, ownerCloned } from '../core/dispose.js';
import { checkIterable } from '../core/errors.js';
import { extended, grownCapacity, NO_ITEMS } from '../core/storage.js';
import { VACANT } from '../core/vacant.js';
import { checkIndex, clamped } from './indices.js';
import { VectorBase } from './vector-base.js';

/** V8 makes a hash table of an array that is made longer than this at once, but not of one that grows past it. */
const MAX_PREALLOCATED = 2 ** 25;

/** `splice` moves memory about this many times as fast as a loop does, but it also moves the unused slots. */
const SPLICE_ADVANTAGE = 8;

/** Up to this many elements, a loop moves them faster than a builtin does. */
const LOOP_LIMIT = 32;

/** A growable array with checked access and control of its capacity. With `{ dispose }` it owns its elements. */
export class Vector<T> extends VectorBase<T> {
  /** Its length is the capacity. Slots from `count` on are holes or `VACANT`. */
  private items: T[];
  private readonly disposer: Disposer<T> | undefined;
  /** Whether `shift` has left the spare room to the engine. */
  private isQueue = false;

  constructor(values?: Iterable<T> | null, options?: OwningOptions<T>) {
    super();
    this.disposer = disposerOf(options);
    this.items = values == null ? NO_ITEMS : [...checkIterable(values)];
    this.count = this.items.length;
  }

  get length(): number {
    return this.count;
  }

  get capacity(): number {
    return this.items.length;
  }

  get [Symbol.toStringTag](): string {
    return 'Vector';
  }

  override at(index: number): T | undefined {
    // No call, not even for an unusual index: V8 then takes the checks of this vector out of a caller's loop.
    const { items, count } = this;
    const { length } = items;
    const whole = Math.trunc(index);
    const place = whole + (count & (0 - +(whole < 0)));
    // `NaN` passes the test, and becomes 0.
    return items[count > 0 && !(place < 0 || place >= count) ? place | 0 : length];
  }

  /** Overwrites the element at `index`; an owner disposes the old one. Throws a `RangeError` if there is none. O(1). */
  override set(index: number, value: T): this {
    checkIndex(index, this.count);
    const { items, disposer } = this;
    const old = items[index];
    items[index] = value;
    if (disposer !== undefined && !Object.is(old, value)) disposer(old);
    return this;
  }

  /** Appends the values and returns the new length. O(1) amortised for each. */
  push(...values: T[]): number {
    const { items, count } = this;
    if (values.length === 1 && count < items.length) {
      items[count] = values[0];
      this.count = (count + 1) | 0;
    } else if (values.length === 1) this.append(values[0]);
    else for (let i = 0; i < values.length; i++) this.append(values[i]);
    return this.count;
  }

  /** Removes the last element and returns it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    if (this.count === 0) return undefined;
    const value = this.items[--this.count];
    this.items[this.count] = VACANT;
    this.version++;
    return value;
  }

  /** Removes the first element and returns it, or `undefined` when empty. Gives up the unused capacity. O(n). */
  override shift(): T | undefined {
    const { count } = this;
    if (count <= LOOP_LIMIT) return super.shift();
    // V8 shifts an array in O(1) if it was allocated with under about 16,000 slots, so unused ones must not count.
    if (!this.isQueue) this.items = this.items.slice(0, count);
    else if (this.items.length > count) this.items.length = count;
    this.isQueue = true;
    this.count = count - 1;
    this.version++;
    return this.items.shift();
  }

  /** Puts `value` at `index`, from 0 to `length`. O(n - index). */
  insert(index: number, value: T): void {
    checkIndex(index, this.count + 1);
    const { items, count } = this;
    if (this.splicePays(index)) {
      items.splice(index, 0, value);
      // A full array is left to the engine's own growth, whose spare room later calls need not move.
      if (items.length > count + 1) items.pop();
      this.count++;
    } else {
      this.push(value);
      const grown = this.items;
      for (let place = count; place > index; place--) grown[place] = grown[place - 1];
      grown[index] = value;
    }
    this.version++;
  }

  /** Removes the element at `index` and returns it. O(n - index). */
  removeAt(index: number): T {
    checkIndex(index, this.count);
    if (index === 0 && this.count > LOOP_LIMIT) return this.shift() as T;
    const { items } = this;
    const value = items[index];
    const last = --this.count;
    if (this.splicePays(index)) {
      items.splice(index, 1);
      items.push(VACANT);
    } else {
      for (let place = index; place < last; place++) items[place] = items[place + 1];
      items[last] = VACANT;
    }
    this.version++;
    return value;
  }

  override indexOf(value: T, from = 0): number {
    // The builtin is several times as fast as a loop, but a miss also reads the unused slots.
    if (this.items.length > 4 * this.count) return super.indexOf(value, from);
    const index = this.items.indexOf(value, clamped(from, this.count));
    return index < this.count ? index : -1;
  }

  override slice(from = 0, to: number = this.count): T[] {
    return this.items.slice(clamped(from, this.count), clamped(to, this.count));
  }

  override fill(value: T, from = 0, to: number = this.count): this {
    if (this.disposer === undefined) return super.fill(value, from, to);
    const old = this.slice(from, to);
    this.checkCopies(value, old.length);
    super.fill(value, from, to);
    this.release(old.filter((held) => !Object.is(held, value)));
    return this;
  }

  override resize(length: number, fill?: T): void {
    this.checkCopies(fill, length - this.count);
    super.resize(length, fill);
  }

  /** Removes every element and frees the storage. O(1), but an owner disposes each element. */
  override clear(): void {
    const dropped = this.disposer === undefined ? [] : this.slice();
    super.clear();
    this.release(dropped);
  }

  clone(): Vector<T> {
    if (this.disposer !== undefined) throw ownerCloned();
    const copy = new Vector<T>();
    copy.items = this.items.slice();
    copy.isQueue = this.isQueue;
    return this.matched(copy);
  }

  /** The same as `clear`, for `using`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** @internal */
  read(index: number): T {
    return this.items[index];
  }

  /** @internal */
  write(index: number, value: T): void {
    this.items[index] = value;
  }

  /** Apart from `write`, which would box each number once it has stored an object. @internal */
  override writeNumbers(keys: Int32Array | Float64Array): void {
    const items = this.items as number[];
    for (let index = 0; index < keys.length; index++) items[index] = keys[index];
  }

  /** @internal */
  protected override release(dropped: T[]): void {
    if (this.disposer !== undefined) disposeAll(dropped, this.disposer);
  }

  /** @internal */
  protected reallocate(capacity: number): void {
    const { items, count } = this;
    const moved = new Array<T>(capacity);
    for (let index = 0; index < count; index++) moved[index] = items[index];
    this.items = moved;
    this.isQueue = false;
  }

  private append(value: T): void {
    const { count } = this;
    if (count === this.items.length) this.grow();
    this.items[count] = value;
    this.count = count + 1;
  }

  private grow(): void {
    if (this.count >= MAX_PREALLOCATED || this.isQueue) this.items.push(VACANT);
    // V8 makes an array of a constant length with no loop and no call.
    else if (this.count === 0) this.items = new Array<T>(16);
    else this.items = extended(this.items, Math.min(grownCapacity(this.count), MAX_PREALLOCATED));
  }

  private splicePays(index: number): boolean {
    const moved = this.count - index;
    return moved > LOOP_LIMIT && moved * SPLICE_ADVANTAGE > this.items.length - index;
  }

  private checkCopies(value: T | undefined, copies: number): void {
    if (this.disposer !== undefined && value !== undefined && copies > 1) {
      throw new TypeError(
        'A Vector with { dispose } cannot hold one value in many places: it would dispose it in each.',
      );
    }
  }
}
