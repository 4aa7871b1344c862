import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { advisor, BRIEFLY, mapCandidate, measure, start, TINY_MAP } from './advisor.js';
import { project } from './project.js';

const savedIn = (folder) =>
  readdirSync(join(folder, 'results')).map((name) => readFileSync(join(folder, 'results', name), 'utf8'));
const SCENARIO = 'kind: map\noperations: { get: 1 }\nsizes: [8]\n';

describe.concurrent('run', () => {
  test('flags alone give a report that fits its schema, and the same one is saved', async () => {
    const folder = project();
    const { code, stdout, report, result, by } = await measure(folder, ...TINY_MAP, '--only', 'map,OrderedMap');
    const schema = z.fromJSONSchema(JSON.parse((await advisor(folder, 'schema', 'run')).stdout));
    expect(schema.safeParse(report).error).toBeUndefined();
    expect(schema.safeParse({ ...report, scenarios: [{ ...result, candidates: [{}] }] }).success).toBe(false);
    expect(code).toBe(0);
    expect(Object.keys(by)).toEqual(['Map', 'OrderedMap']);
    expect(by.OrderedMap).toMatchObject({ source: 'library', status: 'ok', measurements: [{ size: 8 }] });
    expect(by.OrderedMap.measurements[0].nsPerOp.median).toBeGreaterThan(0);
    expect(Object.keys(by)).toContain(result.recommendation.candidate);
    expect(savedIn(folder)).toEqual([stdout]);
  });

  test('no key of a key file reaches the report, even through what a candidate throws', async () => {
    const folder = project({
      'keys.txt': Array.from({ length: 40 }, (_, i) => `secret-${(i * i) % 13}\n`).join(''),
      'mine.mjs': `export default [
        ${mapCandidate('Quotes', 'get(m, k) { throw new Error("no " + k); }')},
        ${mapCandidate('Answers', 'get: (m, k) => k')}];`,
    });
    const flags = ['--keys-file', 'keys.txt', '--candidate', 'mine.mjs', '--only', 'Map,Quotes,Answers'];
    const { stdout, by } = await measure(folder, ...TINY_MAP, ...flags);
    expect([by.Map.status, by.Quotes.status, by.Answers.status]).toEqual(['ok', 'failed', 'failed']);
    expect(stdout + savedIn(folder)).not.toContain('secret');
  });

  test.for([
    ['holds', 'Map', 0, true],
    ['is broken', 'Wrong', 1, false],
  ])('an expectation that %s (%s) exits %i', async ([, candidate, exitCode, holds]) => {
    const folder = project({
      'q.yaml': `${SCENARIO}candidates: [./wrong.mjs]\nexpect: { candidate: ${candidate} }`,
      'wrong.mjs': `export default ${mapCandidate('Wrong', 'get: () => 1')};`,
    });
    const { code, result } = await measure(folder, 'q.yaml', '--only', 'Map,Wrong');
    expect([code, result.expectation.holds]).toEqual([exitCode, holds]);
  });

  test('with nothing that can be measured it exits 3, and says why', async () => {
    const { code, result, by } = await measure(project(), ...TINY_MAP, '--keys', 'string', '--only', 'IntHashMap');
    expect([code, result.recommendation]).toEqual([3, null]);
    expect(by.IntHashMap).toMatchObject({ status: 'excluded', reason: 'does not take string keys' });
  });

  test('the report is saved although stdout was closed', async () => {
    const folder = project();
    const { child, ended } = start(folder, ['run', ...TINY_MAP, ...BRIEFLY, '--only', 'Map']);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Saved results.*\n$/) });
    expect(JSON.parse(savedIn(folder)[0]).scenarios[0].recommendation.candidate).toBe('Map');
  });

  test('terminal escapes in names and errors stay text', async () => {
    const id = 'Mine\u001b[2J\u009b1m';
    const folder = project({
      'q.json': JSON.stringify({
        kind: 'map',
        operations: { get: 1 },
        sizes: [8],
      }),
      'mine\u001b[1m.mjs': `export default [${mapCandidate(id)}, ${mapCandidate('Throws', 'get() { throw "\\u001b[5m"; }')}];`,
    });
    const flags = ['--candidate', 'mine\u001b[1m.mjs', '--only', `${id},Throws`];
    const { code, stdout, stderr } = await advisor(folder, 'run', 'q.json', ...BRIEFLY, ...flags);
    expect(code, stderr).toBe(0);
    expect(stdout).toContain('Mine');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });
});

describe.concurrent('bad input', () => {
  const FILES = {
    'q.yaml': SCENARIO,
    'typo.yaml': 'kind: sequence\noperations:\n  shfit: 1\n',
    'notes.txt': 'mine',
    'escape.yaml': `${SCENARIO}name: "job\\e[2J"`,
    'syntax.ts': 'export default {\n  id: ,\n};',
    'empty.mjs': 'export const candidate = {};',
    'misspelt.mjs': `export default ${mapCandidate('Mine', 'dleete() {}')};`,
    'taken.mjs': `export default ${mapCandidate('Map')};`,
  };

  test.for([
    ['run typo.yaml', /typo\.yaml:3: .*Did you mean "shift"/],
    ['run escape.yaml', /escape\.yaml:4: "job\\u001b\[2J"/],
    ['run absent.yaml', /absent\.yaml/],
    ['rnu', /rnu/],
    ['run q.yaml --bugdet 1s', /bugdet/],
    ['run q.yaml --budget soon', /--budget/],
    ['run q.yaml --only Mpa', /--only.*Did you mean "Map"/],
    ['run q.yaml --out notes.txt', /notes\.txt.*not a report/],
    ['run q.yaml --candidate absent.ts', /no file "absent\.ts"/],
    ['run q.yaml --candidate syntax.ts', /^syntax\.ts:2: /],
    ['run q.yaml --candidate empty.mjs', /^empty\.mjs: there is no candidate/],
    ['run q.yaml --candidate misspelt.mjs', /^misspelt\.mjs: .*Did you mean "delete"/],
    ['run q.yaml --candidate taken.mjs', /^taken\.mjs: the id "Map" is taken/],
    ['init q.yaml', /q\.yaml: it exists already/],
    ['init notes.txt/q.yaml', /notes\.txt/],
  ] as const)('%s exits 2 with no stack trace, and changes no file', async ([command, message]) => {
    const folder = project(FILES);
    const { code, stdout, stderr } = await advisor(folder, ...command.split(' '));
    expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/^\s+at /m);
    const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
    expect(Object.fromEntries(files)).toEqual(FILES);
  });
});

test('init writes a scenario that a bare run finds', async () => {
  const folder = project();
  expect((await advisor(folder, 'init', '--kind', 'set')).code).toBe(0);
  const { code, report } = await measure(folder, '--sizes', '8', '--only', 'Set', '--no-save');
  expect([code, report.scenarios.map(({ kind }) => kind)]).toEqual([0, ['set']]);
  expect(readdirSync(folder)).toEqual(['scenarios']);
});

test('a container is weighed to within a byte an element', async () => {
  const create = '() => ({ map: new Map(), ballast: new Array(2000).fill(0) })';
  const operations = '{ set: (c, key, value) => void c.map.set(key, value), get: (c, key) => c.map.get(key) }';
  const folder = project({
    'mine.mjs': `export default { id: 'Mine', kind: 'map', create: ${create}, operations: ${operations} };`,
  });
  const workload = ['--kind', 'map', '--ops', 'get=1', '--sizes', '1000'];
  const { by } = await measure(folder, ...workload, '--candidate', 'mine.mjs', '--only', 'Map,Mine');
  // A table for 1,024 entries has 3.5 words for each.
  expect(Math.abs(by.Map.measurements[0].bytesPerElement - 28.7)).toBeLessThan(1);
  expect(Math.abs(by.Mine.measurements[0].bytesPerElement - 44.7)).toBeLessThan(1);
});
