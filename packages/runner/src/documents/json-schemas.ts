import { z } from 'zod';
import { scenarioJsonSchema } from '../scenario/index.js';
import { DOCUMENT_SCHEMAS } from './schemas.js';

/** What `schema <name>` prints, and the package ships as `schemas/<name>.json`. */
export const JSON_SCHEMAS: ReadonlyMap<string, () => object> = new Map([
  ['scenario', scenarioJsonSchema],
  ...Object.entries(DOCUMENT_SCHEMAS).map(([type, schema]): [string, () => object] => [
    type,
    // The schema of the input allows further fields, and that of the output does not.
    () => ({ ...z.toJSONSchema(schema, { io: 'input' }), title: `container-advisor ${type} document` }),
  ]),
]);
