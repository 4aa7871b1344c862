import { expect, it } from 'vitest';
import { descending, FlatMap, OrderedMap, OrderedMultiMap, RedBlackMap } from '../../src/ordered/index.js';

const WORDS = ['three', 'one', 'four', 'two'];

it.each([OrderedMap, FlatMap, RedBlackMap])('$name groups items as Map.groupBy does, by ascending key', (Class) => {
  const groups = Class.groupBy(new Set(WORDS), (word) => word.length);
  expect(groups).toBeInstanceOf(Class);
  expect(groups.toArray()).toEqual([
    [3, ['one', 'two']],
    [4, ['four']],
    [5, ['three']],
  ]);
  expect([...Class.groupBy(WORDS, (_, index) => index >> 1, { compare: descending }).keys()]).toEqual([1, 0]);
  expect(() => Class.groupBy([], 'length')).toThrow(/must be a function/);
  expect(() => Class.groupBy(WORDS, () => undefined)).toThrow(/no default order/);
});

it('OrderedMultiMap groups items as entries', () => {
  const groups = OrderedMultiMap.groupBy(WORDS, (word) => word.length);
  expect([groups.size, groups.getAll(3)]).toEqual([4, ['one', 'two']]);
});
