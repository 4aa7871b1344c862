import { changedDuring } from '../core/errors.js';
import { CheckedWalk } from './checked-walk.js';
import { NONE, type Table } from './table.js';

export interface LinkedSlots extends Table<unknown, unknown> {
  readonly moves: number;
  after(slot: number): number;
}

/** Walks a `LinkedTable` from its first entry to its last. */
export class LinkedWalk extends CheckedWalk<LinkedSlots> {
  private slot = NONE;
  private moves = 0;

  next(): number {
    const table = this.table;
    if (this.version !== table.version) this.catchUp();
    if (this.left === 0) return this.finish();
    this.left--;
    this.given = this.moves === table.moves ? this.slot : this.nextAfterMove();
    this.slot = table.after(this.given);
    return this.given;
  }

  /** The next slot, now that the links have changed. */
  protected nextAfterMove(): number {
    this.left++;
    throw changedDuring('iteration');
  }

  protected start(): void {
    this.slot = this.table.after(NONE);
    this.moves = this.table.moves;
  }

  protected followRemoval(): void {
    if (this.slot === this.table.size) this.slot = this.given;
  }
}
