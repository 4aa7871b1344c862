import { InputError } from '../base/errors.js';
import { quote } from '../base/quote.js';
import { didYouMean } from '../base/suggest.js';
import { GUARANTEES, KEY_TYPES, VALUE_TYPES } from '../base/vocabulary.js';
import { KIND_NAMES, OPERATIONS } from '../kinds/kinds.js';
import type { Candidate, CandidateInfo, Implementation } from './candidate.js';
import { loadUserModule } from './user-module.js';

// Checked by hand: this runs in every child that times the candidate, and zod would add 50 ms to each.
function checkCandidate(value: unknown, shown: string): Candidate {
  const fail = (problem: string): never => {
    throw new InputError(`${shown}: ${problem}`);
  };
  const checkNames = (what: string, names: unknown, known: readonly string[]): void => {
    if (!Array.isArray(names)) fail(`${what} must be a list, such as ['${known[0]}'].`);
    for (const name of names as unknown[]) {
      if (!known.includes(name as string))
        fail(`${quote(name)} is not valid in ${what}. ${didYouMean(String(name), known)}`);
    }
  };
  if (typeof value !== 'object' || value === null)
    fail('export default an object with id, kind, create and operations.');
  const candidate = value as Candidate;
  if (typeof candidate.id !== 'string' || candidate.id.trim() === '')
    fail("the candidate has no id. Add one, such as id: 'MyMap'.");
  if (!(value as Partial<Candidate>).kind)
    fail(`${quote(candidate.id)} has no kind. Add one of ${KIND_NAMES.join(', ')}.`);
  checkNames('kind', [candidate.kind], KIND_NAMES);
  checkNames('guarantees', candidate.guarantees ?? [], GUARANTEES);
  checkNames('keys', candidate.keys ?? [], KEY_TYPES);
  checkNames('values', candidate.values ?? [], VALUE_TYPES);
  if (typeof (candidate.expires ?? false) !== 'boolean') fail('expires must be true or false.');
  if (typeof candidate.create !== 'function')
    fail(`${quote(candidate.id)} needs create, a function that returns an empty container.`);
  if (typeof candidate.operations !== 'object' || candidate.operations === null) {
    fail(`${quote(candidate.id)} needs operations, an object of functions.`);
  }
  checkNames(`the operations of a ${candidate.kind}`, Object.keys(candidate.operations), OPERATIONS[candidate.kind]);
  for (const [name, operation] of Object.entries(candidate.operations)) {
    if (typeof operation !== 'function') fail(`operations.${name} must be a function that takes the container first.`);
  }
  return candidate;
}

/** `shown` is the file's name as messages give it. */
export async function describeCustom(file: string, shown: string): Promise<CandidateInfo[]> {
  const exported = await loadUserModule(file);
  if (exported.length === 0)
    throw new InputError(`${shown}: there is no candidate. Export one, or a list of them, as the default.`);
  return exported.map((value) => {
    const {
      id,
      kind,
      guarantees = [],
      keys = KEY_TYPES,
      values = ['int'],
      expires,
      operations,
    } = checkCandidate(value, shown);
    return {
      id,
      kind,
      source: 'custom',
      address: { source: 'custom', id, file },
      guarantees: [...guarantees],
      keys: [...keys],
      values: [...values],
      expires,
      operations: OPERATIONS[kind].filter((name) => name in operations),
      emulated: [],
      loads: false,
      snippet: `// Your own container, as ${JSON.stringify(shown)} creates it.`,
      caveats: [],
    };
  });
}

export async function customImplementation(file: string, id: string, kind: string): Promise<Implementation> {
  const candidate = ((await loadUserModule(file)) as Candidate[]).find((each) => each.id === id && each.kind === kind);
  if (candidate === undefined) throw new Error('its module exports different candidates each time it is loaded');
  return { create: candidate.create.bind(candidate), operations: candidate.operations };
}
