import { scenarioJsonSchema } from '../scenario/index.js';
import { type AnyDocument, DOCUMENT_SCHEMAS, documentJsonSchema } from './schemas.js';

/** What `schema <name>` prints, and the package ships as `schemas/<name>.json`. */
export const JSON_SCHEMAS: ReadonlyMap<string, () => object> = new Map<string, () => object>([
  ['scenario', scenarioJsonSchema],
  ...(Object.keys(DOCUMENT_SCHEMAS) as AnyDocument['type'][]).map(
    (type) => [type, () => documentJsonSchema(type)] as const,
  ),
]);
