import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { randomKeys } from '../bench/data.js';
import { Kept } from '../bench/kept.js';
import { writePage } from '../bench/page.js';
import { checkAgreement, geometricMean, rowsOf } from '../bench/results.js';
import { SUITES } from '../bench/suites/index.js';
import { reportOf } from '../bench/tables.js';

const suite = { name: 'Box', rows: ['get', 'set', 'has'], contenders: { Box: null, slow: null, fast: null } };
const TIMES = {
  get: { Box: [10, 20, 10], slow: [90, 90, 90], fast: [20, 41, 19.5] },
  set: { Box: [10, 10, 10], slow: [5, 5.1, 4.9], fast: [30, 30, 30] },
  has: { Box: [10, 10, 10], slow: [6, 15, 20], fast: [30, 30, 30] },
};
const readings = Object.entries(TIMES).flatMap(([row, contenders]) =>
  Object.entries(contenders).flatMap(([contender, times]) =>
    times.map((ns) => ({ suite: 'Box', row, size: 100_000, contender, ns, checksum: row.charCodeAt(0) })),
  ),
);
const rows = rowsOf([suite], [100_000], readings);

const bench = (...flags) =>
  spawnSync(process.execPath, [fileURLToPath(new URL('../bench/dist/run.js', import.meta.url)), ...flags], {
    encoding: 'utf8',
  });

test('a row is judged against its fastest peer, round by round, and a wide interval is undecided', () => {
  const cells = rows.map((row) => row.cells[0]);
  expect(cells.map(({ peer, ratio, verdict }) => [peer, ratio.value, verdict])).toEqual([
    ['fast', 2, 'won'],
    ['slow', 0.5, 'lost'],
    ['slow', 1.5, 'undecided'],
  ]);
  expect(geometricMean(cells)).toBeCloseTo(Math.cbrt(1.5));
});

test.each([
  [[100, 101, 99], 'tied'],
  [[300], 'undecided'],
  [[30], 'undecided'],
])('rounds of %j against a steady 100 are %s', (times, verdict) => {
  const close = times.flatMap((ns) => [
    { ...readings[0], contender: 'Box', ns: 100 },
    { ...readings[0], contender: 'fast', ns },
  ]);
  expect(rowsOf([suite], [100_000], close)[0].cells[0].verdict).toBe(verdict);
});

test('a size that a row leaves out is blank, and the report says how many rounds each size had', () => {
  const large = ['Box', 'fast'].map((contender) => ({ ...readings[0], size: 1e6, contender }));
  const sizes = [100_000, 1e6];
  const report = reportOf({ rows: rowsOf([suite], sizes, [...readings, ...large]), sizes, weights: [], setting: '' });
  expect(report).toMatch(/Box: get .*1\.00x \(one round\) \?.*\n.*Box: set .*lost\*\* *\| +\|/);
  expect(report).toContain('Rounds: 3 at 100,000; 1 at 1,000,000.');
});

test('a run goes on from the readings that were kept, until their suite is forgotten', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'new', 'kept.json');
  Object.assign(new Kept(file), { readings }).save();
  new Kept(file).forget({ name: 'Another' });
  expect([100_000, 1e6].map((size) => new Kept(file).roundsOf(suite, size))).toEqual([3, 0]);
  new Kept(file).forget(suite);
  expect(new Kept(file).readings).toEqual([]);
});

test('a row that only compares two algorithms is shown, and stays out of the mean', () => {
  const report = reportOf({
    rows: rowsOf([{ ...suite, outsideMean: ['has'] }], [100_000], readings),
    sizes: [100_000],
    weights: [],
    setting: '',
  });
  expect(report).toMatch(/\*\*1\.00x\*\* over 2 measurements[\s\S]*not in the mean.*\n.*\n.*Box: has .*1\.50x/);
});

test('a peer that leaves a row out does not count for it', () => {
  const fewer = readings.filter(({ row, contender }) => row !== 'set' || contender !== 'slow');
  expect(rowsOf([suite], [100_000], fewer)[1].cells[0].peer).toBe('fast');
});

test('contenders that disagree, or give no checksum, stop the run', () => {
  checkAgreement(readings);
  expect(() => checkAgreement([...readings, { ...readings[0], contender: 'odd', checksum: 1 }])).toThrow(/odd gave 1/);
  expect(() => checkAgreement([{ ...readings[0], checksum: null }])).toThrow(/gave null/);
});

test('writing the page replaces its figures, keeps its prose, and draws every row', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const before = readFileSync(new URL('../docs/benchmarks.md', import.meta.url), 'utf8');
  writeFileSync(join(folder, 'benchmarks.md'), before);
  for (const setting of ['First machine.', 'Second machine.'])
    writePage(folder, { rows, sizes: [100_000], weights: [], setting });
  const after = readFileSync(join(folder, 'benchmarks.md'), 'utf8');
  const prose = (page) => page.replace(/figures:start[\s\S]*figures:end/, '');
  expect(prose(after)).toBe(prose(before));
  expect(after).not.toContain('First machine.');
  expect(after).toMatch(/Box: get .*2\.00x .*\n.*Box: set .*0\.50x .*\*\*lost\*\*/);
  for (const { label } of rows) expect(readFileSync(join(folder, 'benchmarks.svg'), 'utf8')).toContain(label);
});

test('keys are distinct', () => {
  expect(new Set(randomKeys(300_000)).size).toBe(300_000);
});

test.each(SUITES)('the contenders of $name agree on every row', async ({ name, rows, contenders, start, prepare }) => {
  const found = [];
  for (const [contender, load] of Object.entries(contenders)) {
    const api = await load();
    prepare?.(api);
    for (const pass of [start(api, 500)].flat()) {
      pass((row, _, work) => found.push({ suite: name, row, size: 500, contender, checksum: work() }), 0);
    }
  }
  const [ours] = Object.keys(contenders);
  const timedBy = (isOurs) =>
    new Set(found.filter(({ contender }) => (contender === ours) === isOurs).map(({ row }) => row));
  expect([timedBy(true), timedBy(false)]).toEqual([new Set(rows), new Set(rows)]);
  checkAgreement(found);
});

describe('the command', () => {
  beforeAll(() => {
    execSync('npx --no-install tsc -p bench', { cwd: new URL('..', import.meta.url), stdio: 'inherit' });
  });

  test('measures the rows and sizes that it is asked for', () => {
    const { status, stdout } = bench('--rows', 'deque, beside', '--sizes', '100', '--rounds', '1');
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /over 1 measurements at 100 elements[\s\S]*Deque, beside other types: push \+ shift.*\dx[\s\S]*denque \d/,
    );
  });

  test.each([
    [['--rows', 'nothing'], /no row holds "nothing"/],
    [['--sizes', 'big'], /"big" is not a size/],
    [['--rounds', '0'], /"0" is not a whole number/],
    [['--again'], /needs --slice/],
    [['--write-docs', '--sizes', '1k'], /whole table/],
  ])('refuses %j', (flags, message) => {
    const { status, stderr } = bench(...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
