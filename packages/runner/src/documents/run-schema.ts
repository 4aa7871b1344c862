import { z } from 'zod';
import { GUARANTEES, KEY_TYPES, OBJECTIVES } from '../base/vocabulary.js';
import { KIND_NAMES } from '../kinds/kinds.js';
import type { RunReport } from './run.js';
import { amount, complexity, complexityClass, environment, estimate, header, size } from './schema-parts.js';

const measurement = z.looseObject({
  size,
  nsPerOp: z.looseObject({ median: z.number().positive(), low: amount.nullable(), high: amount.nullable() }),
  samples: z.array(z.number().positive()).min(1),
  coverage: amount,
  lowerBound: z.boolean().optional(),
  stepsPerOp: amount.nullable(),
  stepOperations: size.nullable(),
  bytesPerElement: amount.nullable(),
  worstPauseNs: amount.nullable(),
  pauseSamples: z.array(z.number().positive()),
});

const candidate = z.looseObject({
  id: z.string(),
  source: z.enum(['builtin', 'library', 'npm', 'custom']),
  status: z.enum(['ok', 'excluded', 'failed']),
  reason: z.string().nullable(),
  emulated: z.array(z.string()),
  measurements: z.array(measurement),
  skipped: z.array(z.looseObject({ size, reason: z.string() })),
  complexity: complexity.nullable(),
});

const range = { from: size, to: size, candidate: z.string() };

const recommendation = z.looseObject({
  candidate: z.string(),
  size,
  tiedWith: z.array(z.string()),
  undecided: z.array(z.string()).optional(),
  against: z.looseObject({ candidate: z.string(), size, ratio: estimate }).nullable(),
  bySize: z.array(z.looseObject(range)).min(1),
  beyond: z.looseObject({ ...range, estimated: z.literal(true) }).nullable(),
  reason: z.string(),
  snippet: z.string(),
  caveats: z.array(z.string()),
});

const scenario = z.looseObject({
  name: z.string(),
  description: z.string().nullable(),
  kind: z.enum(KIND_NAMES),
  keys: z.enum(KEY_TYPES),
  requires: z.array(z.enum(GUARANTEES)),
  objective: z.enum(OBJECTIVES),
  current: z.string().nullable(),
  targetSize: size,
  workloadId: z.string(),
  threshold: amount.nullable(),
  sizes: z.array(z.looseObject({ size, harnessNsPerOp: amount.nullable(), hitRate: amount.nullable() })),
  candidates: z.array(candidate),
  recommendation: recommendation.nullable(),
  expectation: z
    .looseObject({
      candidate: z.string().nullable(),
      complexity: complexityClass.nullable(),
      holds: z.boolean(),
      reason: z.string(),
    })
    .nullable(),
  warnings: z.array(z.string()),
  elapsedMs: amount,
  environment: environment.optional(),
});

export const runSchema: z.ZodType<RunReport> = z.looseObject({
  ...header,
  type: z.literal('run'),
  seed: z.int(),
  scenarios: z.array(scenario),
});
