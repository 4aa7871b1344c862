import { VACANT } from '../core/vacant.js';
import { IndexedSequence } from './indexed-sequence.js';
import { clamped } from './indices.js';
import type { Visitor } from './sequence-base.js';

/** An indexed sequence whose length can change. */
export abstract class ResizableSequence<T> extends IndexedSequence<T> {
  /** Puts `values` in the place of a valid range, and returns what was there. @internal */
  protected abstract replace(from: number, to: number, values: ArrayLike<T>): T[];

  /** Removes `count` elements from `from` on, puts `values` there, and returns the removed ones, as `Array` does. O(n). */
  splice(from: number, count?: number, ...values: T[]): T[];
  splice(...parameters: [from: number, count?: number, ...values: T[]]): T[] {
    const [from, given, ...values] = parameters;
    // As on an array, only a lone `from` means "all the rest". A count of `undefined` is 0.
    const count = parameters.length === 1 ? this.count : (given ?? 0);
    const start = clamped(from, this.count);
    return this.replace(start, start + clamped(Math.max(count, 0), this.count - start), values);
  }

  /** Keeps the elements for which `predicate` holds, and returns how many it removed. O(n). */
  retain(predicate: Visitor<T, this>, thisArg?: unknown): number {
    // Every verdict is in before anything moves, so a predicate that throws or reads the sequence finds it whole.
    const doomed = this.map((value, index) => !predicate.call(thisArg, value, index, this));
    const dropped: T[] = [];
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      if (doomed[index]) dropped.push(this.read(index));
      else this.write(kept++, this.read(index));
    }
    if (dropped.length > 0) this.truncate(kept);
    this.release?.(dropped);
    return dropped.length;
  }

  /** Is given the elements that were removed and not handed back, once the sequence is whole again. @internal */
  protected release?(dropped: T[]): void;

  /** @internal */
  protected truncate(length: number): void {
    while (this.count > length) this.write(--this.count, VACANT);
    this.version++;
  }
}
