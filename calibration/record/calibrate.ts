// Runs `record` on published packages whose faults are known, cures each fault, and compares.
import { join } from 'node:path';
import { recordingHeadline } from '#runner/commands/record/summary.js';
import type { Finding, Suspect } from '#runner/index.js';
import { median } from '#runner/stats/intervals.js';
import type { Figures } from '../figures.js';
import { type Case, group, type Measured, type Part } from '../part.js';
import { FAULTY, type Faulty, HEALTHY, type Package, SUITES, type Suite } from './cases.js';
import { HELD_OUT } from './held-out.js';
import { isAmong } from './labels.js';
import { cured, install, MOST_SLOWDOWN, type Watched, watch } from './packages.js';
import { REPORTED } from './reported.js';

interface FaultyRun extends Watched {
  /** Whether the first answer is on a guilty line, and is a finding with that fault's kind of cure. */
  readonly isGuilty: boolean;
  readonly isRightCure: boolean;
  readonly isHarmless: boolean;
  /** Whether the patch that was timed is the one for the first answer's line. */
  readonly isPatched: boolean;
  readonly curedMs: number;
}

interface SuiteRun extends Watched {
  readonly passed: number;
}

const RUNS = 3;
const LEAST_GAIN = 1.2;

const argsOf = ({ name, driver }: Package): string[] => (driver ? [join('drivers', driver)] : ['drivers.cjs', name]);

/** What the report leads with. The first recording is judged, as a user makes only one. */
const firstAnswer = ([{ report }]: readonly Watched[]): Suspect | undefined =>
  report.findings[0] ?? report.suspects?.[0];
const firstFinding = ([{ report }]: readonly Watched[]): Finding | undefined => report.findings[0];

function runFaulty(faulty: Faulty): FaultyRun {
  const { name, file, faults, isHarmless = false } = faulty;
  const [args, folder] = [argsOf(faulty), install()];
  const path = file.startsWith('./') ? file.slice(2) : `node_modules/${name}/${file}`;
  const watched = watch(args, folder);
  const first = firstAnswer([watched]);
  const place = first?.built ?? first;
  const fault = faults.find(({ lines }) => place && isAmong(place, folder, path, lines));
  const { stdout, ms } = cured(args, folder, path, (fault ?? faults[0]).patch);
  if (stdout !== watched.plain.stdout) throw new Error(`The cure of ${name} changes its result.`);
  const isRightCure = fault?.patterns.includes(firstFinding([watched])?.pattern ?? '') ?? false;
  return {
    ...watched,
    isGuilty: Boolean(fault?.patterns.length),
    isPatched: fault !== undefined,
    isRightCure,
    isHarmless,
    curedMs: ms,
  };
}

function runSuite({ name, args, passed }: Suite): SuiteRun {
  const folder = join(install(), 'node_modules', name);
  const watched = watch(args, folder);
  return { ...watched, passed: Number(passed.exec(watched.plain.stdout)?.[1]) };
}

function casesOf<P extends Package>(kind: string, packages: readonly P[], run: (each: P) => Watched): Case<Watched>[] {
  return packages.map((each) => ({
    name: `${kind}/${each.name}@${each.version}`,
    runs: RUNS,
    measure: () => run(each),
  }));
}

const plainMs = (runs: readonly Watched[]): number => median(runs.map(({ plain }) => plain.ms));
const slowdownOf = (runs: readonly Watched[]): number =>
  median(runs.map(({ plain, report }) => report.program.elapsedMs / plain.ms));
const againMsOf = (runs: readonly Watched[]): number =>
  median(runs.map(({ againMs, report }) => againMs ?? report.program.elapsedMs));
const gainOf = (runs: readonly FaultyRun[]): number => plainMs(runs) / median(runs.map(({ curedMs }) => curedMs));
const isUnchanged = ({ results }: Measured<Watched>): boolean => results.every(({ isSame }) => isSame);
const isAllClear = ({ results }: Measured<Watched>): boolean =>
  recordingHeadline(results[0].report).startsWith('No container problem');

function isGainInRange({ results }: Measured<FaultyRun>): boolean {
  const range = firstFinding(results)?.speedup;
  return !!range && range.low <= gainOf(results) && gainOf(results) <= range.high;
}

function statedGain(finding: Finding | undefined): string {
  if (!finding?.speedup) return '-';
  const { low, high } = finding.speedup;
  return `${finding.measured ? `${low.toFixed(1)}-` : 'up to '}${high.toFixed(1)}x`;
}

function rowOf(name: string, runs: readonly Watched[], isRight: boolean, gain: string): string[] {
  const [first, finding] = [firstAnswer(runs), firstFinding(runs)];
  const { file, line } = first?.built ?? first ?? {};
  const place = file ? `\`${file.replace(/^node_modules\/(@[^/]+\/)?[^/]+\//, '')}:${line}\`` : 'none';
  return [
    name,
    isRight ? place : `${place} (wrong)`,
    finding?.pattern ?? (first ? 'a suspect' : '-'),
    first ? `${Math.round(100 * first.timeShare)}%` : '-',
    statedGain(finding),
    gain,
    `${slowdownOf(runs).toFixed(1)}x${runs[0].againMs ? `, then ${(againMsOf(runs) / plainMs(runs)).toFixed(1)}x` : ''}`,
  ];
}

function reportPrograms(
  tuned: Measured<FaultyRun>[],
  heldOut: Measured<FaultyRun>[],
  healthy: Measured<Watched>[],
  figures: Figures,
): void {
  const columns = ['First answer', 'Pattern', 'Share of the time', 'Stated gain', 'Real gain', 'Slowdown when watched'];
  const faultyRow = ({ name, results }: Measured<FaultyRun>): string[] => {
    const [{ isGuilty, isHarmless }] = results;
    return rowOf(
      isHarmless ? `${name}, harmless` : name,
      results,
      isHarmless ? !firstFinding(results) : isGuilty,
      `${gainOf(results).toFixed(1)}x`,
    );
  };
  figures.table(['Held-out package', ...columns], heldOut.map(faultyRow));
  figures.table(
    ['Package', ...columns],
    [
      ...tuned.map(faultyRow),
      ...healthy.map(({ name, results }) => rowOf(`${name}, healthy`, results, !firstFinding(results), '-')),
    ],
  );
  const count = <Run>(
    label: string,
    cases: Measured<Run>[],
    holds: (each: Measured<Run>) => boolean,
    atLeast = 1,
  ): void => figures.count(label, cases, holds, { atLeast, explain: ({ name }) => name });
  for (const [set, cases] of [
    ['Held out', heldOut],
    ['Tuned on', tuned],
  ] as const) {
    const slow = cases.filter(({ results }) => !results[0].isHarmless);
    const found = cases.filter(({ results }) => firstFinding(results));
    // The gain of a cure is known only where the finding is on a line that has a patch.
    const patched = found.filter(({ results }) => results[0].isPatched);
    count(`${set}: the guilty line is the first finding or suspect`, slow, ({ results }) => results[0].isGuilty, 0.9);
    count(`${set}: it is a finding with the right cure`, slow, ({ results }) => results[0].isRightCure, 0.75);
    count(`${set}: a slow program gets no all-clear`, slow, (each) => !isAllClear(each));
    count(
      `${set}: the cure of a finding on a line with a patch gains 1.2x or more`,
      patched,
      ({ results }) => gainOf(results) >= LEAST_GAIN,
    );
    const measured = patched.filter(({ results }) => firstFinding(results)?.measured);
    count(`${set}: that gain lies in the stated range, where the cure was measured`, measured, isGainInRange, 0);
  }
  const all: Measured<Watched>[] = [...tuned, ...heldOut, ...healthy];
  count('A healthy program has no finding', healthy, ({ results }) => !firstFinding(results));
  count('A healthy program has no suspect either', healthy, isAllClear, 0);
  const long = all.filter(({ results }) => plainMs(results) > 1000);
  count(
    'A program of over a second takes at most 2x as long when watched',
    long,
    ({ results }) => slowdownOf(results) <= MOST_SLOWDOWN,
  );
  const isQuickAgain = ({ results }: Measured<Watched>): boolean =>
    againMsOf(results) <= MOST_SLOWDOWN * plainMs(results);
  count('It does so in its first or its second recording', long, isQuickAgain, 0);
  count('A program of any length does so in its first or its second recording', all, isQuickAgain, 0);
  count('The output is unchanged', all, isUnchanged);
  if (all.length === 0) return;
  figures.value(
    'The median slowdown when watched',
    `${median(all.map(({ results }) => slowdownOf(results))).toFixed(2)}x`,
  );
  const longestMs = Math.max(...all.map(({ results }) => results[0].afterMs));
  figures.value('The longest wait for the report after the program ends', `${(longestMs / 1000).toFixed(1)} s`);
}

export const record: Part<Watched> = {
  question: 'Does record find the known faults of published packages, and is the gain that it states real?',
  cases: () => [
    ...casesOf('faulty', [...FAULTY, ...REPORTED], runFaulty),
    ...casesOf('held-out', HELD_OUT, runFaulty),
    ...casesOf('healthy', HEALTHY, (each) => watch(argsOf(each), install())),
    ...casesOf('suite', SUITES, runSuite),
  ],
  report(measured, figures) {
    reportPrograms(group(measured, 'faulty'), group(measured, 'held-out'), group(measured, 'healthy'), figures);
    const suites = group<SuiteRun>(measured, 'suite');
    figures.table(
      ['Test suite', 'Tests passed', 'Output when watched', 'Files watched', 'Plain', 'Watched', 'Watched again'],
      suites.map(({ name, results }) => [
        name,
        results[0].passed,
        isUnchanged({ name, results }) ? 'the same' : 'different',
        results[0].report.watched.files,
        `${Math.round(plainMs(results))} ms`,
        `${Math.round(median(results.map(({ report }) => report.program.elapsedMs)))} ms`,
        results[0].againMs ? `${Math.round(againMsOf(results))} ms` : '-',
      ]),
    );
    figures.require(suites.every(isUnchanged), 'A test suite printed something else when it was watched');
  },
};
