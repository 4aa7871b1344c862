import { z } from 'zod';
import { type ComparisonReport, METRICS, VERDICTS } from './comparison.js';
import { amount, estimate, header, size } from './schema-parts.js';

const figure = z.union([z.number(), z.string()]).nullable();
const side = z.looseObject({ label: z.string(), environment: header.environment });

const change = z.looseObject({
  scenario: z.string().nullable(),
  candidate: z.string(),
  size: size.nullable(),
  metric: z.enum(METRICS),
  base: figure,
  head: figure,
  ratio: estimate.nullable(),
  verdict: z.enum(VERDICTS),
  threshold: amount.nullable(),
  gates: z.boolean(),
  fails: z.boolean(),
  reason: z.string().nullable(),
});

export const comparisonSchema: z.ZodType<ComparisonReport> = z.looseObject({
  ...header,
  type: z.literal('comparison'),
  method: z.enum(['saved', 'lockstep']),
  base: side,
  head: side,
  threshold: amount,
  strict: z.boolean(),
  outcome: z.enum(['passed', 'failed', 'nothing-compared']),
  changes: z.array(change),
  warnings: z.array(z.string()),
});
