// Valid fields -> a Scenario: defaults, the files that it names, and the rules that span several fields.
import { InputError } from '../base/errors.js';
import { grouped, printable, quote } from '../base/quote.js';
import { GUARANTEES, TEXT_KEYS } from '../base/vocabulary.js';
import { KIND_NAMES, KINDS, OPERATIONS } from '../kinds/kinds.js';
import { operationsOf } from '../kinds/tape/mix.js';
import type { Mix } from '../kinds/workload.js';
import { checkContents } from './contents.js';
import { type Draft, entryAt, mendPath, resolvePath } from './draft.js';
import { loadKeyFile } from './keys/key-file.js';
import { needOf } from './keys/need.js';
import { readMix, type WrittenMix, withArticle } from './mix.js';
import type { Scenario } from './scenario.js';
import { type ScenarioFields, validate } from './schema.js';

type Work = Pick<Scenario, 'operations' | 'phases'>;

const DEFAULT_SIZES = [10, 100, 1000, 10_000, 100_000];
const MAX_SIZES = 64;
const MAX_PHASE_OPERATIONS = 2 ** 26;

function readWork({ kind, operations, phases }: ScenarioFields, { placeOf }: Draft, warnings: string[]): Work {
  const mixAt = (written: WrittenMix, ...at: PropertyKey[]): Mix =>
    readMix(written, kind, (path) => placeOf([...at, 'operations', ...path]), warnings);
  if (operations !== undefined && phases !== undefined) {
    throw new InputError(`${placeOf(['phases'])}: "phases" takes the place of "operations". Keep one of them.`);
  }
  if (operations !== undefined) return { operations: mixAt(operations), phases: null };
  if (phases === undefined || phases.length === 0) {
    const [first, second] = OPERATIONS[kind];
    throw new InputError(
      `${placeOf([phases === undefined ? 'operations' : 'phases'])}: there is nothing to measure. ` +
        `Add "operations: { ${first}: 1, ${second}: 1 }" with your own weights, or "phases".`,
    );
  }
  return {
    operations: null,
    phases: phases.map((phase, index) => ({
      operations: mixAt(phase.operations, 'phases', index),
      count: phase.count,
    })),
  };
}

function checkGuarantees({ kind, requires = [] }: ScenarioFields, { placeOf }: Draft): void {
  for (const [index, guarantee] of requires.entries()) {
    const kinds = KIND_NAMES.filter((name) => KINDS[name].guarantees.includes(guarantee));
    if (kinds.includes(kind)) continue;
    throw new InputError(
      `${placeOf(['requires', index])}: "${guarantee}" does not apply to ${withArticle(kind)}. ` +
        `Remove it, or use a kind that can have it: ${kinds.join(', ')}.`,
    );
  }
  if (requires.includes('sorted') && requires.includes('insertion-order')) {
    throw new InputError(
      `${placeOf(['requires'])}: no container iterates both sorted and in insertion order. Keep one of them.`,
    );
  }
}

function readSizes({ sizes = DEFAULT_SIZES, target }: ScenarioFields, { placeOf }: Draft): number[] {
  const all = [...new Set(target === undefined ? sizes : [...sizes, target])].sort((a, b) => a - b);
  if (all.length === 0)
    throw new InputError(`${placeOf(['sizes'])}: there are no sizes. Give one or more, such as 10k.`);
  if (all.length <= MAX_SIZES) return all;
  throw new InputError(`${placeOf(['sizes'])}: ${grouped(all.length)} sizes are too many. Keep ${MAX_SIZES} at most.`);
}

function checkPhaseLength({ phases }: Work, size: number, { placeOf }: Draft): void {
  let total = 0;
  for (const { count } of phases ?? []) total += Math.max(1, Math.round(count.perElement * size + count.fixed));
  if (total <= MAX_PHASE_OPERATIONS) return;
  throw new InputError(
    `${placeOf(['phases'])}: at size ${grouped(size)} the phases run ${grouped(total)} operations, over the limit ` +
      `of 2^26 (${grouped(MAX_PHASE_OPERATIONS)}). Lower their counts or the largest size.`,
  );
}

function findCandidates({ candidates = [] }: ScenarioFields, { folder, placeOf }: Draft): string[] {
  const paths = candidates.map((typed, index) => {
    const path = resolvePath(folder, typed);
    if (entryAt(path) === 'file') return path;
    const mend = /[./\\]/.test(typed)
      ? mendPath(folder)
      : 'This field lists your own modules; to pick among the usual candidates, use --only.';
    throw new InputError(`${placeOf(['candidates', index])}: there is no candidate module ${quote(typed)}. ${mend}`);
  });
  return [...new Set(paths)];
}

function readKeys(
  fields: ScenarioFields,
  largest: number,
  draft: Draft,
  cwd: string,
  warnings: string[],
): Pick<Scenario, 'keys' | 'trace'> {
  const { keys = 'int' } = fields;
  if (typeof keys === 'string') return { keys, trace: null };
  for (const field of ['access', 'hitRate'] as const) {
    if (fields[field] === undefined) continue;
    warnings.push(
      `${draft.placeOf([field])}: "${field}" is ignored, since the key file's own order and skew are used.`,
    );
  }
  return loadKeyFile(keys, needOf(fields.kind, largest), draft, cwd, warnings);
}

export function resolveScenario(draft: Draft, cwd: string): Scenario {
  const { placeOf } = draft;
  const fields = validate(draft);
  const warnings = [...draft.warnings];
  const work = readWork(fields, draft, warnings);
  checkGuarantees(fields, draft);
  checkContents(fields, operationsOf({ kind: fields.kind, ...work }), draft);
  const candidates = findCandidates(fields, draft);
  const wanted = readSizes(fields, draft);
  const largest = wanted[wanted.length - 1];

  // Last, so that nobody waits for a large file only to hear of a slip elsewhere.
  const { keys, trace } = readKeys(fields, largest, draft, cwd, warnings);
  const most = Math.min(largest, trace?.distinct.length ?? largest);
  if (most < largest) {
    warnings.push(
      `${placeOf([fields.sizes === undefined ? 'keys' : 'sizes'])}: the key file has ${grouped(most)} distinct ` +
        `${most === 1 ? 'key' : 'keys'}, so larger sizes were cut to that.`,
    );
  }
  checkPhaseLength(work, most, draft);

  return {
    name: fields.name ?? printable(draft.defaultName ?? fields.kind),
    description: fields.description === undefined ? null : printable(fields.description.replace(/\s+/g, ' ')),
    kind: fields.kind,
    keys,
    trace,
    freshKeys: TEXT_KEYS.includes(keys) && (fields.freshKeys ?? trace !== null),
    values: fields.values ?? 'int',
    ttl: fields.ttl ?? null,
    access: fields.access ?? 'uniform',
    hitRate: fields.hitRate ?? 0.9,
    sizes: [...new Set(wanted.map((size) => Math.min(size, most)))],
    target: Math.min(fields.target ?? most, most),
    ...work,
    rangeLength: fields.rangeLength ?? 10,
    requires: GUARANTEES.filter((guarantee) => fields.requires?.includes(guarantee)),
    objective: fields.objective ?? 'time',
    current: fields.current ?? null,
    candidates,
    expect:
      fields.expect === undefined
        ? null
        : { candidate: fields.expect.candidate ?? null, complexity: fields.expect.complexity ?? null },
    threshold: fields.threshold ?? null,
    places: { current: placeOf(['current']), expect: placeOf(['expect']), candidates: placeOf(['candidates']) },
    warnings,
  };
}
