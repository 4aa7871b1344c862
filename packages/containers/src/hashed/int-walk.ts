import { CheckedWalk } from './checked-walk.js';
import { mix } from './mix.js';
import { NONE, type Table } from './table.js';

interface IntSlots extends Table<number, unknown> {
  readonly cells: Int32Array;
  readonly mask: number;
  readonly step: number;
  readonly hasZero: boolean;
}

/** Walks down from a vacant slot. A removal only moves keys from the slots above it, which have been given. */
export class IntWalk extends CheckedWalk<IntSlots> {
  private slot = 0;

  next(): number {
    const table = this.table;
    if (this.version !== table.version) this.catchUp();
    if (this.left === 0) return this.finish();
    this.left--;
    const { cells, mask, step } = table;
    if (this.given === NONE && table.hasZero) {
      this.given = mask + step;
      return mask + step;
    }
    let slot = this.slot;
    do slot = (slot - step) & mask;
    while (cells[slot] === 0);
    this.slot = slot;
    this.given = slot;
    return slot;
  }

  protected start(): void {
    // With a fixed start, code that keeps deleting the first key would empty one end and overfill the other.
    const { cells, mask, step, version } = this.table;
    let slot = mix(0, version) & mask;
    while (cells[slot] !== 0) slot = (slot + step) & mask;
    this.slot = slot;
  }

  protected followRemoval(): void {}
}
