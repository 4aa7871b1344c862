import { CheckedWalk } from './checked-walk.js';
import type { Table } from './table.js';

/** Walks the slots of a `DenseTable` upwards. */
export class DenseWalk extends CheckedWalk<Table<unknown, unknown>> {
  private slot = 0;

  next(): number {
    if (this.version !== this.table.version) this.catchUp();
    if (this.left === 0) return this.finish();
    this.left--;
    this.given = this.slot++;
    return this.given;
  }

  protected start(): void {}

  protected followRemoval(): void {
    // The last entry, not yet given, has moved here.
    this.slot = this.given;
  }
}
