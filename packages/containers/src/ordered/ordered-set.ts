import { refuseDisposer } from '../core/dispose.js';
import { BTree } from './b-tree.js';
import { comparatorOf, type OrderOptions } from './options.js';
import { SortedSet } from './sorted-set.js';

/** A `Set` sorted by key, on a B+ tree. Look-ups and changes cost O(log n). The usual choice of sorted set. */
export class OrderedSet<T> extends SortedSet<T> {
  /** O(n log n). */
  constructor(keys?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(new BTree(comparatorOf(options), false, false), keys);
    refuseDisposer(options);
  }

  /** Builds a set from strictly ascending keys, and throws a `RangeError` for any others. O(n). */
  static fromSorted<T>(keys: Iterable<T>, options?: OrderOptions<T>): OrderedSet<T> {
    return new OrderedSet<T>(undefined, options).fillSorted(keys);
  }

  get [Symbol.toStringTag](): string {
    return 'OrderedSet';
  }
}
