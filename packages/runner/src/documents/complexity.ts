// The document of the `complexity` command. Fields are added but never renamed, removed or given another meaning.

import type { ComplexityClass, KeyType } from '../base/vocabulary.js';
import type { KindName } from '../kinds/kinds.js';
import type { Complexity, DocumentHeader } from './parts.js';

/** The cost of one call at one size. */
export interface SubjectPoint {
  size: number;
  /** Nanoseconds, one figure for each process. Empty at a size that was only counted. */
  samples: number[];
  /** Null at a size that was only timed. */
  stepsPerOp: number | null;
}

/** One operation of a container, or one function of the user's. */
export interface SubjectResult {
  /** Unique in its document: `dedupe`, `OrderedMap.get`, or `Map.get (cache)` for a name that several kinds share. */
  id: string;
  /** Null for a function. */
  container: { id: string; kind: KindName; keys: KeyType | null; operation: string; emulated: boolean } | null;
  /** `too-steep` was measured, and grows faster than every class. */
  status: 'ok' | 'too-steep' | 'failed';
  /** Why there is no class, or else what limited the sizes. */
  reason: string | null;
  /** Null unless the status is `ok`. */
  complexity: Complexity | null;
  expected: ComplexityClass | null;
  /** Null when nothing is expected. What could not be measured does not hold. */
  holds: boolean | null;
  points: SubjectPoint[];
}

export interface ComplexityReport extends DocumentHeader<'complexity'> {
  seed: number;
  subjects: SubjectResult[];
}
