import { describe } from '../core/errors.js';
import { type Comparator, orderTypeOf } from '../core/order.js';
import { ascending } from './comparators.js';
import type { RedBlackNode } from './red-black-node.js';
import { RedBlackTree } from './red-black-tree.js';

/** The key of an entry. Entries are ordered by `from`, then by `to`, then by age. */
export class Span<K> {
  readonly from: K;
  readonly to: K;
  /** The greatest `to` in the subtree of the node that holds this span. */
  reach: K;
  /** Whether `reach` is out of date. If so, it is in every node above too. */
  stale = false;
  // Private, so that deepStrictEqual does not see when an entry came.
  readonly #stamp: number;

  constructor(from: K, to: K, stamp: number) {
    this.from = from;
    this.to = to;
    this.reach = to;
    this.#stamp = stamp;
  }

  get stamp(): number {
    return this.#stamp;
  }
}

export type IntervalNode<K, V> = RedBlackNode<Span<K>, V>;

/** A red-black tree of intervals. Each node knows how far its subtree reaches, so a search skips those that end too soon. */
export class IntervalTree<K, V> extends RedBlackTree<Span<K>, V> {
  /** `compare` orders points. The store holds it, and so checks its results as it does for any container. */
  constructor(compare: Comparator<K> | undefined) {
    super((compare === undefined ? ascending : compare) as Comparator<unknown>, true);
  }

  comparePoints(a: K, b: K): number {
    return super.compareKeys(a as Span<K>, b as Span<K>);
  }

  override compareKeys(a: Span<K>, b: Span<K>): number {
    return this.comparePoints(a.from, b.from) || this.comparePoints(a.to, b.to) || a.stamp - b.stamp;
  }

  /** Adds an interval after those with the same ends. */
  addInterval(from: K, to: K, value: V): void {
    if (this.comparePoints(from, to) > 0) {
      throw new RangeError(
        `The interval from ${describe(from)} to ${describe(to)} ends before it starts. Swap its ends.`,
      );
    }
    this.add(new Span(this.point(from), this.point(to), this.version), value);
    this.settle();
  }

  /** The nodes with exactly these ends, oldest first. */
  matching(from: K, to: K): IntervalNode<K, V>[] {
    const nodes: IntervalNode<K, V>[] = [];
    if (!this.couldHold(from) || !this.couldHold(to)) return nodes;
    for (let node = this.bound(new Span(from, to, -1), false); node !== undefined; node = node.next()) {
      if (this.comparePoints(node.key.from, from) !== 0 || this.comparePoints(node.key.to, to) !== 0) break;
      nodes.push(node);
    }
    return nodes;
  }

  /** Appends, in order, the non-empty intervals under `top` that end after `low` and start before `high`, or at it. */
  collect(top: IntervalNode<K, V> | undefined, low: K, high: K, atHigh: boolean, into: [K, K, V][]): void {
    for (let node = top; node !== undefined && this.comparePoints(node.key.reach, low) > 0; node = node.right) {
      this.collect(node.left, low, high, atHigh, into);
      const { from, to } = node.key;
      const start = this.comparePoints(from, high);
      if (start > 0 || (start === 0 && !atHigh)) return;
      if (this.comparePoints(to, low) > 0 && this.comparePoints(from, to) < 0) into.push([from, to, node.value]);
    }
  }

  override emptyLike(): IntervalTree<K, V> {
    return new IntervalTree<K, V>(this.compare as Comparator<unknown>);
  }

  override clone(): IntervalTree<K, V> {
    const copy = super.clone() as IntervalTree<K, V>;
    copy.outlive(this.version);
    return copy;
  }

  /** Removes nodes. `compare` is called only once they have all left. */
  removeAll(nodes: readonly IntervalNode<K, V>[]): void {
    for (const node of nodes) this.removeAt(node);
    this.settle();
  }

  /**
   * Brings every `reach` up to date. Changes only mark the nodes that they touch, and this compares afterwards, so
   * a `compare` that throws leaves the tree whole, and the next call finishes the work.
   */
  settle(node = this.root): void {
    if (node === undefined || !node.key.stale) return;
    const { key, left, right } = node;
    let reach = key.to;
    if (left !== undefined) reach = this.further(reach, left);
    if (right !== undefined) reach = this.further(reach, right);
    key.reach = reach;
    key.stale = false;
  }

  protected override copyKey(span: Span<K>): Span<K> {
    const copy = new Span(span.from, span.to, span.stamp);
    copy.reach = span.reach;
    copy.stale = span.stale;
    return copy;
  }

  protected override touch(lowest: IntervalNode<K, V> | undefined): void {
    for (let node = lowest; node !== undefined; node = node.parent) node.key.stale = true;
  }

  private further(reach: K, child: IntervalNode<K, V>): K {
    this.settle(child);
    return this.comparePoints(child.key.reach, reach) > 0 ? child.key.reach : reach;
  }

  private get hasDefaultOrder(): boolean {
    return this.compare === (ascending as unknown);
  }

  private couldHold(point: K): boolean {
    if (this.root === undefined) return false;
    return !this.hasDefaultOrder || orderTypeOf(point) === orderTypeOf(this.root.key.from);
  }

  /** As in `Map`, the default order turns `-0` into `0`. */
  private point(point: K): K {
    return point === 0 && this.hasDefaultOrder ? (0 as K) : point;
  }
}
