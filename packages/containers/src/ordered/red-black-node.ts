import { INSPECT } from '../core/inspect.js';

/** An entry of a `RedBlackMap` or a `RedBlackSet`. It is valid until that entry is removed. */
export interface Cursor<K, V> {
  readonly key: K;
  /** The entry's present value. In a set, the key. */
  readonly value: V;
  /** The cursor at the next key, or `undefined` at the end. O(1) on average, O(log n) at worst. */
  next(): Cursor<K, V> | undefined;
  /** The cursor at the previous key, or `undefined` at the start. */
  prev(): Cursor<K, V> | undefined;
}

export function staleCursor(): TypeError {
  return new TypeError('The cursor is stale: its entry was removed. Go on from the cursor that erase() returns.');
}

/** A node is its own cursor, so rebalancing relinks nodes and never moves a key from one to another. */
export class RedBlackNode<K, V> implements Cursor<K, V> {
  readonly key: K;
  value: V;
  left: RedBlackNode<K, V> | undefined = undefined;
  right: RedBlackNode<K, V> | undefined = undefined;
  parent: RedBlackNode<K, V> | undefined = undefined;
  /** How many nodes this subtree has, or 0 once the node is removed. */
  size = 1;
  red = true;

  constructor(key: K, value: V) {
    this.key = key;
    this.value = value;
  }

  next(): RedBlackNode<K, V> | undefined {
    return this.neighbour(true);
  }

  prev(): RedBlackNode<K, V> | undefined {
    return this.neighbour(false);
  }

  neighbour(forward: boolean): RedBlackNode<K, V> | undefined {
    if (this.size === 0) throw staleCursor();
    const child = this.child(forward);
    if (child !== undefined) return child.outermost(!forward);
    let node: RedBlackNode<K, V> = this;
    while (node.parent !== undefined && node.parent.child(forward) === node) node = node.parent;
    return node.parent;
  }

  child(right: boolean): RedBlackNode<K, V> | undefined {
    return right ? this.right : this.left;
  }

  link(right: boolean, child: RedBlackNode<K, V> | undefined): void {
    if (right) this.right = child;
    else this.left = child;
    if (child !== undefined) child.parent = this;
  }

  outermost(right: boolean): RedBlackNode<K, V> {
    let node: RedBlackNode<K, V> = this;
    for (let child = node.child(right); child !== undefined; child = node.child(right)) node = child;
    return node;
  }

  /** Makes the cursor stale, and keeps whoever holds it from holding the tree. */
  retire(): void {
    this.left = undefined;
    this.right = undefined;
    this.parent = undefined;
    this.size = 0;
  }

  toJSON(): { key: K; value: V } {
    return { key: this.key, value: this.value };
  }

  /** @internal */
  [INSPECT](): unknown {
    return this.toJSON();
  }
}
