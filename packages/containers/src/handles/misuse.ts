import { describe } from '../core/errors.js';

/** For the use of a handle that no longer has a value. */
export function spent(kind: string, cause: string): TypeError {
  return new TypeError(`This ${kind} was ${cause}, and has no value. Check its \`alive\` first.`);
}

/** For an argument of the wrong type. */
export function expected(what: string, actual: unknown): TypeError {
  return new TypeError(`Expected ${what}, not ${describe(actual)}.`);
}

/** Returns `callback` if it is a function. A wrong one is refused now, as it would be called far from its cause. */
export function checkCallback<F>(role: string, callback: F): F {
  if (typeof callback !== 'function') throw expected(`a function as the ${role}`, callback);
  return callback;
}
