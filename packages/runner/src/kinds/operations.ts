import type { KeyType, ValueType } from '../base/vocabulary.js';

/** What `create` is given. */
export interface CandidateContext<K = unknown> {
  readonly keys: KeyType;
  readonly values: ValueType;
  /** The size being measured. A cache must hold exactly this many entries. */
  readonly capacity: number;
  readonly compare: (a: K, b: K) => number;
  readonly hash: (key: K) => number;
  readonly equals: (a: K, b: K) => boolean;
  /** For a cache that expires: an entry is gone once `now()` has grown by this much since it was set. Else null. */
  readonly ttl: number | null;
  /** A simulated clock, which counts a cache's operations. */
  readonly now: () => number;
}

/**
 * The operations that a candidate of each kind may have, on a container `C` with keys `K` and values `V`. Each kind's folder adds its
 * own. They are declared as methods, so that a candidate may name its own key and handle types.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
// biome-ignore lint/correctness/noUnusedVariables: the kinds use them
export interface OperationsByKind<C, K, V> {}
