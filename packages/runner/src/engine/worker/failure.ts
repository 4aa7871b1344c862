import { InputError } from '../../base/errors.js';
import { placeOf } from '../../candidates/loader/place.js';
import type { Failure } from '../protocol.js';

const LONGEST_DETAIL = 300;

/** Carries a failure that has already been explained. */
export class CandidateFailure extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** `where` continues the sentence "threw ...". */
export function failureOf(thrown: unknown, where = ''): Failure {
  if (thrown instanceof CandidateFailure) return thrown.failure;
  if (thrown instanceof InputError) return { cause: 'input', message: thrown.message };
  let detail = 'a value that cannot be shown';
  try {
    detail = String(thrown).slice(0, LONGEST_DETAIL);
  } catch {
    // An object without toString.
  }
  // While a module loads, the loader has put the place into the message.
  const place = where && placeOf(thrown);
  return { cause: 'threw', message: `threw${where && ` ${where}`}${place ? ` (${place})` : ''}`, detail };
}
