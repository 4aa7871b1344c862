// What the advisor shares with a program that runs the old and the new code side by side.

/** The global that such a program calls with both results. It gives the old one. */
export const CHECK = '__containerAdvisorSame';
export const TALLY_FOLDER = 'CONTAINER_ADVISOR_TALLY';

export interface Tally {
  calls: number;
  /** The number of the first call whose results differed. */
  differsAt: number | null;
}

/** Whether two results are one value or, down to `depth`, collections of one kind with the same things in the same order. */
export function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a)) {
    const other = b as unknown[];
    if (a.length !== other.length) return false;
    for (let i = 0; i < a.length; i++)
      if (a[i] === undefined ? other[i] !== undefined || i in a !== i in other : !isSame(a[i], other[i], depth - 1))
        return false;
    return true;
  }
  // By tag, as a test runner's sandbox has a Map and a Date of its own.
  const tag = Object.prototype.toString.call(a);
  if (tag === '[object Date]') return Object.is(Number(a), Number(b));
  if (tag === '[object Map]' || tag === '[object Set]')
    return isSame([...(a as Set<unknown>)], [...(b as Set<unknown>)], depth + 1);
  return isSame(Object.keys(a), Object.keys(b), 1) && isSame(Object.values(a), Object.values(b), depth);
}
