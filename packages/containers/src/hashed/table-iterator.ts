import { IteratorBase } from '../core/iterator.js';
import type { Table, Walk } from './table.js';

/** What an iterator gives for each entry. A set's entries are `[key, key]`. */
export type View = 'keys' | 'values' | 'entries' | 'set-entries';

export class TableIterator<T> extends IteratorBase<T> {
  private readonly table: Table<unknown, unknown>;
  private readonly walk: Walk;
  private readonly view: View;

  constructor(table: Table<unknown, unknown>, view: View, walk: Walk = table.walk()) {
    super();
    this.table = table;
    this.walk = walk;
    this.view = view;
  }

  override next(): IteratorResult<T, undefined> {
    const { table, view } = this;
    const slot = this.walk.next();
    let value: unknown;
    if (slot < 0) value = undefined;
    else if (view === 'keys') value = table.keyAt(slot);
    else if (view === 'values') value = table.valueAt(slot);
    else value = [table.keyAt(slot), view === 'entries' ? table.valueAt(slot) : table.keyAt(slot)];
    // One literal for both outcomes lets the optimiser drop the allocation.
    return { value, done: slot < 0 } as IteratorResult<T, undefined>;
  }
}
