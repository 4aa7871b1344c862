import { afterEach, describe, expect, test, vi } from 'vitest';
import { HashSet, IntHashMap, IntHashSet, LruCache, numberKeys, stringKeys, tupleKeys } from '../../src/index.js';
import { filled } from './families.js';
import { checkInvariants, probeCounts } from './invariants.js';

// The tables draw their seed as they load.
vi.hoisted(() => vi.spyOn(Math, 'random').mockReturnValue(0.2026));
afterEach(() => vi.restoreAllMocks());

/** Fills 2^15 slots almost to their limit, where random keys take 1.8 probes on average. */
const COUNT = 20_000;

const keysBy = (pattern) => Array.from({ length: COUNT }, (_, i) => pattern(i));
const mean = (counts) => counts.reduce((sum, count) => sum + count, 0) / counts.length;

function expectFewProbes(container, meanLimit = 2.1) {
  const counts = probeCounts(container);
  expect(counts.length).toBeGreaterThanOrEqual(container.size - 1);
  expect(mean(counts)).toBeLessThan(meanLimit);
  expect(Math.max(...counts)).toBeLessThan(150);
}

const INTS = {
  ascending: (i) => i,
  descending: (i) => -i,
  'multiples of 2^16': (i) => i << 16,
  'multiples of 2^16 + 1': (i) => Math.imul(i, 65_537),
  'multiples of 1,000': (i) => i * 1000,
  'multiples of a Fibonacci number': (i) => i * 46_368,
  'cells of a packed grid': (i) => ((i % 141) << 16) | (i / 141),
};

const PATTERNS = [
  ...Object.entries(INTS).map(([name, pattern]) => [name, numberKeys, pattern]),
  ['floats that differ in low bits', numberKeys, (i) => 1 + i * Number.EPSILON],
  ['multiples of 2^32', numberKeys, (i) => i * 2 ** 32],
  ['fractions, each its own hash', { hash: (key) => key }, (i) => i / COUNT],
  ['long common prefixes', stringKeys, (i) => `${'/usr/share'.repeat(20)}${i}`],
  ['long common suffixes', stringKeys, (i) => `${i}${'.example'.repeat(20)}`],
  ['[a, b] with [b, a]', tupleKeys, (i) => [i % 141, Math.floor(i / 141)]],
  ['[a, a]', tupleKeys, (i) => [i, i]],
  ['[a, -a]', tupleKeys, (i) => [i, -i]],
  ['cells of a cube', tupleKeys, (i) => [i % 28, Math.floor(i / 28) % 28, Math.floor(i / 784)]],
  ['pairs of strings', tupleKeys, (i) => [`${i % 141}`, `${Math.floor(i / 141)}`]],
];

/** Each bit of `i` flips the top bit of one word of two characters, and what that does to the hash in the next word. */
function cancelling(i) {
  const words = Array.from({ length: 16 }, (_, at) => (((i >> at) & 1) << 31) ^ (((2 * i) >> at) & 1 ? 0x80010000 : 0));
  return words.map((word) => String.fromCharCode(word & 0xffff, word >>> 16)).join('');
}

describe('ordinary keys take few probes', () => {
  test.each(Object.entries(INTS))('int32: %s', (_, pattern) => {
    expectFewProbes(new IntHashSet(keysBy(pattern)));
    expectFewProbes(new IntHashMap(keysBy((i) => [pattern(i), i])));
  });

  test.each(PATTERNS)('hashed: %s', (_, options, pattern) => {
    const set = new HashSet(keysBy(pattern), options);
    expect(set.size).toBe(COUNT);
    expectFewProbes(set);
  });

  test.each([
    ...Object.entries(INTS),
    ['numerals', String],
    ['texts whose high bits would cancel out under any seed', cancelling],
    ['ids with a common prefix', (i) => `user:${i.toString(36)}`],
    ['paths with a common suffix', (i) => `${i % 141}/${Math.floor(i / 141)}/index.html`],
  ])('in a cache: %s', (_, pattern) => {
    expectFewProbes(filled(new LruCache(COUNT), keysBy(pattern)));
  });

  test('while a hash that always collides takes many', () => {
    expect(mean(probeCounts(new HashSet(Array(99).keys(), { hash: () => 0 })))).toBe(50);
  });
});

describe('strides take few probes whatever the seed', () => {
  /** Fills 2^11 slots almost to their limit. Random keys stay under this mean too, though not by much. */
  const [SIZE, MEAN_LIMIT] = [1250, 2.35];
  const strides = [...Array.from({ length: 22 }, (_, bit) => 2 ** bit), 65_535, 65_537];
  const seeds = Array.from({ length: 40 }, (_, i) => Math.imul(i + 1, 0x2545f491) >>> 2);

  test.each([
    ['IntHashSet', () => new IntHashSet(null, { capacity: SIZE }), (set, key) => set.add(key)],
    ['IntHashMap', () => new IntHashMap(null, { capacity: SIZE }), (map, key) => map.set(key, 1)],
  ])('%s', (_, create, add) => {
    for (const stride of strides) {
      for (const seed of seeds) {
        const container = create();
        container.table.seed = seed;
        for (let i = 1; i <= SIZE; i++) add(container, (i * stride) | 0);
        // A table that had to take a new seed would hide a bad one.
        expect(container.table.seed).toBe(seed);
        expect(mean(probeCounts(container)), `stride ${stride}, seed ${seed}`).toBeLessThan(MEAN_LIMIT);
      }
    }
  });

  test.each([
    ['numberKeys', (library) => library.numberKeys, (key) => key],
    ['a hash that is the key', () => ({ hash: (key) => key }), (key) => key],
    ['tupleKeys', (library) => library.tupleKeys, (key) => [7, key]],
  ])('HashSet with %s', async (_, optionsOf, keyOf) => {
    for (const seed of seeds.slice(0, 12)) {
      vi.resetModules();
      vi.spyOn(Math, 'random').mockReturnValue(seed / 2 ** 30);
      const library = {
        ...(await import('../../src/hashed/hash-set.js')),
        ...(await import('../../src/hashed/hashers.js')),
      };
      for (const stride of strides) {
        const keys = Array.from({ length: SIZE }, (_, i) => keyOf(((i + 1) * stride) | 0));
        const counts = probeCounts(new library.HashSet(keys, optionsOf(library)));
        expect(mean(counts), `stride ${stride}, seed ${seed}`).toBeLessThan(MEAN_LIMIT);
      }
    }
  });
});

describe('keys that come in the order of another table take few probes on the way in', () => {
  function meanProbesToAdd(set, keys) {
    const table = set.table;
    let probes = 0;
    for (const key of keys) {
      probes += ((~table.find(key) - table.home(key)) & table.mask) + 1;
      set.add(key);
    }
    return probes / keys.size;
  }

  test.each([60, 300, 1200, 5000, 80_000])('copying %i', (size) => {
    const source = new IntHashSet(Array.from({ length: size }, (_, i) => i + 1));
    expect(meanProbesToAdd(new IntHashSet(), source)).toBeLessThan(6);
  });

  test('merging two tables that share their seed and size', () => {
    const [odd, even] = [1, 2].map((first) => new IntHashSet(null, { capacity: COUNT }).add(first));
    for (let i = 1; i < COUNT; i++) even.add(2 * i + 2);
    for (let i = 1; i < 0.7 * COUNT; i++) odd.add(2 * i + 1);
    expect(meanProbesToAdd(odd, even)).toBeLessThan(6);
  });

  test('a HashSet iterates in an order that owes nothing to the hash', () => {
    const keys = keysBy((i) => i);
    expect(new HashSet(keys, numberKeys).toArray()).toEqual(keys);
  });
});

describe.each([
  ['IntHashSet', (keys) => new IntHashSet(keys)],
  ['HashSet', (keys) => new HashSet(keys, { capacity: COUNT })],
  ['HashSet with numberKeys', (keys) => new HashSet(keys, numberKeys)],
])('endless churn neither slows nor grows %s', (_, create) => {
  test.each([
    ['the oldest key leaves', (_set, i) => i - COUNT],
    ['the newest key leaves', (_set, i) => i - 1],
    // In an int table that key ends a run of full slots, so its removal moves no other key nearer to home.
    ['the first key in iteration order leaves', (set) => set.keys().next().value, 2.7],
  ])('%s', (_name, victim, meanLimit = undefined) => {
    const set = create(keysBy((i) => i));
    const load = set.loadFactor;
    const rebuilds = vi.spyOn(set.table.index ?? set.table, set.table.index?.slots ? 'rebuild' : 'rehash');
    for (let i = COUNT; i < 15 * COUNT; i++) {
      set.delete(victim(set, i));
      set.add(i);
    }
    expect(set.size).toBe(COUNT);
    expect(set.loadFactor).toBe(load);
    expect(rebuilds.mock.calls.length).toBeLessThan(3);
    expectFewProbes(set, meanLimit);
  });
});

test('endless eviction neither slows nor grows a cache', () => {
  const cache = new LruCache(COUNT);
  for (let i = 0; i < 15 * COUNT; i++) cache.set(i, i);
  expect(cache.table.loadFactor).toBe(COUNT / 2 ** 15);
  expectFewProbes(cache);
});

test('a small cache halves the load of its index once it is full', () => {
  const cache = new LruCache(1200);
  for (let i = 0; i < 5000; i++) cache.set(i, i);
  expect(cache.table.loadFactor).toBe(1200 / 2 ** 12);
  checkInvariants(cache);
});
