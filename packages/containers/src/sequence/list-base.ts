import { changedDuring, describe } from '../core/errors.js';
import { isSameObject } from '../core/identity.js';
import { IteratorBase, type NativeIterator } from '../core/iterator.js';
import { type Comparator, checkedOrder } from '../core/order.js';
import { checkIndex, clamped, relative } from './indices.js';
import { SequenceBase, type Visitor } from './sequence-base.js';
import { comparatorFor } from './sorting.js';

/** A place in a list. It stays valid until its own element is removed. */
export interface ForwardListNode<T> {
  value: T;
  readonly next: ForwardListNode<T> | undefined;
}

/** A node as the lists see it. A removed one has no owner and no neighbours. @internal */
export interface Link<T> {
  value: T;
  next: Link<T> | undefined;
  owner: object | undefined;
}

class ListIterator<T> extends IteratorBase<T> {
  /** The node last given, and the one in front of it, from which to go on if it is removed. */
  given: Link<T> | undefined = undefined;
  private before: Link<T> | undefined = undefined;
  private finished = false;
  private version: number;

  constructor(private readonly list: ListBase<T, ForwardListNode<T>>) {
    super();
    this.version = list.version;
  }

  override next(): IteratorResult<T, undefined> {
    let node: Link<T> | undefined;
    if (!this.finished) {
      const { list, given } = this;
      if (list.version === this.version) this.before = given;
      else this.followRemoval();
      node = this.before === undefined ? list.head : this.before.next;
      this.given = node;
      this.finished = node === undefined;
    }
    // One object literal for both outcomes lets the optimiser do without it.
    return { value: node?.value, done: node === undefined } as IteratorResult<T, undefined>;
  }

  /** Throws unless the one change since the last step took out the node just given, and left the one before it. */
  private followRemoval(): void {
    const { list, given, before } = this;
    const removed = list.version === this.version + 1 && given !== undefined && !list.hasNode(given);
    if (!removed || (before !== undefined && !list.hasNode(before))) throw changedDuring('iteration');
    this.version++;
  }
}

/** What the singly and the doubly linked list share. `N` is the type of node that callers see. */
export abstract class ListBase<T, N extends ForwardListNode<T>> extends SequenceBase<T> {
  /** @internal */
  head: Link<T> | undefined = undefined;
  /** @internal */
  tail: Link<T> | undefined = undefined;

  abstract get firstNode(): N | undefined;

  values(): NativeIterator<T> {
    return new ListIterator(this);
  }

  /** The element at `index`, which counts from the end if negative, or `undefined` if there is none. O(1) at the ends. */
  at(index: number): T | undefined {
    const place = relative(index, this.count);
    return place >= 0 && place < this.count ? this.linkAt(place).value : undefined;
  }

  /** The element at `index`. Throws a `RangeError` if there is none. O(n). */
  get(index: number): T {
    return this.nodeAt(index).value;
  }

  /** Overwrites the element at `index`. Throws a `RangeError` if there is none. O(n). */
  set(index: number, value: T): this {
    this.nodeAt(index).value = value;
    return this;
  }

  /** The node at `index`. Throws a `RangeError` if there is none. O(n). */
  nodeAt(index: number): N {
    checkIndex(index, this.count);
    return this.linkAt(index) as ForwardListNode<T> as N;
  }

  /** Whether `node` is in this list. O(1). */
  hasNode(node: N): boolean {
    const owner = (node as Partial<Link<T>> | undefined)?.owner;
    return owner === this || isSameObject(this, owner);
  }

  /** The first node whose value satisfies `predicate`, or `undefined`. O(n). */
  findNode(predicate: Visitor<T, this>): N | undefined {
    const iterator = new ListIterator(this);
    for (let index = 0, length = this.count; index < length && !iterator.next().done; index++) {
      if (predicate(iterator.given!.value, index, this)) return iterator.given as ForwardListNode<T> as N;
    }
    return undefined;
  }

  forEach(callback: Visitor<T, this>, thisArg?: unknown): void {
    const length = this.count;
    let index = 0;
    for (const value of this.values()) {
      if (index === length) break;
      callback.call(thisArg, value, index++, this);
    }
  }

  indexOf(value: T, from = 0): number {
    const start = clamped(from, this.count);
    return this.findIndex((held, index) => held === value && index >= start);
  }

  slice(from = 0, to: number = this.count): T[] {
    const start = clamped(from, this.count);
    const length = clamped(to, this.count) - start;
    const values: T[] = [];
    if (length <= 0) return values;
    for (let node = this.linkAt(start); values.length < length; node = node.next!) values.push(node.value);
    return values;
  }

  /** Keeps the elements for which `predicate` holds, and returns how many it removed. O(n). */
  retain(predicate: Visitor<T, this>, thisArg?: unknown): number {
    // Every verdict is in before anything is unlinked, so a predicate that throws leaves the list as it was.
    const rejected: Link<T>[] = [];
    const iterator = new ListIterator(this);
    for (let index = 0, length = this.count; !iterator.next().done && index < length; index++) {
      if (!predicate.call(thisArg, iterator.given!.value, index, this)) rejected.push(iterator.given!);
    }
    const doomed = rejected.filter((node) => isSameObject(this, node.owner));
    if (doomed.length === 0) return 0;
    for (const node of doomed) node.owner = undefined;
    this.relink(this.links().filter((node) => node.owner !== undefined));
    this.discard(doomed);
    return doomed.length;
  }

  /** Removes every element. O(n), because each node is marked as removed. */
  clear(): void {
    const doomed = this.links();
    this.relink([]);
    this.discard(doomed);
  }

  /** Reverses in place. Nodes keep their values. O(n). */
  reverse(): this {
    this.relink(this.links().reverse());
    return this;
  }

  /**
   * Sorts in place, stably. Nodes keep their values. Without `compare` it uses the default order, in which numbers
   * ascend by value. If `compare` throws, nothing has moved. O(n log n).
   */
  sort(compare?: Comparator<T>): this {
    const { count, version } = this;
    const order = comparatorFor(compare === undefined ? this.slice() : [], compare);
    // As on an array, `undefined` goes last and is never shown to `compare`.
    const nodes = this.links().sort(({ value: a }, { value: b }) =>
      a === undefined || b === undefined
        ? Number(a === undefined) - Number(b === undefined)
        : checkedOrder(order(a, b)),
    );
    if (this.count !== count || this.version !== version) throw changedDuring('sort');
    this.relink(nodes);
    return this;
  }

  /** Throws a `TypeError` unless `node` is in this list. @internal */
  protected checkNode(node: N): void {
    if (!this.hasNode(node)) throw badNode(node);
  }

  /** The node at a valid index. @internal */
  protected linkAt(index: number): Link<T> {
    if (index === this.count - 1) return this.tail!;
    let node = this.head!;
    for (let left = index; left > 0; left--) node = node.next!;
    return node;
  }

  /** Makes `nodes` the whole list, in that order. @internal */
  protected relink(nodes: readonly Link<T>[]): void {
    for (let index = 0; index < nodes.length; index++) nodes[index].next = nodes[index + 1];
    this.head = nodes[0];
    this.tail = nodes.at(-1);
    this.count = nodes.length;
    this.version++;
  }

  /** Marks nodes that have left the list, and whose values nobody is handed. @internal */
  protected discard(nodes: readonly Link<T>[]): void {
    for (const node of nodes) node.owner = node.next = undefined;
  }

  private links(): Link<T>[] {
    const nodes: Link<T>[] = [];
    for (let node = this.head; node !== undefined; node = node.next) nodes.push(node);
    return nodes;
  }
}

function badNode(node: unknown): TypeError {
  if (typeof node !== 'object' || node === null || !('owner' in node && 'next' in node)) {
    return new TypeError(`Expected a node of this list, not ${describe(node)}. Get one from pushNode or findNode.`);
  }
  return new TypeError(
    node.owner === undefined ? 'The node is stale: it was removed from its list.' : 'The node belongs to another list.',
  );
}
