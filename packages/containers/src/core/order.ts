import { describe } from './errors.js';

/** Negative when `a` comes first, positive when `b` does, and 0 when they are equal. */
export type Comparator<T> = (a: T, b: T) => number;

/** The types that have a default order. A container holds keys of one of them, and `<` orders each correctly. */
export type OrderType = 'number' | 'string' | 'bigint' | 'date';

/** The default order that `key` belongs to, or `undefined` for `NaN`, an invalid date and any other value. */
export function orderTypeOf(key: unknown): OrderType | undefined {
  if (typeof key === 'number') return Number.isNaN(key) ? undefined : 'number';
  if (typeof key === 'string') return 'string';
  if (typeof key === 'bigint') return 'bigint';
  return key instanceof Date && !Number.isNaN(key.getTime()) ? 'date' : undefined;
}

/** The order of `key`, which must be `held` if the container already holds keys. Throws a `TypeError` otherwise. */
export function checkOrderType(key: unknown, held: OrderType | undefined): OrderType {
  const type = orderTypeOf(key);
  if (type !== undefined && (held === undefined || type === held)) return type;
  const cause = type === undefined ? `${describe(key)} has no default order` : `a ${type} cannot join ${held}s`;
  throw new TypeError(`Cannot order the value: ${cause}. Pass { compare } to order it.`);
}

/** Compares two values of one `OrderType`. */
export function ascending<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** For a `compare` whose result is not a number, most often `(a, b) => a < b` brought over from C++. */
export function badComparison(result: unknown): TypeError {
  return new TypeError(
    `compare must return a negative number, 0 or a positive number, such as a - b, but it returned ${describe(result)}.`,
  );
}

/** Returns the result of a `compare`, if it is a number. */
export function checkedOrder(result: unknown): number {
  if (typeof result !== 'number') throw badComparison(result);
  return result;
}
