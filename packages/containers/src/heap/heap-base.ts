import { changedDuring } from '../core/errors.js';
import { IteratorBase, type NativeIterator } from '../core/iterator.js';

class HeapIterator<R> extends IteratorBase<R> {
  /** -1 once the end has been reported. */
  private position = 0;
  private readonly version: number;

  constructor(
    private readonly heap: HeapBase<unknown>,
    private readonly read: (position: number) => R,
  ) {
    super();
    this.version = heap.version;
  }

  override next(): IteratorResult<R, undefined> {
    const { heap, position } = this;
    if (position >= 0 && heap.version !== this.version) throw changedDuring('iteration');
    const done = position < 0 || position >= heap.count;
    this.position = done ? -1 : position + 1;
    return { value: done ? undefined : this.read(position), done } as IteratorResult<R, undefined>;
  }
}

/** What the heaps share. They iterate in the heap's own order: the least first, and the rest unsorted. */
export abstract class HeapBase<T> {
  /** @internal */
  count = 0;
  /** Counts the changes, so that iterators and operations that call back notice them. @internal */
  version = 0;

  abstract values(): NativeIterator<T>;

  get size(): number {
    return this.count;
  }

  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  /** The elements in the heap's own order. O(n). */
  toArray(): T[] {
    return [...this.values()];
  }

  /** Gives `read(position)` for each position in the heap. @internal */
  protected iterate<R>(read: (position: number) => R): NativeIterator<R> {
    return new HeapIterator(this, read);
  }
}
