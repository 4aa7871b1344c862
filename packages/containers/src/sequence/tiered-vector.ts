import { refuseDisposer } from '../core/dispose.js';
import { checkIterable } from '../core/errors.js';
import { VACANT } from '../core/vacant.js';
import { checkIndex } from './indices.js';
import { VectorBase } from './vector-base.js';

/** Below this capacity, giving memory back is not worth a rebuild. */
const MIN_SHRINKABLE = 1024;

/** A sequence with O(1) access by index, and O(sqrt n) `insert` and `removeAt` anywhere. */
export class TieredVector<T> extends VectorBase<T> {
  // `items` is cut into blocks of 2^bits slots, about sqrt(capacity). Each block is a ring that starts at its own
  // head, and only the last one in use is partly filled. An edit moves elements within one block, and then passes
  // one element across each later block by turning its ring.
  //
  //   [ c d a b | e f g h | . i j . ]
  //         ^     ^           ^ heads: 2, 0, 1
  private items: T[] = [];
  private heads: number[] = [];
  private bits = 0;

  constructor(values?: Iterable<T> | null, options?: never) {
    super();
    refuseDisposer(options);
    if (values != null) for (const value of checkIterable(values)) this.push(value);
  }

  get length(): number {
    return this.count;
  }

  get capacity(): number {
    return this.items.length;
  }

  get [Symbol.toStringTag](): string {
    return 'TieredVector';
  }

  override at(index: number): T | undefined {
    return index >>> 0 < this.count >>> 0 && (index | 0) === index ? this.read(index) : super.at(index);
  }

  /** Appends the values and returns the new length. O(1) amortised for each. */
  push(...values: T[]): number {
    for (let i = 0; i < values.length; i++) {
      if (this.count === this.items.length) this.reallocate(2 * this.count + 1);
      this.write(this.count++, values[i]);
    }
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

  /** Puts `value` at `index`, from 0 to `length`. O(sqrt n) amortised. */
  insert(index: number, value: T): void {
    checkIndex(index, this.count + 1);
    this.fitBlocks();
    if (this.count === this.items.length) this.reallocate(2 * this.count + 1);
    const { items, heads, bits } = this;
    const mask = (1 << bits) - 1;
    const block = index >> bits;
    const base = block << bits;
    const offset = index & mask;
    let head = heads[block];
    let carried = items[base + ((head + mask) & mask)];
    if (offset <= mask >> 1) {
      head = heads[block] = (head - 1) & mask;
      for (let i = head; i < head + offset; i++) items[base + (i & mask)] = items[base + ((i + 1) & mask)];
    } else {
      for (let i = head + mask; i > head + offset; i--) items[base + (i & mask)] = items[base + ((i - 1) & mask)];
    }
    items[base + ((head + offset) & mask)] = value;
    for (let later = block + 1, last = this.count >> bits; later <= last; later++) {
      heads[later] = (heads[later] - 1) & mask;
      const slot = (later << bits) + heads[later];
      const displaced = items[slot];
      items[slot] = carried;
      carried = displaced;
    }
    this.count++;
    this.version++;
  }

  /** Removes the element at `index` and returns it. O(sqrt n) amortised. */
  removeAt(index: number): T {
    const value = this.get(index);
    this.fitBlocks();
    const { items, heads, bits } = this;
    const mask = (1 << bits) - 1;
    const block = index >> bits;
    let carried: T = VACANT;
    for (let later = --this.count >> bits; later > block; later--) {
      const slot = (later << bits) + heads[later];
      heads[later] = (heads[later] + 1) & mask;
      const displaced = items[slot];
      items[slot] = carried;
      carried = displaced;
    }
    const base = block << bits;
    const offset = index & mask;
    let head = heads[block];
    if (offset <= mask >> 1) {
      for (let i = head + offset; i > head; i--) items[base + (i & mask)] = items[base + ((i - 1) & mask)];
      head = heads[block] = (head + 1) & mask;
    } else {
      for (let i = head + offset; i < head + mask; i++) items[base + (i & mask)] = items[base + ((i + 1) & mask)];
    }
    items[base + ((head + mask) & mask)] = carried;
    this.version++;
    return value;
  }

  clone(): TieredVector<T> {
    const copy = new TieredVector<T>();
    copy.items = this.items.slice();
    copy.heads = this.heads.slice();
    copy.bits = this.bits;
    return this.matched(copy);
  }

  /** @internal */
  read(index: number): T {
    return this.items[this.slotOf(index)];
  }

  /** @internal */
  write(index: number, value: T): void {
    this.items[this.slotOf(index)] = value;
  }

  /** @internal */
  protected reallocate(capacity: number): void {
    // Half the capacity's bits, and at least 3: moving within a block is cheaper than crossing one.
    const bits = Math.max((33 - Math.clz32(capacity)) >> 1, 3);
    const blocks = Math.ceil(capacity / (1 << bits));
    const items = new Array<T>(blocks << bits).fill(VACANT);
    for (let index = 0; index < this.count; index++) items[index] = this.read(index);
    this.items = items;
    this.heads = new Array<number>(blocks).fill(0);
    this.bits = bits;
  }

  private slotOf(index: number): number {
    const { bits } = this;
    const block = index >> bits;
    return (block << bits) + ((this.heads[block] + index) & ((1 << bits) - 1));
  }

  /** Blocks that were cut for far more elements would make an edit cost more than O(sqrt n). */
  private fitBlocks(): void {
    const capacity = this.items.length;
    if (capacity > MIN_SHRINKABLE && this.count < capacity >> 4) this.reallocate(2 * this.count);
  }
}
