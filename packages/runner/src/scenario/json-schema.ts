import { z } from 'zod';
import { foldName } from '../base/suggest.js';
import { isFields } from './draft.js';
import { scenarioType } from './schema.js';

/** A pattern for every spelling of the names. JSON Schema has no flag for letter case. */
function spellingsOf(names: readonly string[]): string {
  if (names[0].startsWith('O(')) return '^([Oo] ?\\(.+\\)|[A-Za-z ]+)$';
  const anyCase = (name: string): string =>
    [...foldName(name)].map((letter) => `[${letter}${letter.toUpperCase()}]`).join('[-_ ]?');
  return `^(${names.map(anyCase).join('|')})$`;
}

/** Keeps each list of choices, which editors complete from, and lets the other spellings pass too. */
function withSpellings(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(withSpellings);
  if (!isFields(schema)) return schema;
  const { enum: names, ...rest } = schema;
  if (Array.isArray(names))
    return { ...rest, anyOf: [{ enum: names }, { type: 'string', pattern: spellingsOf(names) }] };
  return Object.fromEntries(Object.entries(schema).map(([name, part]) => [name, withSpellings(part)]));
}

/** The JSON Schema of a scenario file, for editors. */
export function scenarioJsonSchema(): Record<string, unknown> {
  return {
    ...(withSpellings(z.toJSONSchema(scenarioType, { io: 'input', target: 'draft-7' })) as object),
    title: 'container-advisor scenario',
    required: ['kind'],
    oneOf: ['operations', 'phases'].map((name) => ({ type: 'object', properties: { [name]: {} }, required: [name] })),
  };
}
