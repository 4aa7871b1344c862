// The shape of a scenario, field by field. What depends on several fields is in resolve.ts.
import { z } from 'zod';
import { InputError } from '../base/errors.js';
import { parseCount, parseShare, parseThreshold, parseWeight } from '../base/quantity.js';
import { grouped, printable, quote } from '../base/quote.js';
import { didYouMean } from '../base/suggest.js';
import {
  ACCESS_PATTERNS,
  COMPLEXITY_CLASSES,
  type ComplexityClass,
  GUARANTEES,
  KEY_TYPES,
  MAX_SIZE,
  OBJECTIVES,
  VALUE_TYPES,
} from '../base/vocabulary.js';
import { KIND_NAMES, OPERATIONS } from '../kinds/kinds.js';
import type { Phase } from '../kinds/workload.js';
import { checkCommas, splitNumbers } from './comma-list.js';
import { type Draft, fieldOf, isFields } from './draft.js';
import { amount, choice, either, expected, group, list, text, yesOrNo } from './field-types.js';
import type { WrittenMix } from './mix.js';

const SCHEMA_VERSION = 1;

const DIGITS = "[0-9.][0-9.,_' ]*([eE][+-]?[0-9]+)?";
const COUNT_PATTERN = `^(${DIGITS} ?[kKmM]?|[0-9]+\\^[0-9]+)$`;
const SHARE_PATTERN = `^${DIGITS} ?%?$`;
const WEIGHT_PATTERN = `^${DIGITS} ?[%kKmM]?$`;

function parseSize(value: unknown, place: string): number {
  const size = parseCount(value, place);
  if (size < 1) throw new InputError(`${place}: ${quote(value)} is too small. Use 1 or more.`);
  if (size <= MAX_SIZE) return size;
  throw new InputError(`${place}: ${quote(value)} is over the limit of 2^24. Use ${grouped(MAX_SIZE)} or less.`);
}

function parseTtl(value: unknown, place: string): number {
  // Also `5m`, which as a count would be five million.
  if (/\d\s*(ms|s|sec|m|min|h|d|(second|minute|hour|day)s?)\s*$/.test(String(value))) {
    throw new InputError(
      `${place}: "ttl" counts operations, not time. Write how many run while an entry lives, such as 5k or 2M.`,
    );
  }
  const ttl = parseCount(value, place);
  if (ttl < 1) throw new InputError(`${place}: ${quote(value)} is too small. Use 1 or more, or remove "ttl".`);
  return ttl;
}

/** `20n`, `n`, `0.5n`, `n/2`, `1000`, `2n + 100`. */
function parsePhaseCount(value: unknown, place: string): Phase['count'] {
  let perElement = 0;
  let fixed = 0;
  for (const term of String(value).split(/(?<!e)\+/i)) {
    const scaled = term.length > 64 ? null : /^(.*?)\s*[*x×]?\s*n(?:\s*\/\s*([1-9]\d*))?$/i.exec(term.trim());
    if (!/^\s*[\d.n]/i.test(term) || term.includes('%') || (scaled === null && /n/i.test(term))) {
      throw new InputError(
        `${place}: ${quote(value)} is not a phase's count. Write a multiple of the size, such as 20n, or a number.`,
      );
    }
    if (scaled === null) fixed += parseCount(term.trim(), place);
    else perElement += parseWeight(scaled[1] || 1, place).amount / Number(scaled[2] ?? 1);
  }
  if (perElement + fixed > 0) return { perElement, fixed };
  throw new InputError(`${place}: a count of ${quote(value)} runs nothing. Raise it, or remove the phase.`);
}

function foldComplexity(typed: string): string {
  return typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^\s*[oθ0](?=\s*\()/, '')
    .replace(/[\s()*^·×]/g, '')
    .replace('√', 'sqrt')
    .replace(/lg|ln|log2/, 'log');
}

const COMPLEXITY_WORDS = ['constant', 'logarithmic', 'squareroot', 'linear', 'linearithmic', 'quadratic', 'cubic'];

/** The class that a spelling such as `O(logn)`, `O(n²)` or `linear` stands for. */
export function matchComplexity(typed: string): ComplexityClass | undefined {
  const folded = foldComplexity(typed);
  return COMPLEXITY_CLASSES.find((name, rank) => foldComplexity(name) === folded || COMPLEXITY_WORDS[rank] === folded);
}

function splitSizes(line: string): string[] {
  if (/^\s*[1-9]\d{0,2}(,\d{3})+\s*$/.test(line)) return [line];
  checkCommas(line, '');
  return splitNumbers(line);
}

const size = amount(parseSize, 'a count, such as 10k', COUNT_PATTERN);

const label = (what: string): z.ZodType<string> =>
  text(what).refine((value) => value.length <= 200 && printable(value) === value, {
    error: ({ input }) => `${quote(input)} is not one short line of text. Write ${what}.`,
  });

const weights = Object.values(OPERATIONS)
  .flat()
  .map((name) => [name, { type: ['number', 'string'], minimum: 0, pattern: WEIGHT_PATTERN }]);

// The names depend on the kind, so mix.ts checks them. z.record would drop one such as __proto__ in silence.
const mix = z
  .unknown()
  .refine(
    (value) => typeof value === 'string' || (typeof value === 'object' && value !== null),
    expected('weights, such as { get: 80, set: 20 }'),
  )
  .meta({
    type: ['object', 'array', 'string'],
    minProperties: 1,
    properties: Object.fromEntries(weights),
    additionalProperties: false,
  }) as z.ZodType<WrittenMix>;

const keyType = choice(KEY_TYPES, 'a key type', {
  mend: (typed) =>
    /[./\\]\w/.test(typed) ? 'For a file of keys, write "keys: { file: ... }" or use --keys-file.' : undefined,
});

const keyFile = group(
  {
    file: text('the path of the key file').describe('Its path, from this scenario'),
    column: z
      .union([z.string().min(1), z.int().min(1)], expected("a column's header or number"))
      .transform(String)
      .optional()
      .describe('The header of a CSV or TSV column, or without headers its number'),
    field: text("a field's name").optional().describe('A field of JSON records; dots lead into nested ones'),
    pattern: z
      .string(expected('a regular expression, in quotes'))
      .optional()
      .describe('A regular expression whose first capture in each line is the key'),
    as: choice(['string', 'int', 'float'], 'a type for the keys of a file').optional(),
  },
  'a key file',
  'a key file, such as { file: keys.txt }',
);

const phase = group(
  {
    operations: mix,
    count: amount(parsePhaseCount, 'a multiple of the size, such as 20n, or a number', '^[0-9.nN]'),
  },
  'a phase',
  'phases, such as [{ operations: { set: 1 }, count: 1n }]',
);

const expectation = group(
  {
    candidate: label("a candidate's id").optional().describe('It must win or tie'),
    complexity: choice(COMPLEXITY_CLASSES, 'a complexity class', {
      match: matchComplexity,
      mend: () => didYouMean('', COMPLEXITY_CLASSES),
    }).optional(),
  },
  '"expect"',
  'fields, such as { candidate: Map, complexity: O(1) }',
).refine(({ candidate, complexity }) => candidate !== undefined || complexity !== undefined, {
  error: '"expect" is empty. Give it a candidate, a complexity or both.',
});

export const scenarioType = group(
  {
    name: label('a name').optional().describe("Default: the file's name"),
    description: text('a sentence').optional(),
    kind: choice(KIND_NAMES, 'a kind').describe('What the container is for. It decides the operations'),
    keys: either(isFields, keyFile, keyType).optional().describe('A key type or a key file. Default: int'),
    freshKeys: yesOrNo
      .optional()
      .describe('Whether each operation gets a newly built string, as from a parser. Default: only with a key file'),
    values: choice(VALUE_TYPES, 'a value type').optional().describe('What the container holds. Default: int'),
    ttl: amount(parseTtl, 'a number of operations, such as 5k', COUNT_PATTERN)
      .optional()
      .describe("The operations after which a cache's entry expires"),
    access: choice(ACCESS_PATTERNS, 'an access pattern').optional().describe('How keys are drawn. Default: uniform'),
    hitRate: amount(parseShare, 'a share, such as 0.9 or 90%', SHARE_PATTERN)
      .optional()
      .describe('The share of look-ups that find their key. Default: 0.9'),
    sizes: list(size, 'a list, such as [100, 1k, 10k]', splitSizes)
      .optional()
      .describe('Default: [10, 100, 1k, 10k, 100k]'),
    target: size.optional().describe('The size that decides. Default: the largest'),
    operations: mix.optional().describe("Each operation's weight"),
    phases: z
      .array(phase, expected('a list, such as [{ operations: { set: 1 }, count: 1n }]'))
      .optional()
      .describe('In place of operations: a whole life, from construction on'),
    rangeLength: size.optional().describe('The entries that a range, a prefix or an overlap visits. Default: 10'),
    requires: list(choice(GUARANTEES, 'a guarantee'), 'a list, such as [sorted]').optional(),
    objective: choice(OBJECTIVES, 'an objective').optional().describe('Default: time'),
    current: label("a candidate's id, such as Map").optional().describe('What the code uses now'),
    candidates: list(text("a module's path"), 'a list, such as [./my-map.ts]', (path) => [path])
      .optional()
      .describe('Your own candidate modules, from this scenario'),
    expect: expectation.optional(),
    threshold: amount(parseThreshold, 'a change, such as 10%', SHARE_PATTERN)
      .optional()
      .describe('The slowdown that counts as a regression'),
    schemaVersion: z
      .preprocess(Number, z.literal(SCHEMA_VERSION, { error: `"schemaVersion" is not a version. Write 1.` }))
      .optional(),
    $schema: text("the path of this format's JSON Schema").optional(),
  },
  'a scenario',
  'fields, such as "kind: map"',
);

export type ScenarioFields = z.output<typeof scenarioType>;
export type KeyFileFields = z.output<typeof keyFile>;

export function validate({ fields, placeOf }: Draft): ScenarioFields {
  // Before the rest, since a newer file's fields would only be called unknown.
  const version = fieldOf(fields, 'schemaVersion');
  if (typeof version !== 'object' && Number(version) > SCHEMA_VERSION) {
    throw new InputError(
      `${placeOf(['schemaVersion'])}: this scenario has schemaVersion ${Number(version)}, and this container-advisor ` +
        `reads up to ${SCHEMA_VERSION}. Update container-advisor.`,
    );
  }
  const result = scenarioType.safeParse(fields);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${placeOf(path)}: ${message}`);
}
