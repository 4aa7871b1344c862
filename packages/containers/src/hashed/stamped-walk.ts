import { changedDuring } from '../core/errors.js';
import type { Ring } from './ring.js';
import { NONE, type Walk } from './table.js';

interface StampedSlots {
  readonly size: number;
  readonly version: number;
  readonly moves: number;
  readonly order: Ring;
  readonly stamps: Int32Array;
}

/**
 * Walks a `StampedTable` as `Map`'s iterator would: it gives what is added, and skips what is removed. It knows the
 * entry that it gave and its two neighbours by slot and stamp, and searches only when all three have gone.
 */
export class StampedWalk implements Walk {
  private readonly table: StampedSlots;
  /** Matches no table at first. */
  private version = -1;
  private moves = 0;
  private finished = false;
  private before = NONE;
  private beforeStamp = 0;
  private given = NONE;
  private givenStamp = 0;
  private after = NONE;
  private afterStamp = 0;

  constructor(table: StampedSlots) {
    this.table = table;
  }

  next(): number {
    if (this.finished === true) return NONE;
    const { order, stamps, version, moves } = this.table;
    if (this.given === NONE) this.moves = moves;
    else if (this.moves !== moves) throw changedDuring('iteration');
    const slot = this.version === version ? this.after : this.findPlace();
    this.version = version;
    this.finished = slot === NONE;
    if (slot === NONE) return NONE;
    this.before = order.before(slot);
    this.beforeStamp = this.before === NONE ? 0 : stamps[this.before];
    this.given = slot;
    this.givenStamp = stamps[slot];
    this.after = order.after(slot);
    this.afterStamp = this.after === NONE ? 0 : stamps[this.after];
    return slot;
  }

  /** The first entry that is later than the one given. */
  private findPlace(): number {
    const { order, stamps } = this.table;
    if (this.isAt(this.given, this.givenStamp)) return order.after(this.given);
    if (this.isAt(this.after, this.afterStamp)) return this.after;
    let slot = order.after(this.isAt(this.before, this.beforeStamp) ? this.before : NONE);
    while (slot !== NONE && stamps[slot] <= this.givenStamp) slot = order.after(slot);
    return slot;
  }

  private isAt(slot: number, stamp: number): boolean {
    return slot !== NONE && slot < this.table.size && this.table.stamps[slot] === stamp;
  }
}
