import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BRIEFLY, mapCandidate, measure, start, TINY_MAP } from './advisor.js';
import { project } from './project.js';

function measureOwn(files: Record<string, string>, only: string, ...args: string[]) {
  const flags = Object.keys(files).flatMap((file) => ['--candidate', file]);
  return measure(project(files), ...TINY_MAP, ...flags, '--only', only, ...args);
}

describe.concurrent('the user’s candidates', () => {
  test('one that is wrong, throws, exits, prints or lacks an operation harms no other', async () => {
    const { code, by, result } = await measureOwn(
      {
        'all.mjs': `console.log('loading');
        export default [
          ${mapCandidate('Wrong', 'delete: (m, k) => !m.delete(k)')},
          ${mapCandidate('Throws', 'delete() { throw new RangeError("full"); }')},
          ${mapCandidate('Exits', 'get: () => process.exit(7)')},
          { ...${mapCandidate('Prints')}, create() { console.log('out'); console.error('err'); process.send('x'); return new Map(); } },
          { ...${mapCandidate('Lacks')}, operations: { set() {}, get() {} } },
        ];`,
        'unloadable.mjs': '\nthrow new Error("no database");',
      },
      'Map,Wrong,Throws,Exits,Prints,Lacks',
    );
    const failed = (reason) => ({ status: 'failed', reason: expect.stringMatching(reason), measurements: [] });
    expect(by).toMatchObject({
      Map: { status: 'ok' },
      Prints: { status: 'ok', source: 'custom' },
      Wrong: failed(/operation 3 \(delete\) at size 8 gave false instead of true/),
      Throws: failed(/operation 3 \(delete\).*RangeError: full/),
      Exits: failed(/exit code 7/),
      Lacks: { status: 'excluded', reason: 'has no delete' },
      'unloadable.mjs': failed(/no database \(unloadable\.mjs:2\)/),
    });
    const { candidate, tiedWith, undecided } = result.recommendation;
    expect([candidate, ...tiedWith, ...undecided].filter((id) => by[id].status !== 'ok')).toEqual([]);
    expect(code).toBe(0);
  });

  test('a wrong result is quoted as it was given, and async code is named as the cause', async () => {
    const all = [
      mapCandidate('MinusOne', 'get: () => -1'),
      mapCandidate('AsyncGet', 'get: async (m, k) => m.get(k)'),
      `{ ...${mapCandidate('AsyncCreate')}, create: async () => new Map() }`,
    ];
    const { by } = await measureOwn({ 'all.mjs': `export default [${all}];` }, 'MinusOne,AsyncGet,AsyncCreate');
    expect(by.MinusOne.reason).toMatch(/\(get\) at size 8 gave -1 instead of \d+$/);
    expect(by.AsyncGet.reason).toContain('gave a promise, but operations cannot be async');
    expect(by.AsyncCreate.reason).toContain('create gave a promise, but it cannot be async');
  });

  test('a long TMPDIR does no harm', async () => {
    const TMPDIR = join(project(), 'x'.repeat(140));
    mkdirSync(TMPDIR);
    const { code, stdout } = await start(project(), ['run', ...TINY_MAP, ...BRIEFLY, '--only', 'Map'], { TMPDIR })
      .ended;
    expect([code, stdout, readdirSync(TMPDIR)]).toEqual([0, expect.stringContaining('use Map'), []]);
    expect(readdirSync(dirname(TMPDIR))).toHaveLength(1);
  });

  test('one that hangs is stopped', async () => {
    const files = { 'hangs.mjs': `export default ${mapCandidate('Hangs', 'get() { for (;;); }')};` };
    const { by } = await measureOwn(files, 'Hangs', '--budget', '5s');
    expect(by.Hangs).toMatchObject({ status: 'failed', reason: expect.stringMatching(/no answer|hung/) });
  });

  test('one that runs out of memory harms no other', async () => {
    const hoard = 'get() { for (const all = []; ; ) all.push(new Array(2 ** 24).fill(0.5)); }';
    const { by } = await measureOwn({ 'hoards.mjs': `export default ${mapCandidate('Hoards', hoard)};` }, 'Map,Hoards');
    expect(by.Hoards).toMatchObject({ status: 'failed', reason: expect.stringMatching(/out of memory/) });
    expect(by.Map.status).toBe('ok');
  });

  test('the same code counts the same steps as TypeScript and as JavaScript', async () => {
    const loop = 'get(m, k) { for (const [key, value] of m) if (key === k) return value; }';
    const { by } = await measureOwn(
      {
        'a.mjs': `export default ${mapCandidate('Plain', loop)};`,
        'b.ts': `import { defineCandidate } from 'container-advisor';
          export default defineCandidate<Map<number, number>, number>(${mapCandidate('Typed', loop)});`,
      },
      'Plain,Typed',
    );
    const [plain, typed] = [by.Plain, by.Typed].map(({ measurements }) => measurements[0].stepsPerOp);
    expect(plain).toBeGreaterThan(3);
    expect(typed).toBe(plain);
  });
});
