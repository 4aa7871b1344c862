// What the documents' schemas share. Objects are loose, because later releases add fields to a format version.
import { z } from 'zod';
import type { Estimate } from '../base/estimate.js';
import { COMPLEXITY_CLASSES } from '../base/vocabulary.js';
import { type Complexity, SCHEMA_VERSION } from './parts.js';

export const size = z.int().positive();
export const amount = z.number().nonnegative();
export const complexityClass = z.enum(COMPLEXITY_CLASSES);

export const estimate: z.ZodType<Estimate> = z.looseObject({
  value: z.number(),
  low: z.number().nullable(),
  high: z.number().nullable(),
});

export const complexity: z.ZodType<Complexity> = z.looseObject({
  class: complexityClass,
  plausible: z.array(complexityClass).min(1),
  exponent: estimate,
  basis: z.enum(['steps', 'time']),
  cliffs: z.array(z.looseObject({ from: size, to: size, factor: amount })),
});

export const environment = z.looseObject({
  node: z.string(),
  v8: z.string(),
  cpu: z.string(),
  cores: z.int(),
  os: z.string(),
  arch: z.string(),
  commit: z.string().nullable(),
  dirty: z.boolean().nullable(),
});

const shard = z
  .looseObject({ index: size, count: size.max(1000), plan: z.array(z.string()) })
  .refine(({ index, count }) => index <= count, 'its index is above its count');

/** The fields that every document has, but for its `type`. */
export const header = {
  schemaVersion: z.literal(SCHEMA_VERSION),
  tool: z.looseObject({ name: z.string(), version: z.string() }),
  createdAt: z.iso.datetime({ offset: true }),
  environment,
  shard: shard.optional(),
  missingShards: z.array(shard).optional(),
};
