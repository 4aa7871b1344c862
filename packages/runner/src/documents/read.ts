import { z } from 'zod';
import { readTextFile } from '../base/decode.js';
import { InputError } from '../base/errors.js';
import { printable, quote } from '../base/quote.js';
import { SCHEMA_VERSION } from './parts.js';
import { type AnyDocument, DOCUMENT_SCHEMAS } from './schemas.js';

const MAX_BYTES = 64 * 2 ** 20;
const MEND = 'Name a file that container-advisor saved, or printed with --format json.';

/** Compiled schemas, which repay their making in a folder of many reports. */
const compiled = new Map<string, z.ZodType<AnyDocument>>();

function parse(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new InputError(`${name}: this file is empty. ${MEND}`);
    if (/^\s*\{\s*"schemaVersion"/.test(text))
      throw new InputError(`${name}: this report is cut short or damaged. Copy it again, or measure again.`);
    if (/^\s*> /.test(text))
      throw new InputError(`${name}: this file starts with npm's own output. Make it again with "npm run -s".`);
    throw new InputError(`${name}: this file is not JSON. ${MEND}`);
  }
}

function schemaFor(value: unknown, name: string): z.ZodType<AnyDocument> {
  const { schemaVersion, type } = Object(value) as { schemaVersion?: unknown; type?: unknown };
  if (typeof schemaVersion === 'number' && schemaVersion > SCHEMA_VERSION) {
    throw new InputError(
      `${name}: this report has format version ${schemaVersion}, and this release reads up to ${SCHEMA_VERSION}. Upgrade container-advisor.`,
    );
  }
  if (schemaVersion === undefined || typeof type !== 'string')
    throw new InputError(`${name}: this file is not a container-advisor report. ${MEND}`);
  if (!Object.hasOwn(DOCUMENT_SCHEMAS, type))
    throw new InputError(`${name}: this release knows no report of type ${quote(type)}. ${MEND}`);
  if (!compiled.has(type)) compiled.set(type, z.compile(DOCUMENT_SCHEMAS[type as AnyDocument['type']]));
  return compiled.get(type)!;
}

/** A saved document of any type, checked against its schema. Anything else throws an `InputError` that names the file. */
export function readDocument(path: string, shownAs: string = path): AnyDocument {
  const name = printable(shownAs);
  const value = parse(readTextFile(path, { maxBytes: MAX_BYTES, what: 'report', shownAs }), name);
  const schema = schemaFor(value, name);
  // Not the parser's copy, which lacks the fields of later releases and has the rest in another order.
  if (z.validate(schema, value)) return value as AnyDocument;
  const [{ path: steps, message }] = schema.safeParse(value).error!.issues;
  const place = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  throw new InputError(
    printable(`${name}: this report is damaged at ${place.slice(1)} (${message}). Copy it again, or measure again.`),
  );
}
