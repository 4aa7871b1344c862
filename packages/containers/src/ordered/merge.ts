import { changedDuring } from '../core/errors.js';
import { copyNumbers, holdsInts } from './columns.js';
import type { Store } from './store.js';

export const ONLY_LEFT = 1;
export const BOTH = 2;
export const ONLY_RIGHT = 4;

/** From this many keys in all, typed arrays repay their allocation. */
const TYPED_FROM = 128;

type Numbers = Store<number, unknown>;
type Packed = Int32Array | Float64Array;

function mergeNumbers(left: Numbers, right: Numbers, keep: number): Packed {
  // One array holds room for the result, and then both sides. The result never catches up with the left side.
  const gap = (keep & ONLY_RIGHT ? right.size : 0) + 2;
  const middle = gap + left.size;
  const keys = new (holdsInts(left) && holdsInts(right) ? Int32Array : Float64Array)(middle + right.size);
  copyNumbers(left, keys.subarray(gap));
  copyNumbers(right, keys.subarray(middle));
  return keys.subarray(0, mergeInPlace(keys, gap, middle, keep));
}

/** A merge in which no branch depends on a key: each step writes one, and counts it only if it is to be kept. */
function mergeInPlace(keys: Packed, start: number, middle: number, keep: number): number {
  const end = keys.length | 0;
  let left = start | 0;
  let right = middle | 0;
  let count = 0;
  while (left < middle && right < end) {
    const a = keys[left]!;
    const b = keys[right]!;
    const takesLeft = +(a <= b);
    const takesRight = +(b <= a);
    // Of two writes the second stays, unless the left key is taken: then it lands on the next slot, which is spare.
    keys[count] = a;
    keys[(count + takesLeft) | 0] = b;
    count = (count + ((keep >> (1 + takesRight - takesLeft)) & 1)) | 0;
    left = (left + takesLeft) | 0;
    right = (right + takesRight) | 0;
  }
  if (keep & ONLY_LEFT) while (left < middle) keys[count++] = keys[left++]!;
  if (keep & ONLY_RIGHT) while (right < end) keys[count++] = keys[right++]!;
  return count;
}

/** A place that moves forward through a store which does not change. */
class Reader<T> {
  /** `undefined` past the end. */
  run: unknown;
  private slot = 0;
  private readonly store: Store<T, T>;

  constructor(store: Store<T, T>) {
    this.store = store;
    this.run = store.size > 0 ? store.seekIndex(0) : undefined;
  }

  get key(): T {
    return this.store.keyAt(this.run, this.slot);
  }

  advance(): void {
    if (++this.slot < this.store.lengthOf(this.run)) return;
    this.run = this.store.neighbour(this.run, true);
    this.slot = 0;
  }
}

/**
 * The first `limit` keys of two sets of one order that lie in the parts named by the bits of `keep`. Of equal keys
 * it takes the left one. O(n + m).
 */
export function merge<T>(left: Store<T, T>, right: Store<T, T>, keep: number, limit = Infinity): ArrayLike<T> {
  if (left.numeric && right.numeric && limit === Infinity && left.size + right.size >= TYPED_FROM) {
    return mergeNumbers(
      left as Store<T, T> & Numbers,
      right as Store<T, T> & Numbers,
      keep,
    ) as ArrayLike<unknown> as ArrayLike<T>;
  }
  const keys: T[] = [];
  const version = right.version;
  const a = new Reader(left);
  const b = new Reader(right);
  while (a.run !== undefined && b.run !== undefined && keys.length < limit) {
    const order = left.compareKeys(a.key, b.key);
    if (version !== right.version) throw changedDuring('a call of compare');
    if (keep & (order < 0 ? ONLY_LEFT : order > 0 ? ONLY_RIGHT : BOTH)) keys.push(order > 0 ? b.key : a.key);
    if (order <= 0) a.advance();
    if (order >= 0) b.advance();
  }
  const rest = a.run === undefined ? b : a;
  if (keep & (rest === a ? ONLY_LEFT : ONLY_RIGHT)) {
    for (; rest.run !== undefined && keys.length < limit; rest.advance()) keys.push(rest.key);
  }
  return keys;
}
