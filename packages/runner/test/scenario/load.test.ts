import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { KIND_NAMES } from '../../src/kinds/kinds.js';
import {
  listBuiltinScenarios,
  loadScenarios,
  type ScenarioFlags,
  scenarioJsonSchema,
  starterScenario,
} from '../../src/scenario/index.js';
import { BUILTINS, folderWith, load, MAP, refusal } from './folder.js';

const namesIn = (files: Record<string, string>, ...names: string[]) =>
  loadScenarios(names, {}, folderWith(files), BUILTINS).map(({ name }) => name);
const builtinNames = listBuiltinScenarios(BUILTINS).map(({ name }) => name);

describe('finding scenarios', () => {
  test('with no names, ./scenarios comes before the built-ins, and job-queue first', () => {
    const files = { 'scenarios/b.YML': MAP, 'scenarios/a.yaml': MAP, 'scenarios/job-queue.yaml': MAP };
    expect(namesIn(files)).toEqual(['job-queue', 'a', 'b']);
    expect(namesIn({ 'scenarios/keys.json': '["a"]' })).toEqual(builtinNames);
    expect(builtinNames[0]).toBe('job-queue');
  });

  test("a folder's key files, modules, reports and schema are passed over", () => {
    const files = {
      'a.yaml': MAP,
      'keys.json': '[{ "kind": "x" }]',
      'events.json': '{ "kind": "x" }\n{ "kind": "y" }',
      'mine.ts': 'export default { kind: "map" }',
      'package.json': '{ "name": "x" }',
      'report.json': '{ "createdAt": "", "scenarios": [{ "kind": "map" }] }',
      'schema.json': JSON.stringify(scenarioJsonSchema()),
    };
    expect(namesIn(files, '.')).toEqual(['a']);
  });

  test('a broken scenario in a folder is reported', () => {
    expect(refusal(() => namesIn({ 'a.yaml': MAP, 'b.json': '{ "kind": "map"' }, '.'))).toMatch(/^b.json:1: /);
  });

  test('a built-in is found in any letter case, also beside a source folder of its name', () => {
    expect(namesIn({ 'scheduler/index.ts': '' }, 'Job_Queue', 'scheduler')).toEqual(['job-queue', 'scheduler']);
  });

  test('an unknown name gets a suggestion', () => {
    expect(refusal(() => namesIn({}, 'job-qeue'))).toContain('Did you mean "job-queue"?');
    expect(refusal(() => namesIn({ 'mine.yaml': MAP }, 'mine'))).toContain('Did you mean "mine.yaml"?');
    expect(refusal(() => namesIn({ 'empty/x.txt': '' }, 'empty'))).toContain('holds no scenarios');
  });

  test('two scenarios cannot share a name, but one file may be named twice', () => {
    expect(refusal(() => namesIn({ 'a.yaml': MAP, 'b.yaml': `${MAP}name: a` }, '.'))).toMatch(/^b.yaml:3: .*a.yaml/);
    expect(namesIn({ 'a.yaml': MAP }, 'a.yaml', '.')).toEqual(['a']);
  });
});

describe('flags', () => {
  test('describe a scenario alone', () => {
    const flags = { kind: 'Map', ops: 'get=80%, set=20%', keys: 'string', sizes: '10,100,1k', requires: 'sorted' };
    expect(loadScenarios([], flags, '.')).toMatchObject([
      {
        name: 'map',
        keys: 'string',
        operations: { get: 0.8, set: 0.2 },
        sizes: [10, 100, 1000],
        requires: ['sorted'],
        warnings: [],
      },
    ]);
  });

  test('take the place of fields in any spelling, of phases and of a target that they leave out', () => {
    const file = 'kind: map\nHIT_RATE: 1\ntarget: 1k\nphases: [{ operations: { set: 1 }, count: n }]';
    expect(load(file, { hitRate: '50%', ops: 'get,has', sizes: '10' })).toMatchObject({
      hitRate: 0.5,
      operations: { get: 0.5, has: 0.5 },
      phases: null,
      sizes: [10],
      target: 10,
    });
    expect(load(file, { sizes: '1000 10k' }).target).toBe(1000);
  });

  test("paths are relative to the scenario, and a flag's to the working folder", () => {
    const cwd = folderWith({
      'sub/q.yaml': `${MAP}keys: { file: k.csv, column: a }`,
      'sub/k.csv': 'a,b\n1,2',
      'k.csv': 'a,b\n3,4',
    });
    const keys = (flags: ScenarioFlags) => loadScenarios(['sub'], flags, cwd)[0].trace?.distinct;
    expect(keys({})).toEqual(['1']);
    expect(keys({ column: 'b', as: 'int' })).toEqual([2]);
    expect(keys({ keysFile: 'k.csv', column: 'a' })).toEqual(['3']);
  });

  test.each<[ScenarioFlags, RegExp]>([
    [{ sizes: '10,000' }, /^--sizes: "10,000" is ambiguous: commas separate/],
    [{ ops: 'gett=1' }, /^--ops: .*Did you mean "get"/],
    [{ ops: 'get=1,set' }, /^--ops: "set" has no weight/],
    [{ hitRate: '2' }, /^--hit-rate: /],
    [{ column: 'a' }, /^--column: .*--keys-file/],
    [{ keys: 'int', keysFile: 'k.txt' }, /^--keys: .*--as/],
    [{ keysFile: 'gone.txt' }, /^--keys-file: there is no key file gone.txt/],
  ])('%j is refused by its flag', (flags, message) => expect(refusal(() => load(MAP, flags))).toMatch(message));
});

describe('what ships', () => {
  // Beside a oneOf, zod's reader would let unknown fields pass.
  const { oneOf: _, ...fields } = scenarioJsonSchema();
  const editor = z.fromJSONSchema(fields);

  test.each(builtinNames)('%s is described, fits the default budget and loads without warnings', (name) => {
    const [scenario] = loadScenarios([name], {}, folderWith({}), BUILTINS);
    expect(scenario).toMatchObject({ name, description: expect.any(String), warnings: [] });
    expect(scenario.sizes.length).toBeLessThanOrEqual(5);
    expect(Math.max(...scenario.sizes)).toBeLessThanOrEqual(100_000);
    expect(scenario.kind === 'ownership' ? [null] : ['Array', 'Map', 'Set', 'Object']).toContain(scenario.current);
    expect(editor.safeParse(parse(readFileSync(join(BUILTINS, `${name}.yaml`), 'utf8'))).error).toBeUndefined();
  });

  test.each(KIND_NAMES)('the starter for %s loads, also with its options switched on', (kind) => {
    expect(load(starterScenario(kind))).toMatchObject({ kind, warnings: [] });
    const switchedOn = starterScenario(kind).replace(/^# (?!keys)([a-z]\w+: )/gm, '$1');
    expect(load(switchedOn, {}, { 'mine.ts': '' })).toMatchObject({ target: 10_000, objective: 'memory' });
  });

  test('the JSON Schema takes the spellings of values, and no mistakes', () => {
    const accepts = (line: string) => editor.safeParse(parse(MAP + line)).success;
    const right = [
      'sizes: [10k, 10_000, 1e4, "10,000"]',
      'hitRate: 90%',
      'keys: Dense_Int',
      'expect: { complexity: O(n²) }',
    ];
    expect(right.filter(accepts)).toEqual(right);
    expect(['sizes: [many]', 'keys: text', 'hitrat: 1', 'keys: { column: a }'].filter(accepts)).toEqual([]);
  });
});
