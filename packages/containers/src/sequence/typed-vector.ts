import { refuseDisposer } from '../core/dispose.js';
import { changedDuring, checkIterable, describe } from '../core/errors.js';
import { checkOptionNames } from '../core/option-names.js';
import type { Comparator } from '../core/order.js';
import { type NumberArray, radixSort } from '../core/radix-sort.js';
import { checkIndex, clamped } from './indices.js';
import { VectorBase } from './vector-base.js';

/** The part of a typed array that `TypedVector` uses. */
export interface TypedArray extends ArrayBufferView {
  readonly length: number;
  [index: number]: number | bigint;
  set(values: ArrayLike<number | bigint>): void;
  copyWithin(target: number, start: number, end?: number): unknown;
  subarray(start?: number, end?: number): unknown;
  indexOf(value: number | bigint, from?: number): number;
  sort(): unknown;
}

/** A typed array's class, such as `Int32Array`. */
export interface TypedArrayClass<A extends TypedArray> {
  readonly prototype: A;
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): unknown;
}

export interface TypedVectorOptions {
  /** Supplies at least `byteLength` bytes whenever the vector moves: a buffer, or a view of a part of one. */
  readonly allocate?: ((byteLength: number) => ArrayBufferLike | ArrayBufferView) | undefined;
}

const OTHER_NAMES = { allocate: /^alloc(ate|ator)?$/i };

/** V8 keeps a typed array of up to this size inside its own heap, where it is cheap to make. */
const INLINE_BYTES = 64;
/** A larger one costs as much as hundreds of pushes, so the first is roomy, and up to `SMALL_BYTES` they quadruple. */
const FIRST_BUFFER_BYTES = 1024;
const SMALL_BYTES = 2 ** 16;

/** One array of length 0 for each class, which all empty vectors share. */
const empties: WeakMap<object, TypedArray> = /* @__PURE__ */ new WeakMap();

function emptyArray<A extends TypedArray>(type: TypedArrayClass<A>): A {
  if (!empties.has(type)) {
    if (typeof type !== 'function' || !(type.BYTES_PER_ELEMENT > 0)) {
      throw new TypeError(`TypedVector takes a typed array class first, such as Int32Array, not ${describe(type)}.`);
    }
    empties.set(type, new type(0) as A);
  }
  return empties.get(type) as A;
}

/** A growable typed array. Values are converted as the typed array converts them. */
export class TypedVector<A extends TypedArray> extends VectorBase<A[number]> {
  /** Its length is the capacity. Slots from `count` on hold anything. */
  private items: A;
  private readonly type: TypedArrayClass<A>;
  private readonly allocate: TypedVectorOptions['allocate'];

  constructor(type: TypedArrayClass<A>, values?: Iterable<A[number]> | null, options?: TypedVectorOptions) {
    super();
    refuseDisposer(options);
    if (options != null) checkOptionNames(options, OTHER_NAMES);
    this.items = emptyArray(type);
    this.type = type;
    this.allocate = options?.allocate;
    if (this.allocate !== undefined && typeof this.allocate !== 'function') {
      throw new TypeError('The allocate option must be a function, such as (bytes) => new SharedArrayBuffer(bytes).');
    }
    if (values == null) return;
    const source = ArrayBuffer.isView(values) ? (values as unknown as A) : [...checkIterable(values)];
    if (source.length === 0) return;
    this.reallocate(source.length);
    this.items.set(source);
    this.count = source.length;
  }

  get length(): number {
    return this.count;
  }

  get capacity(): number {
    return this.items.length;
  }

  get [Symbol.toStringTag](): string {
    return 'TypedVector';
  }

  /** The elements, with no copy. The view follows the vector until its capacity changes, and keeps its length. O(1). */
  view(): A {
    // The shared empty array stays private: a caller might transfer its buffer.
    return (this.items === empties.get(this.type) ? new this.type(0) : this.items.subarray(0, this.count)) as A;
  }

  override at(index: number): A[number] | undefined {
    // No call, not even for an unusual index: V8 then takes the checks of this vector out of a caller's loop.
    const { items, count } = this;
    const { length } = items;
    const whole = Math.trunc(index);
    const place = whole + (count & (0 - +(whole < 0)));
    // `NaN` passes the test, and becomes 0.
    return items[count > 0 && !(place < 0 || place >= count) ? place | 0 : length];
  }

  /** Appends the values and returns the new length. O(1) amortised for each. */
  push(...values: A[number][]): number {
    const { items, count } = this;
    if (values.length === 1 && count < items.length) {
      items[count] = values[0];
      this.count = (count + 1) | 0;
    } else if (values.length === 1) this.append(values[0]);
    else for (let i = 0; i < values.length; i++) this.append(values[i]);
    return this.count;
  }

  /** Removes the last element and returns it, or `undefined` when empty. O(1). */
  pop(): A[number] | undefined {
    if (this.count === 0) return undefined;
    this.version++;
    return this.items[--this.count];
  }

  /** Puts `value` at `index`, from 0 to `length`. O(n - index). */
  insert(index: number, value: A[number]): void {
    checkIndex(index, this.count + 1);
    // Pushing converts the value, which may throw, before anything has moved.
    const last = this.push(value) - 1;
    const converted = this.items[last];
    this.items.copyWithin(index + 1, index, last);
    this.items[index] = converted;
    this.version++;
  }

  /** Removes the element at `index` and returns it. O(n - index). */
  removeAt(index: number): A[number] {
    const value = this.get(index);
    this.items.copyWithin(index, index + 1, this.count--);
    this.version++;
    return value;
  }

  override indexOf(value: A[number], from = 0): number {
    return this.view().indexOf(value, clamped(from, this.count));
  }

  /** Cuts the vector to `length`, or pads it with `fill`, by default zero. O(the difference), amortised. */
  override resize(length: number, fill: A[number] = (new this.type(1) as A)[0]): void {
    super.resize(length, fill);
  }

  /** Sorts in place. Without `compare` it sorts as a typed array does: by value, with `NaN` last, and numbers in O(n). */
  override sort(compare?: Comparator<A[number]>): this {
    if (compare !== undefined) return super.sort(compare);
    const view = this.view();
    if (typeof view[0] === 'number') radixSort(view as unknown as NumberArray);
    else view.sort();
    this.version++;
    return this;
  }

  /** A copy, in memory from the same `allocate`. O(capacity). */
  clone(): TypedVector<A> {
    return this.matched(
      new TypedVector(this.type, this.items as unknown as Iterable<A[number]>, { allocate: this.allocate }),
    );
  }

  /** @internal */
  read(index: number): A[number] {
    return this.items[index];
  }

  /** @internal */
  write(index: number, value: A[number]): void {
    this.items[index] = value;
  }

  /** @internal */
  protected override truncate(length: number): void {
    this.count = length;
    this.version++;
  }

  /** @internal */
  protected override replace(from: number, to: number, values: ArrayLike<A[number]>): A[number][] {
    // Converting may throw, so it comes before anything moves.
    const converted = new this.type(values.length) as A;
    converted.set(values);
    return super.replace(from, to, converted);
  }

  /** @internal */
  protected reallocate(capacity: number): void {
    const moved = capacity === 0 ? emptyArray(this.type) : this.create(capacity);
    if (this.count > 0) moved.set(this.count === this.items.length ? this.items : this.view());
    this.items = moved;
  }

  private append(value: A[number]): void {
    const { count } = this;
    if (count >= this.items.length) this.grow();
    this.items[count] = value;
    this.count = count + 1;
  }

  private grow(): void {
    const { count, type } = this;
    const bytes = count * type.BYTES_PER_ELEMENT;
    const next =
      bytes < INLINE_BYTES ? INLINE_BYTES : Math.max(bytes * (bytes < SMALL_BYTES ? 4 : 2), FIRST_BUFFER_BYTES);
    this.reallocate(next / type.BYTES_PER_ELEMENT);
  }

  private create(capacity: number): A {
    const { type, allocate, count, version } = this;
    if (allocate === undefined) return new type(capacity) as A;
    const bytes = capacity * type.BYTES_PER_ELEMENT;
    const memory = allocate(bytes);
    if (this.count !== count || this.version !== version) throw changedDuring('allocate');
    if (!(memory?.byteLength >= bytes)) {
      throw new TypeError(`allocate must return a buffer, or a view of one, of at least ${bytes} bytes.`);
    }
    const over = type as unknown as new (buffer: ArrayBufferLike, byteOffset: number, length: number) => A;
    return ArrayBuffer.isView(memory)
      ? new over(memory.buffer, memory.byteOffset, capacity)
      : new over(memory, 0, capacity);
  }
}
