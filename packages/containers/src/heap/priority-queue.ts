import { changedDuring } from '../core/errors.js';
import { ascending, badComparison, checkOrderType } from '../core/order.js';
import { type PriorityQueueOptions, QueueBase } from './queue-base.js';

/**
 * The top of a heap stays in the cache, and there arithmetic picks a child faster than a branch does. Further down a
 * branch wins: the processor guesses, and starts to fetch the next level early.
 */
const CACHED_NUMBERS = 65536;
/** Fewer, as a comparison reads the elements themselves too. */
const CACHED_ELEMENTS = 4096;

/**
 * A binary heap that gives its least element first. Equal elements come out in no set order.
 *
 * Numbers in the default order have sifting loops of their own, which compare inline. The general loops finish
 * comparing before they move anything, so a `compare` that throws leaves the queue as it was.
 */
export class PriorityQueue<T> extends QueueBase<T> {
  /** No element is less than its parent. The children of i are at 2i + 1 and 2i + 2. Its length is `count`. */
  private items: T[] = [];

  /** Builds the heap in O(n). */
  constructor(values?: Iterable<T> | null, options?: PriorityQueueOptions<T>) {
    super('PriorityQueue', values, options);
    if (values != null) this.load(values);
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
    if (this.numeric === true && typeof value === 'number' && !Number.isNaN(value)) {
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
    const least = this.numeric === true ? (popNumber(this.items as number[]) as T) : this.popCompared();
    this.count--;
    this.version++;
    return least;
  }

  /** `pop` and then `push`, in one step: returns the least element before `value` came. O(log n). */
  replace(value: T): T | undefined {
    const { items, count } = this;
    if (count === 0) {
      this.push(value);
      return undefined;
    }
    if (this.compare === undefined) checkOrderType(value, this.type);
    const least = items[0];
    if (this.numeric === true) sinkNumber(items as number[], count, value as number);
    else this.sink(items, count, 0, value);
    this.version++;
    return least;
  }

  /** Gives back the unused storage. O(n). */
  shrinkToFit(): void {
    this.items = this.items.slice();
    this.version++;
  }

  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>(null, { compare: this.compare });
    copy.items = this.items.slice();
    return this.matched(copy);
  }

  /** @internal */
  protected read(position: number): T {
    return this.items[position];
  }

  private pushCompared(value: T): void {
    const { items, count, version, compare = ascending } = this;
    if (this.compare === undefined) this.setType(checkOrderType(value, count === 0 ? undefined : this.type));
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
    const { version, compare = ascending } = this;
    // The value most often belongs near a leaf, so going all the way down and back up halves the comparisons.
    let place = top | 0;
    let child = (place << 1) | 1;
    const last = (length - 1) | 0;
    // In a large heap even the elements near the top have left the cache.
    for (const end = length > CACHED_ELEMENTS ? 0 : last; child < end; child = (place << 1) | 1) {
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

  /** @internal */
  protected build(items: T[]): void {
    for (let top = (items.length >> 1) - 1; top >= 0; top--) this.sink(items, items.length, top, items[top]);
    this.items = items;
    this.count = items.length;
    this.version++;
  }
}

const isLess = (order: unknown): boolean => {
  if (typeof order !== 'number') throw badComparison(order);
  return order < 0;
};

function pushNumber(items: number[], value: number): void {
  raiseNumber(items, items.push(value) - 1, value);
}

function popNumber(items: number[]): number {
  const least = items[0];
  const value = items.pop() as number;
  if (items.length > 0) sinkNumber(items, items.length, value);
  return least;
}

/** Overwrites the least element with `value`, and restores the order. */
function sinkNumber(items: number[], length: number, value: number): void {
  let hole = 0;
  let child = 1;
  for (const end = Math.min(length - 1, CACHED_NUMBERS); child < end; child = (hole << 1) | 1) {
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
