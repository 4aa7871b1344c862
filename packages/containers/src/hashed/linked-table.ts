import { DenseTable, storedKey } from './dense-table.js';
import type { KeyIndex } from './key-index.js';
import { LinkedWalk } from './linked-walk.js';
import { NONE, type Walk } from './table.js';

/** `NONE` again: V8 folds a module's own constant into optimised code, but loads and checks an imported one. */
const END = -1;

/** Shared by all empty tables, and never written. */
const NO_LINKS = /* @__PURE__ */ Int32Array.of(-1, -1);

/** A `DenseTable` whose entries also form a doubly linked ring, closed by `NONE`. */
export class LinkedTable<K, V> extends DenseTable<K, V> {
  /** The slot before `s` is at 2s + 2 and the one after at 2s + 3. So `NONE` has links too: the last and the first. */
  private links: Int32Array = NO_LINKS;
  /** Goes up whenever the order changes while the slots do not. */
  moves = 0;

  constructor(index: KeyIndex<K>) {
    super(index, true);
  }

  before(slot: number): number {
    return this.links[2 * slot + 2];
  }

  after(slot: number): number {
    return this.links[2 * slot + 3];
  }

  moveToEnd(slot: number): void {
    const links = this.links;
    const last = links[0];
    if (slot === last) return;
    // Three calls of `join` written out, as this is most of a cache hit. Shifts need no overflow checks.
    const own = (slot + 1) << 1;
    const before = links[own];
    const after = links[own | 1];
    links[((before + 1) << 1) | 1] = after;
    links[(after + 1) << 1] = before;
    links[((last + 1) << 1) | 1] = slot;
    links[own] = last;
    links[own | 1] = END;
    links[0] = slot;
    this.moves++;
  }

  /** Drops the entry in `slot` for a new last one, with a key that `find` has missed. */
  replace(slot: number, key: K, value: V, miss: number): void {
    this.index.replace(this.keys[slot], key, slot, miss);
    this.keys[slot] = storedKey(key);
    this.values[slot] = value;
    this.moveToEnd(slot);
    this.version++;
  }

  override insert(key: K, value: V, miss: number): void {
    const slot = this.keys.length;
    if (2 * slot + 2 === this.links.length) this.resizeLinks(2 * slot + 7);
    super.insert(key, value, miss);
    this.join(this.before(NONE), slot);
    this.join(slot, NONE);
  }

  override removeAt(slot: number): void {
    super.removeAt(slot);
    this.join(this.before(slot), this.after(slot));
    const moved = this.keys.length;
    if (slot === moved) return;
    this.join(this.before(moved), slot);
    this.join(slot, this.after(moved));
  }

  override walk(): Walk {
    return new LinkedWalk(this);
  }

  override clear(): void {
    super.clear();
    this.links = NO_LINKS;
  }

  override reserve(count: number): void {
    super.reserve(count);
    if (2 * count + 2 > this.links.length) this.resizeLinks(count);
  }

  override shrinkToFit(): void {
    super.shrinkToFit();
    this.resizeLinks(this.size);
  }

  override emptyLike(): LinkedTable<K, V> {
    return new LinkedTable(this.index.emptyLike());
  }

  override clone(): this {
    const copy = super.clone();
    if (this.links !== NO_LINKS) copy.links = this.links.slice();
    return copy;
  }

  private join(before: number, after: number): void {
    this.links[2 * before + 3] = after;
    this.links[2 * after + 2] = before;
  }

  private resizeLinks(count: number): void {
    const old = this.links;
    const links = new Int32Array(2 * count + 2);
    for (let i = 2 * this.size + 1; i >= 0; i--) links[i] = old[i];
    this.links = links;
  }
}
