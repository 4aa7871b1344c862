import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/cli/views.js';
import { collectReports } from '../../src/documents/collect.js';
import { headerFor } from '../../src/documents/header.js';
import { project } from '../cli/project.js';
import { commit, git, repository } from '../gate/repository.js';
import { asFiles, atTarget, later, laterRun, shown } from './samples.js';

const historiesOf = (documents, cwd = project()) =>
  collectReports([project(asFiles(documents))], cwd, () => {}).histories;
const reportOf = (documents, format = 'table') => render(historiesOf(documents), format, { width: 400, colour: false });
const benches = (count, change) =>
  Array.from({ length: count }, (_, i) => later('bench', i, (run) => change(run.benchmarks[0], i, run)));

describe('the order of a history', () => {
  const commitsOf = ([{ runs }]) => runs.map(({ environment }) => environment.commit);

  it('is git’s, though the commits share a second and were measured backwards', () => {
    const cwd = repository({});
    for (let i = 0; i < 3; i++) commit(cwd);
    const commits = git(cwd, 'rev-list', 'HEAD').trim().split('\n');
    const runs = commits.map((commit, i) => later('bench', i, (run) => Object.assign(run.environment, { commit })));
    const unknown = later('bench', 0, (run) => Object.assign(run, { createdAt: '2999-01-01T00:00:00Z' }));
    expect(commitsOf(historiesOf([...runs, unknown], cwd))).toEqual([
      ...commits.toReversed(),
      unknown.environment.commit,
    ]);
    expect(Date.parse(headerFor('bench', cwd).committedAt)).toBe(1000 * Number(git(cwd, 'log', '-1', '--format=%ct')));
  });

  it('is that of the commits’ dates outside the repository', () => {
    const runs = benches(3, (_, i, run) => Object.assign(run, { committedAt: `2026-0${5 - i}-01T00:00:00Z` }));
    expect(commitsOf(historiesOf(runs))).toEqual(commitsOf([{ runs }]).reverse());
  });
});

it('leads with what changed, and leaves out of that what the builtins did too', () => {
  const runs = [0, 1, 2].map((i) =>
    laterRun(i, (scenario) => {
      if (i >= 1) atTarget(scenario, 'Queue').stepsPerOp /= 2;
      for (const at of i === 2 ? ['Array', 'Deque'].map((id) => atTarget(scenario, id)) : []) {
        at.samples = at.samples.map((time) => 9 * time);
        at.nsPerOp.median *= 9;
      }
    }),
  );
  const text = reportOf(runs);
  expect(text).toMatch(
    /^1 change: 1 better\..*\n\nBetter\n {2}c000001 .*, job-queue: Queue takes 0.5x the steps\.\n\njob-queue: use/,
  );
  expect(text).toMatch(/c000002 .*: Array and Deque went to 9x the time\. .* the commit is not to blame\./);
  expect(/<h1>(.*?)</.exec(reportOf(runs, 'html'))[1]).toBe('What changed');
});

describe('a history of benchmarks', () => {
  it('names a drift and a failure', () => {
    const text = reportOf(
      benches(26, (parse, i) => {
        parse.steps = 1000 * 1.03 ** i;
        if (i === 25)
          Object.assign(parse, { status: 'failed', reason: 'threw', nsPerCall: null, samples: [], steps: null });
      }),
    );
    expect(text).toMatch(/^2 changes: 2 worse\.\n\nWorse\n {2}c000025 .*: parse failed \(threw\)\.\n/);
    expect(text).toMatch(/c000024 .*: parse drifted to 2.03x the steps over the 24 runs since c000000/);
  });

  it('follows each size apart, and keeps a benchmark that the newest run lacks', () => {
    const text = reportOf(
      benches(2, (parse, i, run) => {
        run.benchmarks = [10, 1000].map((size) => ({
          ...parse,
          id: 'sort',
          size,
          steps: size * (size > 10 ? i + 1 : 1),
        }));
        if (i === 0) run.benchmarks.push(parse);
      }),
    );
    expect(text).toMatch(
      /^1 change.*sort at 1,000 takes 2x the steps.* sort +10 .* parse .*The newest run lacks parse,/s,
    );
  });

  it('has a row of CSV for each, with its commit as text', () => {
    const rows = parse(
      reportOf(
        benches(2, (_, i, run) => Object.assign(run.environment, { cpu: `=${i},"x"` })),
        'csv',
      ),
      { columns: true },
    );
    expect(rows).toMatchObject(
      [0, 1].map((i) => ({ benchmark: 'parse', commit: expect.stringContaining(`c00000${i}`), cpu: `'=${i},"x"` })),
    );
  });
});

it('follows a subject at a size that every run has, and names a new class', () => {
  const steeper = later('complexity', 1, ({ subjects: [, at] }) => {
    at.points = at.points.slice(0, 4).map((point) => ({ ...point, stepsPerOp: point.size }));
    Object.assign(at.complexity, { class: 'O(n)', plausible: ['O(n)'] });
  });
  const text = reportOf([later('complexity', 0), steeper]);
  expect(text).toMatch(/^2 changes: 2 worse/);
  expect(text).toContain('Deque.at at 1,600 takes 533x the steps.');
  expect(text).toContain('Deque.at grows as O(n), and no longer as O(1).');
});

it('gives the CSV of several runs as their rows at the target size, under one head', () => {
  const runs = [laterRun(0), laterRun(1)];
  const rows = runs.flatMap((run) => parse(shown(run, 'csv'), { columns: true }));
  expect(parse(reportOf(runs, 'csv'), { columns: true })).toEqual(
    rows.filter(({ size }) => ['', '100000'].includes(size)),
  );
});
