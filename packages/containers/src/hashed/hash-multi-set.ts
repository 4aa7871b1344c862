import { refuseDisposer } from '../core/dispose.js';
import { checkIterable } from '../core/errors.js';
import type { NativeIterator } from '../core/iterator.js';
import { MultiBase } from './multi-base.js';
import type { HashSetOptions } from './options.js';
import { NONE, storedKey } from './table.js';

/** A hashed set whose members may repeat. It keeps each one that is added; equal ones come together, oldest first. */
export class HashMultiSet<T> extends MultiBase<T, T, T> {
  constructor(values?: Iterable<T> | null, options?: HashSetOptions<T>) {
    super(options, undefined);
    refuseDisposer(options);
    if (values !== undefined && values !== null) for (const value of checkIterable(values)) this.add(value);
  }

  get [Symbol.toStringTag](): string {
    return 'HashMultiSet';
  }

  /** Adds `value` after those equal to it. O(1). */
  add(value: T): this {
    this.table.addAt(this.find(value), value, storedKey(value));
    return this;
  }

  override deleteOne(value: T): boolean {
    const slot = this.find(value);
    if (slot < 0) return false;
    const several = this.table.countAt(slot) > 1;
    this.table.removeOldestAt(slot);
    if (several) this.refile(slot);
    return true;
  }

  override retain(predicate: (value: T, key: T, set: this) => unknown, thisArg?: unknown): number {
    const removed = super.retain(predicate, thisArg);
    const walk = this.table.groups.walk();
    for (let slot = walk.next(); slot !== NONE; slot = walk.next()) this.refile(slot);
    return removed;
  }

  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  protected keyOf(_key: T, value: T): T {
    return value;
  }

  /** Makes the oldest member the key of its group, so that a removed one is not kept alive in that role. */
  private refile(slot: number): void {
    this.table.groups.keys[slot] = this.table.oldestAt(slot);
  }
}
