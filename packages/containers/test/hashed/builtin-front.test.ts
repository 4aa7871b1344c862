import assert from 'node:assert/strict';
import { describe, expect, test, vi } from 'vitest';
import { HashMap, HashSet } from '../../src/index.js';
import { filled, put, range } from './families.js';
import { checkInvariants } from './invariants.js';

const words = (count) => range(count).map((i) => `word ${i}`);

describe.each([HashMap, HashSet])('%o with no options', (Class) => {
  test('stays in a builtin through ordinary churn', () => {
    const keys = words(30_000);
    const container = filled(new Class(), keys.slice(0, 1000));
    for (let i = 1000; i < keys.length; i++) put(container, keys[i]).delete(keys[i - 1000]);
    expect(container.builtin.size).toBe(1000);
    assert.deepEqual(container.clone(), container);
  });

  test.each([
    ['one string', ['hot']],
    ['a few objects', [{}, {}, {}]],
  ])('leaves no long trail of deleted entries in a large builtin when %s comes and goes', (_, hot) => {
    const container = filled(new Class(), words(20_000));
    const churn = () => range(1000).map((i) => put(container, hot[i % hot.length]).delete(hot[i % hot.length]));
    churn();
    const inserts = vi.spyOn(container.table.index.others.settled, 'set');
    churn();
    expect(inserts).not.toHaveBeenCalled();
    for (const key of words(1000)) put(container, `new ${key}`).delete(key);
    expect(inserts).toHaveBeenCalled();
    expect(container.size).toBe(20_000);
    checkInvariants(container);
    checkInvariants(container.clone());
  });

  test('moves many int32 keys to a table, with the room that was reserved', () => {
    const container = filled(new Class([], { capacity: 80_000 }), ['first', ...range(20_000)]);
    expect(container.loadFactor).toBe(20_000 / 2 ** 17);
    expect([...container.keys()]).toEqual(['first', ...range(20_000)]);
  });

  test('moves an int32 key out of a builtin that nears the limit of the engine', () => {
    const container = filled(new Class(), ['a']);
    vi.spyOn(container.builtin, 'size', 'get').mockReturnValue(2 ** 23);
    expect(put(container, 1).table.keys).toEqual(['a', 1]);
  });

  test('leaves a finished iterator finished when it moves', () => {
    const container = filled(new Class(), ['a']);
    const iterator = container.keys();
    expect([...iterator]).toEqual(['a']);
    filled(container, range(20_000));
    expect([container.builtin, iterator.next()]).toEqual([undefined, { value: undefined, done: true }]);
  });
});

test('a HashMap that is mostly updated moves to a table, even in the middle of a loop', () => {
  const counts = new HashMap(words(1000).map((word) => [word, 1]));
  for (const word of counts.keys()) counts.update(word, (count) => count + 1);
  expect(counts.builtin).toBeUndefined();
  expect(counts.toArray()).toEqual(words(1000).map((word) => [word, 2]));
});

test.each(['update', 'getOrInsertComputed'])('the callback of %s may make a HashMap move', (method) => {
  const map = new HashMap();
  map[method]('total', () => filled(map, range(20_000)).size);
  expect([map.builtin, map.get('total')]).toEqual([undefined, 20_000]);
});
