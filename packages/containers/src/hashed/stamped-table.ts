import { type KeyIndex, resized } from './key-index.js';
import { LinkedTable } from './linked-table.js';
import { StampedWalk } from './stamped-walk.js';
import { NONE, type Walk } from './table.js';

const NO_STAMPS = /* @__PURE__ */ new Int32Array(0);
const LAST_STAMP = 0x3fffffff;

/** A `LinkedTable` whose entries carry rising numbers, by which a walk finds its place again after any change. */
export class StampedTable<K, V> extends LinkedTable<K, V> {
  /** By slot. They ascend along the order, from 1. */
  stamps: Int32Array = NO_STAMPS;
  private lastStamp = 0;

  override insert(key: K, value: V, miss: number): void {
    const slot = this.keys.length;
    if (slot === this.stamps.length) this.stamps = resized(this.stamps, slot + (slot >> 2) + 16);
    super.insert(key, value, miss);
    this.stamp(slot);
  }

  override moveToEnd(slot: number): void {
    if (slot === this.order.before(NONE)) return;
    super.moveToEnd(slot);
    this.stamp(slot);
  }

  override removeAt(slot: number): void {
    super.removeAt(slot);
    this.stamps[slot] = this.stamps[this.keys.length];
  }

  walk(): Walk {
    return new StampedWalk(this);
  }

  override clear(): void {
    super.clear();
    this.stamps = NO_STAMPS;
  }

  override clone(): this {
    return Object.assign(super.clone(), { stamps: this.stamps.slice() });
  }

  protected override trim(): void {
    super.trim();
    this.stamps = resized(this.stamps, this.keys.length);
  }

  protected over(index: KeyIndex<K>): this {
    return new StampedTable(index) as this;
  }

  private stamp(slot: number): void {
    if (this.lastStamp < LAST_STAMP) this.stamps[slot] = ++this.lastStamp;
    else this.restamp();
  }

  /** Once in 2^30 stamps. It counts as a move, so a walk in progress throws rather than lose its place. */
  private restamp(): void {
    const { order, stamps } = this;
    this.lastStamp = 0;
    for (let slot = order.after(NONE); slot !== NONE; slot = order.after(slot)) stamps[slot] = ++this.lastStamp;
    this.moves++;
  }
}
