import { IntTable } from './int-table.js';
import type { CapacityOptions } from './options.js';
import { TableSet } from './table-set.js';

/**
 * A set of int32 values in one typed array. Adding any other value throws; looking one up misses.
 * Look-ups, inserts and deletes cost O(1). The order of iteration is unspecified.
 */
export class IntHashSet extends TableSet<number, IntTable<undefined>> {
  constructor(values?: Iterable<number> | null, options?: CapacityOptions) {
    super(new IntTable(false), options);
    this.finishConstruction(values, options);
  }

  get [Symbol.toStringTag](): string {
    return 'IntHashSet';
  }

  protected emptyLike(): this {
    const empty = new (this.constructor as new () => this)();
    // A subclass's constructor may have added values.
    empty.table = new IntTable(false);
    return empty;
  }
}
