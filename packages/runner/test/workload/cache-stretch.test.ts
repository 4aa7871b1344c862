import { expect, test } from 'vitest';
import { below, seededRandom, zipfBelow } from '../../src/base/random.js';
import { generateTape } from '../../src/kinds/generate.js';
import { OPERATIONS } from '../../src/kinds/kinds.js';
import { dealer } from '../../src/kinds/tape/dealer.js';
import { mixOf, scenarioOf, traceOf } from './scenarios.js';

function fileOf(length, keyAt) {
  const random = seededRandom(1, length);
  return Array.from({ length }, (_, i) => keyAt(random, i));
}

const FILES = {
  skewed: fileOf(280_000, (random) => `/page/${zipfBelow(random, 30_000)}`),
  drifting: fileOf(200_000, (random, i) => (i >> 3) + below(random, 3000)),
  'hot, then a scan': fileOf(270_000, (random, i) => (i < 200_000 ? below(random, 500) : i)),
  short: fileOf(300, (random) => `k${below(random, 100)}`),
};

/** The hit rate of a cache that starts empty and goes through the whole file. */
function plainReplay(file, capacity, { operations, ttl }) {
  const next = dealer(operations, OPERATIONS.cache);
  const cache = new Map();
  const oldest = cache.keys();
  let [hits, lookUps] = [0, 0];
  for (const [time, key] of file.entries()) {
    const operation = next();
    const setAt = cache.get(key);
    const isHit = cache.delete(key) && time - setAt < (ttl ?? Infinity);
    if (operation.startsWith('get')) [hits, lookUps] = [hits + Number(isHit), lookUps + 1];
    if (operation.startsWith('get') && isHit) cache.set(key, setAt);
    else if (operation === 'set' || operation === 'getOrSet') cache.set(key, time);
    if (cache.size > capacity) cache.delete(oldest.next().value);
  }
  return hits / lookUps;
}

test.for([
  ['skewed', 20_000, { getOrSet: 1 }],
  ['skewed', 100, { getOrSet: 1 }],
  ['skewed', 10_000, { get: 4, set: 1 }],
  ['drifting', 2000, { getOrSet: 9, set: 1 }],
  ['hot, then a scan', 1000, { getOrSet: 1 }],
  ['skewed', 5000, { getOrSet: 9, delete: 1 }],
  ['skewed', 20_000, { getOrSet: 1 }, 5000],
  ['skewed', 10_000, { getOrSet: 9, set: 1 }, 100_000],
  ['short', 50, { get: 1, set: 1 }],
  ['short', new Set(FILES.short).size, { getOrSet: 1 }],
])("a full cache's hit rate on a %s file at %i is that of a plain replay", ([name, size, weights, ttl = null]) => {
  const file = FILES[name];
  const fields = {
    keys: typeof file[0] === 'string' ? 'string' : 'int',
    trace: traceOf(file),
    operations: mixOf(weights),
    ttl,
  };
  const tape = generateTape(scenarioOf('cache', fields), size, 1);
  expect(Math.abs(tape.hitRate - plainReplay(file, size, fields))).toBeLessThan(ttl === null ? 0.005 : 0.02);
  const keysOf = (from, to) => Array.from(tape.a.subarray(from, to), (index) => tape.keys[index]);
  expect(new Set(keysOf(...tape.sample)).size).toBe(size);
  expect(file.join().includes(keysOf(0, tape.segmentEnds[0]).join())).toBe(true);
});

test('a cache that is only read holds the first keys of the file', () => {
  const fields = { keys: 'string', trace: traceOf([...'abac']), operations: mixOf({ get: 1 }) };
  expect(generateTape(scenarioOf('cache', fields), 2, 1).hitRate).toBe(0.75);
});
