import assert from 'node:assert/strict';
import { describe, expect, test, vi } from 'vitest';
import { HashMap, HashSet } from '../../src/index.js';
import { filled, put, range } from './families.js';
import { checkInvariants } from './invariants.js';

const words = (count) => range(count).map((i) => `word ${i}`);

describe.each([HashMap, HashSet])('%o with no options', (Class) => {
  test('stays in a builtin through ordinary churn', () => {
    const keys = words(60_000);
    const container = filled(new Class(), keys.slice(0, 5000));
    for (let i = 5000; i < keys.length; i++) put(container, keys[i]).delete(keys[i - 5000]);
    expect(container.builtin.size).toBe(5000);
    assert.deepEqual(container.clone(), container);
  });

  test.each([
    ['one string', ['a key that is too long to hash']],
    ['a few objects', [{}, {}, {}]],
  ])('leaves no long trail of deleted entries in a large builtin when %s comes and goes', (_, hot) => {
    const container = filled(
      new Class(),
      range(20_000).map((i) => i + 0.5),
    );
    const churn = () => range(4000).map((i) => put(container, hot[i % hot.length]).delete(hot[i % hot.length]));
    churn();
    const inserts = vi.spyOn(container.table.index.others.settled, 'set');
    churn();
    expect(inserts).not.toHaveBeenCalled();
    for (const i of range(1000)) put(container, i + 0.25).delete(i + 0.5);
    expect(inserts).toHaveBeenCalled();
    expect(container.size).toBe(20_000);
    checkInvariants(container);
    checkInvariants(container.clone());
  });

  test('moves to a table at its first int32 key, if room was reserved', () => {
    const container = filled(new Class([], { capacity: 80_000 }), ['first', ...range(20_000)]);
    expect(container.loadFactor).toBe(20_001 / 2 ** 17);
    expect([...container.keys()]).toEqual(['first', ...range(20_000)]);
  });

  test('moves an int32 key out of a builtin that nears the limit of the engine', () => {
    const container = filled(new Class(), ['a']);
    vi.spyOn(container.builtin, 'size', 'get').mockReturnValue(2 ** 23);
    expect(put(container, 1).table.keys).toEqual(['a', 1]);
  });

  test('leaves a finished iterator finished when it moves', () => {
    const container = filled(new Class([], { capacity: 9 }), ['a']);
    const iterator = container.keys();
    expect([...iterator]).toEqual(['a']);
    put(container, 1);
    expect([container.builtin, iterator.next()]).toEqual([undefined, { value: undefined, done: true }]);
  });
});

test('a HashMap that is mostly updated moves to a table, even in the middle of a loop', () => {
  const counts = new HashMap(words(1000).map((word) => [word, 1]));
  for (const word of counts.keys()) for (const _ of range(3)) counts.update(word, (count) => count + 1);
  expect(counts.builtin).toBeUndefined();
  expect(counts.toArray()).toEqual(words(1000).map((word) => [word, 4]));
});

test.each(['update', 'getOrInsertComputed'])('the callback of %s may make a HashMap move', (method) => {
  const map = new HashMap([], { capacity: 9 });
  map[method]('total', () => filled(map, range(20_000)).size);
  expect([map.builtin, map.get('total')]).toEqual([undefined, 20_000]);
});
