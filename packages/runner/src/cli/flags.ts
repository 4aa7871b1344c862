// Flags that several commands share. Values stay text here, and are read by the code that knows their forms.
import type { Options } from 'yargs';
import { InputError } from '../base/errors.js';
import { FORMATS } from '../render/format-names.js';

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
export function namesIn(values: readonly string[] | undefined, flag: string): string[] | undefined {
  const names = values
    ?.flatMap((value) => value.split(','))
    .map((name) => name.trim())
    .filter((name) => name !== '');
  if (names?.length === 0)
    throw new InputError(`${flag}: no name was given. Write them with commas between, such as Map,OrderedMap.`);
  return names;
}

const OUTPUT = 'Output:';
const MEASURING = 'Measuring:';
const SCENARIO = 'Scenario (these override a file):';

export const OUTPUT_FLAGS = {
  format: text(`What goes to stdout: ${FORMATS.join(', ')} (default: table)`, OUTPUT),
  out: text('Where the JSON document is saved (default: results/<time>-<type>.json)', OUTPUT),
  save: { type: 'boolean', describe: 'Save the JSON document; --no-save does not', group: OUTPUT },
} as const;

export const SHARD_FLAG = {
  shard: text('Measure one part of the work, such as 2/4; report merges them', MEASURING),
} as const;

export const MEASURING_FLAGS = {
  budget: text('Time for each scenario (default: 15s)', MEASURING),
  seed: text('Fixes the workload (default: 1)', MEASURING),
  rounds: text('The most processes to time each candidate in', MEASURING),
  only: repeated('Candidates to measure, such as Map,OrderedMap', MEASURING),
  candidate: repeated('A module with your own candidate; repeatable', MEASURING),
  peers: { type: 'boolean', describe: 'Also measure the npm packages that `list` names', group: MEASURING },
} as const;

export const SCENARIO_FLAGS = {
  kind: text('sequence, set, map, priority-queue, cache, multiset, multimap or ownership', SCENARIO),
  ops: text('Weights, such as get=80,set=20', SCENARIO),
  keys: text('int, dense-int, float, string, pair or object', SCENARIO),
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
