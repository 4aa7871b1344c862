import type { Columns } from '../store.js';
import * as stores from '../store.js';
import * as stringCodes from '../string-codes.js';
import * as layout from './layout.js';
import type { Page } from './page.js';
import * as search from './search.js';
import { type Shape, Tree } from './tree.js';

const { branchStart, CODES, KEYS, leafStart, NO_CODE, SKIP, SLOT_BITS, SLOTS } = layout;
const { searchCodes } = search;
const { found } = stores;
const { codeOf, sharedLength } = stringCodes;

/** The position of the first key not below `key`, or with `after` above it, among those from `first` with its code. */
function breakTie(page: Page<string>, first: number, key: string, after: boolean): number {
  const { codes } = page;
  const keys = page.keys!;
  let low = first;
  let high = first + 1;
  while (codes[high] === codes[first]) high++;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (after ? keys[middle]! <= key : keys[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A tree of strings. It searches their codes, as integers, and compares strings only where codes are equal.
 *
 * Every key that can reach a node lies between the separators on either side of it, and so starts with what those two
 * share. The node's codes skip that much. At the edges of the tree, they skip `prefix`.
 */
export class StringTree<V> extends Tree<string, V> {
  /** Every key starts with it. */
  prefix: string;

  constructor(shape: Shape, size: number, source?: StringTree<V>) {
    super(CODES | KEYS, shape, size, source);
    this.prefix = source?.prefix ?? '';
  }

  admits(key: string): boolean {
    return typeof key === 'string';
  }

  seek(key: string, after: boolean): number {
    const leaf = this.descend(key, after);
    const page = this.fetch(leaf);
    const code = codeOf(key, this.leaves.headers[(leaf << 2) | SKIP]!);
    let position = searchCodes(page.codes, leafStart(leaf), code);
    let exact = false;
    if (page.codes[position] === code) {
      exact = after === false && page.keys![position] === key;
      if (!exact) {
        position = breakTie(page, position, key, after);
        exact = page.codes[position] === code && page.keys![position] === key;
      }
    }
    // A key without the prefix has gone astray. It belongs before all the others, or after them.
    if (exact === false && !key.startsWith(this.prefix)) return this.seekEdge(key > this.prefix);
    found.slot = position & (SLOTS - 1);
    found.exact = exact;
    return leaf;
  }

  /** It cannot use the codes: `key` may lie outside the leaf's separators. */
  search(leaf: number, key: string, after: boolean): number {
    const keys = this.pageOf(leaf).keys!;
    let low = leafStart(leaf);
    let high = low + this.leaves.lengthOf(leaf);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (after ? keys[middle]! <= key : keys[middle]! < key) low = middle + 1;
      else high = middle;
    }
    return low & (SLOTS - 1);
  }

  get(key: string): V | undefined {
    if (typeof key !== 'string') return undefined;
    // A key without the prefix goes astray, and is then missed as it should be.
    const leaf = this.descend(key, false);
    const page = this.fetch(leaf);
    const code = codeOf(key, this.leaves.headers[(leaf << 2) | SKIP]!);
    let position = searchCodes(page.codes, leafStart(leaf), code);
    if (page.codes[position] !== code) return undefined;
    if (page.codes[position + 1] === code) position = breakTie(page, position, key, false);
    return page.codes[position] === code && page.keys![position] === key ? (page.values![position] as V) : undefined;
  }

  isBelow(page: Page<string>, position: number, key: string): boolean {
    return page.keys![position]! < key;
  }

  readKey(page: Page<string>, position: number): string {
    return page.keys![position]!;
  }

  clone(shape: Shape): StringTree<V> {
    return new StringTree(shape, 0, this);
  }

  override append(key: string, value: V): void {
    this.narrowPrefix(key);
    super.append(key, value);
  }

  override load(columns: Columns<string, V>): this {
    const { keys } = columns;
    this.prefix = keys[0]!.slice(0, sharedLength(keys[0]!, keys[keys.length - 1]!, 0));
    return super.load(columns);
  }

  protected writeKey(page: Page<string>, position: number, key: string, skip: number): void {
    page.keys![position] = key;
    if (skip >= 0) page.codes[position] = codeOf(key, skip);
  }

  protected writeKeys(page: Page<string>, start: number, keys: ArrayLike<string>, from: number, count: number): void {
    for (let i = 0; i < count; i++) page.keys![start + i] = keys[from + i]!;
  }

  protected shiftIn(
    page: Page<string>,
    position: number,
    end: number,
    newKey: string,
    newValue: V,
    leaf: number,
  ): void {
    const keys = page.keys!;
    const { codes, values } = page;
    let code = codeOf(newKey, this.leaves.headers[(leaf << 2) | SKIP]!) | 0;
    let key = newKey;
    let value: unknown = newValue;
    if (values === undefined) {
      for (let i = position; i <= end; i = (i + 1) | 0) {
        const codeHeld = codes[i]!;
        const keyHeld = keys[i]!;
        codes[i] = code;
        keys[i] = key;
        code = codeHeld;
        key = keyHeld;
      }
    } else {
      for (let i = position; i <= end; i = (i + 1) | 0) {
        const codeHeld = codes[i]!;
        const keyHeld = keys[i]!;
        const valueHeld = values[i]!;
        codes[i] = code;
        keys[i] = key;
        values[i] = value;
        code = codeHeld;
        key = keyHeld;
        value = valueHeld;
      }
    }
    // Only a new first or last key can lack the prefix.
    if (position === end || (position & (SLOTS - 1)) === 0) this.narrowPrefix(newKey);
  }

  protected shiftOut(page: Page<string>, position: number, last: number): void {
    const keys: unknown[] = page.keys!;
    const { codes, values } = page;
    let code = NO_CODE;
    let key: unknown;
    let value: unknown;
    if (values === undefined) {
      for (let i = last; i >= position; i = (i - 1) | 0) {
        const codeHeld = codes[i]!;
        const keyHeld = keys[i]!;
        codes[i] = code;
        keys[i] = key;
        code = codeHeld;
        key = keyHeld;
      }
    } else {
      for (let i = last; i >= position; i = (i - 1) | 0) {
        const codeHeld = codes[i]!;
        const keyHeld = keys[i]!;
        const valueHeld = values[i]!;
        codes[i] = code;
        keys[i] = key;
        values[i] = value;
        code = codeHeld;
        key = keyHeld;
        value = valueHeld;
      }
    }
  }

  /**
   * Evens a full leaf out with a sibling that has room, or else splits it. Random inserts so fill the leaves of a large
   * tree to five sixths, and not to two thirds. That pays for the codes. In a small tree it is not worth the moves.
   */
  protected override relieve(leaf: number): void {
    const { leaves, fanOut } = this;
    const { children, sizes } = this.inner;
    const up = leaves.upOf(leaf);
    const before = (up & (SLOTS - 1)) === 0 ? fanOut : sizes[up - 1]!;
    const after = this.isLast(up) ? fanOut : sizes[up + 1]!;
    const other = Math.min(before, after);
    if (this.tail >= 0 || leaves.count < 4 * fanOut || other > fanOut - Math.max(2, fanOut >> 3)) {
      super.relieve(leaf);
      return;
    }
    const left = before < after ? up - 1 : up;
    this.share(0, children[left]!, children[left + 1]!, (fanOut + other) >> 1);
    this.publish(0, children[left]!);
  }

  protected override fit(level: number, node: number): void {
    const { branches, inner } = this;
    const pool = this.poolAt(level);
    let before = pool.upOf(node);
    let after = before;
    while (before >= 0 && (before & (SLOTS - 1)) === 0) before = branches.upOf(before >> SLOT_BITS);
    while (after >= 0 && this.isLast(after)) after = branches.upOf(after >> SLOT_BITS);
    let skip = this.prefix.length;
    if (before >= 0 && after >= 0) skip = sharedLength(inner.keys![before - 1]!, inner.keys![after]!, skip);
    if (skip === pool.headers[(node << 2) | SKIP]) return;
    pool.headers[(node << 2) | SKIP] = skip;
    const { codes, keys } = pool.pageOf(node);
    const start = pool.startOf(node);
    const end = start + pool.lengthOf(node) - (level > 0 ? 1 : 0);
    for (let position = start; position < end; position++) codes[position] = codeOf(keys![position]!, skip);
  }

  protected override fitAround(level: number, position: number): void {
    this.fitEdge(level, this.inner.children[position]!, true);
    this.fitEdge(level, this.inner.children[position + 1]!, false);
  }

  /** Fits a node, and those down its right or its left edge. */
  private fitEdge(top: number, from: number, right: boolean): void {
    for (let level = top, node = from; level >= 0; level--) {
      this.fit(level, node);
      if (level > 0) node = this.childAtEdge(node, right);
    }
  }

  private childAtEdge(branch: number, right: boolean): number {
    return this.inner.children[right ? this.lastPosition(branch) : branch << SLOT_BITS]!;
  }

  private narrowPrefix(key: string): void {
    if (key.startsWith(this.prefix)) return;
    this.prefix = this.prefix.slice(0, sharedLength(this.prefix, key, 0));
    this.fitEdge(this.height, this.root, false);
    this.fitEdge(this.height, this.root, true);
  }

  /** The place after the last entry, or that of the first. */
  private seekEdge(right: boolean): number {
    let node = this.root;
    for (let level = this.height; level > 0; level--) node = this.childAtEdge(node, right);
    found.slot = right ? this.leaves.lengthOf(node) : 0;
    found.exact = false;
    return node;
  }

  private descend(key: string, after: boolean): number {
    const { inner } = this;
    const { codes, children } = inner;
    const { headers } = this.branches;
    let node = this.root;
    let skip = -1;
    let code = 0;
    for (let level = this.height; level > 0; level = (level - 1) | 0) {
      if (headers[(node << 2) | SKIP] !== skip) {
        skip = headers[(node << 2) | SKIP]!;
        code = codeOf(key, skip);
      }
      const position = searchCodes(codes, branchStart(node), code);
      node = children[codes[position] === code ? breakTie(inner, position, key, after) : position]!;
    }
    return node;
  }
}
