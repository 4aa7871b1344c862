import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { advisor, mapCandidate, measure, start, TINY_MAP } from '../cli/advisor.js';
import { project } from '../cli/project.js';
import { BROWSERS, OTHERS, onEach } from './installed.js';

const ENGINES = { bun: 'JavaScriptCore', deno: 'V8', chromium: 'V8', firefox: 'SpiderMonkey' };
/** True only in that runtime. */
const IS = {
  bun: `'Bun' in globalThis`,
  deno: `'Deno' in globalThis`,
  chromium: `/Chrome/.test(globalThis.navigator?.userAgent)`,
  firefox: `/Firefox/.test(globalThis.navigator?.userAgent)`,
};

onEach(OTHERS, 'runs and checks the user’s TypeScript, the library and a peer', async (name, { runtime }) => {
  const cwd = project({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/store.ts': `import { IntHashMap } from 'container-advisor/containers';
      export const create = (): IntHashMap<number> => new IntHashMap();`,
    'mine.ts': `import { defineCandidate } from 'container-advisor';
      import { create } from '@/store';
      if (!(${IS[name]})) throw new Error('the wrong runtime');
      const fail = (): never => { throw new TypeError('broken'); };
      export default [
        defineCandidate({ ...${mapCandidate('Mine')}, create() { if (globalThis.made?.other) fail(); globalThis.made = {}; return create(); } }),
        ${mapCandidate('Wrong', 'get: () => 7')},
        ${mapCandidate('Thrower', 'get: fail')},
      ];`,
    'hashed.mjs': `import { randomInt } from 'node:crypto';\nrandomInt(2);\nexport default ${mapCandidate('Hashed')};`,
  });
  symlinkSync(join(import.meta.dirname, '../../../../node_modules'), join(cwd, 'node_modules'), 'junction');
  const flags = ['--runtime', name, '--peers', '--candidate', 'mine.ts', '--candidate', 'hashed.mjs'];
  const only = ['--only', 'Mine,Wrong,Thrower,Hashed,Map,sorted-btree/BTree'];
  const { report, result, by } = await measure(cwd, ...TINY_MAP, ...flags, ...only);
  expect(report.environment.runtime).toEqual({ name, version: runtime.version, engine: ENGINES[name] });
  expect(result.runtime).toEqual(report.environment.runtime);
  expect(report.portable).toBeUndefined();
  expect([by.Mine, by.Map, by['sorted-btree/BTree']].map(({ reason }) => reason)).toEqual([null, null, null]);
  expect(by.Wrong.reason).toMatch(/^wrong result: operation \d+ \(get\)/);
  expect(by.Thrower.reason).toMatch(/^threw in operation \d+ \(get\).*\(mine\.ts:4\): TypeError: broken$/);
  expect([by.Hashed.status, by.Hashed.reason]).toEqual(
    BROWSERS.includes(name)
      ? ['excluded', 'needs Node’s APIs, which a browser lacks: hashed.mjs:1 imports node:crypto']
      : ['ok', null],
  );
  const [mine, peer] = [by.Mine.measurements[0], by['sorted-btree/BTree'].measurements[0]];
  // The user's module refuses to run in Node, which counts.
  expect(mine.stepsPerOp).toBeNull();
  expect(peer.stepsPerOp).toBeGreaterThan(1);
  // Its keys and values are in a typed array.
  if (name === 'firefox') expect(mine.bytesPerElement).toBeNull();
  else expect(mine.bytesPerElement).toBeGreaterThan(8);
});

onEach(
  ['bun', 'chromium'],
  'times a function that Node cannot count, from the least size that it takes',
  async (name) => {
    const cwd = project({
      'only.mjs': `export default { id: 'only', setup: (n) => n, run(n) {
      if (!(${IS[name]}) || n < 20) throw new RangeError('no');
      let sum = 0;
      for (let i = 0; i < n; i++) sum ^= i;
      return sum;
    } };`,
    });
    const { stdout } = await advisor(
      cwd,
      'complexity',
      'only.mjs',
      '--runtime',
      name,
      '--budget',
      '2s',
      '--format',
      'json',
    );
    const [subject] = JSON.parse(stdout).subjects;
    expect(subject).toMatchObject({ status: 'ok', runtime: { name }, complexity: { basis: 'time' } });
    expect(subject.points[0].size).toBeGreaterThanOrEqual(20);
    expect(subject.points.map(({ stepsPerOp }) => stepsPerOp)).toEqual(subject.points.map(() => null));
  },
);

/** The processes that were given this folder. */
function processesIn(folder) {
  return readdirSync('/proc').filter((pid) => {
    try {
      return ['cmdline', 'environ'].some((file) => readFileSync(`/proc/${pid}/${file}`, 'latin1').includes(folder));
    } catch {
      return false;
    }
  });
}

for (const [name, signal] of [
  ['chromium', 'SIGINT'],
  ['firefox', 'SIGKILL'],
])
  onEach([name], `leaves no process and no profile behind after ${signal}`, async () => {
    const [cwd, TMPDIR] = [project(), project()];
    const { child, ended } = start(cwd, ['run', 'signed-index', '--runtime', name], { TMPDIR });
    const patiently = { timeout: 120_000, interval: 100 };
    // Tapes are written once the browser has answered.
    await vi.waitUntil(
      () => readdirSync(TMPDIR).some((run) => readdirSync(join(TMPDIR, run)).includes('0.packed')),
      patiently,
    );
    child.kill(signal);
    await ended;
    if (process.platform === 'linux') await vi.waitUntil(() => processesIn(TMPDIR).length === 0, patiently);
    await vi.waitUntil(() => readdirSync(TMPDIR).length === 0, patiently);
    expect(readdirSync(cwd)).toEqual([]);
  });
