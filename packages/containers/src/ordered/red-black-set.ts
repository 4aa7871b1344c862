import { refuseDisposer } from '../core/dispose.js';
import { comparatorOf, type OrderOptions } from './options.js';
import type { Cursor } from './red-black-node.js';
import { RedBlackTree } from './red-black-tree.js';
import { SortedSet } from './sorted-set.js';

/**
 * A `Set` sorted by key, on a red-black tree. It costs more time and memory than `OrderedSet`, and in return has
 * cursors, which stay valid while other entries come and go.
 */
export class RedBlackSet<T> extends SortedSet<T> {
  /** O(n log n). */
  constructor(keys?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(new RedBlackTree(comparatorOf(options), false), keys);
    refuseDisposer(options);
  }

  /** Builds a set from strictly ascending keys, and throws a `RangeError` for any others. O(n). */
  static fromSorted<T>(keys: Iterable<T>, options?: OrderOptions<T>): RedBlackSet<T> {
    return new RedBlackSet<T>(undefined, options).fillSorted(keys);
  }

  get [Symbol.toStringTag](): string {
    return 'RedBlackSet';
  }

  /** The cursor at `key`, if it is there. O(log n). */
  cursor(key: T): Cursor<T, T> | undefined {
    return this.tree.find(key);
  }

  /** The cursor at the first key that is at least `key`. O(log n). */
  lowerBound(key: T): Cursor<T, T> | undefined {
    return this.tree.bound(key, false);
  }

  /** The cursor at the first key that is greater than `key`. O(log n). */
  upperBound(key: T): Cursor<T, T> | undefined {
    return this.tree.bound(key, true);
  }

  /** Removes the cursor's entry, and returns the cursor at the next. O(log n), with no comparison. */
  erase(cursor: Cursor<T, T>): Cursor<T, T> | undefined {
    return this.tree.erase(cursor);
  }

  private get tree(): RedBlackTree<T, T> {
    return this.store as RedBlackTree<T, T>;
  }
}
