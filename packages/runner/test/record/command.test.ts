import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DIST, project } from '../cli/project.js';
import { BIN, NODE, record, run } from './watch.js';

const { recordingSchema } = await import(`${DIST}documents/recording.js`);

test('stdin, stdout, arguments and the exit code are the program’s own', () => {
  const cwd = project({
    'main.js':
      "console.log(process.argv.slice(2).join('|'), require('fs').readFileSync(0, 'utf8')); process.exitCode = 42;",
  });
  const args = ['--help', '--version', '-h', '007', '1e3', '--', 'a b', '', '"q"', '--format', 'x'];
  const { status, stdout, stderr } = record(cwd, ['--fail-above', '10%'], ['main.js', ...args], { input: 'typed' });
  expect(stdout).toBe(`${args.join('|')} typed\n`);
  expect(status).toBe(42);
  expect(stderr).toContain('No container problem here.');
  expect(readdirSync(join(cwd, 'results'))).toHaveLength(1);
});

test('NODE_OPTIONS still holds, and its preloads run once', () => {
  const cwd = project({
    'set up.cjs': "if (!process.argv.includes('record')) require('fs').writeSync(1, 'preloaded\\n');",
    'main.mjs': 'console.log(Error.stackTraceLimit);',
  });
  const env = { ...process.env, NODE_OPTIONS: '--require "./set up.cjs" --stack-trace-limit=33' };
  expect(record(cwd, ['--no-save'], ['main.mjs'], { env }).stdout).toBe('preloaded\n33\n');
});

test('a finding has its evidence, fails the gate, gives away no value, and its scenario runs', () => {
  const cwd = project({
    'main.js': `let state = {};\nfor (let i = 0; i < 1500; i++) state = { ...state, [process.argv[2] + i]: 'hunter2' };`,
  });
  const flags = ['--out', 'out.json', '--emit', 'checks', '--fail-above', '1%'];
  const { status, stdout, stderr } = record(cwd, flags, ['main.js', 'hunter2']);
  const text = readFileSync(join(cwd, 'out.json'), 'utf8');
  const report = recordingSchema.parse(JSON.parse(text));
  expect(report.findings).toMatchObject([
    {
      file: 'main.js',
      line: 2,
      pattern: 'copy-on-update',
      calls: 1500,
    },
  ]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('1. main.js:2');
  expect(stderr).toContain('2 | for (let i = 0;');
  expect(text).not.toMatch(/hunter2|process\.argv/);
  expect(readdirSync(join(cwd, 'checks'))).toEqual(['main-2-copy-on-update.yaml', 'object-copy.mjs']);
  const again = run(cwd, [BIN, 'run', 'checks', '--only', 'Object:copy,Map', '--rounds', '1', '--no-save']);
  expect(again.status, again.stderr).toBe(0);
});

test('a gate that watched nothing does not pass', () => {
  const { status, stderr } = record(project(), ['--no-save', '--fail-above', '10%'], ['--version']);
  expect(stderr).toContain('No JavaScript was watched');
  expect(status).toBe(3);
});

test.each([
  [[], 'Name the command'],
  [['node', 'main.js'], 'Put -- before the command'],
  [['--', 'no-such-command-here'], 'there is no such command'],
  [['--fail-above', '1', '--', NODE, 'main.js'], 'percent sign'],
  [['--scale', 'big', '--', NODE, 'main.js'], '--scale'],
  [['--emit', 'main.js/x', '--', NODE, 'main.js'], '--emit'],
])('record %j is refused before the program runs', (args, message) => {
  const cwd = project({ 'main.js': "require('fs').writeFileSync('ran', '')" });
  const { status, stderr } = run(cwd, [BIN, 'record', ...args]);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

describe.skipIf(process.platform === 'win32')('Ctrl-C', () => {
  async function interrupted(program, isToGroup) {
    const cwd = project({ 'main.js': program });
    const child = spawn(NODE, [BIN, 'record', '--out', 'out.json', '--', NODE, 'main.js'], { cwd, detached: true });
    let stdout = '';
    child.stdout.on('data', (data) => {
      stdout += data;
    });
    await once(child.stdout, 'data');
    process.kill(isToGroup ? -child.pid! : child.pid!, 'SIGINT');
    const ending = await once(child, 'close');
    return { ending, stdout, report: JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8')) };
  }

  test.each([true, false])('reaches a server’s own handler once (sent to the group: %s)', async (isToGroup) => {
    const { ending, stdout } = await interrupted(
      `const alive = setInterval(() => {}, 1000);
process.on('SIGINT', () => { console.log('closing'); setTimeout(() => clearInterval(alive), 400); });
console.log('ready');`,
      isToGroup,
    );
    expect([ending, stdout]).toEqual([[0, null], 'ready\nclosing\n']);
  });

  test('ends a busy loop, leaves a report, and ends the recorder in the same way', async () => {
    const { ending, report } = await interrupted("require('fs').writeSync(1, 'ready'); for (;;);", true);
    expect(ending).toEqual([null, 'SIGINT']);
    expect(report).toMatchObject({ program: { exitCode: null, signal: 'SIGINT' }, watched: { files: 1 } });
  });
});
