import { changedDuring } from '../core/errors.js';
import type { Store } from './store.js';

export const ONLY_LEFT = 1;
export const BOTH = 2;
export const ONLY_RIGHT = 4;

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
export function merge<T>(left: Store<T, T>, right: Store<T, T>, keep: number, limit = Infinity): T[] {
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
