import { DISPOSE, type Disposer, disposeAll, disposerOf, type OwningOptions, ownerCloned } from '../core/dispose.js';
import { checkIterable } from '../core/errors.js';
import { INSPECT } from '../core/inspect.js';
import { checkIndex } from './indices.js';
import { ListBase } from './list-base.js';

/** A place in a `LinkedList`. It stays valid until its own element is removed. */
export interface ListNode<T> {
  /** Assigning to it overwrites the element, and a list that owns its elements disposes the old one. */
  value: T;
  readonly next: ListNode<T> | undefined;
  readonly prev: ListNode<T> | undefined;
}

class DoubleLink<T> implements ListNode<T> {
  constructor(
    public held: T,
    public prev: DoubleLink<T> | undefined,
    public next: DoubleLink<T> | undefined,
    public owner: LinkedList<T> | undefined,
  ) {}

  get value(): T {
    return this.held;
  }

  set value(value: T) {
    const old = this.held;
    const disposer = this.owner?.disposer;
    this.held = value;
    if (disposer !== undefined && !Object.is(old, value)) disposer(old);
  }

  [INSPECT](): { value: T } {
    return { value: this.held };
  }
}

/** A doubly linked list: O(1) at both ends and at any node. With `{ dispose }` it owns its elements. */
export class LinkedList<T> extends ListBase<T, ListNode<T>> {
  /** @internal */
  declare head: DoubleLink<T> | undefined;
  /** @internal */
  declare tail: DoubleLink<T> | undefined;
  /** @internal */
  readonly disposer: Disposer<T> | undefined;

  constructor(values?: Iterable<T> | null, options?: OwningOptions<T>) {
    super();
    this.disposer = disposerOf(options);
    if (values != null) for (const value of checkIterable(values)) this.pushNode(value);
  }

  get length(): number {
    return this.count;
  }

  get firstNode(): ListNode<T> | undefined {
    return this.head;
  }

  get lastNode(): ListNode<T> | undefined {
    return this.tail;
  }

  get [Symbol.toStringTag](): string {
    return 'LinkedList';
  }

  /** Appends the values and returns the new length. O(1) for each. */
  push(...values: T[]): number {
    if (values.length === 1) this.pushNode(values[0]);
    else for (let i = 0; i < values.length; i++) this.pushNode(values[i]);
    return this.count;
  }

  /** Appends `value` and returns its node. O(1). */
  pushNode(value: T): ListNode<T> {
    const { tail } = this;
    const node = new DoubleLink(value, tail, undefined, this);
    if (tail === undefined) this.head = node;
    else tail.next = node;
    this.tail = node;
    this.count++;
    return node;
  }

  /** Prepends the values, in their order, and returns the new length. O(1) for each. */
  unshift(...values: T[]): number {
    for (let i = values.length - 1; i >= 0; i--) this.unshiftNode(values[i]);
    return this.count;
  }

  /** Prepends `value` and returns its node. O(1). */
  unshiftNode(value: T): ListNode<T> {
    return this.insertBetween(undefined, this.head, value);
  }

  /** Removes the last element and returns it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    return this.tail === undefined ? undefined : this.unlink(this.tail);
  }

  /** Removes the first element and returns it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    const node = this.head;
    if (node === undefined) return undefined;
    const { next } = node;
    this.head = next;
    if (next === undefined) this.tail = undefined;
    else next.prev = undefined;
    node.owner = node.next = undefined;
    this.count--;
    this.version++;
    return node.held;
  }

  /** Removes `node` and returns its value. O(1). */
  remove(node: ListNode<T>): T {
    return this.unlink(this.own(node));
  }

  /** Puts `value` in front of `node` and returns its node. O(1). */
  insertBefore(node: ListNode<T>, value: T): ListNode<T> {
    const next = this.own(node);
    return this.insertBetween(next.prev, next, value);
  }

  /** Puts `value` behind `node` and returns its node. O(1). */
  insertAfter(node: ListNode<T>, value: T): ListNode<T> {
    const prev = this.own(node);
    return this.insertBetween(prev, prev.next, value);
  }

  /** Puts `value` at `index`, from 0 to `length`. O(distance to the nearer end). */
  insert(index: number, value: T): void {
    checkIndex(index, this.count + 1);
    if (index === this.count) this.pushNode(value);
    else this.insertBefore(this.linkAt(index), value);
  }

  /** Removes the element at `index` and returns it. O(distance to the nearer end). */
  removeAt(index: number): T {
    return this.remove(this.nodeAt(index));
  }

  /** O(1). */
  moveToFront(node: ListNode<T>): void {
    const link = this.own(node);
    if (link.prev !== undefined) this.move(this.head, this, link, link);
  }

  /** O(1). */
  moveToBack(node: ListNode<T>): void {
    const link = this.own(node);
    if (link.next !== undefined) this.move(undefined, this, link, link);
  }

  /**
   * Moves nodes of `source`, which may be this list, in front of `before`, or to the end if that is `undefined`. It moves
   * all of them, or `first` alone, or `first` to `last` inclusive. They stay valid, as nodes of this list. O(nodes moved).
   */
  transfer(before: ListNode<T> | undefined, source: LinkedList<T>, first?: ListNode<T>, last?: ListNode<T>): void {
    if (!(source instanceof LinkedList)) throw new TypeError('transfer takes nodes from a LinkedList.');
    const next = before == null ? undefined : this.own(before);
    const start = first === undefined ? source.head : source.own(first);
    const endNode = last ?? first;
    const end = endNode === undefined ? source.tail : source.own(endNode);
    if (start === undefined || end === undefined) return;
    const { moved, indexOfNext } = this.survey(start, end, next);
    if (moved === 0) throw new TypeError('Cannot transfer the nodes: last comes before first.');
    if (indexOfNext > 0) throw new TypeError('Cannot transfer the nodes to a place among themselves.');
    if (indexOfNext === 0) return;
    for (let node = start, left = moved; left > 0; node = node.next!, left--) node.owner = this;
    source.count -= moved;
    this.count += moved;
    this.move(next, source, start, end);
  }

  clone(): LinkedList<T> {
    if (this.disposer !== undefined) throw ownerCloned();
    return this.matched(new LinkedList(this));
  }

  /** The same as `clear`, for `using`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** @internal */
  protected override linkAt(index: number): DoubleLink<T> {
    if (index <= this.count >> 1) return super.linkAt(index) as DoubleLink<T>;
    let node = this.tail!;
    for (let left = this.count - 1 - index; left > 0; left--) node = node.prev!;
    return node;
  }

  /** @internal */
  protected override relink(nodes: readonly DoubleLink<T>[]): void {
    super.relink(nodes);
    let prev: DoubleLink<T> | undefined;
    for (const node of nodes) {
      node.prev = prev;
      prev = node;
    }
  }

  /** @internal */
  protected override discard(nodes: readonly DoubleLink<T>[]): void {
    for (const node of nodes) node.owner = node.next = node.prev = undefined;
    if (this.disposer === undefined) return;
    disposeAll(
      nodes.map((node) => node.held),
      this.disposer,
    );
  }

  private own(node: ListNode<T>): DoubleLink<T> {
    this.checkNode(node);
    return node as DoubleLink<T>;
  }

  /** How many nodes lead from `first` to `last`, or 0 if none do, and where among them `next` is, or -1. */
  private survey(
    first: DoubleLink<T>,
    last: DoubleLink<T>,
    next: DoubleLink<T> | undefined,
  ): { moved: number; indexOfNext: number } {
    // A mark finds `next` where `===` would not: when it, or the node that the walk gives, is a Proxy.
    if (next !== undefined) next.owner = undefined;
    let indexOfNext = -1;
    let node: DoubleLink<T> | undefined = first;
    let moved = 0;
    for (; node !== undefined; node = node.next) {
      if (node.owner === undefined) indexOfNext = moved;
      moved++;
      if (node === last) break;
    }
    if (next !== undefined) next.owner = this;
    return { moved: node === undefined ? 0 : moved, indexOfNext };
  }

  /** Makes two nodes neighbours. `undefined` stands for an end of the list. */
  private connect(prev: DoubleLink<T> | undefined, next: DoubleLink<T> | undefined): void {
    if (prev === undefined) this.head = next;
    else prev.next = next;
    if (next === undefined) this.tail = prev;
    else next.prev = prev;
  }

  private insertBetween(prev: DoubleLink<T> | undefined, next: DoubleLink<T> | undefined, value: T): DoubleLink<T> {
    const node = new DoubleLink(value, prev, next, this);
    this.connect(prev, node);
    this.connect(node, next);
    this.count++;
    this.version++;
    return node;
  }

  private unlink(node: DoubleLink<T>): T {
    this.connect(node.prev, node.next);
    node.owner = node.next = node.prev = undefined;
    this.count--;
    this.version++;
    return node.held;
  }

  private move(
    next: DoubleLink<T> | undefined,
    source: LinkedList<T>,
    first: DoubleLink<T>,
    last: DoubleLink<T>,
  ): void {
    source.connect(first.prev, last.next);
    this.connect(next === undefined ? this.tail : next.prev, first);
    this.connect(last, next);
    source.version++;
    this.version++;
  }
}
