import { Page, resizedInts, SLOT_BITS, SLOTS } from './page.js';

/** A page of 128 leaves takes about 50 KB: little to waste, and quick to allocate. */
export const LEAF_PAGE_BITS = 7;
/** More than a tree can have. All its branches share one page, which spares a descent a load at each level. */
export const BRANCH_PAGE_BITS = 25;

// The fields of a node's header, which is at `node << 2` in `headers`.
/** How many slots are in use. */
export const LENGTH = 0;
/** The position of the branch slot that leads to the node, or -1 for the root. */
export const UP = 1;
/** How far the node is above the leaves. */
export const LEVEL = 2;
/** In a tree of strings, how many characters its codes skip, or -1 while they are out of date. */
export const SKIP = 3;

/** The position of a leaf's first slot in its page. */
export const leafStart = (leaf: number): number => (leaf & ((1 << LEAF_PAGE_BITS) - 1)) << SLOT_BITS;

/**
 * The leaves or the branches of a tree, numbered from 0 without gaps. The first page doubles until it has its full
 * size, and others then join it, so a large tree grows and shrinks without copying its entries.
 */
export class Pool<K> {
  readonly pages: Page<K>[];
  headers: Int32Array;
  count: number;
  private readonly pageBits: number;

  /** A pool of `count` empty nodes, or a copy of `source`. */
  constructor(columns: number, pageBits: number, count: number, source?: Pool<K>) {
    this.pageBits = pageBits;
    this.count = count;
    if (source === undefined) {
      const room = count < 2 ? 1 : 1 << (32 - Math.clz32(count - 1));
      const slots = Math.min(room, 1 << pageBits) << SLOT_BITS;
      this.headers = new Int32Array(room << 2);
      this.pages = [new Page(columns, slots)];
      while (this.pages.length << pageBits < count) this.pages.push(new Page(columns, slots));
    } else {
      this.headers = source.headers.slice();
      this.pages = [];
      for (const page of source.pages) this.pages.push(new Page(columns, page.capacity, page));
    }
  }

  clone(): Pool<K> {
    return new Pool(this.pages[0]!.columns, this.pageBits, this.count, this);
  }

  pageOf(node: number): Page<K> {
    return this.pages[node >> this.pageBits]!;
  }

  /** The position of a node's first slot in its page. */
  startOf(node: number): number {
    return (node & ((1 << this.pageBits) - 1)) << SLOT_BITS;
  }

  lengthOf(node: number): number {
    return this.headers[(node << 2) | LENGTH]!;
  }

  upOf(node: number): number {
    return this.headers[(node << 2) | UP]!;
  }

  /** Adds an empty node. Columns and headers that were read before may have been replaced. */
  allocate(): number {
    const node = this.count++;
    const first = this.pages[0]!;
    if (node << 2 === this.headers.length) this.headers = resizedInts(this.headers, node << 3, 0);
    if (node >> this.pageBits === this.pages.length) this.pages.push(new Page(first.columns, first.capacity));
    else if (this.pages.length === 1 && node << SLOT_BITS === first.capacity) first.fillFrom(first, first.capacity * 2);
    return node;
  }

  /** Drops an empty node by moving the last node into its place. The caller mends the links to that one. */
  release(node: number): void {
    const last = --this.count;
    const { headers, pages } = this;
    if (node !== last) {
      const page = this.pageOf(last);
      const start = this.startOf(last);
      const length = this.lengthOf(last);
      page.copy(start, length, this.pageOf(node), this.startOf(node));
      page.blank(start, start + length);
    }
    for (let field = 0; field < 4; field++) {
      headers[(node << 2) | field] = headers[(last << 2) | field]!;
      headers[(last << 2) | field] = 0;
    }
    // Room is given back well after it falls idle, so that a tree which hovers at one size does not keep allocating.
    const first = pages[0]!;
    if (last << 4 < headers.length) this.headers = resizedInts(headers, headers.length >> 1, 0);
    if (pages.length > 1) {
      if (last + (1 << (this.pageBits - 1)) <= (pages.length - 1) << this.pageBits) pages.pop();
    } else if (last * SLOTS * 4 < first.capacity) {
      first.fillFrom(first, first.capacity >> 1);
    }
  }
}
