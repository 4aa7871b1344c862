// What all documents share. Programs read them, so fields are added but never renamed, removed or given another meaning.
// A schema accepts fields that it does not know, as later releases add some to a format version.
import { z } from 'zod';
import type { Estimate } from '../base/estimate.js';
import { COMPLEXITY_CLASSES } from '../base/vocabulary.js';
import type { Complexity } from '../stats/classify.js';

export type { Complexity };

export const SCHEMA_VERSION = 1;

export const size = z.int().positive();
export const amount = z.number().nonnegative();
export const complexityClass = z.enum(COMPLEXITY_CLASSES);

export const estimate: z.ZodType<Estimate> = z.object({
  value: z.number(),
  low: z.number().nullable(),
  high: z.number().nullable(),
});

export const complexity: z.ZodType<Complexity> = z.object({
  class: complexityClass,
  plausible: z.array(complexityClass).min(1),
  exponent: estimate,
  basis: z.enum(['steps', 'time']),
  cliffs: z.array(z.object({ from: size, to: size, factor: amount })),
});

export const runtime = z.object({ name: z.string(), version: z.string(), engine: z.string() });

export const environment = z.object({
  /** Where the code was measured: the first, if there were several. Older reports lack it, and are Node's. */
  runtime: runtime.optional(),
  /** The Node that measured or, for another runtime, counted the steps, and its V8. "none" if there was none. */
  node: z.string(),
  v8: z.string(),
  cpu: z.string(),
  cores: z.int(),
  os: z.string(),
  arch: z.string(),
  commit: z.string().nullable(),
  /** Whether tracked files differed from that commit. */
  dirty: z.boolean().nullable(),
});
export type Environment = z.infer<typeof environment>;

const shard = z
  .object({
    /** From 1 to `count`. */
    index: size,
    count: size.max(1000),
    /** What all the shards measure between them, by name. It is dealt out in turn: the first name to shard 1. */
    plan: z.array(z.string()),
  })
  .refine(({ index, count }) => index <= count, 'its index is above its count');
/** One part of a run that was split over machines. */
export type Shard = z.infer<typeof shard>;

export const header = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  tool: z.object({ name: z.string(), version: z.string() }),
  createdAt: z.iso.datetime({ offset: true }),
  environment,
  /** The date of `environment.commit`, which orders a history. Older reports lack it, as do those made outside git. */
  committedAt: z.iso.datetime({ offset: true }).optional(),
  /** Only in the document of one shard. */
  shard: shard.optional(),
  /** Only in a document that was merged without some of its shards. */
  missingShards: z.array(shard).optional(),
});
/** What every document starts with. */
export type DocumentHeader<Type extends string> = z.infer<typeof header> & { type: Type };
