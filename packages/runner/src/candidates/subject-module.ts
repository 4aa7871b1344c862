import { InputError } from '../base/errors.js';
import { parseSizes, parseThreshold } from '../base/quantity.js';
import { quote } from '../base/quote.js';
import { didYouMean } from '../base/suggest.js';
import type { Subject } from './subject.js';
import { loadUserModule } from './user-module.js';

export interface SubjectInfo {
  readonly id: string;
  /** As it was written. */
  readonly expect: string | null;
  readonly sizes: number[];
  readonly threshold: number | null;
  /** Whether it has a `setup`, and whether any size reaches `run`. */
  readonly hasSetup: boolean;
  readonly takesSize: boolean;
}

const FIELDS: readonly string[] = ['id', 'expect', 'sizes', 'threshold', 'setup', 'run'];
const SHAPE =
  "Export { id: 'name', setup: (n, random) => input, run: (input) => ... }, or a list of them, as the default.";

/** `length` cannot tell: it is 0 for a parameter with a default too. */
const NO_PARAMETERS = /^(async\s*)?(function\s*)?[\w$]*\s*\(\s*\)(?!.*(\barguments\b|\[native code\]))/s;

function isCandidate(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ('operations' in value || 'create' in value);
}

function infoOf(value: unknown, shown: string): SubjectInfo {
  const fail = (problem: string): never => {
    throw new InputError(`${shown}: ${problem}`);
  };
  if (typeof value !== 'object' || value === null) fail(`the default export is not a subject. ${SHAPE}`);
  if (isCandidate(value)) fail('it exports both subjects and candidates. Give each sort a module of its own.');
  const { id, expect, sizes, threshold, setup, run } = value as Subject;
  if (typeof id !== 'string' || id.trim() === '') fail("a subject has no id. Add one, such as id: 'dedupe'.");
  // A misspelt `expect` would be a gate that never closes.
  const stray = Object.keys(value as object).find((field) => !FIELDS.includes(field));
  if (stray !== undefined)
    fail(`${quote(stray)} is not a field of the subject ${quote(id)}. ${didYouMean(stray, FIELDS)}`);
  if (typeof run !== 'function') fail(`${quote(id)} needs run, the function to measure, which takes the input.`);
  if (setup === undefined ? run.length > 0 && sizes === undefined : typeof setup !== 'function')
    fail(`${quote(id)} needs setup, a function that makes an input of size n.`);
  const takesSize = setup === undefined ? sizes !== undefined : !NO_PARAMETERS.test(String(setup));
  if (sizes !== undefined && !takesSize)
    fail(`${quote(id)} has sizes, but its setup takes no size. Write setup: (n) => ...`);
  const place = `${shown}: ${quote(id)}`;
  return {
    id,
    expect: expect === undefined || expect === null ? null : String(expect),
    sizes: sizes === undefined ? [] : parseSizes([sizes].flat(), `${place}, sizes`),
    threshold: threshold === undefined ? null : parseThreshold(threshold, `${place}, threshold`),
    hasSetup: setup !== undefined,
    takesSize,
  };
}

/** Gives null for a module of candidates. */
export async function describeSubjects(file: string, shown: string): Promise<SubjectInfo[] | null> {
  const exported = await loadUserModule(file);
  if (exported.length === 0) throw new InputError(`${shown}: there is no subject. ${SHAPE}`);
  return exported.every(isCandidate) ? null : exported.map((value) => infoOf(value, shown));
}

export async function subjectIn(file: string, id: string): Promise<Subject> {
  const subject = ((await loadUserModule(file)) as Subject[]).find((each) => each.id === id);
  if (subject === undefined) throw new Error('its module exports different subjects each time it is loaded');
  return subject;
}
