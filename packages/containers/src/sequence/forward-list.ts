import { refuseDisposer } from '../core/dispose.js';
import { checkIterable } from '../core/errors.js';
import { type ForwardListNode, type Link, ListBase } from './list-base.js';

/** A class, as a store such as MobX's would copy a plain object, and the copy would pass for the node. */
class SingleLink<T> implements Link<T> {
  constructor(
    public value: T,
    public next: Link<T> | undefined,
    public owner: object | undefined,
  ) {}
}

/** A singly linked list: O(1) at the front, behind any node, and to push. Its nodes are smaller than `LinkedList`'s. */
export class ForwardList<T> extends ListBase<T, ForwardListNode<T>> {
  constructor(values?: Iterable<T> | null, options?: never) {
    super();
    refuseDisposer(options);
    if (values != null) for (const value of checkIterable(values)) this.pushNode(value);
  }

  get length(): number {
    return this.count;
  }

  get firstNode(): ForwardListNode<T> | undefined {
    return this.head;
  }

  get lastNode(): ForwardListNode<T> | undefined {
    return this.tail;
  }

  get [Symbol.toStringTag](): string {
    return 'ForwardList';
  }

  /** Appends the values and returns the new length. O(1) for each. */
  push(...values: T[]): number {
    for (let i = 0; i < values.length; i++) this.pushNode(values[i]);
    return this.count;
  }

  /** Appends `value` and returns its node. O(1). */
  pushNode(value: T): ForwardListNode<T> {
    return this.linkAfter(this.tail, value);
  }

  /** Prepends the values, in their order, and returns the new length. O(1) for each. */
  unshift(...values: T[]): number {
    for (let i = values.length - 1; i >= 0; i--) this.unshiftNode(values[i]);
    return this.count;
  }

  /** Prepends `value` and returns its node. O(1). */
  unshiftNode(value: T): ForwardListNode<T> {
    this.version++;
    return this.linkAfter(undefined, value);
  }

  /** Removes the first element and returns it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    return this.unlinkAfter(undefined);
  }

  /** Puts `value` behind `node` and returns its node. O(1). */
  insertAfter(node: ForwardListNode<T>, value: T): ForwardListNode<T> {
    this.checkNode(node);
    this.version++;
    return this.linkAfter(node as Link<T>, value);
  }

  /** Removes the element behind `node` and returns it, or `undefined` if `node` is the last. O(1). */
  removeAfter(node: ForwardListNode<T>): T | undefined {
    this.checkNode(node);
    return this.unlinkAfter(node as Link<T>);
  }

  clone(): ForwardList<T> {
    return this.matched(new ForwardList(this));
  }

  /** Here and in `unlinkAfter`, `undefined` stands for the place in front of the first node. */
  private linkAfter(prev: Link<T> | undefined, value: T): Link<T> {
    const node = new SingleLink(value, prev === undefined ? this.head : prev.next, this);
    if (prev === undefined) this.head = node;
    else prev.next = node;
    if (node.next === undefined) this.tail = node;
    this.count++;
    return node;
  }

  private unlinkAfter(prev: Link<T> | undefined): T | undefined {
    const node = prev === undefined ? this.head : prev.next;
    if (node === undefined) return undefined;
    if (prev === undefined) this.head = node.next;
    else prev.next = node.next;
    if (node.next === undefined) this.tail = prev;
    node.owner = node.next = undefined;
    this.count--;
    this.version++;
    return node.value;
  }
}
