import { refuseDisposer } from '../core/dispose.js';
import { changedDuring, checkIterable } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import { ascending, badComparison, type Comparator, checkOrderType, type OrderType } from '../core/order.js';
import { HeapBase } from './heap-base.js';

export interface PriorityQueueOptions<T> {
  /** Negative when `a` should come out before `b`. Without it, the default order applies. */
  readonly compare?: Comparator<T> | undefined;
}

/**
 * The top of a heap stays in the cache, and there arithmetic picks a child faster than a branch does. Further down a
 * branch wins: the processor guesses, and starts to fetch the next level early.
 */
const CACHED_POSITIONS = 2048;

/**
 * A binary heap that gives its least element first. Equal elements come out in no set order.
 *
 * Numbers in the default order have sifting loops of their own, which compare inline. The general loops finish
 * comparing before they move anything, so a `compare` that throws leaves the queue as it was.
 */
export class PriorityQueue<T> extends HeapBase<T> {
  /** No element is less than its parent. The children of i are at 2i + 1 and 2i + 2. Its length is `count`. */
  private items: T[] = [];
  private readonly compare: Comparator<T>;
  /** The type of the elements under the default order, while there are any. */
  private type: OrderType | undefined = undefined;
  private readonly defaultOrder: boolean;

  /** Builds the heap in O(n). */
  constructor(values?: Iterable<T> | null, options?: PriorityQueueOptions<T>) {
    super();
    const compare = options?.compare;
    if (typeof values === 'function' || typeof options === 'function' || typeof (compare ?? ascending) !== 'function') {
      throw new TypeError('Pass a comparator as new PriorityQueue([], { compare: (a, b) => a - b }).');
    }
    refuseDisposer(options);
    this.compare = compare ?? ascending;
    this.defaultOrder = compare == null;
    if (values == null) return;
    const items = [...checkIterable(values)];
    if (this.defaultOrder) for (const value of items) this.type = checkOrderType(value, this.type);
    this.build(items);
  }

  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** The least element, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.count === 0 ? undefined : this.items[0];
  }

  /** Adds `value` and returns the new size. O(log n). */
  push(value: T): number {
    if (this.type === 'number' && typeof value === 'number' && !Number.isNaN(value)) {
      pushNumber(this.items as number[], value);
    } else {
      this.pushCompared(value);
    }
    this.version++;
    return ++this.count;
  }

  /** Removes the least element and returns it, or `undefined` when empty. O(log n). */
  pop(): T | undefined {
    if (this.count === 0) return undefined;
    const least = this.type === 'number' ? (popNumber(this.items as number[]) as T) : this.popCompared();
    this.count--;
    this.version++;
    return least;
  }

  /** Removes every element and frees the storage. O(1). */
  clear(): void {
    this.build([]);
  }

  /** Gives back the unused storage. O(n). */
  shrinkToFit(): void {
    this.items = this.items.slice();
    this.version++;
  }

  /** Keeps the elements for which `predicate` holds, and returns how many it removed. O(n). */
  retain(predicate: (value: T, index: number, queue: this) => unknown, thisArg?: unknown): number {
    const kept: T[] = [];
    this.forEach((value, index) => {
      if (predicate.call(thisArg, value, index, this)) kept.push(value);
    });
    const removed = this.count - kept.length;
    if (removed > 0) this.build(kept);
    return removed;
  }

  forEach(callback: (value: T, index: number, queue: this) => void, thisArg?: unknown): void {
    let index = 0;
    for (const value of this.values()) callback.call(thisArg, value, index++, this);
  }

  values(): NativeIterator<T> {
    return this.iterate((position) => this.items[position]);
  }

  /** The elements from the least to the greatest. The queue stays as it is. O(n log n). */
  toSorted(): T[] {
    const copy = this.clone();
    return Array.from({ length: this.count }, () => copy.pop() as T);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>(null, this.defaultOrder ? undefined : { compare: this.compare });
    copy.items = this.items.slice();
    copy.count = this.count;
    copy.type = this.type;
    copy.version = this.version;
    return copy;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.count, depth, options, inspect);
  }

  private pushCompared(value: T): void {
    const { items, count, version, compare } = this;
    if (this.defaultOrder === true) this.type = checkOrderType(value, count === 0 ? undefined : this.type);
    let place = count;
    while (place > 0 && isLess(compare(value, items[(place - 1) >> 1]))) place = (place - 1) >> 1;
    if (this.version !== version) throw changedDuring('compare');
    items.push(value);
    for (let hole = count; hole > place; hole = (hole - 1) >> 1) items[hole] = items[(hole - 1) >> 1];
    items[place] = value;
  }

  private popCompared(): T {
    const { items } = this;
    const least = items[0];
    const last = this.count - 1;
    this.sink(items, last, 0, items[last]);
    items.pop();
    return least;
  }

  /** Overwrites the element at `top` with `value`, and restores the order below it among the first `length`. */
  private sink(items: T[], length: number, top: number, value: T): void {
    const { version, compare } = this;
    // The value most often belongs near a leaf, so going all the way down and back up halves the comparisons.
    let place = top | 0;
    let child = (place << 1) | 1;
    const last = (length - 1) | 0;
    // A comparison reads the elements themselves, and in a large heap even those near the top have left the cache.
    for (const end = length > 2 * CACHED_POSITIONS ? 0 : last; child < end; child = (place << 1) | 1) {
      place = (child + +isLess(compare(items[(child + 1) | 0], items[child]))) | 0;
    }
    for (; child < last; child = (place << 1) | 1) {
      place = isLess(compare(items[(child + 1) | 0], items[child])) ? (child + 1) | 0 : child;
    }
    if (child === last) place = child;
    while (place > top && isLess(compare(value, items[place]))) place = (place - 1) >> 1;
    if (this.version !== version) throw changedDuring('compare');
    let carried = value;
    for (; place > top; place = (place - 1) >> 1) {
      const displaced = items[place];
      items[place] = carried;
      carried = displaced;
    }
    items[top] = carried;
  }

  private build(items: T[]): void {
    for (let top = (items.length >> 1) - 1; top >= 0; top--) this.sink(items, items.length, top, items[top]);
    this.items = items;
    this.count = items.length;
    this.version++;
  }
}

function isLess(order: unknown): boolean {
  if (typeof order !== 'number') throw badComparison(order);
  return order < 0;
}

function pushNumber(items: number[], value: number): void {
  raiseNumber(items, items.push(value) - 1, value);
}

function popNumber(items: number[]): number {
  const least = items[0];
  const value = items.pop() as number;
  const { length } = items;
  if (length === 0) return least;
  let hole = 0;
  let child = 1;
  for (const end = Math.min(length - 1, CACHED_POSITIONS); child < end; child = (hole << 1) | 1) {
    // Arithmetic in place of a branch that the processor would guess wrongly half the time.
    child = (child + +(items[(child + 1) | 0] < items[child])) | 0;
    items[hole] = items[child];
    hole = child;
  }
  for (; child < length; child = (hole << 1) | 1) {
    if (child + 1 < length && items[child + 1] < items[child]) child++;
    items[hole] = items[child];
    hole = child;
  }
  raiseNumber(items, hole, value);
  return least;
}

function raiseNumber(items: number[], from: number, value: number): void {
  let hole = from | 0;
  while (hole > 0) {
    const parent = (hole - 1) >> 1;
    const above = items[parent];
    if (above <= value) break;
    items[hole] = above;
    hole = parent;
  }
  items[hole] = value;
}
