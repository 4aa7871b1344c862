import type { NativeIterator } from '../core/iterator.js';
import { IntTable, isLongArray } from './int-table.js';
import { IntIterator } from './int-walk.js';
import type { CapacityOptions } from './options.js';
import { bound } from './table.js';
import { TableSet } from './table-set.js';

/**
 * A set of int32 values in one typed array. Adding any other value throws; looking one up misses.
 * Look-ups, inserts and deletes cost O(1). The order of iteration is unspecified.
 */
export class IntHashSet extends TableSet<number, IntTable<undefined>> {
  constructor(values?: Iterable<number> | null, options?: CapacityOptions) {
    super(new IntTable(false), options);
    if (options?.capacity === undefined && isLongArray(values)) {
      this.finishConstruction(values, { capacity: values.length });
      this.table.dropRoomForRepeats(values.length);
    } else {
      this.finishConstruction(values, options);
    }
  }

  get [Symbol.toStringTag](): string {
    return 'IntHashSet';
  }

  // These repeat the base's methods, so that V8's type feedback here is this class's alone.

  override has(value: number): boolean {
    return this.table.find(value) >= 0;
  }

  override add(value: number): this {
    this.table.set(value, undefined);
    return this;
  }

  override delete(value: number): boolean {
    return this.table.delete(value);
  }

  override forEach(visit: (value: number, key: number, set: this) => void, thisArg?: unknown): void {
    this.table.walk().forEach(bound(visit, thisArg) as never, this, false);
  }

  override keys(): NativeIterator<number> {
    return new IntIterator(this.table, 'keys');
  }

  override entries(): NativeIterator<[number, number]> {
    return new IntIterator(this.table, 'set-entries');
  }

  protected emptyLike(): this {
    const empty = new (this.constructor as new () => this)();
    // A subclass's constructor may have added values.
    empty.table = new IntTable(false);
    return empty;
  }
}
