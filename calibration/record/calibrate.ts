// Runs `record` on published packages whose faults are known, cures each fault, and compares.
import { join } from 'node:path';
import type { Finding } from '#runner/index.js';
import { median } from '#runner/stats/intervals.js';
import type { Figures } from '../figures.js';
import { type Case, group, type Measured, type Part } from '../part.js';
import { FAULTY, type Faulty, HEALTHY, type Package, SUITES, type Suite } from './cases.js';
import { cured, install, type Watched, watch } from './packages.js';

interface FaultyRun extends Watched {
  /** Whether the first finding is on a guilty line. */
  readonly isGuilty: boolean;
  readonly curedMs: number;
}

interface SuiteRun extends Watched {
  readonly passed: number;
}

const RUNS = 3;

function runFaulty({ name, file, faults }: Faulty): FaultyRun {
  const [args, folder, path] = [['drivers.cjs', name], install(), `node_modules/${name}/${file}`];
  const watched = watch(args, folder);
  const first = firstFinding([watched]);
  const fault = faults.find(({ lines }) => first?.file === path && lines.includes(first.line));
  const { stdout, ms } = cured(args, folder, path, (fault ?? faults[0]).patch);
  if (stdout !== watched.plain.stdout) throw new Error(`The cure of ${name} changes its result.`);
  return { ...watched, isGuilty: fault !== undefined, curedMs: ms };
}

function runSuite({ name, args, passed }: Suite): SuiteRun {
  const watched = watch(args, join(install(), 'node_modules', name));
  return { ...watched, passed: Number(passed.exec(watched.plain.stdout)?.[1]) };
}

function casesOf<P extends Package>(kind: string, packages: readonly P[], run: (each: P) => Watched): Case<Watched>[] {
  return packages.map((each) => ({
    name: `${kind}/${each.name}@${each.version}`,
    runs: RUNS,
    measure: () => run(each),
  }));
}

/** The first recording is judged, as a user makes only one. */
const firstFinding = (runs: readonly Watched[]): Finding | undefined => runs[0].report.findings[0];
const plainMs = (runs: readonly Watched[]): number => median(runs.map(({ plain }) => plain.ms));
const slowdownOf = (runs: readonly Watched[]): number =>
  median(runs.map(({ plain, report }) => report.program.elapsedMs / plain.ms));
const gainOf = (runs: readonly FaultyRun[]): number => plainMs(runs) / median(runs.map(({ curedMs }) => curedMs));
const isUnchanged = ({ results }: Measured<Watched>): boolean => results.every(({ isSame }) => isSame);

function isGainInRange({ results }: Measured<FaultyRun>): boolean {
  const range = firstFinding(results)?.speedup;
  const gain = gainOf(results);
  return results[0].isGuilty && !!range && range.low <= gain && gain <= range.high && range.high <= 3 * range.low;
}

function rowOf(name: string, runs: readonly Watched[], isRight: boolean, gain: string): string[] {
  const first = firstFinding(runs);
  const place = first ? `\`${first.file.replace(/^node_modules\/(@[^/]+\/)?[^/]+\//, '')}:${first.line}\`` : 'none';
  return [
    name,
    isRight ? place : `${place} (wrong)`,
    first?.pattern ?? '-',
    first ? `${Math.round(100 * first.timeShare)}%` : '-',
    first?.speedup ? `${first.speedup.low.toFixed(1)}-${first.speedup.high.toFixed(1)}x` : '-',
    gain,
    `${slowdownOf(runs).toFixed(2)}x`,
  ];
}

function reportPrograms(faulty: Measured<FaultyRun>[], healthy: Measured<Watched>[], figures: Figures): void {
  figures.table(
    ['Package', 'First finding', 'Pattern', 'Share of the time', 'Stated gain', 'Real gain', 'Slowdown when watched'],
    [
      ...faulty.map(({ name, results }) => rowOf(name, results, results[0].isGuilty, `${gainOf(results).toFixed(1)}x`)),
      ...healthy.map(({ name, results }) => rowOf(`${name}, healthy`, results, !firstFinding(results), '-')),
    ],
  );
  const all = [...faulty, ...healthy];
  const count = <Run>(
    label: string,
    cases: Measured<Run>[],
    holds: (each: Measured<Run>) => boolean,
    atLeast = 1,
  ): void => figures.count(label, cases, holds, { atLeast, explain: ({ name }) => name });
  count('The guilty line is the first finding', faulty, ({ results }) => results[0].isGuilty, 0.9);
  count('The real gain lies in the stated range, which is at most 3x wide', faulty, isGainInRange, 0.8);
  count('A healthy program has no finding', healthy, ({ results }) => !firstFinding(results));
  count<Watched>('The watched program takes at most 2x as long', all, ({ results }) => slowdownOf(results) <= 2);
  count<Watched>('Its output is unchanged', all, isUnchanged);
  if (faulty.length === 0) return;
  const longestMs = Math.max(...faulty.map(({ results }) => results[0].afterMs));
  figures.value('The longest wait for the report after the program ends', `${(longestMs / 1000).toFixed(1)} s`);
}

export const record: Part<Watched> = {
  question: 'Does record find the known faults of published packages, and is the gain that it states real?',
  cases: () => [
    ...casesOf('faulty', FAULTY, runFaulty),
    ...casesOf('healthy', HEALTHY, ({ name }) => watch(['drivers.cjs', name], install())),
    ...casesOf('suite', SUITES, runSuite),
  ],
  report(measured, figures) {
    reportPrograms(group(measured, 'faulty'), group(measured, 'healthy'), figures);
    const suites = group<SuiteRun>(measured, 'suite');
    figures.table(
      ['Test suite', 'Tests passed', 'Output when watched', 'Files watched', 'Plain', 'Watched'],
      suites.map(({ name, results }) => [
        name,
        results[0].passed,
        isUnchanged({ name, results }) ? 'the same' : 'different',
        results[0].report.watched.files,
        `${Math.round(plainMs(results))} ms`,
        `${Math.round(median(results.map(({ report }) => report.program.elapsedMs)))} ms`,
      ]),
    );
    figures.require(suites.every(isUnchanged), 'A test suite printed something else when it was watched');
  },
};
