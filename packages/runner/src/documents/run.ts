// The document of `run`.
import { z } from 'zod';
import { GUARANTEES, KEY_TYPES, OBJECTIVES, VALUE_TYPES } from '../base/vocabulary.js';
import { KIND_NAMES } from '../kinds/kinds.js';
import { amount, complexity, complexityClass, environment, estimate, header, runtime, size } from './parts.js';

const measurement = z.object({
  size,
  nsPerOp: z.object({ median: z.number().positive(), low: amount.nullable(), high: amount.nullable() }),
  /** Nanoseconds an operation, one figure for each process. */
  samples: z.array(z.number().positive()).min(1),
  /** The share of the workload that a process replayed: below 1 for a candidate too slow for all of it. */
  coverage: amount,
  /** The true time may be higher: only part of a workload whose cost can build up was replayed. Older reports lack it. */
  lowerBound: z.boolean().optional(),
  stepsPerOp: amount.nullable(),
  /** How many operations the steps were counted over. Counts over different stretches cannot be compared. */
  stepOperations: size.nullable(),
  bytesPerElement: amount.nullable(),
  worstPauseNs: amount.nullable(),
  /** The worst pause of each process. Empty unless the objective is `worst-pause`. */
  pauseSamples: z.array(z.number().positive()),
});
export type Measurement = z.infer<typeof measurement>;

const candidate = z.object({
  id: z.string(),
  source: z.enum(['builtin', 'library', 'npm', 'custom']),
  status: z.enum(['ok', 'excluded', 'failed']),
  reason: z.string().nullable(),
  /** The scenario's operations that the container lacks, and that its adapter emulates. */
  emulated: z.array(z.string()),
  measurements: z.array(measurement),
  /** The sizes that could not be measured. */
  skipped: z.array(z.object({ size, reason: z.string() })),
  /** Null with fewer than three measured sizes. */
  complexity: complexity.nullable(),
});
export type CandidateResult = z.infer<typeof candidate>;

const range = z.object({ from: size, to: size, candidate: z.string() });
export type SizeRange = z.infer<typeof range>;

const gain = z.object({ candidate: z.string(), size, ratio: estimate });

const recommendation = z.object({
  candidate: z.string(),
  /** The size that decided: the target, or the nearest size below it at which anything could be measured. */
  size,
  tiedWith: z.array(z.string()),
  /** The rivals that the samples could neither beat nor tie. Older reports lack it. */
  undecided: z.array(z.string()).optional(),
  /** The cost of the current container, or else of the best builtin or rival, over that of the recommended one. */
  against: gain.nullable(),
  /** The same for the best candidate that needs no dependency. Null if that is the recommended one. Older reports lack it. */
  againstBuiltin: gain.nullable().optional(),
  /** The winner over the measured range. A boundary between two measured sizes is interpolated. */
  bySize: z.array(range).min(1),
  /** The likely winner past the largest measured size. */
  beyond: range.extend({ estimated: z.literal(true) }).nullable(),
  reason: z.string(),
  snippet: z.string(),
  caveats: z.array(z.string()),
});
export type Recommendation = z.infer<typeof recommendation>;

const scenario = z.object({
  name: z.string(),
  /** A report has one entry for each scenario and runtime. Older reports lack it. */
  runtime: runtime.optional(),
  description: z.string().nullable(),
  kind: z.enum(KIND_NAMES),
  keys: z.enum(KEY_TYPES),
  /** Older reports lack these three, and measured ints that never expired. */
  values: z.enum(VALUE_TYPES).optional(),
  freshKeys: z.boolean().optional(),
  /** The operations after which a cache's entry expires. */
  ttl: size.nullable().optional(),
  requires: z.array(z.enum(GUARANTEES)),
  objective: z.enum(OBJECTIVES),
  current: z.string().nullable(),
  targetSize: size,
  /** Equal for two runs exactly when they replayed the same operations. It reveals no key. */
  workloadId: z.string(),
  threshold: amount.nullable(),
  /** For each size: the harness's own cost, which every time includes, and the share of look-ups that hit. */
  sizes: z.array(z.object({ size, harnessNsPerOp: amount.nullable(), hitRate: amount.nullable() })),
  candidates: z.array(candidate),
  /** Null when no candidate could be measured. */
  recommendation: recommendation.nullable(),
  expectation: z
    .object({
      candidate: z.string().nullable(),
      complexity: complexityClass.nullable(),
      holds: z.boolean(),
      reason: z.string(),
    })
    .nullable(),
  warnings: z.array(z.string()),
  elapsedMs: amount,
  /** Only in a document that was merged from shards: where this scenario was measured. */
  environment: environment.optional(),
});
export type ScenarioResult = z.infer<typeof scenario>;

const portable = z.object({
  scenario: z.string(),
  candidate: z.string(),
  /** Its cost over that of the best, on the runtime where that is highest, at `size`. */
  worstRatio: amount,
  worstOn: runtime,
  size,
  /** The ratio may be higher: on some runtime only a part of the workload was replayed. */
  lowerBound: z.boolean(),
});
/** The candidate that is least bad on all the runtimes that gave advice. */
export type Portable = z.infer<typeof portable>;

export const runSchema = z.object({
  ...header.shape,
  type: z.literal('run'),
  seed: z.int(),
  scenarios: z.array(scenario),
  /** Only with several runtimes. */
  portable: z.array(portable).optional(),
});
export type RunReport = z.infer<typeof runSchema>;
