import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { advisor } from '../cli/advisor.js';
import { DIST, project } from '../cli/project.js';

const { Workspace } = await import(`${DIST}engine/workspace.js`);
const { Mirror } = await import(`${DIST}commands/fix/mirror.js`);
const { Trial } = await import(`${DIST}commands/fix/trial.js`);
const { Sources } = await import(`${DIST}commands/fix/sources.js`);
const { packageOf, savePatches, writeSource } = await import(`${DIST}commands/fix/deliver.js`);
const { gainOf, gainQuestion, isWorthwhile } = await import(`${DIST}commands/fix/gain.js`);
const { Samples } = await import(`${DIST}engine/samples.js`);
const { UNSIZED } = await import(`${DIST}engine/benchmark.js`);

const unpatched = new Sources((file) => readFileSync(file, 'utf8'));
const TWO_LINES = `const ids = ['a', 'b'];\r\nlet all = [];\r\nfor (const id of ids) all = [...all, id];\r\nfor (const id of all) console.log(ids.includes(id));\r\n`;

/** Tries the patch for one line of app.cjs, with no timing. */
function tried(source, line, testCommand?) {
  const cwd = project({ 'app.cjs': source, 'package.json': '{}' });
  return Workspace.use({ seed: 1 }, async (workspace) => {
    const trial = new Trial(
      [process.execPath, join(cwd, 'app.cjs')],
      testCommand,
      new Mirror(cwd, workspace.scratch),
      workspace,
    );
    await trial.start();
    const [change] = unpatched.changesAt(join(cwd, 'app.cjs'), { line });
    const result = { ...(await trial.compare(change)), whole: await trial.faultOf(unpatched.with(change)) };
    expect(readdirSync(cwd).sort()).toEqual(['app.cjs', 'package.json']);
    expect(readFileSync(join(cwd, 'app.cjs'), 'utf8')).toBe(source);
    return result;
  });
}

test('a right patch passes at every call, though the program prints its pid and writes a file', async () => {
  const source = `${TWO_LINES}console.log(process.pid);\nrequire('fs').writeFileSync('out.txt', '');`;
  expect(await tried(source, 4)).toEqual({ calls: 2, fault: null, whole: null });
});

test('a wrong patch is caught at its call, and by the output', async () => {
  const { fault, whole } = await tried(
    "const text = process.title ? 'abc' : [];\nfor (const x of ['a', 'ab']) console.log(text.includes(x));",
    2,
  );
  expect(fault).toContain('at call 2');
  expect(whole).toContain('from line 2');
});

test('a patch that fails the tests is caught', async () => {
  expect((await tried(TWO_LINES, 4, 'grep -q includes app.cjs')).whole).toContain('The tests failed');
});

test('two patches of one file add up, and git applies them', () => {
  const cwd = project({ 'my app.js': TWO_LINES });
  const file = join(cwd, 'my app.js');
  const [first, second] = [3, 4].map((line) => unpatched.changesAt(file, { line })[0]);
  const both = unpatched.with(first).with(second);
  expect(savePatches(both, 'all.patch', cwd)).toEqual([]);
  execFileSync('git', ['apply', '--whitespace=nowarn', 'all.patch'], { cwd });
  expect(readFileSync(file, 'utf8')).toMatch(/all\.push\(id\);\r\n.*idSet\.has\(id\)\);\r\n$/s);
});

test('a file is written with its mode, and only if it is as it was read', () => {
  const file = join(project({ 'a.js': 'old' }), 'a.js');
  chmodSync(file, 0o751);
  expect(writeSource(file, 'old', 'new')).toBeNull();
  expect(statSync(file).mode & 0o777).toBe(0o751);
  writeFileSync(file, 'edited');
  expect(writeSource(file, 'new', 'newer')).toContain('has changed');
  expect(readFileSync(file, 'utf8')).toBe('edited');
});

test.each([
  ['node_modules/a', 'a+1.2.3.patch'],
  ['node_modules/a/node_modules/@b/c', 'a++@b+c+1.2.3.patch'],
  ['node_modules/.pnpm/@b+c@1.2.3/node_modules/@b/c', '@b__c@1.2.3.patch'],
])('a patch for %s is named %s', (folder, patchName) => {
  const cwd = project({ [`${folder}/package.json`]: '{"version":"1.2.3"}' });
  expect(packageOf(join(cwd, folder, 'lib/index.js')).patchName).toBe(patchName);
});

test.each([
  [[3, 3.1, 2.9], 3, true],
  [[1.05, 1.04, 1.05], 3, false],
  [[0.6, 2.2], 12, false],
])('ratios of %j are judged after %i rounds', (ratios, rounds, isGain) => {
  const sides = { before: { id: 'before' }, after: { id: 'after' } };
  const seen = new Samples();
  let round = 0;
  for (; gainQuestion(sides, 1000)(seen).length > 0; round++) {
    seen
      .of(sides.before)
      .pointAt(UNSIZED)
      .times.push({ ns: ratios[round % ratios.length], round });
    seen.of(sides.after).pointAt(UNSIZED).times.push({ ns: 1, round });
  }
  expect([round, isWorthwhile(gainOf(sides, seen))]).toEqual([rounds, isGain]);
});

test('it exits 0 with nothing to patch, 2 on bad usage, and 3 if the program fails, and saves nothing', async () => {
  const cwd = project({ 'ok.cjs': '', 'bad.cjs': 'throw new Error("broken")', 'package.json': '{}' });
  expect(await advisor(cwd, 'fix', '--', 'node', 'ok.cjs')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Nothing to patch'),
  });
  expect(await advisor(cwd, 'fix', '--patch', 'bad.cjs', '--', 'node', 'ok.cjs')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a patch'),
  });
  expect(await advisor(cwd, 'fix', '--', 'node', 'bad.cjs')).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('fails unpatched'),
  });
  expect(readdirSync(cwd)).toHaveLength(3);
});
