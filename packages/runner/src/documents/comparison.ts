// The document of `compare` and `check`. Fields are added but never renamed, removed or given another meaning.

import type { Estimate } from '../base/estimate.js';
import type { DocumentHeader, Environment } from './parts.js';

/** `status` is about a candidate as a whole: it was added, removed or broken, or could not be compared. */
export const METRICS = ['time', 'steps', 'bytes', 'pause', 'complexity', 'recommendation', 'status'] as const;
export type Metric = (typeof METRICS)[number];

/** Only a recommendation is `changed`, which is neither better nor worse. */
export const VERDICTS = [
  'regressed',
  'broken',
  'removed',
  'unresolved',
  'changed',
  'improved',
  'added',
  'unchanged',
] as const;
export type ChangeVerdict = (typeof VERDICTS)[number];

export interface Change {
  /** Null for a subject of `complexity`. */
  scenario: string | null;
  /** A candidate's or a subject's id. For a recommendation, the head's choice. */
  candidate: string;
  /** Null for a class, and for a candidate as a whole. */
  size: number | null;
  metric: Metric;
  /** Nanoseconds, steps or bytes; or a class, a candidate's id or a status. */
  base: number | string | null;
  head: number | string | null;
  /** Head over base, with an interval widened for the number of comparisons. Null where the figures are not numbers. */
  ratio: Estimate | null;
  verdict: ChangeVerdict;
  /** The threshold that the ratio was held to, as a fraction. */
  threshold: number | null;
  /** False for what is only shown, such as a time from another machine. */
  gates: boolean;
  /** Whether this change fails the comparison. */
  fails: boolean;
  /** Why it is broken or unresolved, or does not gate. */
  reason: string | null;
}

export interface ComparedSide {
  /** A report's file, a git ref, or "the work tree". */
  label: string;
  environment: Environment;
}

export interface ComparisonReport extends DocumentHeader<'comparison'> {
  /** `compare` reads saved reports; `check` measures both sides in lockstep. */
  method: 'saved' | 'lockstep';
  base: ComparedSide;
  head: ComparedSide;
  /** As a fraction. A scenario may have its own. */
  threshold: number;
  strict: boolean;
  /** Exit codes 0, 1 and 3. A shard that was dealt no work compares nothing, and exits 0. */
  outcome: 'passed' | 'failed' | 'nothing-compared';
  changes: Change[];
  /** What the reader has to know, such as that the machines differ. */
  warnings: string[];
}
