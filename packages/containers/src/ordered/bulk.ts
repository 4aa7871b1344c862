// Operations on many entries at once. Each finishes calling the user's code before it changes the store.
import { checkFunction, checkIterable, describe } from '../core/errors.js';
import { checkOrderType, type OrderType } from '../core/order.js';
import { radixSort } from '../core/radix-sort.js';
import { columnsOf } from './columns.js';
import { orderOf, packed, RADIX_FROM } from './sort.js';
import { type Columns, emptyColumns, found, type Store } from './store.js';
import { ENTRIES, Walk } from './walk.js';

/** Reads a map's pairs or a set's keys, in the order given, and checks that the keys have an order. */
function gather<K, V>(store: Store<K, V>, elements: Iterable<unknown>): Columns<K, V> & { readonly keys: K[] } {
  const columns = emptyColumns<K, V>();
  let type: OrderType | undefined;
  let numeric = false;
  for (const element of checkIterable(elements)) {
    let key = element as K;
    if (store.hasValues === true) {
      if (typeof element !== 'object' || element === null) {
        throw new TypeError(`A map is built from [key, value] pairs, not from ${describe(element)}.`);
      }
      key = (element as [K, V])[0];
      columns.values.push((element as [K, V])[1]);
    }
    if (numeric === true && typeof key === 'number' && key !== 0 && !Number.isNaN(key)) {
      columns.keys.push(key);
      continue;
    }
    if (store.compare === undefined) type = checkOrderType(key, type);
    numeric = type === 'number';
    columns.keys.push(store.normal(key));
  }
  if (columns.keys.length > 0) store.compareKeys(columns.keys[0]!, columns.keys[0]!);
  return columns;
}

/** Fills an empty store as inserts one by one would, in O(n log n). Returns the values that were overwritten. */
export function loadUnsorted<K, V>(store: Store<K, V>, elements: Iterable<unknown>): V[] {
  const { keys, values } = gather(store, elements);
  const overwritten: V[] = [];
  const numeric = store.compare === undefined && typeof keys[0] === 'number' && keys.length >= RADIX_FROM;
  if (numeric) loadNumbers(store as unknown as Store<number, V>, keys as number[], values, overwritten);
  else loadOthers(store, keys, values, overwritten);
  return overwritten;
}

function loadOthers<K, V>(store: Store<K, V>, keys: K[], values: V[], overwritten: V[]): void {
  const sorted = emptyColumns<K, V>();
  const strings = store.compare === undefined && typeof keys[0] === 'string';
  for (const index of orderOf(store, keys)) {
    const last = sorted.keys.length - 1;
    const key = keys[index]!;
    if (
      store.multi ||
      last < 0 ||
      (strings ? sorted.keys[last] !== key : store.compareKeys(sorted.keys[last]!, key) !== 0)
    ) {
      sorted.keys.push(key);
      if (store.hasValues) sorted.values.push(values[index]!);
      if (store.multi) sorted.stamps.push(index);
    } else if (store.hasValues) {
      overwrite(sorted.values, last, values[index]!, overwritten);
    }
  }
  store.load(sorted);
}

/** As `loadOthers`, with the keys sorted and thinned out in place in a typed array. */
function loadNumbers<V>(store: Store<number, V>, numbers: number[], values: V[], overwritten: V[]): void {
  const { hasValues, multi } = store;
  const keys = packed(numbers);
  const order = hasValues ? new Int32Array(keys.length) : undefined;
  radixSort(keys, order);
  const sorted = values.slice();
  let count = 0;
  for (let i = 0; i < keys.length; i++) {
    if (multi === true || count === 0 || keys[count - 1] !== keys[i]) {
      if (order !== undefined) sorted[count] = values[order[i]!]!;
      keys[count++] = keys[i]!;
    } else if (order !== undefined) {
      overwrite(sorted, count - 1, values[order[i]!]!, overwritten);
    }
  }
  if (hasValues) sorted.length = count;
  const stamps = multi ? numbers.map((_, index) => index) : [];
  store.load({ keys: keys.subarray(0, count), values: sorted, stamps });
}

function overwrite<V>(values: V[], index: number, value: V, overwritten: V[]): void {
  if (!Object.is(values[index], value)) overwritten.push(values[index]!);
  values[index] = value;
}

/** Fills an empty store from ascending keys in O(n). */
export function loadSorted<K, V>(store: Store<K, V>, elements: Iterable<unknown>): void {
  const columns = gather(store, elements);
  const keys = columns.keys;
  for (let i = 1; i < keys.length; i++) {
    const order = store.compareKeys(keys[i - 1]!, keys[i]!);
    if (order > 0 || (order === 0 && !store.multi)) {
      const fault = order > 0 ? 'is less than' : 'equals';
      throw new RangeError(
        `fromSorted needs ascending keys, but the one at index ${i} ${fault} the one before. The constructor takes any order.`,
      );
    }
  }
  store.load({ ...columns, stamps: store.multi ? keys.map((_, index) => index) : [] });
}

/** Removes the entries with indices from `start` up to `end`. */
export function removeSpan<K, V>(store: Store<K, V>, start: number, end: number): void {
  for (let left = end - start; left > 0; ) {
    const run = store.seekIndex(start);
    const count = Math.min(left, store.lengthOf(run) - found.slot);
    store.removeAt(run, found.slot, count);
    left -= count;
  }
}

/** Removes the entries at distinct ascending indices, and returns their values. */
export function removeIndices<K, V>(store: Store<K, V>, indices: readonly number[]): V[] {
  const removed: V[] = [];
  if (indices.length === 0 || store.prefersEdits(indices.length)) {
    for (const index of indices) {
      const run = store.seekIndex(index - removed.length);
      removed.push(store.valueAt(run, found.slot));
      store.removeAt(run, found.slot, 1);
    }
    return removed;
  }
  const { keys, values, stamps } = columnsOf(store);
  for (const index of indices) removed.push((store.hasValues ? values[index] : keys[index]) as V);
  store.load({ keys: without(keys, indices), values: without(values, indices), stamps: without(stamps, indices) });
  return removed;
}

function without<T>(column: readonly T[], indices: readonly number[]): T[] {
  const kept: T[] = [];
  for (let i = 0, next = 0; i < column.length; i++) {
    if (i === indices[next]) next++;
    else kept.push(column[i]!);
  }
  return kept;
}

/** The distinct ascending indices of those of `keys` that are held. With repeated keys, `stamps` tells which. */
export function indicesOf<K, V>(store: Store<K, V>, keys: readonly K[], stamps: readonly number[]): number[] {
  const indices = new Set<number>();
  keys.forEach((key, i) => {
    const run = store.find(key);
    if (run === undefined) return;
    if (store.multi) {
      const index = store.rankStamp(key, stamps[i]!);
      if (index < store.size && store.stampAt(store.seekIndex(index), found.slot) === stamps[i]) indices.add(index);
    } else {
      indices.add(store.indexOf(run, found.slot));
    }
  });
  return [...indices].sort((a, b) => a - b);
}

/** Asks `predicate` about every entry, then removes those it refused. Returns their values. */
export function retain<K, V, C>(
  store: Store<K, V>,
  container: C,
  predicate: (value: V, key: K, container: C) => unknown,
  thisArg: unknown,
): V[] {
  checkFunction('The predicate', predicate);
  const version = store.version;
  const walk = new Walk<K, V, [K, V]>(store, ENTRIES);
  const { keys, stamps } = emptyColumns<K, V>();
  const indices: number[] = [];
  let index = 0;
  // No closure here or in removeIndices sees the entries: V8 keeps one alive while it optimises it in the background.
  for (const [key, value] of walk) {
    if (!predicate.call(thisArg, value, key, container)) {
      indices.push(index);
      keys.push(key);
      if (store.multi) stamps.push(walk.lastStamp);
    }
    index++;
  }
  return removeIndices(store, version === store.version ? indices : indicesOf(store, keys, stamps));
}
