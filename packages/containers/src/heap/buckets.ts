/** The front holds at most this many elements, so that an insertion into it stays cheap. */
export const FRONT_LIMIT = 32;
/** How many go back to the buckets when it has more. */
export const SPILLED = 16;

/** From this length, the better pivot that nine samples give pays for them. */
const WIDE_SAMPLE_FROM = 200;

/**
 * The storage of a `QuickHeap`: a quicksort that is carried only as far as the next `pop` needs.
 *
 *   items:  [ 9 7 8 7 | 5 6 5 | 3 4 ]      front: [ 2 1 0 ]
 *                     7       5            pivots
 *                     4       7            starts
 *
 * `items` is cut into unsorted buckets, the greatest first. The few least elements lie sorted in `front`. When that
 * runs out, the last bucket is partitioned until it is small, and becomes the front.
 *
 * Only what handles no element is here. V8 keeps type feedback by function, and code that has stored objects would
 * box every number, so each subclass has its own copy of the rest.
 */
export abstract class Buckets<T> {
  /** Its first `ready` slots descend, and are at most every element of `items`. There are none only if `length` is 0. */
  abstract front: T[];
  ready = 0;
  /** The buckets, in its first `length` slots. */
  abstract items: { [index: number]: T; readonly length: number };
  length = 0;
  /**
   * Descending. The elements before `starts[i]` are at least `pivots[i]`, and the others at most. The pivot is itself
   * one of the former, so it leaves this list before it leaves the heap.
   */
  pivots: T[] = [];
  /** Ascending, and less than `length`: no bucket is empty. */
  starts: number[] = [];
  /** The state of the generator that picks samples. It starts alike in every heap, so that runs can be repeated. */
  seed = 1;

  abstract push(value: T): void;
  /** There must be an element. */
  abstract peek(): T;
  /** There must be an element. */
  abstract pop(): T;
  /** `pop` and then `push`, as one change. There must be an element. */
  abstract replace(value: T): T;
  /** Takes over `values`. There must be no element yet. O(n). */
  abstract load(values: T[]): void;
  abstract shrinkToFit(): void;
  abstract clone(): Buckets<T>;
  /** Makes an operation in progress throw, when the heap goes on with other buckets. */
  abandon?(): void;
  /** Of three indices, the one whose element lies between the others. */
  protected abstract medianAt(i: number, j: number, k: number): number;

  /** Position 0 is the least element. */
  at(position: number): T {
    const { ready } = this;
    return position < ready ? this.front[ready - 1 - position] : this.items[position - ready];
  }

  /** Finishes a clone that has its `items`. */
  protected matched(copy: Buckets<T>): Buckets<T> {
    copy.front = this.front.slice();
    copy.ready = this.ready;
    copy.length = this.length;
    copy.pivots = this.pivots.slice();
    copy.starts = this.starts.slice();
    copy.seed = this.seed;
    return copy;
  }

  /** Where the last bucket starts. */
  protected lastStart(): number {
    const { starts } = this;
    return starts.length === 0 ? 0 : starts[starts.length - 1];
  }

  /** The index of an element near the median of a range. */
  protected choosePivot(from: number, to: number): number {
    if (to - from < WIDE_SAMPLE_FROM) return this.medianOfSamples(from, to - from);
    const third = ((to - from) / 3) | 0;
    return this.medianAt(
      this.medianOfSamples(from, third),
      this.medianOfSamples(from + third, third),
      this.medianOfSamples(from + 2 * third, third),
    );
  }

  /**
   * Bounds the pivots, and with them the cost of a push, at O(log n). Two buckets are merged only if as many elements
   * come out before them, so that the pops of those pay for partitioning them again.
   */
  protected limitPivots(): void {
    const { starts, pivots, length } = this;
    if (starts.length <= 2 * (32 - Math.clz32(length))) return;
    for (let i = starts.length - 2; i >= 0; i--) {
      const end = starts[i + 1];
      if (end - (i === 0 ? 0 : starts[i - 1]) <= length - end) {
        starts.splice(i, 1);
        pivots.splice(i, 1);
      }
    }
  }

  /** The samples are pseudo-random: fixed places would fail on periodic inputs. */
  private medianOfSamples(from: number, count: number): number {
    const third = (count / 3) | 0;
    this.seed = (Math.imul(this.seed, 1103515245) + 12345) & 0x3fffffff;
    const first = (from + (this.seed / 0x40000000) * third) | 0;
    return this.medianAt(first, first + third, first + 2 * third);
  }
}

/** Picks the median's index with no branch. `ij` is 1 if the element at `i` is less than that at `j`, or else 0. */
export function medianIndex(i: number, j: number, k: number, ij: number, jk: number, ki: number): number {
  const outer = i ^ ((i ^ k) & (0 - (ij ^ ki)));
  return j ^ ((j ^ outer) & (0 - (ij ^ jk)));
}
