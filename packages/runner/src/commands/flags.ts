// Flags that several commands share. Values stay text here, and are read by the code that knows their forms.
import type { Options } from 'yargs';
import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { didYouMean, matchName } from '../base/suggest.js';
import { FORMATS, type Format } from '../render/formats.js';

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

/** What an action gets for these flags. Those that are neither `text` nor `repeated` are switches. */
export type ValuesOf<Flags> = {
  readonly [Name in keyof Flags as CamelCase<Name>]?: Flags[Name] extends { coerce: (value: string) => infer Value }
    ? Value
    : boolean;
};

/** A flag that takes one value. Given twice, the last one counts, so that a script's flag can be overridden. */
export function text(
  describe: string,
  group?: string,
): Options & { type: 'string'; coerce: (value: string | string[]) => string } {
  return { type: 'string', requiresArg: true, describe, group, coerce: (value) => [value].flat().at(-1)! };
}

/** A flag that may be repeated. */
export function repeated(
  describe: string,
  group?: string,
): Options & { type: 'string'; coerce: (value: string | string[]) => string[] } {
  return { type: 'string', requiresArg: true, describe, group, coerce: (value) => [value].flat() };
}

/** The names of `--only a,b --only c`. */
export function namesIn(
  values: readonly string[] | undefined,
  flag: string,
  example = 'Map,OrderedMap',
): string[] | undefined {
  const names = values
    ?.flatMap((value) => value.split(','))
    .map((name) => name.trim())
    .filter((name) => name !== '');
  if (names?.length === 0)
    throw new InputError(`${flag}: no name was given. Write them with commas between, such as ${example}.`);
  return names;
}

/** The choice that a flag's value spells, in any letter case. */
export function choose<Choice extends string>(typed: string, choices: readonly Choice[], place: string): Choice {
  const choice = matchName(typed, choices);
  if (choice === undefined)
    throw new InputError(`${place}: ${quote(typed)} is not known. ${didYouMean(typed, choices)}`);
  return choice;
}

const OUTPUT = 'Output:';
const MEASURING = 'Measuring:';
export const GATE = 'Gate:';
const SCENARIO = 'Scenario (these override a file):';

export const OUTPUT_FLAGS = {
  format: text(`What goes to stdout: ${FORMATS.join(', ')} (default: table)`, OUTPUT),
  out: text('Where the JSON document is saved (default: results/<time>-<type>.json)', OUTPUT),
  save: { type: 'boolean', describe: 'Save the JSON document; --no-save does not', group: OUTPUT },
} as const;

export type OutputFlags = ValuesOf<typeof OUTPUT_FLAGS>;

export function formatOf({ format = 'table' }: OutputFlags): Format {
  return choose(format, FORMATS, '--format');
}

export const GATE_FLAGS = {
  threshold: text('The least change that counts (default: 5%)', GATE),
  strict: { type: 'boolean', describe: 'Also fail on what is unresolved or removed', group: GATE },
  metrics: repeated('Compare only these of time, steps, bytes, pause and complexity', GATE),
} as const;

export const SHARD_FLAG = {
  shard: text('Measure one part of the work, such as 2/4; report merges them', MEASURING),
} as const;

export const RUNTIME_FLAG = {
  runtime: repeated('Where to measure: node, bun, deno, chromium, firefox or a path, or several', MEASURING),
} as const;

export const MEASURING_FLAGS = {
  budget: text('Time for each scenario (default: 15s, and more for sizes over 200k)', MEASURING),
  seed: text('Fixes the workload (default: 1)', MEASURING),
  rounds: text('The most processes to time each candidate in', MEASURING),
  only: repeated('Candidates to measure, such as Map,OrderedMap', MEASURING),
  candidate: repeated('A module with your own candidate; repeatable', MEASURING),
  peers: { type: 'boolean', describe: 'Also measure the npm packages that `list` names', group: MEASURING },
} as const;

export const SCENARIO_FLAGS = {
  kind: text('sequence, set, map, priority-queue, cache, multiset, multimap, intervals or ownership', SCENARIO),
  ops: text('Weights, such as get=80,set=20', SCENARIO),
  keys: text('int, dense-int, float, string, uuid, url, bigint, date, pair or object', SCENARIO),
  'fresh-keys': { type: 'boolean', describe: 'Give each operation a newly built string', group: SCENARIO },
  values: text('int (default), float, string or record', SCENARIO),
  ttl: text('The operations after which a cache’s entry expires', SCENARIO),
  'keys-file': text('A file of real keys', SCENARIO),
  column: text('The key file’s CSV or TSV column', SCENARIO),
  field: text('The key file’s JSON field', SCENARIO),
  pattern: text('A pattern whose first capture in each line is the key', SCENARIO),
  as: text('Read the file’s keys as string (default), int or float', SCENARIO),
  sizes: text('Such as 1k,100k', SCENARIO),
  target: text('The size that decides (default: the largest)', SCENARIO),
  access: text('uniform, zipf or ascending', SCENARIO),
  'hit-rate': text('The share of look-ups that find their key', SCENARIO),
  'range-length': text('The entries that a range visits', SCENARIO),
  requires: text('sorted, insertion-order, stable-handles or contiguous', SCENARIO),
  objective: text('time (default), memory or worst-pause', SCENARIO),
  current: text('The container that the code uses now', SCENARIO),
  name: text('The scenario’s name in the report', SCENARIO),
} as const;
