import type { z } from 'zod';
import { benchSchema } from './bench.js';
import { comparisonSchema } from './comparison.js';
import { complexitySchema } from './complexity.js';
import { fixSchema } from './fix.js';
import { recordingSchema } from './recording.js';
import { runSchema } from './run.js';

/** The schema of each type of document. */
export const DOCUMENT_SCHEMAS = {
  run: runSchema,
  complexity: complexitySchema,
  bench: benchSchema,
  recording: recordingSchema,
  comparison: comparisonSchema,
  fix: fixSchema,
} as const;

export type AnyDocument = z.infer<(typeof DOCUMENT_SCHEMAS)[keyof typeof DOCUMENT_SCHEMAS]>;
