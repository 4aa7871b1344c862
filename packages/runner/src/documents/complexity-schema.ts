import { z } from 'zod';
import { KEY_TYPES } from '../base/vocabulary.js';
import { KIND_NAMES } from '../kinds/kinds.js';
import type { ComplexityReport } from './complexity.js';
import { amount, complexity, complexityClass, header, size } from './schema-parts.js';

const subject = z.looseObject({
  id: z.string(),
  container: z
    .looseObject({
      id: z.string(),
      kind: z.enum(KIND_NAMES),
      keys: z.enum(KEY_TYPES).nullable(),
      operation: z.string(),
      emulated: z.boolean(),
    })
    .nullable(),
  status: z.enum(['ok', 'too-steep', 'failed']),
  reason: z.string().nullable(),
  complexity: complexity.nullable(),
  expected: complexityClass.nullable(),
  holds: z.boolean().nullable(),
  points: z.array(z.looseObject({ size, samples: z.array(z.number().positive()), stepsPerOp: amount.nullable() })),
});

export const complexitySchema: z.ZodType<ComplexityReport> = z.looseObject({
  ...header,
  type: z.literal('complexity'),
  seed: z.int(),
  subjects: z.array(subject),
});
