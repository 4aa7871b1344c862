import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { project } from '../cli/project.js';
import { NODE, QUEUE, run, watch } from './watch.js';

const TYPESCRIPT = `interface Job {
  id: number;
}
const jobs: Job[] = Array.from({ length: 300 }, (_, id) => ({ id }));
while (jobs.length > 0) jobs.shift()!;
const [, line] = /\\.[cm]?ts:(\\d+)/.exec(new Error().stack!) ?? [];
if (line !== '6') process.exit(9);
`;

test('CommonJS, ES modules, workers and child processes are all watched, and their calls add up', async () => {
  const cwd = project({
    'main.js': `require('./common.js');
import('./module.mjs');
new (require('node:worker_threads').Worker)('./in worker.mjs');
require('node:child_process').execFileSync(process.execPath, ['common.js']);`,
    'common.js': QUEUE,
    'module.mjs': QUEUE,
    'in worker.mjs': QUEUE,
  });
  const { leads, recording, ending } = await watch(cwd, [NODE, 'main.js']);
  expect(ending.exitCode).toBe(0);
  expect(Object.fromEntries(leads.map(({ file, calls }) => [file, calls]))).toEqual({
    'common.js': 600,
    'module.mjs': 300,
    'in worker.mjs': 300,
  });
  expect(recording).toMatchObject({ processes: 2, threads: 3 });
});

test('an npm script is watched, and npm itself is not', async () => {
  const cwd = project({
    'package.json': JSON.stringify({ type: 'module', scripts: { start: `"${NODE}" main.js` } }),
    'main.js': QUEUE,
  });
  const { lines, recording } = await watch(cwd, ['npm', 'start', '--silent']);
  expect(lines).toEqual(['main.js:2']);
  expect(recording.files.size).toBe(1);
});

test.each([
  ['process.exit', 'process.exit(7)', 7],
  ['an uncaught error', "process.on('uncaughtExceptionMonitor', () => require('fs').closeSync(2)); throw 1", 1],
])('a program that ends by %s keeps its calls', async (_, ending, exitCode) => {
  const watched = await watch(project({ 'main.js': QUEUE + ending }), [NODE, 'main.js']);
  expect(watched.ending.exitCode).toBe(exitCode);
  expect(watched.leads).toMatchObject([{ calls: 300 }]);
});

test('a worker that is terminated in a busy loop keeps what it had saved', async () => {
  const cwd = project({
    'main.js': `const worker = new (require('node:worker_threads').Worker)('./worker.js');
const folder = process.env.CONTAINER_ADVISOR_RECORDING, fs = require('node:fs');
const timer = setInterval(() => {
  if (fs.readdirSync(folder).some((name) => /"atFront":\\d{2}/.test(fs.readFileSync(folder + '/' + name, 'utf8')))) worker.terminate();
}, 10);
worker.on('exit', () => clearInterval(timer));`,
    'worker.js': 'const queue = Array(500).fill(0);\nfor (;;) queue.push(queue.shift());',
  });
  expect((await watch(cwd, [NODE, 'main.js'])).lines).toEqual(['worker.js:2']);
});

test('a process that is killed as soon as it has yielded keeps its calls', async () => {
  const cwd = project({ 'main.js': `${QUEUE}setTimeout(() => process.kill(process.pid, 'SIGKILL'), 20);` });
  expect((await watch(cwd, [NODE, 'main.js'])).leads).toMatchObject([{ calls: 300 }]);
});

test('a line in a package comes with the line of the user’s that led to it', async () => {
  const cwd = project({
    'main.js': `const { has, later } = require('lib');\n\nfor (let i = 0; i < 300; i++) has(i);\nfor (let i = 0; i < 300; i++) later(i);`,
    'node_modules/lib/index.js': `const all = Array(99).fill(0), queue = [];
exports.has = (x) => all.includes(x);
exports.later = (x) => { queue.push(x); setImmediate(() => queue.shift()); };`,
  });
  const { leads } = await watch(cwd, [NODE, 'main.js']);
  expect(leads.sort((a, b) => a.line - b.line)).toMatchObject([
    { file: 'node_modules/lib/index.js', line: 2, function: 'has', caller: { file: 'main.js', line: 3 } },
    { file: 'node_modules/lib/index.js', line: 3, caller: { file: 'main.js', line: 4 } },
  ]);
});

test('minified output is traced to its source, in findings and in the program’s own stack traces', async () => {
  const { code, map } = transformSync(TYPESCRIPT, {
    loader: 'ts',
    minify: true,
    sourcemap: true,
    sourcefile: '../src/jobs.ts',
  });
  const cwd = project({ 'dist/jobs.js': `${code}//# sourceMappingURL=jobs.js.map`, 'dist/jobs.js.map': map });
  const { lines, ending } = await watch(cwd, [NODE, '--enable-source-maps', 'dist/jobs.js']);
  expect(lines).toEqual(['src/jobs.ts:5']);
  expect(ending.exitCode).toBe(0);
});

test('a source that is not on disk comes with the line that ran', async () => {
  const { code, map } = transformSync(TYPESCRIPT, { loader: 'ts', sourcemap: true, sourcefile: 'gone.ts' });
  const cwd = project({ 'jobs.js': `${code}//# sourceMappingURL=jobs.js.map`, 'jobs.js.map': map });
  const { leads } = await watch(cwd, [NODE, 'jobs.js']);
  expect(leads).toMatchObject([{ file: 'gone.ts', line: 5, built: { file: 'jobs.js', line: 2 } }]);
});

test('a rewritten file is kept for the next run, until it changes', async () => {
  const cwd = project({ 'main.js': QUEUE });
  const lines = async () => (await watch(cwd, [NODE, 'main.js'])).lines;
  expect([await lines(), await lines()]).toEqual([['main.js:2'], ['main.js:2']]);
  writeFileSync(join(cwd, 'main.js'), `\n${QUEUE}`);
  expect(await lines()).toEqual(['main.js:3']);
});

test('what other loaders compile is watched, whether it is required or imported', async () => {
  const esbuild = JSON.stringify(fileURLToPath(new URL('../../../../node_modules/esbuild', import.meta.url)));
  const cwd = project({
    'compile.cjs': `module.exports = (code, sourcefile) =>
  require(${esbuild}).transformSync(String(code), { loader: 'ts', minifyWhitespace: true, sourcemap: 'inline', sourcefile }).code;`,
    'hooks.mjs': `import compile from './compile.cjs';
export const load = async (url, context, next) => url.endsWith('.mts')
  ? { format: 'module', source: compile((await next(url, { format: 'module' })).source, [url].shift()) }
  : next(url, context);`,
    'register.mjs': `import Module, { register } from 'node:module';
import { readFileSync } from 'node:fs';
import compile from './compile.cjs';
process.setSourceMapsEnabled(true);
register('./hooks.mjs', import.meta.url);
Module._extensions['.ts'] = (module, file) => module._compile(compile(readFileSync(file), file), file);`,
    'main.mts': `${TYPESCRIPT}(await import('node:module')).createRequire(import.meta.url)('./required.ts');`,
    'required.ts': TYPESCRIPT,
  });
  const { lines, ending } = await watch(cwd, [NODE, '--import', './register.mjs', 'main.mts']);
  expect(ending.exitCode).toBe(0);
  expect(lines).toEqual(['main.mts:5', 'required.ts:5']);
});

const stripsTypes = run('.', ['-p', 'process.features.typescript']).stdout.trim() === 'strip';
test.runIf(stripsTypes)('TypeScript that Node runs itself is watched', async () => {
  const cwd = project({ 'main.mts': `${TYPESCRIPT}await import('./other.cts');`, 'other.cts': TYPESCRIPT });
  const { lines, ending } = await watch(cwd, [NODE, 'main.mts']);
  expect(ending.exitCode).toBe(0);
  expect(lines).toEqual(['main.mts:5', 'other.cts:5']);
});

test('a name that is declared again, beside a collection that grows, leaves the file watched', async () => {
  const cwd = project({
    'main.js': `const all = [], add = (x) => all.push(x);
[1].reduce(function (all, x) { return all; }, 0), ((all) => 1)(), (({ ...all }) => 1)({});
try { add(1); } catch (all) {}
${QUEUE}`,
  });
  expect((await watch(cwd, [NODE, 'main.js'])).lines).toEqual(['main.js:5']);
});

test('a file that cannot be parsed fails as it would, and is counted', async () => {
  const cwd = project({
    'main.js':
      "try { require('./bad.js'); } catch (error) { process.exitCode = error instanceof SyntaxError ? 5 : 6; }",
  });
  writeFileSync(join(cwd, 'bad.js'), 'let let = ;');
  const { recording, ending } = await watch(cwd, [NODE, 'main.js']);
  expect(ending.exitCode).toBe(5);
  expect(recording.files.get(join(cwd, 'bad.js')).skipped).toBe('could not be parsed');
});

test('modules that a test runner loads through node:vm are watched, in a context of their own too', async () => {
  const body = `${QUEUE}return String(() => queue.shift());`;
  const cwd = project({
    'main.js': `const vm = require('node:vm');
const load = (name) => [require('node:fs').readFileSync(name, 'utf8'), { filename: __dirname + '/' + name }];
const wrapped = ([code, options]) => ['(function () {' + code + '})', options];
const [code, options] = load('c.js'), sandbox = {};
const texts = [
  vm.runInThisContext(...wrapped(load('a.js')))(),
  new vm.Script(...wrapped(load('b.js'))).runInNewContext(sandbox)(),
  vm.runInContext(wrapped(load('d.js'))[0], vm.createContext(), load('d.js')[1])(),
  vm.compileFunction(code, [], { ...options, parsingContext: vm.createContext() })(),
];
require('node:assert').deepStrictEqual([texts, Reflect.ownKeys(sandbox)], [Array(4).fill('() => queue.shift()'), []]);`,
    ...{ 'a.js': body, 'b.js': body, 'c.js': body, 'd.js': body },
  });
  const { lines, ending } = await watch(cwd, [NODE, 'main.js']);
  expect(ending.exitCode).toBe(0);
  expect(lines).toEqual(['a.js:2', 'b.js:2', 'c.js:2', 'd.js:2']);
});
