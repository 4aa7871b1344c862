import { InputError } from '../../base/errors.js';
import { Failed, type Failure, LATE } from '../failure.js';
import { host } from './host.js';

const LONGEST_DETAIL = 300;

/** Thrown when a deadline passes. */
export class Late extends Failed {
  constructor() {
    super(LATE);
  }
}

/** `where` continues the sentence "threw ...". */
export function failureOf(thrown: unknown, where = ''): Failure {
  if (thrown instanceof Failed) return thrown.failure;
  if (thrown instanceof InputError) return { cause: 'input', message: thrown.message };
  let detail = 'a value that cannot be shown';
  try {
    detail = String(thrown).slice(0, LONGEST_DETAIL);
  } catch {
    // An object without toString.
  }
  // While a module loads, the loader has put the place into the message.
  const place = where && host.placeOf(thrown);
  return { cause: 'threw', message: `threw${where && ` ${where}`}${place ? ` (${place})` : ''}`, detail };
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}
