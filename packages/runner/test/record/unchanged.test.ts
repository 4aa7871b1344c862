import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { project } from '../cli/project.js';
import { programsFrom } from './generator.js';
import { FRAGILE } from './programs.js';
import { BIN, NODE, QUEUE, record, run, watch } from './watch.js';

const cwd = project({
  ...FRAGILE,
  'queue.js': `${QUEUE}console.log(Error.stackTraceLimit, process.execArgv);`,
  'short.mjs': 'console.log(1);',
  'parent.js':
    "process.stdout.write(require('node:child_process').execFileSync(process.execPath, process.argv.slice(2)));",
  'options.env': 'NODE_OPTIONS=--stack-trace-limit=33\n',
  'enum.ts': `enum Kind { A, B }\n${QUEUE}console.log(Kind.B);`,
});
const allows = (flag) => process.allowedNodeEnvironmentFlags.has(flag);
const PERMISSION = [allows('--permission') ? '--permission' : '--experimental-permission', '--allow-fs-read=*'];

async function expectSame(folder, args) {
  const plain = run(folder, args);
  const watched = await watch(folder, [NODE, ...args]);
  expect(plain.status, plain.stderr).toBe(0);
  expect([watched.ending.exitCode, watched.ending.stdout], watched.ending.stderr).toEqual([0, plain.stdout]);
  return watched;
}

test.each(['regexp-statics.cjs', 'error-message.cjs', 'deep-recursion.cjs'])('%s prints the same', async (file) => {
  expect((await expectSame(cwd, [file])).recording.files.get(join(cwd, file)).sites).not.toEqual([]);
});

test.each([
  [['array-to-json.cjs']],
  [['--frozen-intrinsics', 'queue.js']],
  [['--env-file=options.env', 'queue.js']],
  [['parent.js', '--env-file', 'options.env', 'queue.js']],
])('node %j prints the same, and is watched', async (args) => {
  expect((await expectSame(cwd, args)).leads).toMatchObject([{ idiom: 'shift' }]);
});

test.each([[[]], [['parent.js']]])('a process with --permission runs unwatched (started by %j)', async (parent) => {
  expect((await expectSame(cwd, [...parent, ...PERMISSION, 'queue.js'])).recording.hasUnwatched).toBe(true);
});

test.runIf(allows('--experimental-transform-types'))('TypeScript with an enum is watched', async () => {
  expect((await expectSame(cwd, ['--experimental-transform-types', 'enum.ts'])).lines).toEqual(['enum.ts:3']);
});

test('a short ES module was busy for some time', async () => {
  expect((await expectSame(cwd, ['short.mjs'])).recording.busyMs).toBeGreaterThan(0);
});

test.skipIf(process.platform === 'win32')('descriptor 3 reaches the program', () => {
  const stdio = ['ignore', 'pipe', 'pipe', openSync(join(cwd, 'short.mjs'), 'r')];
  expect(record(cwd, ['--no-save'], ['descriptor-3.cjs'], { stdio }).stdout).toBe('console.log(1);\n');
});

test.skipIf(process.platform === 'win32')('a loop that never yields was busy until it was stopped', async () => {
  const folder = project({ 'main.js': `require('fs').writeSync(1, 'ready');\n${FRAGILE['never-yields.cjs']}` });
  const child = spawn(NODE, [BIN, 'record', '--out', 'out.json', '--', NODE, 'main.js'], { cwd: folder });
  await once(child.stdout, 'data');
  await sleep(500);
  child.kill('SIGINT');
  await once(child, 'close');
  // It lives for 700 ms at least, whatever the machine's speed.
  expect(JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8')).program.busyMs).toBeGreaterThan(150);
});

test.each([1, 2])('generated programs do the same, plain and watched, errors and all (seed %i)', async (seed) => {
  const programs = programsFrom(seed * 7919, 150);
  const folder = project({
    'main.js': `const kept = [], programs = [${programs.map((body) => `async (log) => {\n${body}\n}`).join(',\n')}];
(async () => {
  for (const program of programs) {
    const seen = [];
    await program((...values) => void seen.push(values));
    console.log(JSON.stringify(require('node:util').inspect(seen, { depth: 3 })), String(program).length);
  }
})();`,
  });
  const plain = run(folder, ['main.js'], { maxBuffer: 1e8 });
  const { ending, recording } = await watch(folder, [NODE, 'main.js']);
  expect([plain.stderr, ending.stderr]).toEqual(['', '']);
  expect(plain.stdout).toContain('is not a function');
  expect(recording.sightings.length).toBeGreaterThan(100);
  const [before, after] = [plain.stdout.split('\n'), ending.stdout.split('\n')];
  programs.forEach((program, i) => {
    expect(after[i].split('\\n'), program).toEqual(before[i].split('\\n'));
  });
});
