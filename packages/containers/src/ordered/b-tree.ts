import { ComparedTree } from './arena/compared-tree.js';
import { FloatTree } from './arena/float-tree.js';
import { IntTree, isSmallInt } from './arena/int-tree.js';
import { leafStart, SLOTS } from './arena/layout.js';
import { StringTree } from './arena/string-tree.js';
import type { Tree } from './arena/tree.js';
import { columnsOf } from './columns.js';
import { packed } from './sort.js';
import { SortedArrays } from './sorted-arrays.js';
import { type Columns, found, type RunView } from './store.js';

/** Arrays hold up to this many nodes' worth of entries. Below that, a tree's typed arrays cost more than they save. */
const PLAIN_NODES = 4;

/**
 * Sorted arrays while it is small, and a `Tree` for its type of key once it outgrows them, whose leaves are then the
 * runs. It goes back to arrays when its entries would fit one node.
 */
export class BTree<K, V> extends SortedArrays<K, V> {
  tree: Tree<K, V> | undefined = undefined;
  /** Tests lower it, to make tall trees of few keys. */
  fanOut = SLOTS;

  override get(key: K): V | undefined {
    const tree = this.tree;
    return tree === undefined ? super.get(key) : tree.get(key, this);
  }

  // `set` and `delete` go straight to the tree. Through the general steps, they outgrow what V8 will inline.

  override set(key: K, value: V): void {
    const tree = this.tree;
    if (tree === undefined) {
      super.set(key, value);
      return;
    }
    const admitted = tree.admits(key, this);
    if (admitted === true && tree.follows(key, this) === true) {
      this.recount(1);
      tree.append(key, value);
      return;
    }
    const leaf = admitted === true ? tree.seek(key, false, this) : this.placeFor(key, false)!;
    if (found.exact === true) {
      this.setValueAt(leaf, found.slot, value);
    } else if (admitted === true) {
      this.recount(1);
      tree.insert(leaf, found.slot, key, value, -1);
    } else {
      this.insertAt(leaf, found.slot, key, value);
    }
  }

  override delete(key: K): boolean {
    const tree = this.tree;
    if (tree === undefined) return super.delete(key);
    if (tree.admits(key, this) === false) return false;
    const leaf = tree.seek(key, false, this);
    if (found.exact === false) return false;
    this.removeAt(leaf, found.slot, 1);
    return true;
  }

  override seek(key: K, after: boolean): number {
    const tree = this.tree;
    return tree === undefined ? super.seek(key, after) : tree.seek(key, after, this);
  }

  override placeFor(key: K, after: boolean): number | undefined {
    const tree = this.tree;
    return tree !== undefined && this.accepts(key) ? tree.placeFor(key, after, this) : super.placeFor(key, after);
  }

  override searchRun(leaf: number, key: K, after: boolean): number {
    const tree = this.tree;
    return tree === undefined ? super.searchRun(leaf, key, after) : tree.search(leaf, key, after, this);
  }

  override seekIndex(index: number): number {
    const tree = this.tree;
    return tree === undefined ? super.seekIndex(index) : tree.seekIndex(index, this.size);
  }

  override indexOf(leaf: number, slot: number): number {
    const tree = this.tree;
    return tree === undefined ? slot : tree.indexOf(leaf, slot);
  }

  override lengthOf(leaf: number): number {
    const tree = this.tree;
    return tree === undefined ? this.size : tree.leaves.lengthOf(leaf);
  }

  override neighbour(leaf: number, forward: boolean): number | undefined {
    const tree = this.tree;
    const next = tree === undefined ? -1 : tree.neighbour(leaf, forward);
    return next < 0 ? undefined : next;
  }

  override keyAt(leaf: number, slot: number): K {
    const tree = this.tree;
    return tree === undefined ? super.keyAt(leaf, slot) : tree.readKey(tree.pageOf(leaf), leafStart(leaf) + slot);
  }

  override valueAt(leaf: number, slot: number): V {
    const tree = this.tree;
    if (tree === undefined || this.hasValues === false) return super.valueAt(leaf, slot);
    return tree.pageOf(leaf).values![leafStart(leaf) + slot] as V;
  }

  override open(leaf: number, view: RunView<K, V>): void {
    const tree = this.tree;
    if (tree === undefined) super.open(leaf, view);
    else tree.open(leaf, view);
  }

  override stampAt(leaf: number, slot: number): number {
    const tree = this.tree;
    return tree === undefined ? super.stampAt(leaf, slot) : tree.pageOf(leaf).stamps[leafStart(leaf) + slot]!;
  }

  override setValueAt(leaf: number, slot: number, value: V): void {
    const tree = this.tree;
    if (tree === undefined) super.setValueAt(leaf, slot, value);
    else tree.pageOf(leaf).values![leafStart(leaf) + slot] = value;
  }

  override insertAt(leaf: number | undefined, slot: number, key: K, value: V): void {
    const tree = this.tree;
    if (tree === undefined) {
      super.insertAt(leaf, slot, key, value);
      if (this.size > this.fanOut * PLAIN_NODES) this.load(this.arrays());
    } else if (tree.admits(key, this)) {
      const stamp = this.multi === true ? this.version : -1;
      this.recount(1);
      tree.insert(leaf!, slot, key, value, stamp);
    } else {
      this.reloadWith(tree.indexOf(leaf!, slot), key, value);
    }
  }

  override removeAt(leaf: number, slot: number, count: number): void {
    const tree = this.tree;
    if (tree === undefined) {
      super.removeAt(leaf, slot, count);
      return;
    }
    this.recount(-count);
    tree.remove(leaf, slot, count);
    if (this.size < this.fanOut) this.load(columnsOf(this));
  }

  override load(columns: Columns<K, V>): void {
    if (columns.keys.length <= this.fanOut * PLAIN_NODES) {
      super.load(columns);
    } else {
      this.announce(columns);
      const { keys, values, stamps } = columns;
      const own = (this.numeric && Array.isArray(keys) ? packed(keys) : keys) as ArrayLike<K>;
      this.tree = (this.treeFor(own) as Tree<K, V>).load({ keys: own, values, stamps });
    }
  }

  override emptyLike(): BTree<K, V> {
    const store = new BTree<K, V>(this.compare, this.hasValues, this.multi);
    store.fanOut = this.fanOut;
    return store;
  }

  override clone(): BTree<K, V> {
    const copy = super.clone() as BTree<K, V>;
    copy.tree = this.tree?.clone(this);
    return copy;
  }

  override prefersEdits(count: number): boolean {
    return count * 8 < this.size;
  }

  protected override reset(): void {
    super.reset();
    this.tree = undefined;
  }

  private treeFor(keys: ArrayLike<K>): unknown {
    const size = keys.length;
    if (this.textual === true) return new StringTree(this, size);
    if (!this.numeric) return new ComparedTree(this, size);
    // Of sorted 32-bit integers, only the last can be the padding.
    for (let i = keys instanceof Int32Array ? size - 1 : 0; i < size; i++)
      if (!isSmallInt(keys[i] as number)) return new FloatTree(this, size);
    return new IntTree(this, size);
  }

  /** Inserts a number into a tree of integers, by making it a tree of any numbers. O(n), once. */
  private reloadWith(index: number, key: K, value: V): void {
    const columns = columnsOf(this);
    columns.keys.splice(index, 0, key);
    if (this.hasValues) columns.values.splice(index, 0, value);
    if (this.multi) columns.stamps.splice(index, 0, this.version);
    this.load(columns);
  }
}
