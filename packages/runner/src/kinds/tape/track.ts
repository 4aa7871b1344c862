import type { Track } from '../kind.js';
import { KINDS } from '../kinds.js';
import type { CandidateContext } from '../operations.js';
import { keyColumnOf, traitsOf } from './key-types.js';
import type { Tape } from './tape.js';
import { valueColumnOf } from './values.js';

/** Makes the tape's keys and values. */
export function trackOf(tape: Tape): Track {
  const { codes, a, b, extraStart, isOrdered, isSorted } = tape;
  return {
    codes,
    a,
    b,
    keys: KINDS[tape.kind].hasKeys ? keyColumnOf(tape) : a,
    values: valueColumnOf(tape.valueType, b),
    extraStart,
    isOrdered,
    isSorted,
    handles: new Array(tape.slots).fill(undefined),
    makesValues: true,
    clock: { time: 0 },
    other: undefined,
  };
}

export function contextOf({ keyType, valueType, size, ttl }: Tape, { clock }: Track): CandidateContext {
  const { compare, hash, equals } = traitsOf(keyType);
  const now = (): number => clock.time;
  return { keys: keyType, values: valueType, capacity: size, compare, hash, equals, ttl, now } as CandidateContext;
}
