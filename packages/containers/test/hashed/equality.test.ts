import { isDeepStrictEqual } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { filled, range } from './families.js';

afterEach(() => vi.restoreAllMocks());

function passesToEqual(a, b) {
  try {
    expect(a).toEqual(b);
    return true;
  } catch {
    return false;
  }
}

/** Two ways to come by the same keys. */
const HISTORIES = [3, 8, 9, 12, 40].flatMap((size) => {
  const plain = (container) => filled(container, range(size));
  const detour = (extra) => (container) => filled(container, [extra, ...range(size)]).delete(extra) && container;
  return [
    [plain, plain],
    [plain, (container) => filled(container, range(size).reverse())],
    [plain, (container) => filled(container, [1, 0, ...range(size)])],
    [detour(100), detour(200)],
  ];
});

function verdicts(library) {
  const makers = [
    ...['IntHashSet', 'IntHashMap', 'BitSet'].map((name) => () => new library[name]()),
    ...[undefined, library.numberKeys].flatMap((options) => [
      () => new library.LruCache(50, options),
      ...['HashSet', 'HashMap', 'LinkedHashMap', 'HashMultiMap', 'HashMultiSet'].map(
        (name) => () => new library[name]([], options),
      ),
    ]),
  ];
  return makers.flatMap((make) =>
    HISTORIES.map((pair) => pair.map((build) => build(make()))).map(([a, b]) => [
      passesToEqual(a, b),
      isDeepStrictEqual(a, b),
    ]),
  );
}

async function libraryWithSeed(seed) {
  vi.resetModules();
  vi.spyOn(Math, 'random').mockReturnValue(seed);
  return await import('../../src/hashed/index.js');
}

test('a deep comparison gives the same verdict whatever the seed of the process', async () => {
  const expected = verdicts(await libraryWithSeed(0.5));
  for (const i of range(8)) expect(verdicts(await libraryWithSeed(0.01 + i / 8.1))).toEqual(expected);
});

test('small int32 containers are equal whatever the order of their inserts, and only to the same contents', async () => {
  const { IntHashMap, IntHashSet } = await libraryWithSeed(0.3);
  for (const Class of [IntHashMap, IntHashSet]) {
    expect(filled(new Class(), [3, 0, -1, 2])).toEqual(filled(new Class(), [-1, 2, 3, 0]));
    expect(filled(new Class(), [3, 0, -1, 2])).not.toEqual(filled(new Class(), [-1, 2, 3, 1]));
  }
});
