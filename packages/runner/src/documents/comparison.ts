// The document of `compare` and `check`.
import { z } from 'zod';
import { amount, environment, estimate, header, size } from './parts.js';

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

const figure = z.union([z.number(), z.string()]).nullable();

const side = z.object({
  /** A report's file, a git ref, or "the work tree". */
  label: z.string(),
  environment,
});
export type ComparedSide = z.infer<typeof side>;

const change = z.object({
  /** Null for a subject of `complexity`. */
  scenario: z.string().nullable(),
  /** A candidate's or a subject's id. For a recommendation, the head's choice. */
  candidate: z.string(),
  /** Null for a class, and for a candidate as a whole. */
  size: size.nullable(),
  metric: z.enum(METRICS),
  /** Nanoseconds, steps or bytes; or a class, a candidate's id or a status. */
  base: figure,
  head: figure,
  /** Only where a side's figure is a lower bound: which sides those are. */
  lowerBounds: z.array(z.enum(['base', 'head'])).optional(),
  /** Head over base, with an interval widened for the number of comparisons. Null where the figures are not numbers. */
  ratio: estimate.nullable(),
  verdict: z.enum(VERDICTS),
  /** The threshold that the ratio was held to, as a fraction. */
  threshold: amount.nullable(),
  /** False for what is only shown, such as a time from another machine. */
  gates: z.boolean(),
  /** Whether this change fails the comparison. */
  fails: z.boolean(),
  /** Why it is broken or unresolved, or does not gate. */
  reason: z.string().nullable(),
});
export type Change = z.infer<typeof change>;

export const comparisonSchema = z.object({
  ...header.shape,
  type: z.literal('comparison'),
  /** `compare` reads saved reports; `check` measures both sides in lockstep. */
  method: z.enum(['saved', 'lockstep']),
  base: side,
  head: side,
  /** As a fraction. A scenario may have its own. */
  threshold: amount,
  strict: z.boolean(),
  /** Exit codes 0, 1 and 3. A shard that was dealt no work compares nothing, and exits 0. */
  outcome: z.enum(['passed', 'failed', 'nothing-compared']),
  changes: z.array(change),
  /** What the reader has to know, such as that the machines differ. */
  warnings: z.array(z.string()),
});
export type ComparisonReport = z.infer<typeof comparisonSchema>;
