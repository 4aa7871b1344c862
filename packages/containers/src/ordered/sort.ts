// Stable sorts for bulk loading. Each gives the order of the keys, as their indices.
import { radixSort } from '../core/radix-sort.js';
import type { Store } from './store.js';
import { codeOf, sharedLength } from './string-codes.js';

/** Up to this many keys, comparing them costs less than setting up a radix sort does. */
export const RADIX_FROM = 48;
/** A run of strings whose codes tie is sorted by further codes this many times at most, which bounds the stack. */
const DEEPEST = 16;
/** The merge sort starts from runs of this length, which it sorts by insertion. */
const RUN = 4;

/** Numbers in the narrowest typed array that holds them. It may box those of the array given: see key-arrays.ts. */
export function packed(numbers: readonly number[]): Int32Array | Float64Array {
  const ints = new Int32Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i]!;
    if ((number | 0) !== number) return new Float64Array(numbers);
    ints[i] = number;
  }
  return ints;
}

/** The indices of checked keys, in the order of the keys. */
export function orderOf<K, V>(store: Store<K, V>, keys: readonly K[]): number[] {
  const order = keys.map((_, index) => index);
  const strings = store.compare === undefined && typeof keys[0] === 'string';
  if (strings) sortStrings(store, keys, order, 0, keys.length, 0, DEEPEST);
  else mergeSort(store, keys, order, 0, keys.length);
  return order;
}

/** Sorts a span of `order` by the codes after what its strings share, at least `known`, and then each run of ties. */
function sortStrings<K, V>(
  store: Store<K, V>,
  keys: readonly K[],
  order: number[],
  from: number,
  to: number,
  known: number,
  depth: number,
): void {
  const count = to - from;
  if (count < RADIX_FROM || depth === 0) {
    mergeSort(store, keys, order, from, to);
    return;
  }
  const texts = keys as readonly string[];
  const indices = order.slice(from, to);
  let shared = texts[indices[0]!]!;
  for (let i = 1; i < count && shared.length > known; i++) {
    const length = sharedLength(shared, texts[indices[i]!]!, known);
    if (length < shared.length) shared = shared.slice(0, length);
  }
  const codes = new Int32Array(count);
  const moves = new Int32Array(count);
  for (let i = 0; i < count; i++) codes[i] = codeOf(texts[indices[i]!]!, shared.length);
  radixSort(codes, moves);
  for (let i = 0; i < count; i++) order[from + i] = indices[moves[i]!]!;
  for (let start = 0, end = 1; start < count; start = end++) {
    while (end < count && codes[end] === codes[start]) end++;
    // Strings that all tie again, as equal ones do, would tie for ever.
    if (end - start > 1)
      sortStrings(store, keys, order, from + start, from + end, shared.length, end - start < count ? depth - 1 : 0);
  }
}

/** Sorts a span of `order`. The engine's sort would call back for each comparison, where this one can inline it. */
function mergeSort<K, V>(
  store: Store<K, V>,
  keys: readonly K[],
  order: number[],
  from: number,
  to: number,
  spare: number[] = [],
): void {
  if (to - from <= RUN) {
    for (let i = from + 1; i < to; i++) {
      const index = order[i]!;
      let hole = i;
      for (; hole > from && store.compareKeys(keys[order[hole - 1]!]!, keys[index]!) > 0; hole--)
        order[hole] = order[hole - 1]!;
      order[hole] = index;
    }
    return;
  }
  const middle = (from + to) >> 1;
  mergeSort(store, keys, order, from, middle, spare);
  mergeSort(store, keys, order, middle, to, spare);
  // Halves that are in order already make sorted input cost O(n).
  if (store.compareKeys(keys[order[middle - 1]!]!, keys[order[middle]!]!) <= 0) return;
  const length = middle - from;
  for (let i = 0; i < length; i++) spare[i] = order[from + i]!;
  let left = 0;
  let next = from;
  for (let right = middle; left < length && right < to; next++) {
    if (store.compareKeys(keys[spare[left]!]!, keys[order[right]!]!) <= 0) order[next] = spare[left++]!;
    else order[next] = order[right++]!;
  }
  while (left < length) order[next++] = spare[left++]!;
}
