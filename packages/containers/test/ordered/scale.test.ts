import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { compareBy, OrderedMap } from '../../src/ordered/index.js';
import { bytesForEach, bytesInUse } from '../memory.js';
import { checkInvariants, classes, scattered, upTo } from './support.js';

const MILLION = 1_000_000;

describe.each(classes)('$name', ({ make, put, element, isMap }) => {
  it('holds a million elements, and gives their memory back', () => {
    const before = bytesInUse();
    const container = make([]);
    for (let key = 0; key < MILLION; key++) put(container, key);
    let inOrder = 0;
    for (const key of container.keys()) if (key === inOrder) inOrder++;
    expect(inOrder).toBe(MILLION);
    expect([container.at(765_432), container.rank(765_432)]).toEqual([element(765_432), 765_432]);
    expect(container.deleteRange(50, MILLION / 2)).toBe(MILLION / 2 - 50);
    while (container.size > 100) container.pop();
    // Any one column that stayed would take 4 MB.
    expect(bytesInUse() - before).toBeLessThan(2 * MILLION);
    checkInvariants(container);
  });

  it('is built from unsorted keys with O(n log n) comparisons', () => {
    let calls = 0;
    const compare = (a, b) => {
      calls++;
      return a - b;
    };
    const container = make(scattered(2 ** 14), { compare });
    expect(calls).toBeLessThan(2 ** 14 * 16);
    checkInvariants(container);
  });

  it('lets go of removed keys and values, in branches and finished iterators too', async () => {
    const container = make([], { compare: compareBy((key) => key.id) });
    const refs = scattered(5000).flatMap((id) => {
      const [key, value] = [{ id }, { id }];
      put(container, key, value);
      return (isMap ? [key, value] : [key]).map((object) => new WeakRef(object));
    });
    const survivors = async () => {
      await setImmediate();
      gc();
      return refs.filter((ref) => ref.deref() !== undefined).length / (isMap ? 2 : 1);
    };
    const iterator = container.keys();
    expect(Array.from(iterator).length).toBe(5000);
    for (const id of upTo(2500)) container.delete({ id: id * 2 });
    expect(await survivors()).toBe(2500);
    container.deleteRange({ id: 1000 }, { id: 2000 });
    container.shift();
    container.pop();
    expect(await survivors()).toBe(1998);
    container.retain((_, key) => key.id < 1000);
    expect(await survivors()).toBe(499);
    container.clear();
    expect(await survivors()).toBe(0);
    expect(iterator.next().done).toBe(true);
  });
});

it('keeps a million small integers, set in random order, in 24 bytes each in an OrderedMap', () => {
  const bytes = bytesForEach(MILLION, () => {
    const map = new OrderedMap();
    // A xorshift generator repeats no value within its period.
    for (let i = 0, key = 1; i < MILLION; i++) {
      key ^= key << 13;
      key ^= key >>> 17;
      key ^= key << 5;
      map.set(key, i);
    }
    expect(map.size).toBe(MILLION);
    return map;
  });
  expect(bytes).toBeLessThan(24);
});
