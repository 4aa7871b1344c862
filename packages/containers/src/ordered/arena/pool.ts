import * as layout from './layout.js';
import { Page } from './page.js';

const { LENGTH, SLOT_BITS, SLOTS, UP } = layout;

/**
 * The leaves or the branches of a tree, numbered from 0 without gaps. The first page doubles until it has its full
 * size, and others then join it, so a large tree grows and shrinks without copying its entries.
 */
export class Pool<K> {
  readonly pages: Page<K>[];
  /** A plain array, which costs far less to allocate and to grow than a typed one. */
  headers: number[];
  count: number;
  private readonly pageBits: number;

  /** A pool of `count` empty nodes, or a copy of `source`. */
  constructor(columns: number, pageBits: number, count: number, source?: Pool<K>) {
    this.pageBits = pageBits;
    this.count = count;
    if (source === undefined) {
      const room = count < 2 ? 1 : 1 << (32 - Math.clz32(count - 1));
      const slots = Math.min(room, 1 << pageBits) << SLOT_BITS;
      this.headers = [];
      for (let node = 0; node < count; node++) this.headers.push(0, -1, 0, -1);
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

  /** Adds an empty node. Columns that were read before may have been replaced. */
  allocate(): number {
    const node = this.count++;
    const first = this.pages[0]!;
    this.headers.push(0, -1, 0, -1);
    if (node >> this.pageBits === this.pages.length) this.pages.push(new Page(first.columns, first.capacity));
    // A lone root splits into three nodes at once.
    else if (this.pages.length === 1 && node << SLOT_BITS === first.capacity)
      first.fillFrom(first, Math.max(first.capacity * 2, 4 * SLOTS));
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
    for (let field = 3; field >= 0; field--) {
      headers[(node << 2) | field] = headers[(last << 2) | field]!;
      headers.pop();
    }
    // Room is given back well after it falls idle, so that a tree which hovers at one size does not keep allocating.
    const first = pages[0]!;
    if (pages.length > 1) {
      if (last + (1 << (this.pageBits - 1)) <= (pages.length - 1) << this.pageBits) this.dropPage();
    } else if (last * SLOTS * 8 < first.capacity) {
      first.fillFrom(first, first.capacity >> 2);
      this.headers = headers.slice();
    }
  }

  private dropPage(): void {
    const { length } = this.pages;
    this.pages.pop();
    // V8 does not give back the room of popped headers by itself.
    if ((length & (length - 1)) === 0) this.headers = this.headers.slice();
  }
}
