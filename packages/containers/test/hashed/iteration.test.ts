import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HashMap, HashSet, LinkedHashMap, numberKeys, tupleKeys } from '../../src/index.js';
import { filled, put, range } from './families.js';
import { checkInvariants } from './invariants.js';
import { colliding, SETTINGS } from './subjects.js';

const IN_ORDER = [HashMap, HashSet, LinkedHashMap].flatMap((Class) =>
  Object.entries({ 'no options': undefined, numberKeys, 'a hash that always collides': colliding }).map(
    ([name, options]) => ({
      name: `${Class.name} with ${name}`,
      Builtin: Class === HashSet ? Set : Map,
      create: () => new Class([], options),
    }),
  ),
);

/** Each is done to ours and to the builtin, and must give the same result. */
const STEPS = {
  add: (container, _, key) => put(container, key).size,
  delete: (container, _, key) => container.delete(key),
  deleteMany: (container, _, key) => range(12).map((i) => container.delete(key + i)),
  step: (_, iterators, key) => iterators[key % 3].next(),
  restart(container, iterators, key) {
    iterators[key % 3] = container[['keys', 'values', 'entries'][key % 3]]();
  },
  clear: (container, _, key) => key < 8 && container.clear(),
  shrinkToFit: (container) => void container.shrinkToFit?.(),
  reserve: (container, _, key) => void container.reserve?.(key),
  leaveBuiltin: (container) => void (container.builtin && container.leaveBuiltin()),
};

describe.each(IN_ORDER)('$name', ({ create, Builtin }) => {
  test('iterates as the builtin does, whatever changes meanwhile', () => {
    const common = Array(6).fill(['add', 'add', 'add', 'delete', 'step', 'step']).flat();
    const steps = fc.tuple(fc.constantFrom(...common, ...Object.keys(STEPS)), fc.nat(30));
    const agrees = (script) => {
      const sides = [create(), new Builtin()].map((each) => [
        filled(each, range(20)),
        [each.keys(), each.values(), each.entries()],
      ]);
      for (const [name, key] of script) {
        assert.deepEqual(STEPS[name](...sides[0], key), STEPS[name](...sides[1], key));
        checkInvariants(sides[0][0]);
      }
      const [ours, theirs] = sides.map(([each, iterators]) => [each, ...iterators].map((rest) => [...rest]));
      assert.deepEqual(ours, theirs);
    };
    fc.assert(fc.property(fc.array(steps, { maxLength: 250, size: 'max' }), agrees), SETTINGS);
  });

  test.each([
    ['for...of', (container, visit) => Array.from(container.keys(), visit)],
    ['forEach', (container, visit) => container.forEach(visit)],
  ])('serves as a worklist in %s', (_, loop) => {
    const [ours, theirs] = [create(), new Builtin()].map((work) => {
      const seen = [];
      loop(put(work, 1), (item) => {
        seen.push(item);
        if (item % 3 === 0) work.delete(item);
        if (item % 7 === 0) work.delete(item + 1);
        if (item < 1000) filled(work, [2 * item, 2 * item + 1]);
      });
      return [seen, [...work]];
    });
    expect(ours).toEqual(theirs);
    expect(ours[0].length).toBeGreaterThan(500);
  });
});

test.each([HashMap, HashSet])(
  'forEach of %o goes on where it was when its callback makes it leave the builtin',
  (Class) => {
    const container = filled(new Class([], { capacity: 9 }), ['a', 'b', 'c']);
    const seen = [];
    container.forEach((key) => {
      if (seen.push(key) === 2) put(container, 1).delete('a');
    });
    expect([seen, container.builtin]).toEqual([['a', 'b', 'c', 1], undefined]);
  },
);

test('a flood fill adds to the set of cells that it loops over', () => {
  const cells = new HashSet([[0, 0]], tupleKeys);
  for (const [x, y] of cells) if (x + y < 9) cells.add([x + 1, y]).add([x, y + 1]);
  expect(cells.size).toBe(55);
});

test('a LinkedHashMap keeps its order when its stamps run out', () => {
  const map = filled(new LinkedHashMap(), range(5));
  map.table.lastStamp = 2 ** 30 - 2;
  filled(map, [5, 6, 7]).moveToEnd(0);
  checkInvariants(map);
  expect([...map.keys()]).toEqual([1, 2, 3, 4, 5, 6, 7, 0]);
});
