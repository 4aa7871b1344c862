/**
 * A leaf or a branch of a B+ tree. Both are parallel arrays, so one split and one merge serve both.
 *
 *     branch   keys [ 4     9 ]     keys[i] is the last key under items[i]
 *                    /       \
 *     leaves   [ 1 3 4 ]   [ 7 9 ]  items are the values
 */
export class BNode<K> {
  keys: K[];
  /** `undefined` in a leaf of a set. */
  items: unknown[] | undefined;
  /** How many entries are under this node. */
  size: number;
  parent: BNode<K> | undefined = undefined;
  // Private, so that deepStrictEqual does not see when an entry came.
  #stamps: number[] | undefined;

  constructor(keys: K[], items: unknown[] | undefined, stamps: number[] | undefined) {
    this.keys = keys;
    this.items = items;
    this.size = keys.length;
    this.#stamps = stamps;
  }

  /** Only in a leaf of a tree whose keys may repeat. */
  get stamps(): number[] | undefined {
    return this.#stamps;
  }

  /** A node with some of this one's slots. A branch must then `adopt`. */
  slice(from: number, to: number): BNode<K> {
    return new BNode(this.keys.slice(from, to), this.items?.slice(from, to), this.#stamps?.slice(from, to));
  }

  /** A copy of this node, which is `level` levels above the leaves, and of all under it. */
  clone(level: number): BNode<K> {
    const copy = this.slice(0, this.keys.length);
    if (level === 0) return copy;
    for (let slot = 0; slot < this.keys.length; slot++) copy.items![slot] = this.child(slot).clone(level - 1);
    copy.adopt();
    return copy;
  }

  /** Keeps the first `length` slots, in arrays with no room to spare. */
  truncate(length: number): void {
    this.keys = this.keys.slice(0, length);
    this.items = this.items?.slice(0, length);
    this.#stamps = this.#stamps?.slice(0, length);
  }

  /** Appends the slots of the next node. A branch must then `adopt`. */
  append(next: BNode<K>): void {
    this.keys = this.keys.concat(next.keys);
    this.items = this.items?.concat(next.items);
    this.#stamps = this.#stamps?.concat(next.#stamps!);
    this.size += next.size;
  }

  /** Makes this branch the parent of its items, and counts their entries. */
  adopt(): void {
    this.size = 0;
    for (const child of this.items as BNode<K>[]) {
      child.parent = this;
      this.size += child.size;
    }
  }

  child(slot: number): BNode<K> {
    return this.items![slot] as BNode<K>;
  }

  slotInParent(): number {
    const siblings = this.parent!.items!;
    const last = siblings.length - 1;
    return siblings[last] === this ? last : siblings.indexOf(this);
  }
}
