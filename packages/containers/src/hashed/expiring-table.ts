import { type Disposer, disposeAll } from '../core/dispose.js';
import { describe } from '../core/errors.js';
import type { KeyIndex } from './key-index.js';
import { RecencyTable } from './recency-table.js';
import { keysExcept } from './recency-walk.js';
import { Ring } from './ring.js';
import { NONE, type Walk } from './table.js';

/**
 * A `RecencyTable` whose entries expire `ttl` after their value was set. `find` drops an expired entry that it meets,
 * and `size` and a walk drop them all. With one `ttl`, entries expire in the order in which they were set.
 */
export class ExpiringTable<K, V> extends RecencyTable<K, V> {
  /** By slot. */
  private deadlines: number[] = [];
  private byDeadline: Ring = new Ring();
  private readonly ttl: number;
  private readonly now: () => number;
  private readonly disposer: Disposer<V> | undefined;

  constructor(index: KeyIndex<K>, ttl: number, now: () => number, disposer: Disposer<V> | undefined) {
    super(index);
    this.ttl = ttl;
    this.now = now;
    this.disposer = disposer;
  }

  override get size(): number {
    this.dropExpired();
    return this.keys.length;
  }

  override find(key: K): number {
    for (;;) {
      const slot = this.findAny(key);
      if (slot < 0 || this.time() < this.deadlines[slot]) return slot;
      const { disposer } = this;
      const value = this.values[slot];
      this.removeAt(slot);
      // It may change the cache, and set this very key: hence the loop.
      disposer?.(value);
    }
  }

  override setValueAt(slot: number, value: V): void {
    this.deadlines[slot] = this.time() + this.ttl;
    this.byDeadline.moveToEnd(slot);
    this.values[slot] = value;
  }

  override insert(key: K, value: V, miss: number): void {
    const deadline = this.time() + this.ttl;
    super.insert(key, value, miss);
    this.byDeadline.push(this.deadlines.length);
    this.deadlines.push(deadline);
  }

  override replace(slot: number, key: K, value: V, miss: number): void {
    this.setValueAt(slot, value);
    super.replace(slot, key, value, miss);
  }

  override removeAt(slot: number): void {
    super.removeAt(slot);
    const deadlines = this.deadlines;
    deadlines[slot] = deadlines[deadlines.length - 1];
    deadlines.pop();
    this.byDeadline.remove(slot, deadlines.length);
  }

  /** Any entry may go at any step, so it lists the keys at the first one, and gives those that are still there. */
  override walk(): Walk {
    let keys: K[] | undefined;
    return {
      next: () => {
        if (keys === undefined) {
          this.dropExpired();
          keys = keysExcept(this, []) as K[];
        }
        while (keys.length > 0) {
          const slot = this.find(keys.pop() as K);
          if (slot >= 0) return slot;
        }
        return NONE;
      },
    };
  }

  override clear(): void {
    super.clear();
    this.deadlines = [];
    this.byDeadline = new Ring();
  }

  override shrinkToFit(): void {
    this.dropExpired();
    super.shrinkToFit();
  }

  override clone(): this {
    return Object.assign(super.clone(), { deadlines: this.deadlines.slice(), byDeadline: this.byDeadline.clone() });
  }

  protected override trim(): void {
    super.trim();
    this.deadlines = this.deadlines.slice();
    this.byDeadline.resize(this.keys.length);
  }

  protected override over(index: KeyIndex<K>): this {
    return new ExpiringTable(index, this.ttl, this.now, this.disposer) as this;
  }

  private time(): number {
    const { now } = this;
    const time = now();
    if (Number.isFinite(time)) return time;
    throw new TypeError(`now must return a number of milliseconds, but it returned ${describe(time)}.`);
  }

  private dropExpired(): void {
    const { byDeadline, deadlines, disposer } = this;
    const time = this.time();
    const dropped: V[] | undefined = disposer && [];
    for (let slot = byDeadline.after(NONE); slot !== NONE && deadlines[slot] <= time; slot = byDeadline.after(NONE)) {
      dropped?.push(this.values[slot]);
      this.removeAt(slot);
    }
    if (dropped) disposeAll(dropped, disposer!);
  }
}
