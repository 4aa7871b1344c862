import { MAX_SIZE } from '../../base/vocabulary.js';
import type { KindName } from '../../kinds/kinds.js';

/** 256 MiB of indices, and more than any run replays. */
export const MAX_KEYS: number = 2 ** 26;

/** How much of a key file a scenario needs. Distinct keys are what costs memory. */
export interface Need {
  /** Reading stops after this many keys, once `leastDistinct` of them differ. */
  readonly keys: number;
  readonly leastDistinct: number;
  readonly mostDistinct: number;
  /** Whether a key beyond `mostDistinct` ends the reading. Otherwise it is passed over. */
  readonly isUnbroken: boolean;
}

export function needOf(kind: KindName, largestSize: number): Need {
  const leastDistinct = largestSize;
  // Every key bears on a cache's hit rate, and it must turn over several times before its cold start stops counting.
  if (kind === 'cache') {
    const mostDistinct = Math.min(MAX_SIZE, Math.max(2 ** 19, 8 * largestSize));
    return { keys: Math.max(2 ** 23, 64 * largestSize), leastDistinct, mostDistinct, isUnbroken: true };
  }
  // The others use only their first `size` distinct keys, on a tape of 8 operations for each at most.
  const mostDistinct = Math.max(2 ** 17, largestSize);
  return { keys: Math.max(2 ** 20, 16 * largestSize), leastDistinct, mostDistinct, isUnbroken: false };
}
