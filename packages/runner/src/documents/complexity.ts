// The document of `complexity`.
import { z } from 'zod';
import { KEY_TYPES } from '../base/vocabulary.js';
import { KIND_NAMES } from '../kinds/kinds.js';
import { amount, complexity, complexityClass, header, runtime, size } from './parts.js';

const point = z.object({
  size,
  /** Nanoseconds, one figure for each process. Empty at a size that was only counted. */
  samples: z.array(z.number().positive()),
  /** Null at a size that was only timed. */
  stepsPerOp: amount.nullable(),
});
/** The cost of one call at one size. */
export type SubjectPoint = z.infer<typeof point>;

const subject = z.object({
  /** Unique for its runtime: `dedupe`, `OrderedMap.get`, or `Map.get (cache)` for a name that several kinds share. */
  id: z.string(),
  /** Older reports lack it. */
  runtime: runtime.optional(),
  /** Null for a function. */
  container: z
    .object({
      id: z.string(),
      kind: z.enum(KIND_NAMES),
      keys: z.enum(KEY_TYPES).nullable(),
      operation: z.string(),
      emulated: z.boolean(),
      /** Older reports lack it. */
      source: z.enum(['builtin', 'library', 'npm', 'custom']).optional(),
    })
    .nullable(),
  /** `too-steep` was measured, and grows faster than every class. */
  status: z.enum(['ok', 'too-steep', 'failed']),
  /** Why there is no class, or else what limited the sizes. */
  reason: z.string().nullable(),
  /** Null unless the status is `ok`. */
  complexity: complexity.nullable(),
  expected: complexityClass.nullable(),
  /** Null when nothing is expected. What could not be measured does not hold. */
  holds: z.boolean().nullable(),
  points: z.array(point),
});
/** One operation of a container, or one function of the user's. */
export type SubjectResult = z.infer<typeof subject>;

export const complexitySchema = z.object({
  ...header.shape,
  type: z.literal('complexity'),
  seed: z.int(),
  subjects: z.array(subject),
});
export type ComplexityReport = z.infer<typeof complexitySchema>;
