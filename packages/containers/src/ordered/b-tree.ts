import type { Comparator } from '../core/order.js';
import { BNode } from './b-node.js';
import {
  generalised,
  insertNumber,
  insertOther,
  numbersBelow,
  numbersUpTo,
  removeNumbers,
  removeOthers,
  stringsBelow,
  stringsUpTo,
  unboxed,
} from './key-arrays.js';
import { type Columns, found, type RunView, Store } from './store.js';

/** V8 grows each half of a split node, 32 slots, straight to 65: a leaf is reallocated once and wastes no room. */
export const TREE_FAN_OUT = 64;

/** A fan-out that no array reaches. The tree stays one leaf, which is a pair of sorted arrays. */
export const FLAT_FAN_OUT = 0x3fffffff;

/**
 * A B+ tree whose runs are its leaves. Every leaf is `height` levels below the root. A node has fewer than `fanOut`
 * slots, and unless it is the root at least a quarter of that. Branches hold only keys that a leaf still holds.
 */
export class BTree<K, V> extends Store<K, V, BNode<K>> {
  root: BNode<K> | undefined = undefined;
  height = 0;
  /** At least 4. */
  readonly fanOut: number;
  /** The greatest length of a root leaf since its arrays were allocated. */
  #peak = 0;

  constructor(compare: Comparator<K> | undefined, hasValues: boolean, multi: boolean, fanOut: number) {
    super(compare, hasValues, multi);
    this.fanOut = fanOut;
  }

  seek(key: K, after: boolean): BNode<K> {
    if (this.numeric === true && after === false) return this.seekNumber(key as number);
    if (this.type === 'string' && after === false) return this.seekString(key as string);
    let node = this.root!;
    for (let level = this.height; ; level--) {
      const slot = this.searchRun(node, key, after);
      if (level === 0) {
        found.slot = slot;
        return node;
      }
      const children = node.items as BNode<K>[];
      node = children[slot < children.length ? slot : slot - 1]!;
    }
  }

  /** The commonest case of `seek`, with its tests taken out of the loop. */
  private seekNumber(key: number): BNode<K> {
    let node = this.root!;
    for (let level = this.height; ; level = (level - 1) | 0) {
      const slot = numbersBelow(node.keys as number[], key);
      if (level === 0) {
        found.slot = slot;
        return node;
      }
      const children = node.items as BNode<K>[];
      node = children[slot < children.length ? slot : slot - 1]!;
    }
  }

  /** The copy of `seekNumber` for strings, which saves a small tree a fifth of its time. */
  private seekString(key: string): BNode<K> {
    let node = this.root!;
    for (let level = this.height; ; level--) {
      const slot = stringsBelow(node.keys as string[], key);
      if (level === 0) {
        found.slot = slot;
        return node;
      }
      const children = node.items as BNode<K>[];
      node = children[slot < children.length ? slot : slot - 1]!;
    }
  }

  searchRun(node: BNode<K>, key: K, after: boolean): number {
    if (this.numeric === false) return this.searchOthers(node.keys, key, after);
    const keys = node.keys as number[];
    if (after === true && this.multi === true) return numbersUpTo(keys, key as number);
    const slot = numbersBelow(keys, key as number);
    return after === true && slot < keys.length && keys[slot] === key ? slot + 1 : slot;
  }

  private searchOthers(keys: K[], key: K, after: boolean): number {
    if (this.type === 'string' && after === false) return stringsBelow(keys as string[], key as string);
    if (this.type === 'string') return stringsUpTo(keys as string[], key as string);
    let low = 0;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = this.compareKeys(keys[middle]!, key);
      if (order < 0 || (after && order === 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  seekIndex(index: number): BNode<K> {
    let node = this.root!;
    let rest = index;
    for (let level = this.height; level > 0; level--) {
      const children = node.items as BNode<K>[];
      let slot = 0;
      if (rest * 2 < node.size) {
        while (rest >= children[slot]!.size) rest -= children[slot++]!.size;
      } else {
        slot = children.length;
        rest -= node.size;
        while (rest < 0) rest += children[--slot]!.size;
      }
      node = children[slot]!;
    }
    found.slot = rest;
    return node;
  }

  indexOf(leaf: BNode<K>, slot: number): number {
    let index = slot;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const siblings = node.parent.items as BNode<K>[];
      for (let i = 0; siblings[i] !== node; i++) index += siblings[i]!.size;
    }
    return index;
  }

  lengthOf(leaf: BNode<K>): number {
    return leaf.size;
  }

  neighbour(node: BNode<K>, forward: boolean): BNode<K> | undefined {
    const parent = node.parent;
    if (parent === undefined) return undefined;
    const slot = node.slotInParent() + (forward ? 1 : -1);
    if (slot >= 0 && slot < parent.keys.length) return parent.child(slot);
    const uncle = this.neighbour(parent, forward);
    return uncle?.child(forward ? 0 : uncle.keys.length - 1);
  }

  keyAt(node: BNode<K>, slot: number): K {
    // Two reads, so that the first only ever sees arrays of numbers: see key-arrays.ts.
    return this.numeric === true ? (node.keys[slot] as K) : node.keys[slot]!;
  }

  valueAt(leaf: BNode<K>, slot: number): V {
    const values = leaf.items;
    return (values === undefined ? this.keyAt(leaf, slot) : values[slot]) as V;
  }

  open(leaf: BNode<K>, view: RunView<K, V>): void {
    view.numbers = this.numeric === true ? leaf.keys : undefined;
    view.keys = leaf.keys;
    view.values = leaf.items as V[] | undefined;
    view.stamps = leaf.stamps;
  }

  stampAt(leaf: BNode<K>, slot: number): number {
    return leaf.stamps![slot]!;
  }

  setValueAt(leaf: BNode<K>, slot: number, value: V): void {
    leaf.items![slot] = value;
  }

  insertAt(leaf: BNode<K> | undefined, slot: number, key: K, value: V): void {
    if (leaf === undefined) {
      this.plant(this.normal(key), value);
      return;
    }
    this.insertSlot(leaf, slot, this.normal(key), value);
    if (this.multi === true) insertNumber(leaf.stamps!, undefined, slot, this.version, undefined);
    for (let node: BNode<K> | undefined = leaf; node !== undefined; node = node.parent) node.size++;
    this.resize(this.size + 1);
    if (slot === leaf.size - 1) this.publishLastKey(leaf);
    if (leaf.size >= this.fanOut) this.split(leaf, 0);
  }

  removeAt(leaf: BNode<K>, slot: number, count: number): void {
    if (count === this.size) {
      this.reset();
      return;
    }
    this.removeSlots(leaf, slot, count);
    if (this.multi === true) removeNumbers(leaf.stamps!, undefined, slot, count);
    for (let node: BNode<K> | undefined = leaf; node !== undefined; node = node.parent) node.size -= count;
    this.resize(this.size - count);
    if (leaf.parent === undefined) {
      this.trim(leaf, leaf.size + count);
      return;
    }
    if (slot === leaf.size && slot > 0) this.publishLastKey(leaf);
    if (this.isSparse(leaf)) this.merge(leaf, 0);
  }

  load({ keys, values, stamps }: Columns<K, V>): void {
    this.reset();
    if (keys.length === 0) return;
    this.resize(keys.length, keys[0]);
    for (const stamp of stamps) this.outlive(stamp);
    const items = this.hasValues ? generalised(values) : undefined;
    let nodes = this.divide(new BNode(this.own(keys), items, this.multi ? unboxed(stamps) : undefined));
    for (; nodes.length > 1; this.height++) {
      nodes = this.divide(this.branchOver(nodes));
      for (const node of nodes) node.adopt();
    }
    this.root = nodes[0];
  }

  emptyLike(): BTree<K, V> {
    return new BTree(this.compare, this.hasValues, this.multi, this.fanOut);
  }

  clone(): BTree<K, V> {
    const copy = this.emptyLike();
    if (this.root === undefined) return copy;
    copy.root = this.root.clone(this.height);
    copy.height = this.height;
    copy.resize(this.size, this.lastKey(this.root));
    copy.outlive(this.version);
    return copy;
  }

  prefersEdits(count: number): boolean {
    // An edit of flat arrays moves half of them in one block, which costs far less for each entry than a load does.
    return this.fanOut === FLAT_FAN_OUT ? count < 64 : count * 8 < this.size;
  }

  private reset(): void {
    this.root = undefined;
    this.height = 0;
    this.#peak = 0;
    this.resize(0);
  }

  private plant(key: K, value: V): void {
    this.resize(1, key);
    const stamps = this.multi ? [this.version - 1] : undefined;
    // Two literals, so that the first only ever holds numbers.
    const keys = this.numeric ? ([key] as K[]) : [key];
    this.root = new BNode(keys, this.hasValues ? generalised([value]) : undefined, stamps);
  }

  /** `keys`, in the kind of array that this tree's hot functions expect. */
  private own(keys: K[]): K[] {
    return this.numeric === true ? (unboxed(keys as number[]) as K[]) : keys;
  }

  private insertSlot(node: BNode<K>, slot: number, key: K, item: unknown): void {
    if (this.numeric === true) insertNumber(node.keys as number[], node.items, slot, key as number, item);
    else insertOther(node.keys, node.items, slot, key, item);
  }

  private removeSlots(node: BNode<K>, slot: number, count: number): void {
    if (this.numeric === true) removeNumbers(node.keys as number[], node.items, slot, count);
    else removeOthers(node.keys, node.items, slot, count);
  }

  private lastKey(node: BNode<K>): K {
    return this.keyAt(node, node.keys.length - 1);
  }

  private isSparse(node: BNode<K>): boolean {
    return node.keys.length < Math.max(2, this.fanOut >> 2);
  }

  private branchOver(children: BNode<K>[]): BNode<K> {
    return new BNode(this.own(children.map((child) => this.lastKey(child))), children, undefined);
  }

  /** Cuts a node of any length into as few as will do, of even lengths. */
  private divide(whole: BNode<K>): BNode<K>[] {
    const length = whole.keys.length;
    const count = Math.ceil(length / (this.fanOut - 1));
    const parts: BNode<K>[] = [];
    for (let i = 0; i < count; i++) {
      parts.push(whole.slice(Math.floor((i * length) / count), Math.floor(((i + 1) * length) / count)));
    }
    return parts;
  }

  /** Copies a node's last key into the branches that name it. */
  private publishLastKey(from: BNode<K>): void {
    const key = this.lastKey(from);
    for (let node = from; node.parent !== undefined; node = node.parent) {
      const slot = node.slotInParent();
      const keys = node.parent.keys;
      // Two writes, so that the first only ever sees arrays of numbers.
      if (this.numeric === true) (keys as number[])[slot] = key as number;
      else keys[slot] = key;
      if (slot < keys.length - 1) return;
    }
  }

  /** Halves a full node that is `level` levels above the leaves. */
  private split(node: BNode<K>, level: number): void {
    const half = node.keys.length >> 1;
    const right = node.slice(half, node.keys.length);
    if (level > 0) right.adopt();
    node.truncate(half);
    node.size -= right.size;
    const parent = node.parent;
    if (parent === undefined) {
      this.root = this.branchOver([node, right]);
      this.root.adopt();
      this.height++;
      return;
    }
    const slot = node.slotInParent();
    right.parent = parent;
    this.insertSlot(parent, slot, this.lastKey(node), node);
    parent.items![slot + 1] = right;
    if (parent.keys.length >= this.fanOut) this.split(parent, level + 1);
  }

  /** Joins a sparse node with a sibling, and halves the outcome if it is too full. */
  private merge(node: BNode<K>, level: number): void {
    const parent = node.parent!;
    const slot = Math.max(0, node.slotInParent() - 1);
    const left = parent.child(slot);
    left.append(parent.child(slot + 1));
    if (level > 0) left.adopt();
    this.removeSlots(parent, slot, 1);
    parent.items![slot] = left;
    this.publishLastKey(left);
    if (left.keys.length >= this.fanOut) {
      this.split(left, level);
    } else if (parent.parent !== undefined) {
      if (this.isSparse(parent)) this.merge(parent, level + 1);
    } else if (parent.keys.length === 1) {
      left.parent = undefined;
      this.root = left;
      this.height--;
    }
  }

  /** Gives back the spare room of a root leaf that has shrunk to a quarter, which V8 would not do by itself. */
  private trim(leaf: BNode<K>, before: number): void {
    if (before > this.#peak) this.#peak = before;
    if (this.#peak > TREE_FAN_OUT && leaf.size * 4 < this.#peak) {
      leaf.truncate(leaf.size);
      this.#peak = leaf.size;
    }
  }
}
