import type { Tape } from '../../kinds/tape/tape.js';

/** Enough operations to average over, where none of them is a rare resize. */
export const ENOUGH_OPERATIONS = 2048;
/** Beside an operation of this many steps, a resize's share is nothing. */
export const DEAR_STEPS = 400;

/** Where the tape has gone once through what its container does only now and then, such as a resize or a rehash. */
export function cycleEndOf({ length, size, segmentEnds, isReadOnly }: Tape): number {
  // Two segments span a factor of two in size: see `writeMix`.
  const pairEnd = segmentEnds.find((end, i) => i % 2 === 1 && end >= ENOUGH_OPERATIONS);
  return Math.min(length, isReadOnly ? ENOUGH_OPERATIONS : (pairEnd ?? Math.max(ENOUGH_OPERATIONS, 2 * size)));
}
