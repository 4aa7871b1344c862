// The document of `compare` and `check`.
import { z } from 'zod';
import { amount, environment, estimate, header, runtime, size } from './parts.js';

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

const place = z.object({
  /** From the working directory. */
  file: z.string(),
  /** Where the function starts, in the head. */
  line: z.int(),
  function: z.string(),
  /** Of the added time, from 0 to 1. */
  share: amount,
});
export type Place = z.infer<typeof place>;

const change = z.object({
  /** Null for a subject and for a benchmark. */
  scenario: z.string().nullable(),
  /** A candidate's or a subject's id. For a recommendation, the head's choice. */
  candidate: z.string(),
  /** Only from a check on several runtimes. Then the name above ends with it too, unless it is Node. */
  runtime: runtime.optional(),
  /** Null for a class, for a candidate as a whole, and for a benchmark that takes no size. */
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
  /** Only where a side gave no figure, though it should have. Such a comparison cannot pass. */
  notCompared: z.literal(true).optional(),
  /** Only for a time that regressed: the functions that account for it, the largest share first. */
  where: z.array(place).optional(),
  /** Only where a commit's trailer accepts the change: that commit. */
  acceptedBy: z.string().optional(),
  /** Only with `--bisect`, for a change that fails. Null if no one commit could be named. */
  firstBadCommit: z.string().nullable().optional(),
});
export type Change = z.infer<typeof change>;

export function blocksPassing({ notCompared, gates }: Pick<Change, 'notCompared' | 'gates'>): boolean {
  return notCompared === true && gates;
}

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
  /**
   * Exit codes 0, 1 and 3. It is `nothing-compared` too when nothing failed, but a change is `notCompared`.
   * A shard that was dealt no work compares nothing, and exits 0.
   */
  outcome: z.enum(['passed', 'failed', 'nothing-compared']),
  changes: z.array(change),
  /** Only with `--bisect`, after a failure: the earliest of the changes' own. */
  firstBadCommit: z.string().nullable().optional(),
  /** What the reader has to know, such as that the machines differ. */
  warnings: z.array(z.string()),
});
export type ComparisonReport = z.infer<typeof comparisonSchema>;
