import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { measureComplexity } from '../../dist/commands/complexity/complexity.js';
import { subjectSections } from '../../src/commands/complexity/outline.js';
import { complexitySchema } from '../../src/documents/complexity.js';
import { terminalText } from '../../src/render/terminal.js';

const BIN = fileURLToPath(new URL('../../bin/container-advisor.js', import.meta.url));
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'complexity-test-')));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function moduleOf(source, extension = 'mjs') {
  const name = `subject-${files++}.${extension}`;
  writeFileSync(join(folder, name), source);
  return name;
}

const LOOP = '(n) => { let sum = 0; for (let i = 0; i < n; i++) sum += i; return sum; }';
const subjectOf = (run, rest = '') => moduleOf(`export default { id: 's', setup: (n) => n, run: ${run}, ${rest} };`);

function cli(...args) {
  return spawnSync(process.execPath, [BIN, 'complexity', ...args], { cwd: folder, encoding: 'utf8' });
}

/** With steps alone and an ample budget, no clock enters the result. */
async function counted(name, options = {}) {
  return (await measureComplexity([name], { cwd: folder, stepsOnly: true, budget: '10m', ...options })).subjects;
}

describe('a function', () => {
  test('gets a fresh input for each call, and its setup is not counted', async () => {
    const [drain, peek] = await counted(
      moduleOf(`
        const setup = (n) => { const items = []; for (let i = 0; i < n; i++) items.push(i); return items; };
        export default [
          { id: 'drain', setup, run: (items) => { while (items.length > 0) items.pop(); } },
          { id: 'peek', setup, run: (items) => items[0] },
        ];`),
    );
    expect(drain.complexity?.plausible).toEqual(['O(n)']);
    expect(drain.points.at(-1)).toMatchObject({ size: 25_600, stepsPerOp: 25_601 });
    expect(new Set(peek.points.map(({ stepsPerOp }) => stepsPerOp))).toEqual(new Set([1]));
  });

  test('is counted alike for the same seed, and otherwise for another', async () => {
    const file = subjectOf(LOOP, 'setup: (n, random) => n * random()');
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => counted(file, { seed })));
    expect(again).toEqual(first);
    expect(other[0].points).not.toEqual(first[0].points);
  });

  test('has a branch counted even at the sizes where it is always taken', async () => {
    const [{ points }] = await counted(
      subjectOf('(n) => { let sum = 0; for (let i = 0; i < n; i++) { if (i !== 500) { sum++; } } return sum; }'),
    );
    const perElement = (size) => points.find((point) => point.size === size)!.stepsPerOp! / size;
    expect(perElement(400)).toBeCloseTo(perElement(800), 1);
  });

  test('may be asynchronous, and written in TypeScript', async () => {
    const [{ complexity }] = await counted(
      moduleOf(
        `export default { id: 's', setup: async (n: number) => n,
           run: async (n: number) => { await new Promise(setImmediate); return (${LOOP})(n * n); } };`,
        'ts',
      ),
    );
    expect(complexity?.plausible).toEqual(['O(n^2)']);
  });

  test('that is exponential breaks even the widest expectation', async () => {
    const [subject] = await counted(
      subjectOf('function f(n) { return n < 2 ? n : f(n - 1) + f(n - 2); }', "expect: 'O(n^3)'"),
    );
    expect(subject).toMatchObject({ status: 'too-steep', complexity: null, holds: false });
  });

  test.each([
    ['overflows the stack', 'function f(n) { return n && 1 + f(n - 1); }', /^larger sizes .* Maximum call stack/],
    ['refuses tiny inputs', `(n) => { if (n < 10) throw new Error('few'); return (${LOOP})(n); }`, /^smaller .* few/],
  ])('that %s is judged on the other sizes', async (_, run, reason) => {
    const [subject] = await counted(subjectOf(run));
    expect(subject).toMatchObject({ status: 'ok', complexity: { class: 'O(n)' } });
    expect(subject.reason).toMatch(reason);
  });

  test.each([
    ['throws', "(n) => { if (n > 300) throw new Error('no'); }", 'threw in run (FILE:1) at size 400: Error: no'],
    ['rejects', "async () => { throw new Error('no'); }", 'threw in run (FILE:1) at size 25: Error: no'],
    ['exits', '() => process.exit(7)', 'ended its process with exit code 7 at size 2'],
  ])('that %s fails, and says where', async (_, run, reason) => {
    const file = subjectOf(run);
    expect(await counted(file)).toMatchObject([
      { status: 'failed', complexity: null, reason: reason.replace('FILE', join(folder, file)) },
    ]);
  });

  test('that hangs is stopped', async () => {
    const [{ status, reason }] = await counted(subjectOf('() => { for (;;); }'), { budget: '1s' });
    expect(status).toBe('failed');
    expect(reason).toMatch(/gave no answer/);
  });
});

describe('a container', () => {
  test('in several kinds is measured in each, under ids that differ', async () => {
    const subjects = await counted('map', { operations: ['get'] });
    expect(subjects.map(({ id }) => id)).toEqual(['Map.get (map)', 'Map.get (multimap)', 'Map.get (cache)']);
    const text = terminalText([{ sections: subjectSections(subjects), warnings: [] }], { width: 100, colour: false });
    expect(text).toMatch(/^Map \(multimap, int keys\)$/m);
    expect(text).toMatch(/^ {2}get\*? +O\(1\) +steps/m);
  });

  test('of the user’s has each operation measured, and one that answers wrongly fails', async () => {
    const subjects = await counted(
      moduleOf(`export default { id: 'Mine', kind: 'sequence', create: () => [], operations: {
        push: (items, value) => items.push(value),
        at: (items, index) => items[index] + 1,
        includes: (items, value) => items.some((item) => item === value),
      } };`),
    );
    expect(subjects.map(({ id, status, complexity }) => [id, complexity?.class ?? status])).toEqual([
      ['Mine.push', 'O(1)'],
      ['Mine.at', 'failed'],
      ['Mine.includes', 'O(n)'],
    ]);
  });
});

describe('the command', () => {
  test('exits 1 on a broken expectation, with only the saved document on stdout', () => {
    const file = subjectOf(`(n) => { console.log('noise'); return (${LOOP})(n * n); }`, "expect: 'linear'");
    const { status, stdout } = cli(file, '--format', 'json', '--out', 'saved.json', '--budget', '5m');
    const report = complexitySchema.parse(JSON.parse(stdout));
    expect(status).toBe(1);
    expect(report.subjects).toMatchObject([{ id: 's', expected: 'O(n)', holds: false }]);
    expect(JSON.parse(readFileSync(join(folder, 'saved.json'), 'utf8'))).toEqual(report);
  });

  test('exits 0 when the expectation holds, and keeps an id from driving the terminal', () => {
    const { status, stdout } = cli(subjectOf(LOOP, "id: '\\x1b[2J', expect: 'O(n^3)'"), '--no-save');
    expect(status).toBe(0);
    expect(stdout).toContain('As expected: \\u001b[2J');
  });

  test('exits 3 when a module cannot be loaded', () => {
    const { status, stdout } = cli(moduleOf("throw new Error('broken');"), '--no-save');
    expect(status).toBe(3);
    expect(stdout).toContain('threw while it was loaded: Error: broken');
  });

  test('exits 2 on an unknown name, and suggests one', () => {
    expect(cli('OrderdMap', '--no-save')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"OrderedMap"?'),
    });
  });

  test.each([
    ['missing.ts', {}, 'There is no file "missing.ts"'],
    ['Deque', { kind: 'map' }, 'Deque is not a map'],
    ['IntHashMap', { keys: 'string' }, 'does not take string keys'],
    ['Deque', { operations: ['psuh'] }, 'Did you mean "push"?'],
    [subjectOf(LOOP, "expected: 'O(1)'"), {}, 'Did you mean "expect"?'],
    [subjectOf(LOOP, "expect: 'O(fast)'"), {}, 'which is no class'],
    [subjectOf('1'), {}, 'needs run'],
  ])('refuses %s %o', async (name, options, message) => {
    await expect(counted(name, options)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });
});
