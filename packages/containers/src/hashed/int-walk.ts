import { CheckedWalk } from './checked-walk.js';
import { mix } from './mix.js';
import type { Table } from './table.js';

interface IntSlots extends Table<number, unknown> {
  readonly cells: Int32Array;
  readonly mask: number;
  readonly step: number;
  readonly hasZero: boolean;
}

/** Slots are scanned this many at a time and with no branch, since whether one is vacant cannot be predicted. */
const CHUNK = 28;

/** Enough to hit a key nearly always, in any table that is full enough to become crowded. */
const DRAWS = 8;

/** Walks down from a vacant slot. A removal only moves keys from the slots above it, which have been given. */
export class IntWalk extends CheckedWalk<IntSlots> {
  /** The lowest slot scanned so far. */
  private slot = 0;
  /** A bit for each slot of the last chunk that is yet to give. The lowest bit is the highest slot. */
  private filled = 0;

  next(): number {
    const table = this.table;
    if (this.version !== table.version) this.catchUp();
    if (this.left === 0) return this.finish();
    this.left--;
    const { mask, step } = table;
    if (this.given < 0 && table.hasZero === true) {
      this.given = mask + step;
    } else {
      const filled = this.filled === 0 ? this.scan() : this.filled;
      this.filled = filled & (filled - 1);
      this.given = (this.slot + Math.imul(Math.clz32(filled & -filled) - (32 - CHUNK), step)) & mask;
    }
    return this.given;
  }

  protected start(): void {
    // Start above a random key. If some keys were likelier than others to come first, code that keeps deleting the
    // first would empty one part of the table and overfill another.
    const { cells, mask, step, version } = this.table;
    let slot = mix(0, version) & mask;
    for (let draw = 1; draw < DRAWS && cells[slot] === 0; draw++) slot = mix(draw << 24, version) & mask;
    while (cells[slot] !== 0) slot = (slot + step) & mask;
    this.slot = slot;
  }

  protected followRemoval(): void {}

  private scan(): number {
    const { cells, mask, step } = this.table;
    let slot = this.slot;
    let filled = 0;
    while (filled === 0) {
      // Four slots a turn, because V8 checks the array again at every turn of a loop.
      for (let bit = 0; bit < CHUNK; bit += 4) {
        const first = +(cells[(slot - step) & mask] !== 0);
        const second = +(cells[(slot - step - step) & mask] !== 0);
        const third = +(cells[(slot - step - step - step) & mask] !== 0);
        slot = (slot - (step << 2)) & mask;
        filled |= (first | (second << 1) | (third << 2) | (+(cells[slot] !== 0) << 3)) << bit;
      }
    }
    this.slot = slot;
    return filled;
  }
}
