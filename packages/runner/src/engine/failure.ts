import { grouped } from '../base/quote.js';
import { UNSIZED } from './benchmark.js';

/** Why a benchmark gave no figure. `detail` is text from the user's own code, and so may quote a key. */
export interface Failure {
  /**
   * `late` gave up by itself, `silent` was killed, and `outrun` had lost so clearly that it was not let finish.
   * `unsupported` is no fault of the code: the runtime cannot run it, or cannot take that measure.
   */
  readonly cause: 'input' | 'threw' | 'wrong' | 'exited' | 'memory' | 'silent' | 'late' | 'outrun' | 'unsupported';
  readonly message: string;
  readonly detail?: string;
  /** Absent while the code was loading. */
  readonly size?: number;
}

/** Carries a failure that has already been explained. */
export class Failed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export const LATE: Failure = { cause: 'late', message: 'too slow for its share of the budget' };

/** What an engine throws when the stack, an array, a string or a Map can grow no more. */
const EXHAUSTED =
  /^RangeError: (Maximum call stack|Invalid (typed )?(array|string) length|Array buffer alloc|\w+ maximum size|Out of memory)|^InternalError: (too much recursion|allocation size overflow)|^out of memory/;

/** Whether a failure is one of size, so that the code may be sound at smaller ones. */
export function isLimit({ cause, detail, size }: Failure): boolean {
  if (size === undefined) return false;
  return ['memory', 'silent', 'late', 'outrun'].includes(cause) || EXHAUSTED.test(detail ?? '');
}

/** A failure as it continues the name of what failed: "threw in run at size 25: TypeError: ...". */
export function failureText({ cause, message, detail, size }: Failure): string {
  if (cause === 'late' || cause === 'outrun' || cause === 'input' || cause === 'unsupported') return message;
  const place = size === undefined ? ' while it was loaded' : size === UNSIZED ? '' : ` at size ${grouped(size)}`;
  const why = cause === 'silent' ? 'too slow, or hung' : detail;
  return `${message}${message.includes(place) ? '' : place}${why === undefined ? '' : `: ${why}`}`;
}
