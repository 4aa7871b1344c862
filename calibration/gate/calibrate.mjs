// How often `check` cries wolf, and how often it catches a real regression, while another process keeps a core busy.
// One comparison is one whole check of a scratch repository against HEAD: a checkout, fresh processes, every metric
// and one verdict. It has the default threshold and budget, and --rounds 2, which ends a check that has no suspect.
// Flags: --share 0.1 runs a tenth of the trials; --groups unchanged,steps,class,hidden chooses among them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkAgainst } from '../../packages/runner/dist/commands/check/check.js';
import { scenarioFromObject } from '../../packages/runner/dist/scenario/index.js';
import { environmentOutsideGit } from '../../packages/runner/dist/system/git.js';
import { withBusyCore } from '../busy.mjs';
import { CANDIDATE, GROUPS, SUBJECT } from './cases.mjs';

const MOST_FALSE_ALARMS = 0.01;

// Other parts' flags arrive here too.
const { values } = parseArgs({ strict: false, options: { share: { type: 'string' }, groups: { type: 'string' } } });
const share = Number(values.share ?? 1);
const groups = GROUPS.filter(({ name }) => values.groups?.split(',').includes(name) ?? true);
if (!(share > 0) || groups.length === 0) {
  console.error(`--share takes a number above 0, and --groups some of ${GROUPS.map(({ name }) => name).join(',')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'gate-calibration-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

function repositoryOf({ base, head }) {
  const cwd = mkdtempSync(join(scratch, 'repository-'));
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
  return cwd;
}

function check({ sizes }, cwd, seed) {
  const options = { against: 'HEAD', cwd, seed, rounds: 2 };
  if (sizes === undefined) return checkAgainst([], { ...options, subjects: ['subject.mjs'] });
  const scenario = { kind: 'map', operations: { get: 80, set: 20 }, sizes, candidates: ['candidate.mjs'] };
  return checkAgainst([scenarioFromObject(scenario, cwd)], options);
}

async function tryGroup({ label, trials, cases, metric, share: wanted }) {
  const start = performance.now();
  const folders = cases.map(repositoryOf);
  const count = Math.ceil(trials * share);
  const ratios = [];
  let alarms = 0;
  for (let trial = 0; trial < count; trial++) {
    const { outcome, changes, warnings } = await check(
      cases[trial % cases.length],
      folders[trial % cases.length],
      trial + 1,
    );
    if (outcome === 'nothing-compared')
      throw new Error(`Nothing was compared: ${JSON.stringify({ changes, warnings })}`);
    // A catch counts only if the right instrument made it.
    const isAlarm = changes.some((change) => change.fails && (metric ?? change.metric) === change.metric);
    if (isAlarm !== (metric !== undefined)) console.error(`${label}, trial ${trial + 1}: ${JSON.stringify(changes)}`);
    alarms += Number(isAlarm);
    ratios.push(
      ...changes.flatMap((change) => (change.metric === (metric ?? 'time') ? (change.ratio?.value ?? []) : [])),
    );
  }
  const isMet = metric === undefined ? alarms <= MOST_FALSE_ALARMS * count : alarms >= wanted * count;
  if (!isMet) process.exitCode = 1;
  const target = metric === undefined ? `at most ${100 * MOST_FALSE_ALARMS}%` : `at least ${100 * wanted}%`;
  const range = ratios.length === 0 ? '' : `${Math.min(...ratios).toFixed(2)}-${Math.max(...ratios).toFixed(2)}`;
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`| ${label} | ${alarms} of ${count} | ${target}${isMet ? '' : ': MISSED'} | ${range} | ${seconds} s |`);
}

console.log('One comparison is one whole check against HEAD, with another core busy.\n');
console.log('| Change | Checks that failed | Target | Ratios read | Took |\n|---|---|---|---|---|');
await withBusyCore(async () => {
  for (const group of groups) await tryGroup(group);
});
