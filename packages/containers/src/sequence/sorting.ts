import { changedDuring } from '../core/errors.js';
import { ascending, type Comparator, checkedOrder, checkOrderType, type OrderType } from '../core/order.js';
import type { IndexedSequence } from './indexed-sequence.js';

/** Gives `values` in a stable order, with `undefined` last, and leaves the array as it is. */
export type Sort = <T>(values: readonly T[], compare: Comparator<T> | undefined) => ArrayLike<T>;

/** The caller's comparator, or else the default order, which `values` must then have. */
export function comparatorFor<T>(values: readonly T[], compare: Comparator<T> | undefined): Comparator<T> {
  if (compare !== undefined) return compare;
  let type: OrderType | undefined;
  for (const value of values) type = checkOrderType(value, type);
  return ascending;
}

/** The engine's own sorts, which add little to a bundle. */
export const builtinSort: Sort = <T>(values: readonly T[], compare: Comparator<T> | undefined) => {
  // A typed array sorts with no call for each comparison.
  if (compare === undefined && values.every((value) => typeof value === 'number' && Object.is(value, value | 0))) {
    return new Int32Array(values as readonly number[]).sort() as ArrayLike<unknown> as ArrayLike<T>;
  }
  const order = comparatorFor(values, compare);
  return values.slice().sort((a, b) => checkedOrder(order(a, b)));
};

/** Moves nothing if `compare` throws or changes the sequence. */
export function sortSequence<T>(sequence: IndexedSequence<T>, compare: Comparator<T> | undefined, sort: Sort): void {
  const before = sequence.slice();
  const after = sort(before, compare);
  if (sequence.count !== before.length || before.some((value, index) => !Object.is(value, sequence.read(index)))) {
    throw changedDuring('sort');
  }
  for (let index = 0; index < after.length; index++) sequence.write(index, after[index]);
  sequence.version++;
}
