// One run is one whole check of a scratch repository against HEAD, with every default, while another process keeps a core busy.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAgainst } from '#runner/commands/check/check.js';
import type { Change, ComparisonReport } from '#runner/index.js';
import { scenarioFromObject } from '#runner/scenario/index.js';
import { median } from '#runner/stats/intervals.js';
import { environmentOutsideGit } from '#runner/system/git.js';
import { withBusyCore } from '../busy.js';
import type { Figures } from '../figures.js';
import { group, type Part } from '../part.js';
import { RESULTS } from '../paths.js';
import { withScratchFolder } from '../scratch.js';
import { type Edit, GROUPS, type Group, RELEASES, type Release } from './cases.js';

const MOST_SECONDS_FOR_A_FILE = 15;

interface Trial {
  readonly changes: Change[];
  readonly seconds: number;
  readonly isFile: boolean;
}

function writeRepository({ base, head, bench }: Edit, cwd: string): void {
  writeFileSync(join(cwd, 'lib.mjs'), base);
  writeFileSync(join(cwd, 'bench.mjs'), bench);
  const settings = ['user.name=calibration', 'user.email=calibration@example.com', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Base']])
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd,
      env: environmentOutsideGit(),
      stdio: 'ignore',
    });
  writeFileSync(join(cwd, 'lib.mjs'), head);
}

function check({ as }: Edit, cwd: string, seed: number): Promise<ComparisonReport> {
  const options = { against: 'HEAD', cwd, seed };
  if (as === undefined) return checkAgainst([], { ...options, subjects: ['bench.mjs'] });
  if (as === 'command') return checkAgainst([], { ...options, command: [process.execPath, 'bench.mjs'] });
  const scenario = { kind: 'map' as const, operations: { get: 1 }, sizes: [1000], candidates: ['bench.mjs'] };
  return checkAgainst([scenarioFromObject(scenario, cwd)], options);
}

function trialOf(edit: Edit, seed: number): Promise<Trial> {
  return withScratchFolder(async (cwd) => {
    writeRepository(edit, cwd);
    const start = performance.now();
    const { outcome, changes, warnings } = await withBusyCore(() => check(edit, cwd, seed));
    if (outcome === 'nothing-compared')
      throw new Error(`Nothing was compared: ${JSON.stringify({ changes, warnings })}`);
    return { changes, seconds: (performance.now() - start) / 1000, isFile: edit.as === undefined };
  });
}

/** A lib.mjs over one version of a package. The installation is kept, so that only the first slice pays for it. */
function libOver({ name, work }: Release, version: string): string {
  const folder = join(RESULTS, 'releases', `${name}-${version}`);
  const path = join(folder, 'node_modules', name);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    const flags = ['--prefix', '.', '--silent', '--no-audit', '--no-fund', '--ignore-scripts'];
    execFileSync('npm', ['install', ...flags, `${name}@${version}`], {
      cwd: folder,
      shell: process.platform === 'win32',
    });
  }
  return `import { createRequire } from 'node:module';
    const lib = createRequire(import.meta.url)(${JSON.stringify(path)});
    export const work = ${work};`;
}

/** The first run is the speed-up, and the second its revert. */
function releaseTrial(release: Release, run: number): Promise<Trial> {
  const [slow, fast] = [release.slow, release.fast].map((version) => libOver(release, version));
  const [base, head] = run % 2 === 1 ? [slow, fast] : [fast, slow];
  return trialOf({ base, head, bench: release.bench }, run);
}

const hasFailed = ({ changes }: Trial): boolean => changes.some(({ fails }) => fails);

function ratiosIn(trials: readonly Trial[]): string {
  const ratios = trials.flatMap(({ changes }) =>
    changes.flatMap((each) => (each.metric === 'time' ? (each.ratio?.value ?? []) : [])),
  );
  const ends = ratios.length === 0 ? [] : [Math.min(...ratios), Math.max(...ratios)];
  return [...new Set(ends.map((ratio) => ratio.toFixed(ratio < 10 ? 2 : 0)))].join('-');
}

function reportGroup({ label, metric, share = 1 }: Group, trials: readonly Trial[], figures: Figures): void {
  // A catch counts only if the right instrument made it.
  const isAlarm = ({ changes }: Trial): boolean =>
    changes.some((change) => change.fails && (metric ?? change.metric) === change.metric);
  const wrong = trials.filter((trial) => isAlarm(trial) !== (metric !== undefined));
  const seconds = median(trials.map((trial) => trial.seconds)).toFixed(1);
  figures.table(
    ['Change', 'Checks that failed', 'Ratios of time read', 'Median length'],
    [[label, `${trials.filter(isAlarm).length} of ${trials.length}`, ratiosIn(trials), `${seconds} s`]],
  );
  figures.notes.push(...wrong.map(({ changes }) => `${label}: ${JSON.stringify(changes)}`));
  figures.require(
    wrong.length <= (1 - share) * trials.length + 1e-9,
    `${label}: ${wrong.length} of ${trials.length} checks were wrong`,
  );
}

function reportRelease({ name, slow, fast }: Release, trials: readonly Trial[], figures: Figures): void {
  const [forth, back] = [0, 1].map((parity) => trials.filter((_, i) => i % 2 === parity));
  const cell = (some: readonly Trial[]): string =>
    some.length === 0
      ? ''
      : `${[...new Set(some.map((trial) => (hasFailed(trial) ? 'failed' : 'passed')))].join(', ')} (${ratiosIn(some)})`;
  figures.table(
    ['Published speed-up', 'Its check (ratios of time)', 'That of its revert'],
    [[`${name} ${slow} to ${fast}`, cell(forth), cell(back)]],
  );
  figures.require(!forth.some(hasFailed) && back.every(hasFailed), `${name}: a verdict was wrong`);
}

export const gate: Part<Trial> = {
  question: 'How often does check raise a false alarm, and how often does it catch a regression?',
  cases: () => [
    ...GROUPS.map(({ name, trials, cases }) => ({
      name,
      runs: trials,
      measure: (run: number) => trialOf(cases[(run - 1) % cases.length], run),
    })),
    ...RELEASES.map((release) => ({
      name: `release/${release.name}`,
      runs: 2,
      measure: (run: number) => releaseTrial(release, run),
    })),
  ],
  report(measured, figures) {
    for (const each of GROUPS) {
      const trials = measured.find(({ name }) => name === each.name)?.results;
      if (trials) reportGroup(each, trials, figures);
    }
    for (const { name, results } of group<Trial>(measured, 'release'))
      reportRelease(RELEASES.find((release) => release.name === name)!, results, figures);
    const refactors = measured.find(({ name }) => name === 'harmless/refactor')?.results ?? [];
    figures.count('Refactors whose steps grew beyond the threshold', refactors, ({ changes }) =>
      changes.some(({ metric, verdict }) => metric === 'steps' && verdict === 'regressed'),
    );
    const files = measured.flatMap(({ results }) => results.filter(({ isFile }) => isFile));
    figures.count(
      `Checks of one benchmark file within ${MOST_SECONDS_FOR_A_FILE} s`,
      files,
      ({ seconds }) => seconds <= MOST_SECONDS_FOR_A_FILE,
      {
        atLeast: 1,
        explain: ({ seconds }) => `one of ${seconds.toFixed(1)} s`,
      },
    );
  },
};
