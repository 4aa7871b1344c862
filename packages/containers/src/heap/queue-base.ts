import { refuseDisposer } from '../core/dispose.js';
import { changedDuring, checkIterable } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import { ascending, type Comparator, checkedOrder, checkOrderType, type OrderType } from '../core/order.js';
import { HeapBase } from './heap-base.js';

export interface PriorityQueueOptions<T> {
  /** Negative when `a` should come out before `b`. Without it, the default order applies. */
  readonly compare?: Comparator<T> | undefined;
}

/** What `PriorityQueue` and `QuickHeap` share: an order, and the methods that need not know the layout. */
export abstract class QueueBase<T> extends HeapBase<T> {
  /** `undefined` for the default order. @internal */
  protected readonly compare: Comparator<T> | undefined;
  /** The type of the elements under the default order, while there are any. @internal */
  protected type: OrderType | undefined = undefined;
  /** Whether `type` is `'number'`. V8 calls a builtin to compare `type` itself, as it may be `undefined`. @internal */
  protected numeric = false;

  constructor(name: string, values: unknown, options: PriorityQueueOptions<T> | undefined) {
    super();
    const compare = options?.compare ?? undefined;
    if (typeof values === 'function' || typeof options === 'function' || typeof (compare ?? ascending) !== 'function') {
      throw new TypeError(`Pass a comparator as new ${name}([], { compare: (a, b) => a - b }).`);
    }
    refuseDisposer(options);
    this.compare = compare;
  }

  abstract get [Symbol.toStringTag](): string;
  abstract push(value: T): number;
  abstract pop(): T | undefined;
  abstract replace(value: T): T | undefined;
  abstract clone(): QueueBase<T>;
  /** Unchecked. Position 0 is the least element. @internal */
  protected abstract read(position: number): T;
  /** Makes `values` the elements, or changes nothing if `compare` throws. @internal */
  protected abstract build(values: T[]): void;

  /** `push` and then `pop`, in one step: returns `value` itself unless an element comes before it. O(log n). */
  pushPop(value: T): T {
    const { compare, count, version } = this;
    if (compare === undefined) {
      checkOrderType(value, count === 0 ? undefined : this.type);
      if (count === 0 || !(this.read(0) < value)) return value;
    } else {
      const isKept = count > 0 && checkedOrder(compare(this.read(0), value)) < 0;
      if (this.version !== version) throw changedDuring('compare');
      if (!isKept) return value;
    }
    return this.replace(value) as T;
  }

  /** Removes every element and frees the storage. O(1). */
  clear(): void {
    this.build([]);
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
    return this.iterate((position) => this.read(position));
  }

  /** The elements from the least to the greatest. The queue stays as it is. O(n log n). */
  toSorted(): T[] {
    const copy = this.clone();
    return Array.from({ length: this.count }, () => copy.pop() as T);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.count, depth, options, inspect);
  }

  /** Takes the elements that the constructor was given. @internal */
  protected load(values: Iterable<T>): void {
    const items = [...checkIterable(values)];
    if (items.length === 0) return;
    if (this.compare === undefined) for (const value of items) this.setType(checkOrderType(value, this.type));
    this.build(items);
  }

  /** @internal */
  protected setType(type: OrderType | undefined): void {
    this.type = type;
    this.numeric = type === 'number';
  }

  /** Finishes a clone. @internal */
  protected matched<Q extends QueueBase<T>>(copy: Q): Q {
    copy.count = this.count;
    copy.version = this.version;
    copy.setType(this.type);
    return copy;
  }
}
