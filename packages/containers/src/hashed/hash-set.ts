import { DenseTable } from './dense-table.js';
import { indexFor } from './index-for.js';
import type { HashSetOptions } from './options.js';
import { TableSet } from './table-set.js';

/**
 * A set whose members can be compared by value: `new HashSet([], tupleKeys)`. With no `hash` it takes any value as
 * `Set` does. Look-ups, inserts and deletes cost O(1). The order of iteration is unspecified.
 */
export class HashSet<T> extends TableSet<T, DenseTable<T, undefined>> {
  constructor(values?: Iterable<T> | null, options?: HashSetOptions<T>) {
    super(new DenseTable(indexFor(options), false), values, options);
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  protected emptyLike(): this {
    const empty = new (this.constructor as new () => this)();
    empty.table = this.table.emptyLike();
    return empty;
  }
}
