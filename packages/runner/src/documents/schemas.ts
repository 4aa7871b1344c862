import { z } from 'zod';
import { comparisonSchema } from './comparison-schema.js';
import { complexitySchema } from './complexity-schema.js';
import { recordingSchema } from './recording-schema.js';
import { runSchema } from './run-schema.js';

/** The schema of each type of document. */
export const DOCUMENT_SCHEMAS = {
  run: runSchema,
  complexity: complexitySchema,
  recording: recordingSchema,
  comparison: comparisonSchema,
} as const;

export type AnyDocument = z.infer<(typeof DOCUMENT_SCHEMAS)[keyof typeof DOCUMENT_SCHEMAS]>;

export function documentJsonSchema(type: keyof typeof DOCUMENT_SCHEMAS): object {
  return { ...z.toJSONSchema(DOCUMENT_SCHEMAS[type]), title: `container-advisor ${type} document` };
}
