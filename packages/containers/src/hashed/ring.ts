import { resized } from './key-index.js';

/** `NONE` again: V8 folds a module's own constant into optimised code, but loads and checks an imported one. */
const END = -1;

/** Shared by all empty rings, and never written. */
const NO_LINKS = /* @__PURE__ */ Int32Array.of(-1, -1);

/** An order of the slots from 0 up to some count, as a doubly linked ring that `NONE` closes. */
export class Ring {
  /** The slot before `s` is at 2s + 2 and the one after at 2s + 3. So `NONE` has links too: the last and the first. */
  private links: Int32Array = NO_LINKS;

  before(slot: number): number {
    return this.links[(slot + 1) << 1];
  }

  after(slot: number): number {
    return this.links[((slot + 1) << 1) | 1];
  }

  /** Adds the next higher slot, at the end. */
  push(slot: number): void {
    if (2 * slot + 2 === this.links.length) this.resize(2 * slot + 7);
    this.join(this.before(END), slot);
    this.join(slot, END);
  }

  /** Returns whether that changed the order. */
  moveToEnd(slot: number): boolean {
    const links = this.links;
    const last = links[0];
    if (slot === last) return false;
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
    return true;
  }

  /** Takes `slot` out of the order, and gives its number to the `highest`. */
  remove(slot: number, highest: number): void {
    this.join(this.before(slot), this.after(slot));
    if (slot === highest) return;
    this.join(this.before(highest), slot);
    this.join(slot, this.after(highest));
  }

  reserve(count: number): void {
    if (2 * count + 2 > this.links.length) this.resize(count);
  }

  resize(count: number): void {
    this.links = resized(this.links, 2 * count + 2);
  }

  clone(): Ring {
    const copy = new Ring();
    copy.links = this.links.slice();
    return copy;
  }

  private join(before: number, after: number): void {
    this.links[2 * before + 3] = after;
    this.links[2 * after + 2] = before;
  }
}
