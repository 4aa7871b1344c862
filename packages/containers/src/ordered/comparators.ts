import { type Comparator, checkOrderType, ascending as compareSameType } from '../core/order.js';

/** The types that have a default order. */
export type Orderable = number | string | bigint | Date;

/** The default order, least first. Throws a `TypeError` for `NaN`, two types, or a type without an order. */
export function ascending<T extends Orderable>(a: T, b: T): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  checkOrderType(b, checkOrderType(a, undefined));
  return compareSameType(a, b);
}

/** The default order, greatest first. */
export function descending<T extends Orderable>(a: T, b: T): number {
  return ascending(b, a);
}

/** Orders values by what `select` takes from them: `compareBy((job) => job.due)`. */
export function compareBy<T>(select: (value: T) => Orderable): Comparator<T>;
export function compareBy<T, S>(select: (value: T) => S, compare: Comparator<S>): Comparator<T>;
export function compareBy<T>(
  select: (value: T) => Orderable,
  compare: Comparator<Orderable> = ascending,
): Comparator<T> {
  return (a, b) => compare(select(a), select(b));
}

/** Orders arrays by their first unequal elements, in the default order. A prefix comes before what extends it. */
export function compareTuples(a: readonly Orderable[], b: readonly Orderable[]): number {
  if (!Array.isArray(a) || !Array.isArray(b)) throw new TypeError('compareTuples orders arrays, such as [2, "b"].');
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = ascending(a[i]!, b[i]!);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
