import { badIndex } from '../core/errors.js';

/** Throws a `RangeError` unless `index` is an integer from 0 up to, but not including, `limit`. */
export function checkIndex(index: number, limit: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < limit)) throw badIndex(index, limit);
}

/** Reads an index as `Array`'s `at` does: a negative one counts from the end. The result may be out of range. */
export function relative(index: number, length: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + length : whole;
}

/** Reads a bound as `Array`'s `slice` does: relative, and clamped to the sequence. */
export function clamped(index: number, length: number): number {
  return Math.max(0, Math.min(relative(index, length), length));
}
