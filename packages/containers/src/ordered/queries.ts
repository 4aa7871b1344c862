// The ordered queries of maps and sets alike. An element is a `[key, value]` pair, or a key in a set.
import { found, type Store } from './store.js';

function elementAt<K, V, T>(store: Store<K, V>, run: unknown, slot: number): T {
  const key = store.keyAt(run, slot);
  return (store.hasValues ? [key, store.valueAt(run, slot)] : key) as T;
}

/** Reads `index` as `Array.prototype.at` does. */
export function at<K, V, T>(store: Store<K, V>, index: number): T | undefined {
  const whole = Math.trunc(index) || 0;
  const position = whole < 0 ? whole + store.size : whole;
  if (position < 0 || position >= store.size) return undefined;
  return elementAt(store, store.seekIndex(position), found.slot);
}

/** Removes the first or the last element and returns it. */
export function take<K, V, T>(store: Store<K, V>, last: boolean): T | undefined {
  if (store.size === 0) return undefined;
  const run = store.seekIndex(last ? store.size - 1 : 0);
  const slot = found.slot;
  const element = elementAt<K, V, T>(store, run, slot);
  store.removeAt(run, slot, 1);
  return element;
}

/** The first element whose key is above `key`, or unless `strict` equal to it. */
export function above<K, V, T>(store: Store<K, V>, key: K, strict: boolean): T | undefined {
  store.check(key);
  if (store.size === 0) return undefined;
  const run = store.seek(key, strict);
  return found.slot < store.lengthOf(run) ? elementAt(store, run, found.slot) : undefined;
}

/** The last element whose key is below `key`, or unless `strict` equal to it. */
export function below<K, V, T>(store: Store<K, V>, key: K, strict: boolean): T | undefined {
  store.check(key);
  if (store.size === 0) return undefined;
  const run = store.seek(key, !strict);
  if (found.slot > 0) return elementAt(store, run, found.slot - 1);
  const before = store.neighbour(run, false);
  return before === undefined ? undefined : elementAt(store, before, store.lengthOf(before) - 1);
}

/** The indices at which a range of keys starts and ends. */
export function spanOf<K, V>(
  store: Store<K, V>,
  from: K | undefined,
  to: K | undefined,
  inclusive: boolean | undefined,
): [number, number] {
  const start = from === undefined ? 0 : store.rank(from, false);
  return [start, Math.max(start, to === undefined ? store.size : store.rank(to, Boolean(inclusive)))];
}

/** How many entries have this key. */
export function countKey<K, V>(store: Store<K, V>, key: K): number {
  const run = store.find(key);
  if (run === undefined) return 0;
  const slot = found.slot;
  const end = store.searchRun(run, key, true);
  // Equal keys mostly end in the run where they start, which saves working out two indices.
  const count = end < store.lengthOf(run) ? end - slot : store.rank(key, true) - store.indexOf(run, slot);
  return Math.max(1, count);
}

/** The indices at which the entries with this key start and end. */
export function spanOfKey<K, V>(store: Store<K, V>, key: K): [number, number] {
  const run = store.find(key);
  if (run === undefined) return [0, 0];
  const start = store.indexOf(run, found.slot);
  return [start, Math.min(store.size, start + countKey(store, key))];
}
