// What check compares, and with what. No clock decides, but where a slowdown is many hundredfold.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { advisor } from '../cli/advisor.js';
import { DIST, project } from '../cli/project.js';
import { check, commit, git, repository, write } from './repository.js';

const { checkAgainst } = await import(new URL('commands/check/check.js', DIST).href);

const lib = (steps) => ({ 'lib.mjs': `export function work() { for (let i = 2; i < ${steps}; i++); }` });
const suite = (tasks, imports = 'work') =>
  `import { Bench } from 'tinybench'; import { ${imports} } from '../lib.mjs'; await new Bench()${Object.entries(tasks)
    .map(([name, code]) => `.add('${name}', () => ${code})`)
    .join('')}.run();`;
const SUBJECT = { 'bench.mjs': "import { work } from './lib.mjs'; export default { id: 'work', run: () => work() };" };

const bySteps = (cwd, options = {}) =>
  checkAgainst([], { cwd, against: 'HEAD', subjects: ['.'], metrics: ['steps'], budget: '10m', ...options });
const verdicts = ({ changes }) => changes.map(({ candidate, verdict }) => `${candidate} ${verdict}`);
function commitWith(cwd, files, message = 'Change') {
  write(cwd, files);
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--allow-empty', '-m', message);
  return git(cwd, 'rev-parse', 'HEAD').trim();
}

describe('the base', () => {
  const cwd = repository({ ...SUBJECT, ...lib(20) });
  git(cwd, 'branch', 'topic');
  git(cwd, 'checkout', '-b', 'trunk');
  commitWith(cwd, lib(10));
  git(cwd, 'checkout', 'topic');
  commitWith(cwd, { 'README.md': '' });

  it('is the merge base, unless --tip is given', async () => {
    expect(await bySteps(cwd, { against: 'trunk' })).toMatchObject({
      outcome: 'passed',
      base: { label: expect.stringContaining('the merge base with trunk') },
    });
    expect(await check(cwd, '--against', 'trunk', '--tip')).toMatchObject({
      code: 1,
      changes: [{ size: null, base: 10, head: 20 }],
    });
  });

  it('is the tip in a shallow clone, which is said', async () => {
    const shallow = project();
    git(shallow, 'clone', '--depth', '1', '--no-single-branch', pathToFileURL(cwd).href, '.');
    expect(await bySteps(shallow, { against: 'origin/trunk' })).toMatchObject({
      changes: [{ base: 10, head: 20 }],
      warnings: [expect.stringContaining('no merge base'), expect.stringContaining('a trailer in an earlier commit')],
    });
  });

  it('is not let off in a shallow clone by a trailer that was merged long ago', async () => {
    const deep = repository({ ...SUBJECT, ...lib(20) });
    commitWith(deep, {}, 'Old\n\nAccept-Regression: work');
    git(deep, 'branch', 'trunk');
    commitWith(deep, lib(40));
    git(deep, 'checkout', '-b', 'topic');
    git(deep, 'checkout', 'trunk');
    commit(deep);
    const shallow = project();
    git(shallow, 'clone', '--depth', '2', '--branch', 'topic', pathToFileURL(deep).href, '.');
    git(shallow, 'fetch', '--depth', '1', 'origin', 'trunk:trunk');
    expect((await bySteps(shallow, { against: 'trunk' })).outcome).toBe('failed');
  });
});

it('exits 3 when one base does not load, and gives the reason in every format', async () => {
  const built = "import { work } from './dist/lib.mjs'; export default { id: 'built', run: () => work() };";
  const cwd = repository({ ...SUBJECT, ...lib(20), 'built.bench.mjs': built, 'dist/lib.mjs': lib(40)['lib.mjs'] });
  const { code, stdout } = await advisor(cwd, 'check', '--against', 'HEAD', '--metrics', 'steps', '--out', 'out.json');
  expect([code, stdout]).toEqual([3, expect.stringMatching(/^Incomplete: built could not be compared/)]);
  const { render } = await import(new URL('cli/views.js', DIST).href);
  const { readDocument } = await import(new URL('documents/read.js', DIST).href);
  for (const format of ['table', 'markdown', 'html', 'json', 'csv', 'junit'])
    expect(render([readDocument(join(cwd, 'out.json'))], format, { width: 500, colour: false })).toContain(
      'If it needs a build',
    );
});

describe('a benchmark file', () => {
  it('is the work tree’s on both sides, so trimming it hides nothing', async () => {
    const cwd = repository({ ...lib(20), 'bench/a.mjs': suite({ twice: '[work(), work()]', gone: 'work()' }) });
    write(cwd, { ...lib(40), 'bench/a.mjs': suite({ twice: 'work()', fresh: 'work.fresh()' }) });
    write(cwd, { 'lib.mjs': `${lib(40)['lib.mjs']} work.fresh = () => {};` });
    const report = await bySteps(cwd);
    expect(verdicts(report)).toEqual(['gone removed', 'twice regressed', 'fresh added']);
    expect(report.warnings).toEqual([expect.stringContaining("both sides run the work tree's")]);
  });

  it('runs against a commit that lacks it and its helpers', async () => {
    const cwd = repository(lib(20));
    write(cwd, { ...lib(40), 'bench/a.mjs': `import './data.mjs'; ${suite({ a: 'work()' })}`, 'bench/data.mjs': '' });
    expect((await bySteps(cwd)).changes).toMatchObject([{ base: 20, head: 40, fails: true }]);
  });
});

it('keeps each side’s own subject, with its threshold and sizes', async () => {
  const subject = (factor) => ({
    'bench.mjs': `export default { id: 'own', threshold: '50%', sizes: [70], setup: (n) => Math.min(n, 100), run(n) { for (let i = 1; i < ${factor} * n; i++); } };`,
  });
  const cwd = repository(subject(1));
  write(cwd, subject(1.2));
  const { code, changes, warnings } = await check(cwd, 'bench.mjs', '--sizes', '30');
  expect(changes.slice(0, 2)).toMatchObject([
    { size: 30, base: 30, head: 36, threshold: 0.5 },
    { size: 70, base: 70, head: 84 },
  ]);
  expect([code, warnings]).toEqual([0, expect.stringContaining('each side runs its own')]);
});

it('names the first bad commit past one that does not load, and lets a trailer accept it', async () => {
  const cwd = repository({ ...SUBJECT, ...lib(20) });
  git(cwd, 'tag', 'start');
  commit(cwd);
  commitWith(cwd, { 'lib.mjs': 'export broken' });
  commitWith(cwd, lib(20));
  const culprit = commitWith(cwd, lib(30));
  commitWith(cwd, {}, 'Explain\n\nAccept-Regression: wrok');
  expect(await bySteps(cwd, { against: 'start', bisect: true })).toMatchObject({
    firstBadCommit: culprit,
    changes: [{ fails: true, firstBadCommit: culprit }],
    warnings: [expect.stringContaining('Did you mean "work"?')],
  });
  const acceptedBy = commitWith(cwd, {}, 'Explain\n\nAccept-Regression: work');
  expect(await bySteps(cwd, { against: 'start' })).toMatchObject({
    outcome: 'passed',
    changes: [{ verdict: 'regressed', acceptedBy }],
  });
  write(cwd, lib(40));
  expect((await bySteps(cwd)).outcome).toBe('failed');
});

it('names the function that got slower, by its line in TypeScript', async () => {
  const source = (turns) => ({
    'lib.ts': `interface Unused {\n  a: 1;\n}\nfunction slow(): number {\n  let sum = 0;\n  for (let i = 0; i < ${turns}; i++) sum += Math.random();\n  return sum;\n}\nexport const work = () => slow() + 1;`,
  });
  const cwd = repository({ ...source(1), 'bench.ts': SUBJECT['bench.mjs'].replace('.mjs', '') });
  write(cwd, source(100_000));
  const { changes } = await bySteps(cwd, { metrics: ['time'] });
  expect(changes[0].where).toMatchObject([{ file: 'lib.ts', line: 4, function: 'slow' }]);
});

it('runs each side’s own program, also by an absolute path, and calls a failing one broken', async () => {
  const cwd = repository({ 'main.cjs': '' });
  write(cwd, { 'main.cjs': 'process.exit(7)' });
  const options = { subjects: [], metrics: ['time'], command: [process.execPath, join(cwd, 'main.cjs')] };
  expect((await bySteps(cwd, options)).changes).toMatchObject([
    { verdict: 'broken', reason: 'ended with exit code 7' },
  ]);
  commit(cwd);
  write(cwd, { 'main.cjs': '' });
  expect(await bySteps(cwd, options)).toMatchObject({ outcome: 'nothing-compared', changes: [{ notCompared: true }] });
});
