// One run is one whole check of a scratch repository against HEAD, while another process keeps a core busy. It has the
// default threshold and budget, and --rounds 2, which ends a check that has no suspect.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAgainst } from '#runner/commands/check/check.js';
import type { Change, ComparisonReport } from '#runner/index.js';
import { scenarioFromObject } from '#runner/scenario/index.js';
import { environmentOutsideGit } from '#runner/system/git.js';
import { withBusyCore } from '../busy.js';
import type { Part } from '../part.js';
import { withScratchFolder } from '../scratch.js';
import { CANDIDATE, type Edit, GROUPS, SUBJECT } from './cases.js';

const MOST_FALSE_ALARMS = 0.01;

function writeRepository({ base, head }: Edit, cwd: string): void {
  const files = { 'store.mjs': base, 'candidate.mjs': CANDIDATE, 'subject.mjs': SUBJECT };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const settings = ['user.name=calibration', 'user.email=calibration@example.com', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Base']])
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd,
      env: environmentOutsideGit(),
      stdio: 'ignore',
    });
  writeFileSync(join(cwd, 'store.mjs'), head);
}

function check({ sizes }: Edit, cwd: string, seed: number): Promise<ComparisonReport> {
  const options = { against: 'HEAD', cwd, seed, rounds: 2 };
  if (sizes === undefined) return checkAgainst([], { ...options, subjects: ['subject.mjs'] });
  const operations = { get: 80, set: 20 };
  return checkAgainst(
    [scenarioFromObject({ kind: 'map', operations, sizes, candidates: ['candidate.mjs'] }, cwd)],
    options,
  );
}

function changesOf(edit: Edit, seed: number): Promise<Change[]> {
  return withScratchFolder(async (cwd) => {
    writeRepository(edit, cwd);
    const { outcome, changes, warnings } = await withBusyCore(() => check(edit, cwd, seed));
    if (outcome === 'nothing-compared')
      throw new Error(`Nothing was compared: ${JSON.stringify({ changes, warnings })}`);
    return changes;
  });
}

export const gate: Part<Change[]> = {
  question: 'How often does check raise a false alarm, and how often does it catch a regression?',
  cases: () =>
    GROUPS.map(({ name, trials, cases }) => ({
      name,
      runs: trials,
      measure: (run) => changesOf(cases[(run - 1) % cases.length], run),
    })),
  report(measured, figures) {
    for (const { name, results } of measured) {
      const { label, metric, share = 1 } = GROUPS.find((each) => each.name === name)!;
      // A catch counts only if the right instrument made it.
      const isAlarm = (changes: Change[]): boolean =>
        changes.some((change) => change.fails && (metric ?? change.metric) === change.metric);
      const wrong = results.filter((changes) => isAlarm(changes) !== (metric !== undefined));
      const ratios = results
        .flat()
        .flatMap((each) => (each.metric === (metric ?? 'time') ? (each.ratio?.value ?? []) : []));
      const ends = ratios.length === 0 ? [] : [Math.min(...ratios), Math.max(...ratios)];
      const range = [...new Set(ends.map((ratio) => ratio.toFixed(2)))].join('-');
      figures.table(
        ['Change', 'Checks that failed', 'Ratios read'],
        [[label, `${results.filter(isAlarm).length} of ${results.length}`, range]],
      );
      figures.notes.push(...wrong.map((changes) => `${label}: ${JSON.stringify(changes)}`));
      figures.require(
        (results.length - wrong.length) / results.length >= (metric === undefined ? 1 - MOST_FALSE_ALARMS : share),
        `${label}: ${wrong.length} of ${results.length} checks were wrong`,
      );
    }
  },
};
