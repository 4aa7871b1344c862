import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { descending, IntervalMap } from '../../src/ordered/index.js';
import { checkInvariants, scattered, upTo } from './support.js';

const ORDERS = [
  { point: (n) => n / 2 },
  { point: (n) => String(n).padStart(2, '0') },
  { point: (n) => new Date(n) },
  { point: (n) => 100 - n, compare: descending },
];

/** Returns the greatest end under `node`. */
function checkReach(tree, node) {
  const ends = [node.key.to, ...[node.left, node.right].filter(Boolean).map((child) => checkReach(tree, child))];
  const reach = ends.reduce((a, b) => (tree.comparePoints(a, b) < 0 ? b : a));
  assert.deepEqual([node.key.reach, node.key.stale], [reach, false]);
  return reach;
}

it('agrees with a filtered array after every step', () => {
  const name = fc.constantFrom('add', 'add', 'add', 'add', 'delete', 'deleteValue', 'retain', 'clone');
  const step = fc.record({ name, from: fc.noBias(fc.nat(20)), length: fc.nat(9), value: fc.nat(2) });
  const steps = fc.array(step, { maxLength: 150, size: 'max' });
  const property = fc.property(fc.constantFrom(...ORDERS), steps, ({ point, compare }, steps) => {
    let map = new IntervalMap([], { compare });
    let model = [];
    const shown = (test) => model.filter(test).map(([from, to, value]) => [point(from), point(to), value]);
    const remove = (test) => {
      const before = model.length;
      model = model.filter((interval) => !test(interval));
      return before - model.length;
    };
    for (const { name, from, length, value } of steps) {
      const to = from + length;
      const ends = [point(from), point(to)];
      const matches = ([a, b]) => a === from && b === to;
      if (name === 'add') {
        map.add(...ends, value);
        model = [...model, [from, to, value]].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      } else if (name === 'delete') {
        assert.equal(map.delete(...ends), remove(matches) > 0);
      } else if (name === 'deleteValue') {
        assert.equal(map.delete(...ends, value), remove((each) => matches(each) && each[2] === value) > 0);
      } else if (name === 'retain') {
        const doomed = model.filter((_, index) => index % 11 === length);
        let index = 0;
        const removed = map.retain(() => index++ % 11 !== length);
        assert.equal(
          removed,
          remove((each) => doomed.includes(each)),
        );
      } else {
        const original = map;
        map = map.clone();
        original.add(point(0), point(99), 'other');
      }
      checkInvariants(map);
      if (map.size > 0) checkReach(map.store, map.store.root);
      assert.deepEqual(
        [...map],
        shown(() => true),
      );
      assert.equal(map.has(...ends), model.some(matches));
      assert.deepEqual(
        map.containing(point(to)),
        shown(([a, b]) => a <= to && to < b),
      );
      assert.deepEqual(
        map.overlapping(...ends),
        shown(([a, b]) => Math.max(a, from) < Math.min(b, to)),
      );
    }
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

it('finds a point among many intervals in a logarithmic number of comparisons', () => {
  let calls = 0;
  const compare = (a, b) => {
    calls++;
    return a - b;
  };
  const map = new IntervalMap(
    scattered(5000).map((i) => [i, i + 2, i]),
    { compare },
  );
  calls = 0;
  expect(map.containing(2500).map((interval) => interval[2])).toEqual([2499, 2500]);
  expect(calls).toBeLessThan(100);
});

it('refuses ends that are swapped or have no order, and misses them in has and delete', () => {
  const map = new IntervalMap([[-0, Infinity, 'a']]);
  expect(() => map.add(2, 1, 'b')).toThrow(RangeError);
  expect(() => new IntervalMap([1])).toThrow(/\[from, to, value\]/);
  for (const bad of [NaN, '1', undefined]) {
    expect(() => map.add(bad, bad, 'b')).toThrow(/compare/);
    expect(() => map.containing(bad)).toThrow(TypeError);
    expect([map.has(bad, 1), map.delete(0, bad)]).toEqual([false, false]);
  }
  expect([map.overlapping(5, 1), map.toArray()]).toEqual([[], [[0, Infinity, 'a']]]);
});

it('tells a value of undefined from none in delete', () => {
  const map = new IntervalMap([undefined, NaN, 'a'].map((value) => [1, 2, value]));
  expect([map.delete(1, 2, undefined), map.delete(1, 2, NaN), [...map.values()]]).toEqual([true, true, ['a']]);
});

it('answers rightly after a compare that threw, at whichever call', () => {
  let fuse = Infinity;
  const compare = (a, b) => (fuse-- === 0 ? assert.fail('boom') : a - b);
  for (let calls = 0; calls < 30; calls++) {
    const map = new IntervalMap(
      upTo(20).map((i) => [i, i + 1, i]),
      { compare },
    );
    fuse = calls;
    try {
      map.add(3, 50, 'long');
    } catch (error) {
      expect(error.message).toBe('boom');
    }
    fuse = Infinity;
    expect(map.containing(40)).toEqual(map.size === 21 ? [[3, 50, 'long']] : []);
    checkReach(map.store, map.store.root);
  }
});

it('goes on after the last interval given, also among equal ones', () => {
  const map = new IntervalMap(['a', 'b', 'c'].map((value) => [1, 2, value]));
  const seen = [];
  for (const [from, to, value] of map) {
    seen.push(value);
    map.delete(from, to, value);
    if (value === 'b') map.add(1, 2, 'd').add(0, 9, 'behind');
  }
  expect([seen, [...map.keys()]]).toEqual([['a', 'b', 'c', 'd'], [[0, 9]]]);
});
