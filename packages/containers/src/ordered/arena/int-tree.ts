import { found } from '../store.js';
import { CODES, NO_CODE, type Page, SLOT_BITS, SLOTS } from './page.js';
import { leafStart } from './pool.js';
import { searchCodes } from './search.js';
import { type Shape, Tree } from './tree.js';

/** Whether `key` is a 32-bit integer other than the padding. */
export const isSmallInt = (key: number): boolean => (key | 0) === key && key !== NO_CODE;

/** The least integer that is not below `key`, or with `after` above it, within the range of a code. */
function boundOf(key: number, after: boolean): number {
  return Math.max(~NO_CODE, Math.min(NO_CODE, after ? Math.floor(key) + 1 : Math.ceil(key))) | 0;
}

/** A tree of 32-bit integers. A search may be for any number. */
export class IntTree<V> extends Tree<number, V> {
  constructor(shape: Shape, size: number, source?: IntTree<V>) {
    super(CODES, shape, size, source);
  }

  override admits(key: number): boolean {
    return isSmallInt(key);
  }

  seek(key: number, after: boolean): number {
    const whole = after === false && isSmallInt(key);
    const bound = whole ? key | 0 : boundOf(key, after);
    const leaf = this.descend(bound);
    const { codes } = this.pageOf(leaf);
    const position = searchCodes(codes, leafStart(leaf), bound);
    found.slot = position & (SLOTS - 1);
    found.exact = whole && codes[position] === bound;
    return leaf;
  }

  search(leaf: number, key: number, after: boolean): number {
    return searchCodes(this.pageOf(leaf).codes, leafStart(leaf), boundOf(key, after)) & (SLOTS - 1);
  }

  get(key: number): V | undefined {
    if (typeof key !== 'number' || !isSmallInt(key)) return undefined;
    const leaf = this.descend(key | 0);
    const { codes, values } = this.pageOf(leaf);
    const position = searchCodes(codes, leafStart(leaf), key | 0);
    return codes[position] === (key | 0) ? (values![position] as V) : undefined;
  }

  isBelow(page: Page<number>, position: number, key: number): boolean {
    return page.codes[position]! < key;
  }

  readKey(page: Page<number>, position: number): number {
    return page.codes[position]!;
  }

  clone(shape: Shape): IntTree<V> {
    return new IntTree(shape, 0, this);
  }

  protected writeKey(page: Page<number>, position: number, key: number): void {
    page.codes[position] = key;
  }

  protected writeKeys(
    { codes }: Page<number>,
    start: number,
    keys: ArrayLike<number>,
    from: number,
    count: number,
  ): void {
    for (let i = 0; i < count; i++) codes[start + i] = keys[from + i]!;
  }

  protected shiftIn(page: Page<number>, position: number, end: number, key: number, value: V): void {
    const { codes, values } = page;
    if (values === undefined) {
      for (let i = end; i > position; i = (i - 1) | 0) codes[i] = codes[(i - 1) | 0]!;
    } else {
      for (let i = end; i > position; i = (i - 1) | 0) {
        const moved = values[(i - 1) | 0];
        codes[i] = codes[(i - 1) | 0]!;
        values[i] = moved;
      }
      values[position] = value;
    }
    codes[position] = key;
  }

  protected shiftOut(page: Page<number>, position: number, last: number): void {
    const { codes, values } = page;
    if (values === undefined) {
      for (let i = position; i < last; i = (i + 1) | 0) codes[i] = codes[(i + 1) | 0]!;
    } else {
      for (let i = position; i < last; i = (i + 1) | 0) {
        const moved = values[(i + 1) | 0];
        codes[i] = codes[(i + 1) | 0]!;
        values[i] = moved;
      }
      values[last] = undefined;
    }
    codes[last] = NO_CODE;
  }

  private descend(key: number): number {
    const { codes, children } = this.inner;
    let node = this.root;
    for (let level = this.height; level > 0; level = (level - 1) | 0) {
      node = children[searchCodes(codes, node << SLOT_BITS, key)]!;
    }
    return node;
  }
}
