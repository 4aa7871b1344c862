import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { BRIEFLY, mapCandidate, start, TINY_MAP } from './advisor.js';
import { project } from './project.js';

// The built API, since its children run from beside it.
const { run, InputError } = createRequire(import.meta.url)('../../dist/index.js');
const PATIENTLY = { timeout: 120_000, interval: 20 };
const SCENARIO = { kind: 'map', operations: { get: 1 }, sizes: [8] };

/** A project whose candidate starts a process of its own, says which two they are, and then never returns. */
function stuckProject() {
  const folder = project({
    'stuck.mjs': `import { spawn } from 'node:child_process';
      import { renameSync, writeFileSync } from 'node:fs';
      function stick() {
        const helper = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'ignore' }).pid;
        const file = import.meta.dirname + '/stuck.json';
        writeFileSync(file + '~', JSON.stringify({ pid: process.pid, helper, scratch: process.env.CONTAINER_ADVISOR_SCRATCH }));
        renameSync(file + '~', file);
        for (;;);
      }
      export default ${mapCandidate('Stuck', 'get: stick')};`,
  });
  const stuck = () => vi.waitFor(() => JSON.parse(readFileSync(join(folder, 'stuck.json'), 'utf8')), PATIENTLY);
  return { folder, stuck };
}

function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // A container's first process may never collect the dead.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function expectGone({ pid, helper, scratch }) {
  expect(scratch).toContain('container-advisor');
  await vi.waitFor(
    () => expect([existsSync(scratch), isRunning(pid), isRunning(helper)]).toEqual([false, false, false]),
    PATIENTLY,
  );
}

test.skipIf(process.platform === 'win32').for([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', null],
] as const)('%s leaves no child, no scratch folder and no report', async ([signal, code]) => {
  const { folder, stuck } = stuckProject();
  const { child, ended } = start(folder, [
    'run',
    ...TINY_MAP,
    ...BRIEFLY,
    '--candidate',
    'stuck.mjs',
    '--only',
    'Stuck',
  ]);
  const left = await stuck();
  expect(isRunning(left.pid)).toBe(true);
  child.kill(signal);
  expect((await ended).code).toBe(code);
  await expectGone(left);
  expect(readdirSync(folder).sort()).toEqual(['stuck.json', 'stuck.mjs']);
});

test('run() gives the report, calls back with each result, and saves nothing', async () => {
  const cwd = project();
  const onResult = vi.fn();
  const report = await run(SCENARIO, { cwd, only: ['Map'], rounds: 1, budget: '10m', onResult });
  expect(report).toMatchObject({ type: 'run', scenarios: [{ recommendation: { candidate: 'Map' } }] });
  expect(onResult.mock.calls).toEqual([report.scenarios]);
  expect(readdirSync(cwd)).toEqual([]);
});

test('run() rejects bad input with an InputError', async () => {
  await expect(run({ ...SCENARIO, operations: { gte: 1 } })).rejects.toBeInstanceOf(InputError);
});

test('an aborted run() rejects with the reason, and leaves nothing behind', async () => {
  const { folder, stuck } = stuckProject();
  const controller = new AbortController();
  const options = { cwd: folder, candidates: ['stuck.mjs'], only: ['Stuck'], budget: '10m', signal: controller.signal };
  const outcome = run(SCENARIO, options).catch((reason) => reason);
  const left = await stuck();
  controller.abort('enough');
  expect(await outcome).toBe('enough');
  await expectGone(left);
  await expect(run(SCENARIO, options)).rejects.toBe('enough');
});
