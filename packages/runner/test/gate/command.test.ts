import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DIST, project } from '../cli/project.js';

const { commandBenchmark } = await import(new URL('engine/command-benchmark.js', DIST).href);
const { Workspace } = await import(new URL('engine/workspace.js', DIST).href);
const { timesQuestion } = await import(new URL('questions/times.js', DIST).href);

const measured = (address, metrics = ['time'], allowanceMs = 60_000) =>
  Workspace.use({ seed: 1 }, async (workspace) => {
    const benchmark = commandBenchmark(workspace.scratch, { id: 'command', cwd: '.', ...address });
    return (await workspace.measure(timesQuestion([benchmark], [0], 2, { metrics, allowanceMs }), 1e6)).of(benchmark);
  });
const node = (code, ...args) => [process.execPath, '-e', code, ...args];

it('runs a command without a shell, in its folder and environment, once more than it is timed', async () => {
  const cwd = project();
  const command = node("fs.appendFileSync('log', process.env.WORD + process.argv[1])", '$HOME;');
  const results = await measured({ command, cwd, env: { WORD: 'a' } });
  expect(results.timesAt(0)).toHaveLength(2);
  expect(readFileSync(join(cwd, 'log'), 'utf8')).toBe('a$HOME;'.repeat(3));
});

it('reads the peak memory of the command, and not our own', async () => {
  const peakOf = async (code) => (await measured({ command: node(code) }, ['bytes'])).points.get(0).bytes / 2 ** 20;
  const extra = (await peakOf('Buffer.alloc(100 * 2 ** 20, 1)')) - (await peakOf('0'));
  expect(extra).toBeGreaterThan(90);
  expect(extra).toBeLessThan(115);
});

it.each([
  [node('throw new Error("no input")'), { message: 'ended with exit code 1', detail: 'Error: no input' }],
  [['no-such-program'], { message: expect.stringContaining('could not be started') }],
])('takes a failing command for a failure: %j', async (command, failure) => {
  expect((await measured({ command })).failure).toMatchObject(failure);
});

it('stops a command that hangs', async () => {
  const { limits } = await measured({ command: node('setInterval(() => {}, 1000)') }, ['time'], 100);
  expect(limits.time.cause).toBe('silent');
});
