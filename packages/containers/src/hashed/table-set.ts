import { refuseDisposer } from '../core/dispose.js';
import { checkFunction, checkIterable } from '../core/errors.js';
import type { NativeIterator } from '../core/iterator.js';
import { SetBase } from '../core/set-base.js';
import { type CapacityOptions, checkCapacity } from './options.js';
import { retainIn } from './retain.js';
import { bound, NONE, type Table, type Walk } from './table.js';
import { TableIterator } from './table-iterator.js';

/** The methods of every hashed set, over any table. Costs are expected, and amortised where a table may grow. */
export abstract class TableSet<K, T extends Table<K, undefined>> extends SetBase<K> {
  protected table: T;

  constructor(table: T, options: CapacityOptions | undefined) {
    super();
    refuseDisposer(options);
    this.table = table;
  }

  get size(): number {
    return this.table.size;
  }

  /** The share of the table's slots that are in use, at most 0.625. */
  get loadFactor(): number {
    return this.table.loadFactor;
  }

  /** O(1). */
  has(value: K): boolean {
    return this.table.find(value) >= 0;
  }

  /** Adds `value`, unless an equal one is there. O(1). */
  add(value: K): this {
    const slot = this.table.find(value);
    if (slot < 0) this.table.insert(value, undefined, slot);
    return this;
  }

  /** Removes `value`, and returns whether it was there. O(1). */
  delete(value: K): boolean {
    const slot = this.table.find(value);
    if (slot >= 0) this.table.removeAt(slot);
    return slot >= 0;
  }

  /** Removes every value and gives the memory back. O(1). */
  clear(): void {
    this.table.clear();
  }

  retain(predicate: (value: K, key: K, set: this) => unknown, thisArg?: unknown): number {
    checkFunction('The predicate', predicate);
    return retainIn(this.table, (key) => predicate.call(thisArg, key, key, this));
  }

  /** Makes room for `capacity` values in all, so that the table need not be rebuilt on the way there. O(capacity). */
  reserve(capacity: number): void {
    this.table.reserve(checkCapacity(capacity));
  }

  /** Gives back the memory that the present values do not need. O(n). */
  shrinkToFit(): void {
    this.table.shrinkToFit();
  }

  /** A shallow copy with the same options. O(n). */
  clone(): this {
    const copy = this.emptyLike();
    copy.table = this.table.clone() as T;
    return copy;
  }

  forEach(visit: (value: K, key: K, set: this) => void, thisArg?: unknown): void {
    this.visitFrom(this.table.walk(), bound(visit, thisArg));
  }

  keys(): NativeIterator<K> {
    return new TableIterator(this.table, 'keys');
  }

  entries(): NativeIterator<[K, K]> {
    return new TableIterator(this.table, 'set-entries');
  }

  /** The last step of a constructor. */
  protected finishConstruction(values: Iterable<K> | null | undefined, options: CapacityOptions | undefined): void {
    if (options?.capacity !== undefined) this.reserve(options.capacity);
    if (values !== undefined && values !== null) for (const value of checkIterable(values)) this.add(value);
  }

  protected visitFrom(walk: Walk, visit: (value: K, key: K, set: this) => void): void {
    const table = this.table;
    for (let slot = walk.next(); slot !== NONE; slot = walk.next()) {
      const key = table.keyAt(slot);
      visit(key, key, this);
    }
  }
}
