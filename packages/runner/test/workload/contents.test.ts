import { describe, expect, test } from 'vitest';
import { run } from '../../dist/index.js';
import { generateTape } from '../../src/kinds/generate.js';
import { OPERATIONS } from '../../src/kinds/kinds.js';
import { generatedKeys } from '../../src/kinds/tape/key-space.js';
import { trackOf } from '../../src/kinds/tape/track.js';
import { valueTraitsOf } from '../../src/kinds/tape/values.js';
import { loadScenarios, scenarioFromObject } from '../../src/scenario/index.js';
import { folderWith, refusal } from '../scenario/folder.js';

const tapeOf = (fields, size) => generateTape(scenarioFromObject(fields, '.'), size, 1, 4000);
const resultAt = ({ checksums }, row) => (checksums[row + 1] - Math.imul(checksums[row], 31)) | 0;

test.for(['float', 'string', 'record'])('%s values ascend with their ids, and give them back', (type) => {
  const { make, idOf, compare, next } = valueTraitsOf(type);
  const ids = [0, 1, 63, 64, 4095, 2 ** 20, 2 ** 30 - 1, 2 ** 30];
  expect(ids.map(make).reverse().sort(compare).map(idOf)).toEqual(ids);
  expect([next(undefined), next(make(63)), undefined].map(idOf)).toEqual([1, 64, -1]);
});

test('made-up keys look like real ones', () => {
  const [uuid, url, bigint, date] = ['uuid', 'url', 'bigint', 'date'].map((type) => generatedKeys(type, 100, 1)(57));
  expect(uuid).toMatch(/^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
  expect(new URL(url).href).toBe(url);
  expect(bigint.toString(2)).toHaveLength(63);
  expect(date.getUTCFullYear()).toBe(2024);
});

test('equal dates are separate objects, as they are in a program', () => {
  const tape = tapeOf({ kind: 'set', keys: 'date', hitRate: 1, operations: { has: 1 } }, 1);
  const { keys } = trackOf(tape);
  expect(keys[0]).toEqual(keys[1]);
  expect(keys[0]).not.toBe(keys[1]);
});

test('an entry expires exactly ttl operations after it was set', () => {
  const tape = tapeOf({ kind: 'cache', ttl: 12, operations: { get: 4, set: 1 } }, 10);
  const setAt = new Map(Array.from(tape.a.subarray(...tape.sample), (key, i) => [key, i - 10]));
  const ages = { hit: new Set<number>(), miss: new Set<number>() };
  for (let row = 0; row < tape.length; row++) {
    if (OPERATIONS.cache[tape.codes[row]] === 'set') setAt.set(tape.a[row], row);
    else if (setAt.has(tape.a[row])) ages[resultAt(tape, row) < 0 ? 'miss' : 'hit'].add(row - setAt.get(tape.a[row]));
  }
  expect([Math.max(...ages.hit), Math.min(...ages.miss)]).toEqual([11, 12]);
});

test('a prefix is the shortest that few enough keys have', () => {
  const tape = tapeOf({ kind: 'set', keys: 'url', hitRate: 1, rangeLength: 5, operations: { prefix: 1 } }, 300);
  const held = Array.from(tape.a.subarray(...tape.sample), (index) => tape.keys[index]);
  const count = (text) => held.filter((key) => key.startsWith(text)).length;
  for (const index of tape.a.subarray(0, 200)) {
    const text = tape.keys[index];
    expect([count(text) >= 1, count(text) <= 5, count(text.slice(0, -1)) > 5], text).toEqual([true, true, true]);
  }
});

test('of a stream in random order, about k ln(n / k) items enter the best k', () => {
  const tape = tapeOf({ kind: 'priority-queue', values: 'float', operations: { pushPop: 1 } }, 100);
  const entered = Array.from(tape.codes).filter((_, row) => resultAt(tape, row) !== tape.b[row]).length;
  expect(entered / (100 * Math.log(1 + tape.length / 100))).toBeCloseTo(1, 0.5);
});

test('so it is too when a later phase lists the best', () => {
  const tape = generateTape(loadScenarios(['../../../../scenarios/top-k.yaml'], {}, import.meta.dirname)[0], 100, 1);
  const offers = Array.from(tape.codes.subarray(100, 10_100), (_, i) => resultAt(tape, 100 + i) !== tape.b[100 + i]);
  expect(offers.filter(Boolean).length / (100 * Math.log(101))).toBeCloseTo(1, 0.5);
});

test('a life of intervals may grow far past the size', () => {
  expect(tapeOf({ kind: 'intervals', phases: [{ operations: { add: 1 }, count: '9n' }] }, 10).period).toBe(90);
});

test.for([
  [{ kind: 'sequence', keys: 'string', operations: { push: 1 } }, 'say what it holds with "values"'],
  [{ kind: 'set', values: 'record', operations: { has: 1 } }, 'Write "keys: object"'],
  [{ kind: 'map', values: 'object', operations: { get: 1 } }, '"object" is not a value type'],
  [{ kind: 'map', ttl: 5, operations: { get: 1 } }, 'use "kind: cache"'],
  [{ kind: 'cache', ttl: '5m', operations: { get: 1 } }, 'counts operations, not time'],
  [{ kind: 'cache', ttl: '30 seconds', operations: { get: 1 } }, 'counts operations, not time'],
  [{ kind: 'cache', ttl: 0, operations: { get: 1 } }, 'too small'],
  [{ kind: 'map', freshKeys: true, operations: { get: 1 } }, 'only strings are built afresh'],
  [{ kind: 'map', keys: 'url', freshKeys: 'maybe', operations: { get: 1 } }, 'true or false'],
  [{ kind: 'set', operations: { prefix: 1 } }, '"prefix" needs keys that are strings'],
  [{ kind: 'map', keys: 'object', operations: { rank: 1 } }, '"rank" needs'],
  [{ kind: 'intervals', keys: 'uuid', operations: { add: 1 } }, 'Choose from: int, dense-int, float, date'],
])('%j is refused', ([fields, message]) => {
  expect(refusal(() => scenarioFromObject(fields, '.'))).toContain(message);
});

test('a key file’s strings are fresh unless the scenario or a flag says otherwise', () => {
  const text = 'kind: set\nkeys: { file: keys.txt }\noperations: { has: 1 }\n';
  const cwd = folderWith({ 'keys.txt': 'a\nb\n', 'a.yaml': text, 'b.yaml': `${text}freshKeys: no\n` });
  const freshness = (name, flags = {}) => loadScenarios([name], flags, cwd)[0].freshKeys;
  expect([freshness('a.yaml'), freshness('b.yaml')]).toEqual([true, false]);
  expect([freshness('a.yaml', { freshKeys: false }), freshness('b.yaml', { freshKeys: true })]).toEqual([false, true]);
});

describe('the user’s candidates', () => {
  const quick = { rounds: 1, budget: '1ms' };
  const outcomesOf = ({ scenarios: [{ candidates }] }) =>
    Object.fromEntries(candidates.map(({ id, source, reason }) => [id, reason ?? source]));

  test('hold ints unless they say more, are checked on records, and may have the id of a newer candidate', async () => {
    const cwd = folderWith({
      'mine.mjs': `const queue = { kind: 'sequence', create: () => [], operations: { push: (a, v) => a.push(v), shift: (a) => a.shift() } };
        export default [
          { ...queue, id: 'Ints' },
          { ...queue, id: 'Array:ring', values: ['int', 'record'] },
          { ...queue, id: 'Stale', values: ['record'], operations: { ...queue.operations, shift: (a) => a[0] } },
        ];`,
    });
    const scenario = { kind: 'sequence', values: 'record', sizes: [10], operations: { push: 1, shift: 1 } };
    const only = ['Ints', 'Array:ring', 'Stale', 'TypedVector'];
    const report = await run(scenario, { ...quick, cwd, candidates: ['mine.mjs'], only });
    expect(report.scenarios[0]).toMatchObject({ values: 'record', freshKeys: false, ttl: null });
    expect(outcomesOf(report)).toEqual({
      TypedVector: 'does not hold record values',
      Ints: "does not hold record values, unless you give it values: ['record']",
      'Array:ring': 'custom',
      Stale: 'wrong result: operation 4 (shift) at size 10 gave the wrong record',
    });
  });

  test('expire by the clock in their context, or are left out', async () => {
    const cwd = folderWith({
      'mine.mjs': `import { LruCache } from 'container-advisor/containers';
        const cache = { kind: 'cache', operations: { getOrSet: (c, k, v) => c.getOrInsert(k, v) , set: (c, k, v) => c.set(k, v) } };
        const forever = ({ capacity }) => new LruCache(capacity);
        export default [
          { ...cache, id: 'Old', create: forever },
          { ...cache, id: 'Liar', expires: true, create: forever },
          { ...cache, id: 'Mine', expires: true, create: ({ capacity, ttl, now }) => new LruCache(capacity, { ttl, now }) },
        ];`,
    });
    const scenario = { kind: 'cache', ttl: 20, sizes: [10], operations: { getOrSet: 1 } };
    const report = await run(scenario, { ...quick, cwd, candidates: ['mine.mjs'], only: ['Old', 'Liar', 'Mine'] });
    expect(outcomesOf(report)).toEqual({
      Old: 'does not expire its entries, unless you give it expires: true',
      Liar: expect.stringMatching(/^wrong result/),
      Mine: 'custom',
    });
  });
});
