import { type Comparator, checkedOrder } from '../core/order.js';
import { radixSort } from '../core/radix-sort.js';
import type { IndexedSequence } from './indexed-sequence.js';
import { comparatorFor, sortSequence } from './sorting.js';

/** Up to this length, an insertion sort costs less than merging. */
const RUN_LENGTH = 6;

/** Sorts numbers in the default order by radix, and anything else by merging. */
export function sortQuickly<T>(sequence: IndexedSequence<T>, compare: Comparator<T> | undefined): void {
  const keys = compare === undefined ? numbersOf(sequence.slice()) : undefined;
  if (keys === undefined) {
    sortSequence(sequence, compare, sortByMerging);
    return;
  }
  radixSort(keys);
  if (sequence.writeNumbers !== undefined) sequence.writeNumbers(keys);
  else for (let index = 0; index < keys.length; index++) sequence.write(index, keys[index] as T);
  sequence.version++;
}

/** The elements in a typed array, if that sorts them as the default order does: it would put -0 before an earlier 0. */
function numbersOf(values: readonly unknown[]): Int32Array | Float64Array | undefined {
  // Not read by index: at a place that has read strings, V8 would box the numbers of every array that it reads.
  if (typeof Reflect.get(values, 0) !== 'number') return undefined;
  let areInts = true;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value !== 'number' || Number.isNaN(value) || (value === 0 && 1 / value < 0)) return undefined;
    areInts &&= (value | 0) === value;
  }
  return new (areInts ? Int32Array : Float64Array)(values as number[]);
}

/** `Array`'s sort makes a call from the engine's own code for each comparison. In JavaScript it can be inlined. */
function sortByMerging<T>(values: readonly T[], compare: Comparator<T> | undefined): T[] {
  const order = comparatorFor(values, compare);
  const sorted = values.includes(undefined as T) ? values.filter((value) => value !== undefined) : values.slice();
  if (!sortIfOneRun(sorted, order)) mergeSort(sorted.slice(), sorted, 0, sorted.length, order);
  while (sorted.length < values.length) sorted.push(undefined as never);
  return sorted;
}

/** Values that ascend already, or strictly descend, take one comparison each. */
function sortIfOneRun<T>(values: T[], compare: Comparator<T>): boolean {
  let descends = false;
  for (let i = 1; i < values.length; i++) {
    const isLess = checkedOrder(compare(values[i], values[i - 1])) < 0;
    if (i === 1) descends = isLess;
    else if (isLess !== descends) return false;
  }
  if (descends) values.reverse();
  return true;
}

/** Sorts a range of `target`. `spare` starts with the same values there, and the two change roles at each level. */
function mergeSort<T>(spare: T[], target: T[], from: number, to: number, compare: Comparator<T>): void {
  if (to - from <= RUN_LENGTH) {
    insertionSort(target, from, to, compare);
    return;
  }
  const middle = (from + to) >>> 1;
  mergeSort(target, spare, from, middle, compare);
  mergeSort(target, spare, middle, to, compare);
  merge(spare, target, from, middle, to, compare);
}

function insertionSort<T>(values: T[], from: number, to: number, compare: Comparator<T>): void {
  for (let i = from + 1; i < to; i++) {
    const value = values[i];
    let hole = i;
    for (; hole > from && checkedOrder(compare(value, values[hole - 1])) < 0; hole--) values[hole] = values[hole - 1];
    values[hole] = value;
  }
}

function merge<T>(source: T[], target: T[], from: number, middle: number, to: number, compare: Comparator<T>): void {
  let left = from | 0;
  let right = middle | 0;
  let place = left;
  // Halves that are in order already, as most are in nearly sorted values, are only copied.
  if (checkedOrder(compare(source[right], source[right - 1])) < 0) {
    while (left < middle && right < to) {
      if (checkedOrder(compare(source[right], source[left])) < 0) target[place++] = source[right++];
      else target[place++] = source[left++];
    }
  }
  while (left < middle) target[place++] = source[left++];
  while (right < to) target[place++] = source[right++];
}
