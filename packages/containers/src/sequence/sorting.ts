import { ascending, badComparison, type Comparator, checkOrderType, type OrderType } from '../core/order.js';

/** The comparator that sorts `values`: the caller's with its results checked, or the default order if they have one. */
export function comparatorFor<T>(values: readonly T[], compare: Comparator<T> | undefined): Comparator<T> {
  if (compare === undefined) {
    let type: OrderType | undefined;
    for (const value of values) type = checkOrderType(value, type);
    return ascending;
  }
  return (a, b) => {
    const order = compare(a, b);
    if (typeof order !== 'number') throw badComparison(order);
    return order;
  };
}

/** A stably sorted copy of `values`. */
export function sorted<T>(values: readonly T[], compare: Comparator<T> | undefined): ArrayLike<T> {
  // A typed array sorts natively, with no call for each comparison.
  if (compare === undefined && values.every((value) => typeof value === 'number' && Object.is(value, value | 0))) {
    return new Int32Array(values as readonly number[]).sort() as ArrayLike<unknown> as ArrayLike<T>;
  }
  return values.slice().sort(comparatorFor(values, compare));
}
