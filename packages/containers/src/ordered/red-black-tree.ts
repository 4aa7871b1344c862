import type { Comparator } from '../core/order.js';
import { type Cursor, RedBlackNode, staleCursor } from './red-black-node.js';
import { type Columns, found, type RunView, Store } from './store.js';

type Link<K, V> = RedBlackNode<K, V> | undefined;

function sizeOf<K, V>(node: Link<K, V>): number {
  return node === undefined ? 0 : node.size;
}

function retireAll<K, V>(node: Link<K, V>): void {
  if (node === undefined) return;
  retireAll(node.left);
  retireAll(node.right);
  node.retire();
}

/**
 * A red-black tree with subtree sizes; each node is a run of one entry. The root is black, a red node has no red
 * child, and every path down from a node meets the same number of black ones.
 */
export class RedBlackTree<K, V> extends Store<K, V, RedBlackNode<K, V>> {
  root: Link<K, V> = undefined;

  constructor(compare: Comparator<K> | undefined, hasValues: boolean) {
    super(compare, hasValues, false);
  }

  seek(key: K, after: boolean): RedBlackNode<K, V> {
    let bound: Link<K, V>;
    let last = this.root!;
    let exact = false;
    for (let node = this.root; node !== undefined; ) {
      last = node;
      const order = this.order(node.key, key);
      if (order < 0 || (after && order === 0)) {
        node = node.right;
      } else {
        bound = node;
        exact = order === 0;
        if (exact) break;
        node = node.left;
      }
    }
    found.slot = bound === undefined ? 1 : 0;
    found.exact = exact;
    return bound ?? last;
  }

  searchRun(node: RedBlackNode<K, V>, key: K, after: boolean): number {
    const order = this.order(node.key, key);
    return order < 0 || (after && order === 0) ? 1 : 0;
  }

  private order(a: K, b: K): number {
    // One comparison for each key type: V8 keeps type feedback by place in the code.
    if (this.numeric) return a < b ? -1 : a > b ? 1 : 0;
    if (this.textual === true) return a === b ? 0 : a < b ? -1 : 1;
    return this.compareKeys(a, b);
  }

  seekIndex(index: number): RedBlackNode<K, V> {
    found.slot = 0;
    let node = this.root!;
    for (let rest = index, before = sizeOf(node.left); rest !== before; before = sizeOf(node.left)) {
      if (rest < before) {
        node = node.left!;
      } else {
        rest -= before + 1;
        node = node.right!;
      }
    }
    return node;
  }

  indexOf(start: RedBlackNode<K, V>, slot: number): number {
    let index = sizeOf(start.left) + slot;
    for (let node = start; node.parent !== undefined; node = node.parent) {
      if (node.parent.right === node) index += node.parent.size - node.size;
    }
    return index;
  }

  lengthOf(): number {
    return 1;
  }

  neighbour(node: RedBlackNode<K, V>, forward: boolean): Link<K, V> {
    return node.neighbour(forward);
  }

  keyAt(node: RedBlackNode<K, V>): K {
    return node.key;
  }

  valueAt(node: RedBlackNode<K, V>): V {
    return node.value;
  }

  open(node: RedBlackNode<K, V>, view: RunView<K, V>): void {
    view.keys ??= [node.key];
    view.keys[0] = node.key;
    view.values ??= [node.value];
    view.values[0] = node.value;
  }

  /** Keys never repeat here, so none is older than an equal one. */
  stampAt(): number {
    return 0;
  }

  setValueAt(node: RedBlackNode<K, V>, _slot: number, value: V): void {
    node.value = value;
  }

  insertAt(place: Link<K, V>, slot: number, key: K, value: V): void {
    this.resize(this.size + 1, key);
    const node = this.create(this.normal(key), value);
    if (place === undefined) this.root = node;
    else if (slot === 1) place.link(true, node);
    else if (place.left === undefined) place.link(false, node);
    else place.left.outermost(true).link(true, node);
    for (let above = node.parent; above !== undefined; above = above.parent) above.size++;
    this.touch(node.parent);
    this.mendRedPair(node);
  }

  removeAt(node: RedBlackNode<K, V>): void {
    this.resize(this.size - 1);
    // The node that leaves its position has one child at most: `node`, or its successor, which takes its place.
    const mover = node.left !== undefined && node.right !== undefined ? node.right.outermost(false) : node;
    const child = mover.left ?? mover.right;
    const wasRed = mover.red;
    let parent = mover.parent;
    for (let above = parent; above !== undefined; above = above.parent) above.size--;
    this.replace(mover, child);
    if (mover !== node) {
      mover.link(false, node.left);
      mover.link(true, node.right);
      mover.red = node.red;
      mover.size = node.size;
      this.replace(node, mover);
      if (parent === node) parent = mover;
    }
    this.touch(parent);
    if (!wasRed) this.mendShortPath(child, parent);
    node.retire();
  }

  load({ keys, values }: Columns<K, V>): void {
    this.resize(0);
    retireAll(this.root);
    // Halving fills every level but the last, whose nodes can then be the only red ones.
    const fullLevels = 31 - Math.clz32(keys.length + 1);
    const build = (from: number, to: number, depth: number): Link<K, V> => {
      if (from === to) return undefined;
      const middle = (from + to) >>> 1;
      const node = this.create(keys[middle]!, values[middle]!);
      node.link(false, build(from, middle, depth + 1));
      node.link(true, build(middle + 1, to, depth + 1));
      node.size = to - from;
      node.red = depth === fullLevels;
      return node;
    };
    this.root = build(0, keys.length, 0);
    this.resize(keys.length, keys[0]);
  }

  emptyLike(): RedBlackTree<K, V> {
    return new RedBlackTree(this.compare, this.hasValues);
  }

  clone(): RedBlackTree<K, V> {
    const copy = this.emptyLike();
    copy.root = this.copyOf(this.root);
    copy.resize(this.size, this.root?.key);
    return copy;
  }

  /** A `load` would make every cursor stale. */
  prefersEdits(): boolean {
    return true;
  }

  /** The node that `seek` finds, or `undefined` past the end. */
  bound(key: K, after: boolean): Link<K, V> {
    this.check(key);
    if (this.size === 0) return undefined;
    const node = this.seek(key, after);
    return found.slot === 0 ? node : undefined;
  }

  /** Removes the node that a user's cursor is, and returns the next. */
  erase(cursor: Cursor<K, V>): Link<K, V> {
    if (!(cursor instanceof RedBlackNode)) {
      throw new TypeError('erase takes a cursor from cursor(), lowerBound() or upperBound(). For a key, use delete.');
    }
    if (cursor.size === 0) throw staleCursor();
    let top: RedBlackNode<K, V> = cursor;
    while (top.parent !== undefined) top = top.parent;
    if (top !== this.root) throw new TypeError('The cursor belongs to another container.');
    const next = cursor.next();
    this.removeAt(cursor);
    return next;
  }

  /** For a subclass that keeps a summary in each node: the subtrees of `lowest` and all above it have changed. */
  protected touch(_lowest: Link<K, V>): void {}

  /** The key for a clone. */
  protected copyKey(key: K): K {
    return key;
  }

  private copyOf(node: Link<K, V>): Link<K, V> {
    if (node === undefined) return undefined;
    const copy = new RedBlackNode(this.copyKey(node.key), node.value);
    copy.link(false, this.copyOf(node.left));
    copy.link(true, this.copyOf(node.right));
    copy.size = node.size;
    copy.red = node.red;
    return copy;
  }

  private create(key: K, value: V): RedBlackNode<K, V> {
    return new RedBlackNode(key, this.hasValues ? value : (key as unknown as V));
  }

  /** Hangs `next` where `node` hangs. */
  private replace(node: RedBlackNode<K, V>, next: Link<K, V>): void {
    const parent = node.parent;
    if (parent !== undefined) {
      parent.link(parent.right === node, next);
    } else {
      this.root = next;
      if (next !== undefined) next.parent = undefined;
    }
  }

  /** Rotates `node` into its parent's position. */
  private lift(node: RedBlackNode<K, V>): void {
    const parent = node.parent!;
    const right = parent.right === node;
    const inner = node.child(!right);
    const total = parent.size;
    this.replace(parent, node);
    parent.link(right, inner);
    node.link(!right, parent);
    parent.size = total - node.size + sizeOf(inner);
    node.size = total;
    this.touch(parent);
  }

  /** Restores the colours when the red `start` may have a red parent. */
  private mendRedPair(start: RedBlackNode<K, V>): void {
    let node = start;
    while (node.parent?.red) {
      let parent = node.parent;
      const grandparent = parent.parent!;
      const right = grandparent.right === parent;
      const uncle = grandparent.child(!right);
      grandparent.red = true;
      if (!uncle?.red) {
        if (parent.child(right) !== node) {
          this.lift(node);
          parent = node;
        }
        this.lift(parent);
        parent.red = false;
        break;
      }
      parent.red = false;
      uncle.red = false;
      node = grandparent;
    }
    this.root!.red = false;
  }

  /** Restores the colours when the paths through `start`, a child of `startParent`, lack one black node. */
  private mendShortPath(start: Link<K, V>, startParent: Link<K, V>): void {
    let node = start;
    for (let parent = startParent; parent !== undefined && !node?.red; parent = parent.parent) {
      const side = parent.left === node;
      let sibling = parent.child(side)!;
      if (sibling.red) {
        sibling.red = false;
        parent.red = true;
        this.lift(sibling);
        sibling = parent.child(side)!;
      }
      if (sibling.left?.red || sibling.right?.red) {
        if (!sibling.child(side)?.red) {
          sibling = sibling.child(!side)!;
          this.lift(sibling);
        }
        this.lift(sibling);
        sibling.red = parent.red;
        parent.red = false;
        sibling.child(side)!.red = false;
        return;
      }
      sibling.red = true;
      node = parent;
    }
    if (node !== undefined) node.red = false;
  }
}
