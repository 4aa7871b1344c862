import { NONE, type Walk } from './table.js';

/** The key of a removed entry. */
export const HOLE = /* @__PURE__ */ Symbol('removed') as never;

/**
 * A time in which no entry changes its slot. A table knows only its present one, and each points to the next. So a
 * walk can catch up with any number of them, and those that no walk needs are garbage.
 */
export interface Epoch {
  /** The slots that were closed at its end, ascending, or `undefined` if the table was cleared. */
  holes: number[] | undefined;
  next: Epoch | undefined;
}

interface DenseSlots {
  readonly keys: readonly unknown[];
  readonly first: number;
  readonly epoch: Epoch;
}

/** The position of a walk before its first step, and after its last. */
const UNSTARTED = -2;
const FINISHED = -1;

/** Walks a `DenseTable` as `Map`'s iterator would: it gives what is added, and skips what is removed. */
export class DenseWalk implements Walk {
  private readonly table: DenseSlots;
  private epoch: Epoch;
  /** The next slot to look at, in `epoch`. */
  private slot: number;

  constructor(table: DenseSlots, epoch = table.epoch, slot = UNSTARTED) {
    this.table = table;
    this.epoch = epoch;
    this.slot = slot;
  }

  next(): number {
    if ((this.slot < 0 || this.epoch.next !== undefined) && !this.catchUp()) return NONE;
    const keys = this.table.keys;
    for (let slot = this.slot; slot < keys.length; slot++) {
      if (keys[slot] === HOLE) continue;
      this.slot = slot + 1;
      return slot;
    }
    this.slot = FINISHED;
    return NONE;
  }

  /** Returns whether the walk goes on. */
  private catchUp(): boolean {
    if (this.slot === FINISHED) return false;
    let slot = this.slot;
    for (let epoch = this.epoch; slot > 0 && epoch.next !== undefined; epoch = epoch.next) {
      const holes = epoch.holes;
      let below = holes === undefined ? slot : 0;
      while (holes !== undefined && below < holes.length && holes[below] < slot) below++;
      slot -= below;
    }
    this.slot = Math.max(slot, this.table.first);
    this.epoch = this.table.epoch;
    return true;
  }
}
