import { IntList } from './int-list.js';
import type { Tape } from './tape.js';

/** Folds one operation's result into a checksum. */
export function fold(checksum: number, result: number): number {
  return (Math.imul(checksum, 31) + result) | 0;
}

/** What `undefined` counts as in a checksum. Values are never negative. */
export const NOTHING = -1;

/** What the fold of visited entries starts from. From 0, it could not tell whether a leading 0 was visited. */
export const UNVISITED = 1;

type Columns = Pick<
  Tape,
  'length' | 'codes' | 'a' | 'b' | 'checksums' | 'segmentEnds' | 'fillBounds' | 'extraStart' | 'slots' | 'hitRate'
>;

/** Collects the rows of a tape while a reference model runs. */
export class TapeWriter {
  /** The code of the operation being written. */
  code = 0;
  /** The elements that the model has visited or moved, to keep a tape of O(n) operations short. */
  work = 0;
  private readonly codes: IntList = new IntList();
  private readonly a: IntList = new IntList();
  private readonly b: IntList = new IntList();
  private readonly checksums: IntList = new IntList();
  private readonly fillA: IntList = new IntList();
  private readonly fillB: IntList = new IntList();
  private readonly extras: IntList = new IntList();
  private readonly segmentEnds: IntList = new IntList();
  private readonly fillEnds: IntList = new IntList();
  private readonly freeSlots: IntList = new IntList();
  private slots = 0;
  private lookUps = 0;
  private hits = 0;

  constructor() {
    this.checksums.push(0);
    this.fillEnds.push(0);
  }

  get length(): number {
    return this.codes.length;
  }

  get filled(): number {
    return this.fillA.length;
  }

  /** Writes a timed operation. `result` is 0 for one that gives none. */
  write(a: number, b: number, result: number): true {
    this.checksums.push(fold(this.checksums.items[this.length], result));
    this.codes.push(this.code);
    this.a.push(a);
    this.b.push(b);
    return true;
  }

  writeFill(a: number, b: number): void {
    this.fillA.push(a);
    this.fillB.push(b);
  }

  /** Stores a key that has no place in `a`, and returns its index among the extra keys. */
  writeExtra(key: number): number {
    this.extras.push(key);
    return this.extras.length - 1;
  }

  countLookUp(isHit: boolean): void {
    this.lookUps++;
    if (isHit) this.hits++;
  }

  /** A place for a handle. Places are used again, so that the harness keeps no dead handle alive. */
  takeSlot(): number {
    return this.freeSlots.length > 0 ? this.freeSlots.pop() : this.slots++;
  }

  freeSlot(slot: number): void {
    this.freeSlots.push(slot);
  }

  endSegment(): void {
    this.segmentEnds.push(this.length);
    this.fillEnds.push(this.filled);
    // All containers are filled before the first runs, so no two may share a place.
    this.freeSlots.length = 0;
  }

  finish(): Columns {
    const { length } = this;
    const extraStart = length + this.filled;
    const a = new Int32Array(extraStart + this.extras.length);
    const b = new Int32Array(extraStart);
    a.set(this.a.view());
    a.set(this.fillA.view(), length);
    a.set(this.extras.view(), extraStart);
    b.set(this.b.view());
    b.set(this.fillB.view(), length);
    return {
      length,
      codes: new Uint8Array(this.codes.view()),
      a,
      b,
      checksums: this.checksums.view().slice(),
      segmentEnds: this.segmentEnds.view().slice(),
      fillBounds: this.fillEnds.view().map((end) => end + length),
      extraStart,
      slots: this.slots,
      hitRate: this.lookUps === 0 ? null : this.hits / this.lookUps,
    };
  }
}
