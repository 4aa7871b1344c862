import { changedDuring } from '../core/errors.js';
import { mix } from './mix.js';
import type { Table, Walk } from './table.js';

export interface IntSlots extends Table<number, unknown> {
  readonly cells: Int32Array;
  readonly mask: number;
  readonly step: number;
  readonly hasZero: boolean;
  readonly removed: number;
}

/** Slots are scanned this many at a time and with no branch, since whether one is vacant cannot be predicted. */
const CHUNK = 28;

/** Enough to hit a key nearly always, in any table that is full enough to become crowded. */
const DRAWS = 8;

/** The `version` of a walk before its first step, and after its last. */
const UNSTARTED = -2;
const FINISHED = -1;

/**
 * Walks down from a vacant slot to the lowest, and then down from the highest. A removal only moves keys from the
 * slots above it, which have been given. So it follows the removal of the entry just given, and refuses other changes.
 */
export class IntWalk implements Walk {
  private readonly table: IntSlots;
  private version = UNSTARTED;
  private size = 0;
  private given = 0;
  /** The lowest slot of the chunk, and a bit for each of its keys that is yet to give. */
  private base = 0;
  private filled = 0;
  /** The stretch of slots that is yet to scan, from `floor` up to but not including `top`. */
  private floor = 0;
  private top = 0;
  /** The `floor` of the second stretch, or -1 once there is none. */
  private wrapped = -1;

  constructor(table: IntSlots) {
    this.table = table;
  }

  next(): number {
    const table = this.table;
    if ((this.filled === 0 || this.version !== table.version) && !this.refill()) return -1;
    const bit = 31 - Math.clz32(this.filled);
    this.filled ^= 1 << bit;
    this.given = (this.base + Math.imul(bit, table.step)) | 0;
    return this.given;
  }

  /** Returns whether any key is left. */
  private refill(): boolean {
    const table = this.table;
    if (this.version === FINISHED) return false;
    if (this.version !== table.version) this.catchUp();
    while (this.filled === 0) {
      if (this.top > this.floor) {
        this.scan();
      } else if (this.wrapped >= 0) {
        this.floor = this.wrapped;
        this.top = table.mask + table.step;
        this.wrapped = -1;
      } else {
        this.version = FINISHED;
        return false;
      }
    }
    return true;
  }

  private catchUp(): void {
    const table = this.table;
    if (this.version === UNSTARTED) {
      this.start();
    } else if (table.version !== this.version + 1 || table.size !== this.size - 1 || table.removed !== this.given) {
      throw changedDuring('iteration');
    }
    this.version = table.version;
    this.size = table.size;
  }

  private start(): void {
    const { cells, mask, step, version, size, hasZero } = this.table;
    if (mask === 0) {
      this.filled = (1 << size) - 1;
      return;
    }
    // Start above a random key. If some keys were likelier than others to come first, code that keeps deleting the
    // first would empty one part of the table and overfill another.
    let slot = mix(0, version) & mask;
    for (let draw = 1; draw < DRAWS && cells[slot] === 0; draw++) slot = mix(draw << 24, version) & mask;
    while (cells[slot] !== 0) slot = (slot + step) & mask;
    this.top = slot;
    this.wrapped = slot;
    this.base = mask + step;
    this.filled = +hasZero;
  }

  private scan(): void {
    const { cells, step } = this.table;
    const base = Math.max(this.floor, this.top - CHUNK * step) | 0;
    let slot = this.top | 0;
    let filled = 0;
    // Four slots a turn, because V8 checks the array again at every turn of a loop.
    for (const least = (base + (step << 2)) | 0; slot >= least; ) {
      const fourth = +(cells[(slot - step) | 0] !== 0);
      const third = +(cells[(slot - step - step) | 0] !== 0);
      slot = (slot - (step << 2)) | 0;
      const second = +(cells[(slot + step) | 0] !== 0);
      filled = (filled << 4) | (fourth << 3) | (third << 2) | (second << 1) | +(cells[slot] !== 0);
    }
    for (; slot > base; slot -= step) filled = (filled << 1) | +(cells[slot - step] !== 0);
    this.base = base;
    this.top = base;
    this.filled = filled;
  }
}
