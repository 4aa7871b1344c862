import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { advisor, start } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import {
  BY_STEPS,
  candidateOver,
  check,
  checkMine,
  commit,
  git,
  lookUp,
  repository,
  SCENARIO,
  snapshot,
  write,
} from './repository.js';

const FILES = { 'mine.mjs': candidateOver('./lib.mjs'), 'lib.mjs': lookUp(20) };
const SLOWER = { 'lib.mjs': lookUp(22) };
const TENTH_MORE = [{ candidate: 'Mine', metric: 'steps', base: 20, head: 22, verdict: 'regressed', fails: true }];
const scenarioOf = (candidate) =>
  JSON.stringify({ kind: 'map', operations: { get: 1 }, sizes: [8], candidates: [candidate] });

describe('candidates', () => {
  it('exits 0 on no change, and 1 naming the candidate after a slowdown, and touches nothing', async () => {
    const cwd = repository({ ...FILES, 'scenarios/index.json': scenarioOf('../mine.mjs') });
    const scratch = project();
    const run = () => start(cwd, ['check', '--against', 'HEAD', ...BY_STEPS], { TMPDIR: scratch }).ended;
    expect(await run()).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Passed/) });

    git(cwd, 'config', 'core.splitIndex', 'true');
    write(cwd, { 'lib.mjs': lookUp(30) });
    git(cwd, 'stash');
    write(cwd, {
      'staged.txt': 'staged',
      'lib.mjs': "export { get } from './untracked.mjs';",
      'untracked.mjs': lookUp(22),
    });
    git(cwd, 'add', 'staged.txt');
    const before = snapshot(cwd);
    const { code, stdout } = await run();
    expect(code).toBe(1);
    expect(stdout).toMatch(/^Failed: Mine regressed in the work tree against HEAD \(\w{7}\)/);
    expect(stdout).toContain('index: Mine takes 1.1x the steps at size 8: 20 before, 22 now.');
    expect(snapshot(cwd)).toEqual(before);
    expect(readdirSync(scratch)).toEqual([]);
  });

  it('counts both sides over the same operations, and finds a worse class', async () => {
    const cwd = repository(FILES);
    write(cwd, { 'lib.mjs': lookUp('map.size') });
    const { changes } = await checkMine(cwd, '--sizes', '20,200,2000');
    expect(changes.map(({ base, head, verdict }) => [base, head, verdict])).toEqual([
      [20, 20, 'unchanged'],
      [20, 200, 'regressed'],
      [20, 2000, 'regressed'],
      ['O(1)', 'O(n)', 'regressed'],
    ]);
  });

  it('times and weighs both sides', async () => {
    const cwd = repository(FILES);
    const { changes } = await advisor(
      cwd,
      'check',
      '--against',
      'HEAD',
      ...SCENARIO,
      '--candidate',
      'mine.mjs',
      ...['--rounds', '1', '--budget', '10m', '--threshold', '1000000%', '--format', 'json', '--no-save'],
    ).then(({ stdout }) => JSON.parse(stdout));
    expect(changes.map(({ metric }) => metric)).toEqual(['time', 'steps', 'bytes']);
    for (const { base, head, ratio } of changes) expect(head / base).toBeCloseTo(ratio.value);
  });

  it.each([
    ['answers wrongly', 'export const get = () => 7;', /get/],
    ['throws while it loads', 'export const get = null.get;', /while it was loaded/],
  ])('calls one broken that now %s', async (_, code, reason) => {
    const cwd = repository(FILES);
    write(cwd, { 'lib.mjs': code });
    expect(await checkMine(cwd)).toMatchObject({
      code: 1,
      changes: [{ candidate: 'Mine', verdict: 'broken', reason: expect.stringMatching(reason) }],
    });
  });

  it('tells what was added and removed, and never passes on that alone', async () => {
    const cwd = repository(FILES);
    write(cwd, {
      'mine.mjs': candidateOver('./lib.mjs', 'Renamed'),
      'new.mjs': candidateOver('./new-lib.mjs', 'New'),
      'new-lib.mjs': lookUp(20),
    });
    const { code, changes } = await checkMine(cwd, '--candidate', 'new.mjs');
    expect(changes.map(({ candidate, verdict }) => `${candidate} ${verdict}`)).toEqual([
      'Renamed added',
      'New added',
      'Mine removed',
    ]);
    expect(code).toBe(3);
  });

  it('says that nothing is compared without code of the project’s', async () => {
    expect(await check(repository(FILES), ...SCENARIO)).toMatchObject({
      code: 3,
      warnings: expect.stringContaining('Give --candidate'),
    });
  });

  it('does not compare a module outside the repository with itself', async () => {
    const { code, changes } = await check(repository({}), ...SCENARIO, '--candidate', join(project(FILES), 'mine.mjs'));
    expect([code, changes[0].reason]).toEqual([3, expect.stringContaining('outside the repository')]);
  });

  it('deals scenarios out to shards, and lets an idle one pass', async () => {
    const cwd = repository({ ...FILES, 'a.json': scenarioOf('mine.mjs'), 'b.json': scenarioOf('mine.mjs') });
    const shards = await Promise.all(['2/3', '3/3'].map((shard) => check(cwd, 'a.json', 'b.json', '--shard', shard)));
    expect(shards).toMatchObject([
      { code: 0, changes: [{ scenario: 'b' }] },
      { code: 0, changes: [] },
    ]);
  });
});

it('finds a worse class in a file that a subject imports', async () => {
  const dedupe = (isNew) => `export function dedupe(items: number[]) {
    const seen = new Set<number>(), kept: number[] = [];
    for (const item of items) if (${isNew}) { seen.add(item); kept.push(item); }
    return kept;
  }`;
  const cwd = repository({
    'dedupe.ts': dedupe('!seen.has(item)'),
    'subject.ts': `import { dedupe } from './dedupe.js';
      export default { id: 'dedupe', setup: (n) => [...Array(n).keys()], run: dedupe };`,
  });
  write(cwd, { 'dedupe.ts': dedupe('kept.every((each) => each !== item)') });
  const { code, changes } = await check(cwd, 'subject.ts');
  expect(code).toBe(1);
  expect(changes.at(-1)).toMatchObject({
    scenario: null,
    candidate: 'dedupe',
    base: 'O(n)',
    head: 'O(n^2)',
    fails: true,
  });
});

it('compares each operation of a candidate that is named as a subject', async () => {
  const cwd = repository(FILES);
  write(cwd, SLOWER);
  const { changes } = await check(cwd, 'mine.mjs');
  const verdictsOf = (id) => changes.filter(({ candidate }) => candidate === id).map(({ verdict }) => verdict);
  expect(verdictsOf('Mine.get')).toEqual(['regressed', 'regressed', 'unchanged']);
  expect(verdictsOf('Mine.set')).toEqual(['unchanged', 'unchanged', 'unchanged']);
});

describe('the revision', () => {
  it('borrows installed packages, but has its own workspace packages, from a subfolder', async () => {
    const cwd = repository({
      'my app/mine.mjs': candidateOver('@own/lib'),
      'lib/package.json': '{ "name": "@own/lib", "exports": "./lib.mjs" }',
      'lib/lib.mjs': `import 'installed'; ${lookUp(20)}`,
      'package-lock.json': '1',
      'node_modules/installed/index.js': '',
    });
    mkdirSync(join(cwd, 'node_modules/@own'));
    symlinkSync(join(cwd, 'lib'), join(cwd, 'node_modules/@own/lib'), 'junction');
    write(cwd, { 'lib/lib.mjs': lookUp(22), 'package-lock.json': '2' });
    expect(await checkMine(join(cwd, 'my app'))).toMatchObject({
      changes: TENTH_MORE,
      warnings: expect.stringContaining('package-lock.json has changed'),
    });
    expect(existsSync(join(cwd, 'node_modules/installed/index.js'))).toBe(true);
  });

  it('holds a submodule as it was then', async () => {
    const cwd = repository({ 'mine.mjs': candidateOver('./vendor/lib.mjs') });
    git(cwd, 'submodule', 'add', repository(FILES), 'vendor');
    commit(cwd);
    write(join(cwd, 'vendor'), SLOWER);
    commit(join(cwd, 'vendor'));
    expect((await checkMine(cwd)).changes).toMatchObject(TENTH_MORE);
  });

  it('is built by --prepare, and asks for that when it does not load', async () => {
    const cwd = repository({
      'mine.mjs': candidateOver('./dist/lib.mjs'),
      'src/lib.mjs': lookUp(20),
      'build.cjs': "require('node:fs').cpSync('src', 'dist', { recursive: true });",
      'dist/lib.mjs': lookUp(22),
    });
    const [bare, prepared] = await Promise.all([checkMine(cwd), checkMine(cwd, '--prepare', 'node build.cjs')]);
    expect(bare).toMatchObject({
      code: 3,
      changes: [{ verdict: 'unresolved', reason: expect.stringContaining('add --prepare') }],
    });
    expect(prepared.changes).toMatchObject(TENTH_MORE);
  });

  it.skipIf(process.platform === 'win32')('is gone after Ctrl-C, with all that --prepare started', async () => {
    const [scratch, note] = [project(), join(project(), 'pid')];
    const hang =
      "require('node:fs').writeFileSync(process.env.NOTE, String(process.pid)); setInterval(() => {}, 1000);";
    const args = [
      'check',
      '--against',
      'HEAD',
      ...SCENARIO,
      '--candidate',
      'mine.mjs',
      '--no-save',
      '--prepare',
      'node hang.cjs & wait',
    ];
    const { child, ended } = start(repository({ ...FILES, 'hang.cjs': hang }), args, { TMPDIR: scratch, NOTE: note });
    const patiently = { timeout: 120_000 };
    const pid = await vi.waitUntil(() => existsSync(note) && Number(readFileSync(note, 'utf8')), patiently);
    child.kill('SIGINT');
    expect((await ended).code).toBe(130);
    expect(readdirSync(scratch)).toEqual([]);
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), patiently);
  });
});

describe('bad input', () => {
  const cwd = repository(FILES);
  const refusal = (message) => ({ code: 2, stdout: '', stderr: expect.stringMatching(message) });

  it.each(['nowhere', '--output=written', 'HEAD:lib.mjs', '^HEAD'])('refuses the ref %s', async (ref) => {
    expect(await checkMine(cwd, `--against=${ref}`)).toMatchObject(
      refusal(/is not a commit of this repository\. Give a branch/),
    );
    expect(git(cwd, 'status', '--porcelain')).toBe('');
  });

  it('explains a shallow clone', async () => {
    const [deep, shallow] = [repository(FILES), project()];
    commit(deep);
    git(shallow, 'clone', '--depth', '1', pathToFileURL(deep).href, '.');
    expect(await checkMine(shallow, '--against', 'HEAD~1')).toMatchObject(refusal(/shallow clone.*fetch-depth: 0/));
  });

  it('explains that there is no repository', async () => {
    expect(await checkMine(project(FILES))).toMatchObject(refusal(/is not in a git repository/));
  });

  it('shows what a failing --prepare printed', async () => {
    expect(await checkMine(cwd, '--prepare', 'echo no compiler&& exit 4')).toMatchObject(
      refusal(/^--prepare: .* failed in HEAD .*exit code 4.*\n {2}no compiler/s),
    );
  });
});
