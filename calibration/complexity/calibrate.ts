import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { measureComplexity } from '#runner/commands/complexity/complexity.js';
import type { ComplexityClass, SubjectResult } from '#runner/index.js';
import { withBusyCore } from '../busy.js';
import type { Figures } from '../figures.js';
import { type Case, group, type Measured, type Part } from '../part.js';
import { PROGRAMS } from '../paths.js';
import { documentedCosts, measureClaims } from './documented-costs.js';

const SUBJECTS = join(PROGRAMS, 'subjects');
/** With the run beside a busy core, a subject that steps decide is measured ten times. */
const QUIET_RUNS = 9;

const classOf = ({ complexity }: SubjectResult): ComplexityClass | null => complexity?.class ?? null;
const plausibleOf = ({ complexity }: SubjectResult): ComplexityClass[] => complexity?.plausible ?? [];
const isRight = (subject: SubjectResult): boolean => classOf(subject) === subject.expected;
const isByTime = ({ complexity }: SubjectResult): boolean => complexity?.basis !== 'steps';
const explain = (subject: SubjectResult): string =>
  `${subject.id}, which is ${subject.expected}: ${classOf(subject) ?? subject.reason} of [${plausibleOf(subject)}]`;
const firstRuns = (cases: readonly Measured<SubjectResult>[]): SubjectResult[] =>
  cases.map(({ results }) => results[0]);

async function casesIn(file: string): Promise<Case<SubjectResult>[]> {
  const subjects: { id: string }[] = (await import(pathToFileURL(file).href)).default ?? [];
  return subjects.flatMap(({ id }) => {
    const measure = async (): Promise<SubjectResult> =>
      (await measureComplexity([file], { filter: (each) => each === id })).subjects[0];
    return [
      { name: `quiet/${id}`, runs: QUIET_RUNS, isDone: ([first]) => first !== undefined && isByTime(first), measure },
      { name: `busy/${id}`, runs: 1, measure: () => withBusyCore(measure) },
    ];
  });
}

function reportAccuracy(where: string, subjects: readonly SubjectResult[], figures: Figures): void {
  figures.count(`Right class, ${where}`, subjects, isRight, { atLeast: 0.95, explain });
  figures.count(
    `Right class among at most two plausible, ${where}`,
    subjects,
    (subject) => plausibleOf(subject).length <= 2 && plausibleOf(subject).includes(subject.expected!),
    { atLeast: 1, explain },
  );
}

export const complexity: Part<SubjectResult> = {
  question: 'Does complexity find the class of functions whose class is known?',
  async cases() {
    const functions = await Promise.all(readdirSync(SUBJECTS).map((file) => casesIn(join(SUBJECTS, file))));
    // The tests check the other claims, which need no clock.
    const claims = documentedCosts().filter(({ isHidden }) => isHidden);
    return [
      ...functions.flat(),
      ...claims.map((claim) => ({
        name: `manual/${claim.id}`,
        runs: 1,
        measure: async () => (await measureClaims([claim]))[0],
      })),
    ];
  },
  report(measured, figures) {
    const [quiet, busy, manual] = ['quiet', 'busy', 'manual'].map((name) => group<SubjectResult>(measured, name));
    reportAccuracy('quiet machine', firstRuns(quiet), figures);
    figures.count(
      'Only one class plausible, quiet machine',
      firstRuns(quiet),
      (each) => plausibleOf(each).length === 1,
    );
    reportAccuracy('other core busy', firstRuns(busy), figures);
    const repeated = quiet
      .filter(({ results }) => !isByTime(results[0]))
      .map(({ name, results }) => [...results, ...(busy.find((each) => each.name === name)?.results ?? [])])
      .filter((runs) => runs.length > 1);
    figures.count(
      `Same class on every run, where steps decide (${repeated.flat().length} runs)`,
      repeated,
      (runs) => new Set(runs.map(classOf)).size === 1,
      { atLeast: 1, explain: (runs) => `${runs[0].id}: ${runs.map(classOf).join(', ')}` },
    );
    figures.count(
      'Documented costs that a builtin hides from the steps, confirmed by time',
      firstRuns(manual),
      isRight,
      {
        atLeast: 1,
        explain,
      },
    );
  },
};
