// The zod types that a scenario's fields are made of. Each takes every spelling, and says how to mend a wrong one.
import { z } from 'zod';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import { OPERATIONS } from '../kinds/kinds.js';
import { splitList } from './comma-list.js';
import { isFields } from './draft.js';
import { WORD_SYNONYMS } from './synonyms.js';

/** Readers start their errors with a place. Inside zod it is not known yet, and comes from the issue's path later. */
export function reading<Input, Output>(
  read: (value: Input, place: string) => Output,
): (value: Input, context: z.core.$RefinementCtx) => Output {
  return (value, context) => {
    try {
      return read(value, '');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: 'custom', message: error.message.replace(/^: /, '') });
      return z.NEVER;
    }
  };
}

/** An error for a value of the wrong shape, or a missing one. */
export function expected(what: string): { error: (issue: z.core.$ZodRawIssue) => string } {
  return {
    error: ({ input, path }) => {
      const name = path?.findLast((step) => typeof step === 'string');
      const field = name === undefined ? 'this field' : quote(name);
      return input === undefined
        ? `${field} is missing. Add it: ${what}.`
        : `${field} cannot be ${quote(input)}. Write ${what}.`;
    },
  };
}

export function text(what: string): z.ZodType<string> {
  return z.string(expected(what)).trim().min(1, expected(what));
}

const TRUTH = /^(true|yes|on)$/i;

export const yesOrNo: z.ZodType<boolean> = z
  .union(
    [
      z.boolean(),
      z.string().regex(/^([Tt]rue|TRUE|[Ff]alse|FALSE|[Yy]es|[Nn]o|[Oo]n|[Oo]ff)$/, expected('true or false')),
    ],
    expected('true or false'),
  )
  .transform((value) => TRUTH.test(String(value)));

/** A number or its spelling. `pattern` is for editors only: `read` decides. */
export function amount<Output>(
  read: (value: unknown, place: string) => Output,
  what: string,
  pattern: string,
): z.ZodType<Output> {
  return z
    .union([z.number().meta({ minimum: 0 }), z.string().meta({ pattern })], expected(what))
    .transform(reading(read));
}

interface ChoiceOptions {
  /** The name that a spelling stands for. */
  readonly match?: (typed: string) => string | undefined;
  /** A better mend than the nearest name, if there is one. */
  readonly mend?: (typed: string) => string | undefined;
}

export function choice<const Name extends string>(
  names: readonly Name[],
  what: string,
  { match = (typed) => matchName(typed, names), mend }: ChoiceOptions = {},
): z.ZodType<Name> {
  const shape = expected(`one of ${names.join(', ')}`);
  return z.preprocess(
    (value) => (typeof value === 'string' ? (match(value) ?? value) : value),
    z.enum(names, {
      error: (issue) =>
        typeof issue.input === 'string'
          ? `${quote(issue.input)} is not ${what}. ${mend?.(issue.input) ?? didYouMean(issue.input, names, WORD_SYNONYMS)}`
          : shape.error(issue),
    }),
  );
}

/** One of two types, picked by the value's shape, so that an error speaks of the one that was meant. */
export function either<First, Second>(
  isFirst: (value: unknown) => boolean,
  first: z.ZodType<First>,
  second: z.ZodType<Second>,
): z.ZodType<First | Second> {
  const anyOf = [first, second].map((type) => {
    const { $schema: _, ...schema } = z.toJSONSchema(type, { io: 'input', target: 'draft-7' });
    return schema;
  });
  return z
    .unknown()
    .meta({ anyOf })
    .transform((value, context) => {
      const result = (isFirst(value) ? first : second).safeParse(value);
      for (const { message, path } of result.error?.issues ?? []) context.addIssue({ code: 'custom', message, path });
      return result.success ? result.data : z.NEVER;
    });
}

/** A list, whose brackets may be left out. */
export function list<Item>(
  item: z.ZodType<Item>,
  what: string,
  split: (line: string) => string[] = splitList,
): z.ZodType<Item[]> {
  const toItems = (value: unknown): unknown =>
    typeof value === 'string' ? split(value) : typeof value === 'number' ? [value] : value;
  return z.preprocess(reading(toItems), z.array(item, expected(what)).meta({ type: ['array', 'string', 'number'] }));
}

function mendUnknownField(typed: string, names: readonly string[]): string {
  if (/^\w+[:=]/.test(typed)) return 'Write "name: value", with a space after the colon.';
  if (names.includes('operations') && matchName(typed, Object.values(OPERATIONS).flat()) !== undefined) {
    return 'If it is an operation, indent it under "operations".';
  }
  if (names.includes('keys') && matchName(typed, ['file', 'column', 'field', 'pattern', 'as']) !== undefined) {
    return 'It belongs under "keys", as in "keys: { file: access.csv, column: url }".';
  }
  return didYouMean(typed, names, WORD_SYNONYMS);
}

/** Fields in any letter case, none unknown and none twice. One that is left empty counts as absent. */
export function group<Shape extends z.ZodRawShape>(
  shape: Shape,
  owner: string,
  example: string,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const names = Object.keys(shape);
  const respell = (value: unknown, context: z.core.$RefinementCtx): unknown => {
    if (!isFields(value)) return value;
    const fields: Record<string, unknown> = {};
    for (const [typed, content] of Object.entries(value)) {
      const name = matchName(typed, names);
      if (name !== undefined && !Object.hasOwn(fields, name)) {
        fields[name] = content ?? undefined;
        continue;
      }
      const message =
        name === undefined
          ? `${quote(typed)} is not a field of ${owner}. ${mendUnknownField(typed, names)}`
          : `${quote(name)} is given twice. Keep one of them.`;
      context.addIssue({ code: 'custom', message, path: [typed] });
      break;
    }
    return fields;
  };
  return z.preprocess(respell, z.strictObject(shape, expected(example)));
}
