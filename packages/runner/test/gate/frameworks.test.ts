// Each file here is run by the real package too, which has to find the same tasks.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { advisor } from '../cli/advisor.js';
import { DIST, project } from '../cli/project.js';

const { measureBenchmarks } = await import(new URL('commands/bench/bench.js', DIST).href);
const PACKAGES = fileURLToPath(new URL('../../../../node_modules', import.meta.url));

/** A call of `spin(n)` takes n steps, so the steps tell which state a task found. */
const SPIN = 'function spin(n) { let sum = 0; for (let i = 1; i < n; i++) sum += i; return sum; }';

function installed(files) {
  const cwd = project(files);
  symlinkSync(PACKAGES, join(cwd, 'node_modules'), 'junction');
  return cwd;
}

async function stepsIn(cwd, ...names) {
  const warnings = [];
  const { benchmarks } = await measureBenchmarks(names, {
    cwd,
    rounds: 1,
    budget: '10m',
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([]);
  // Less the task's own step.
  return Object.fromEntries(benchmarks.map(({ id, steps, reason }) => [id, reason ?? Math.round(steps / 10) * 10]));
}

function really(cwd, ...args) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout;
}

it('measures a tinybench file in the state that each suite has, with its hooks, and saves no made-up result', async () => {
  const cwd = installed({
    'bench.mjs': `import { writeFileSync } from 'node:fs';
      import { Bench } from 'tinybench';
      ${SPIN}
      let n, queue;
      async function main() {
        await new Promise((resolve) => setTimeout(resolve, 20));
        n = 20;
        const first = new Bench({ name: 'first', time: 1, warmupTime: 1, setup: () => { queue = []; } })
          .add('hooks', () => spin(queue.pop()), { async: false, beforeEach() { queue.push(n + 10); spin(500); } })
          .add('async', async () => { await null; spin(n); });
        await first.run();
        writeFileSync('results.json', JSON.stringify(first.table()));
        n = 50;
        const second = new Bench({ time: 1, warmupTime: 1 }).add('sync', () => spin(n));
        second.runSync();
        n = 0;
        console.log([...first.tasks, ...second.tasks].map((task) => task.name + (task.result.latency.mean > 0)).join());
        process.exit(0);
      }
      main().catch(() => process.exit(1));`,
  });
  expect(await stepsIn(cwd)).toEqual({ 'first > hooks': 30, 'first > async': 20, sync: 50 });
  expect(existsSync(join(cwd, 'results.json'))).toBe(false);
  expect(really(cwd, 'bench.mjs')).toBe('hookstrue,asynctrue,synctrue\n');
});

describe('vitest', () => {
  const project = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'vitest.config.mjs':
      "export default { cacheDir: '.cache', resolve: { alias: { '@': import.meta.dirname + '/src' } } };",
    'src/spin.ts': `export ${SPIN.replace('(n)', '(n: number)')}`,
  };

  it('measures a TypeScript file with suites, that imports through tsconfig paths', async () => {
    const cwd = installed({
      ...project,
      'src/spin.bench.ts': `import { bench, describe } from 'vitest';
        import { spin } from '@/spin';
        const quick = { time: 1, warmupTime: 1 };
        describe.each([20, 40])('size %i', async (size: number) => {
          await null;
          let n = 0;
          bench('spin', () => { spin(n); }, { ...quick, setup() { n = size; } });
          bench.skip('skipped', () => {});
        });`,
    });
    expect(await stepsIn(cwd)).toEqual({ 'size 20 > spin': 20, 'size 40 > spin': 40 });
    really(cwd, join(PACKAGES, 'vitest/vitest.mjs'), 'bench', '--run', '--outputJson', 'real.json');
    const [{ groups }] = JSON.parse(readFileSync(join(cwd, 'real.json'), 'utf8')).files;
    expect(groups.map(({ fullName, benchmarks }) => `${fullName} > ${benchmarks[0].name}`)).toEqual([
      'src/spin.bench.ts > size 20 > spin',
      'src/spin.bench.ts > size 40 > spin',
    ]);
  });

  // Version 5 needs Node 22, so it is not among the real packages here.
  it('measures the benchmarks that the tests of version 5 run, and cleans up after them', async () => {
    const cwd = installed({
      ...project,
      'a.bench.js': `import { mkdtempSync, rmSync } from 'node:fs';
        import { afterAll, beforeAll, expect, test } from 'vitest';
        import { spin } from './src/spin';
        let n, folder;
        beforeAll(() => { n = 30; folder = mkdtempSync('litter'); });
        afterAll(() => rmSync(folder, { recursive: true }));
        test('spins', async ({ bench }) => {
          const results = await bench.compare(bench('a', () => spin(n)), bench('b', { beforeAll() { n = 60; } }, () => spin(n)));
          expect(results.get('a')).toBeFasterThan(results.get('b'));
        });`,
    });
    expect(await stepsIn(cwd)).toEqual({ 'spins > a': 30, 'spins > b': 60 });
    expect(really(cwd, '-p', "fs.readdirSync('.').join()")).not.toContain('litter');
  });

  it("gives a test its fixtures and vitest's globals, and finds the paths of a tsconfig that another one lists", async () => {
    const cwd = installed({
      ...project,
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json':
        '{ "include": ["src"], "compilerOptions": { "allowJs": true, "paths": { "@/*": ["./src/*"] } } }',
      'src/sizes.json': '{ "least": 10 }',
      'src/a.bench.js': `import { spin } from '@/spin';
        import sizes from './sizes.json';
        let more = 0;
        aroundEach(async (run) => { more = 40; await run(); more = 0; });
        const sized = test
          .extend({ least: sizes.least, unused: () => { throw new Error('not asked for'); }, twice: ({ least }, use) => use(2 * least) })
          .extend('n', ({ twice }) => twice + 10);
        sized('spins', async ({ bench, n }) => { await bench('a', () => spin(n + more)).run(); });
        test('skipped', async ({ bench, skip }) => { skip(); await bench('b', () => {}).run(); });`,
    });
    expect(await stepsIn(cwd)).toEqual({ 'spins > a': 70 });
  });
});

it('measures a mitata file with groups, arguments, computed parameters and loops', async () => {
  const cwd = installed({
    'bench.mjs': `import { bench, do_not_optimize, group, run, summary } from 'mitata';
      ${SPIN}
      const all = [];
      group('spin', () => summary(() => {
        all.push(bench('$n turns', function* (state) {
          yield { [0]: () => spin(900) && state.get('n'), bench(n) { do_not_optimize(spin(n)); } };
        }).range('n', 20, 40, 2).gc('inner'));
      }));
      all.push(bench('loop', (state) => { spin(900); for (const _ of state) spin(70); }));
      if (process.argv[2]) console.log(all.flatMap((each) => [...each._names()]).join());
      else await run();`,
  });
  expect(await stepsIn(cwd)).toEqual({ 'spin > 20 turns': 20, 'spin > 40 turns': 40, loop: 70 });
  // A real run takes seconds.
  expect(really(cwd, 'bench.mjs', 'list')).toBe('20 turns,40 turns,loop\n');
});

it('measures a benchmark.js file with a deferred task, and a setup whose variables the task uses', async () => {
  const cwd = installed({
    'benchmark/index.js': `var Benchmark = require('benchmark');
      global.spin = ${SPIN};
      Object.assign(Benchmark.options, { maxTime: 0.001, minTime: 0.001, minSamples: 1 });
      new Benchmark.Suite('all')
        .add('plain', function () { spin(20); })
        .add('pasted', { setup: function () { var n = 30; }, fn: function () { spin(n); } })
        .add({ name: 'deferred', defer: true, fn: function (deferred) { setImmediate(function () { spin(40); deferred.resolve(); }); } })
        .on('complete', function () { console.log(this.filter('successful').map('name').join()); })
        .run({ async: true });`,
  });
  expect(await stepsIn(cwd, 'benchmark')).toEqual({ 'all > plain': 20, 'all > pasted': 30, 'all > deferred': 40 });
  expect(really(cwd, 'benchmark/index.js')).toBe('plain,pasted,deferred\n');
});

it('tells apart tasks of one name, and says which one throws, and where', async () => {
  const file = (code) => `import { Bench } from 'tinybench';\nawait new Bench().add('a', () => { ${code} }).run();`;
  const cwd = installed({ 'bench/1.mjs': file(''), 'bench/2.mjs': file('null.x') });
  expect(await stepsIn(cwd)).toEqual({
    'bench/1.mjs > a': 0,
    'bench/2.mjs > a': expect.stringMatching(/^threw in run \(bench.2\.mjs:2\): TypeError/),
  });
  for (const command of ['run', 'complexity'])
    expect(await advisor(cwd, command, 'bench/1.mjs')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('container-advisor bench'),
    });
});

it('saves functions and a command in a document that compare reads', async () => {
  const cwd = project({
    'mine.mjs': `${SPIN}
      export default [{ id: 'plain', run: () => spin(9) }, { id: 'sized', sizes: ['1k'], setup: (n) => n, run: spin }];`,
  });
  const flags = ['--rounds', '1', '--budget', '10m', '--out', 'a.json'];
  expect((await advisor(cwd, 'bench', 'mine.mjs', ...flags, '--', 'node', '-e', '0')).code).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'a.json'), 'utf8')).benchmarks).toMatchObject([
    { id: 'plain', file: 'mine.mjs', size: null, steps: 10, peakBytes: null, samples: [expect.any(Number)] },
    { id: 'sized', size: 1000, steps: 1000 },
    { id: 'node -e 0', file: null, steps: null, peakBytes: expect.any(Number) },
  ]);
  const { code, stdout } = await advisor(cwd, 'compare', 'a.json', 'a.json', '--no-save', '--format', 'json');
  expect([
    code,
    JSON.parse(stdout)
      .changes.map(({ metric }) => metric)
      .join(),
  ]).toEqual([0, 'time,steps,time,steps,time,bytes']);
});
