import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { HashMultiSet, IntHashMap, LruCache, tupleKeys } from '../../src/index.js';
import { bytesForEach, bytesInUse } from '../memory.js';
import { ALL, filled, MAPS, put, range, takesAnyKey } from './families.js';

const MILLION = 1_000_000;

/** Hands `use` some new objects, and returns which of them are still alive after it. */
async function survivors(count, use) {
  const refs = (() => {
    const objects = range(count).map(() => [1, 2]);
    use(objects);
    return objects.map((object) => new WeakRef(object));
  })();
  await nextTurn();
  gc();
  return range(count).filter((i) => refs[i].deref() !== undefined);
}

describe.each(ALL)('$name', ({ create }) => {
  test('holds a million elements, and gives their memory back', () => {
    const before = bytesInUse();
    const container = create();
    for (let i = 0; i < MILLION; i++) put(container, i);
    let sum = 0;
    for (const key of container.keys()) if (container.has(key)) sum += key;
    expect([container.size, sum]).toEqual([MILLION, (MILLION * (MILLION - 1)) / 2]);
    expect(container.retain((_, key) => key < 10)).toBe(MILLION - 10);
    container.shrinkToFit();
    // Any one column that stayed would take 4 MB.
    expect(bytesInUse() - before).toBeLessThan(2 * MILLION);
    expect(new Set(container.keys())).toEqual(new Set(range(10)));
  });

  test('takes a few hundred bytes when empty', () => {
    // The largest takes 392. One builtin `Map` more would add 184.
    expect(bytesForEach(10_000, () => range(10_000).map(() => create()))).toBeLessThan(500);
  });
});

test.each([
  ['int32 values', 17.5, (i) => i],
  ['other values', 26, () => null],
])('an IntHashMap of a million %s takes under %d bytes for each', (_, limit, value) => {
  const bytes = bytesForEach(MILLION, () => {
    const map = new IntHashMap();
    for (let i = 0; i < MILLION; i++) map.set(i, value(i));
    return map;
  });
  expect(bytes).toBeLessThan(limit);
});

test.each(MAPS)('$name lets go of the values that it drops', async ({ create }) => {
  const map = create();
  const alive = await survivors(50, (objects) => {
    for (const [key, object] of objects.entries()) put(map, key, object);
    for (let key = 0; key < 20; key++) map.delete(key);
    map.retain((_, key) => key >= 48);
    map.update(48, () => 0);
  });
  expect([alive, map.size]).toEqual([[49], 2]);
});

test.each(ALL.filter(takesAnyKey))('$name lets go of the keys that it drops', async ({ create }) => {
  const container = create();
  const alive = await survivors(200, (objects) => {
    filled(container, objects);
    for (const object of objects.slice(1)) container.delete(object);
  });
  expect([alive, container.size]).toEqual([[0], 1]);
});

test('a cache lets go of what it evicts', async () => {
  const cache = new LruCache(2);
  expect([await survivors(9, (objects) => filled(cache, objects)), cache.size]).toEqual([[7, 8], 2]);
});

test.each([
  ['deleteOne', (set) => set.deleteOne([1, 2])],
  ['retain', (set, objects) => set.retain((member) => member !== objects[0])],
])('a multiset lets go of the oldest of equal members after %s', async (_, remove) => {
  const set = new HashMultiSet([], tupleKeys);
  expect([await survivors(4, (objects) => remove(filled(set, objects), objects)), set.size]).toEqual([[1, 2, 3], 3]);
});

test('a million equal members come and go one at a time', () => {
  const set = new HashMultiSet();
  for (let i = 0; i < MILLION; i++) set.add('same');
  expect(set.count('same')).toBe(MILLION);
  for (const member of set) set.deleteOne(member);
  expect(set.size).toBe(0);
});
