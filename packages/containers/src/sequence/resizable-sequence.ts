import { VACANT } from '../core/vacant.js';
import { IndexedSequence } from './indexed-sequence.js';
import type { Visitor } from './sequence-base.js';

/** An indexed sequence whose length can change. */
export abstract class ResizableSequence<T> extends IndexedSequence<T> {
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
