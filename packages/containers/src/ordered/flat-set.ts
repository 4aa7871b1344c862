import { refuseDisposer } from '../core/dispose.js';
import { comparatorOf, type OrderOptions } from './options.js';
import { SortedArrays } from './sorted-arrays.js';
import { SortedSet } from './sorted-set.js';

/**
 * A `Set` sorted by key, on one sorted array. A look-up costs O(log n), and an insert or a removal O(n) unless
 * it is at the end. For sets that are small, or built once and then read.
 */
export class FlatSet<T> extends SortedSet<T> {
  /** O(n log n). */
  constructor(keys?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(new SortedArrays(comparatorOf(options), false, false), keys);
    refuseDisposer(options);
  }

  /** Builds a set from strictly ascending keys, and throws a `RangeError` for any others. O(n). */
  static fromSorted<T>(keys: Iterable<T>, options?: OrderOptions<T>): FlatSet<T> {
    return new FlatSet<T>(undefined, options).fillSorted(keys);
  }

  get [Symbol.toStringTag](): string {
    return 'FlatSet';
  }
}
