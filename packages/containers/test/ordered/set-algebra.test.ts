import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareBy, descending, FlatSet, OrderedSet, RedBlackSet } from '../../src/ordered/index.js';
import { checkInvariants, sets, upTo } from './support.js';

const KEEPS = {
  union: ['unionWith', (a, b) => a || b],
  intersection: ['intersectWith', (a, b) => a && b],
  difference: ['differenceWith', (a, b) => a && !b],
  symmetricDifference: ['symmetricDifferenceWith', (a, b) => a !== b],
};

const OPERANDS = [
  (keys) => new OrderedSet(keys),
  (keys) => new FlatSet(keys),
  (keys) => new RedBlackSet(keys),
  (keys) => new OrderedSet(keys, { compare: descending }),
  (keys) => new Set(keys),
  (keys) => new Map(keys.map((key) => [key, 'value'])),
];

const keys = fc.oneof(
  fc.array(fc.nat(199), { maxLength: 3 }),
  fc.array(fc.noBias(fc.nat(199)), { maxLength: 400, size: 'max' }),
);

describe.each(sets)('$name', ({ Class, real }) => {
  it('agrees with Set for every kind of operand, in place or not', () => {
    const compare = fc.constantFrom(undefined, descending);
    const property = fc.property(keys, keys, compare, fc.constantFrom(...OPERANDS), (left, right, compare, operand) => {
      const [a, b] = [new Set(left), new Set(right)];
      const [set, other] = [new Class(left, { compare }), operand(right)];
      const all = compare ? upTo(200).reverse() : upTo(200);
      for (const [name, [inPlace, keeps]] of Object.entries(KEEPS)) {
        for (const result of [set[name](other), set.clone()[inPlace](other)]) {
          assert.deepEqual(
            [...result],
            all.filter((key) => keeps(a.has(key), b.has(key))),
          );
          assert.equal(result.constructor, Class);
          checkInvariants(result);
        }
      }
      assert.deepEqual([set.size, other.size], [a.size, b.size]);
      assert.deepEqual(
        [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
        [left.every((k) => b.has(k)), right.every((k) => a.has(k)), !left.some((k) => b.has(k))],
      );
    });
    fc.assert(property, { seed: 11, numRuns: 120 });
  });

  it('takes itself as the operand', () => {
    for (const size of [3, 200]) {
      for (const [name, [inPlace, keeps]] of Object.entries(KEEPS)) {
        const set = new Class(upTo(size));
        const expected = keeps(true, true) ? size : 0;
        expect([set[name](set).size, set[inPlace](set).size]).toEqual([expected, expected]);
      }
    }
  });

  it('merges two sets of one order with fewer comparisons than they have keys', () => {
    let calls = 0;
    const compare = (a, b) => {
      calls++;
      return a - b;
    };
    const multiples = (step) => upTo(1000).map((i) => i * step);
    const inPlace = real && Class !== RedBlackSet ? Object.values(KEEPS).map(([name]) => name) : [];
    for (const name of [...Object.keys(KEEPS), ...inPlace, 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom']) {
      const [a, b] = [new Class(multiples(2), { compare }), new OrderedSet(multiples(3), { compare })];
      calls = 0;
      a[name](b);
      expect(calls, name).toBeLessThan(2000);
    }
  });

  it('refuses an operand that is not set-like, and keys of a second type', () => {
    const set = new Class([1, 2]);
    for (const name of Object.entries(KEEPS).flatMap(([name, [inPlace]]) => [name, inPlace])) {
      for (const bad of [[1], undefined, { size: 1 }]) expect(() => set[name](bad)).toThrow(/set-like/);
    }
    const words = new Class(['1', '2']);
    expect(() => set.union(words)).toThrow(/cannot join/);
    expect(() => set.unionWith(words)).toThrow(/cannot join/);
    expect([set.intersection(words).size, set.difference(words).size, set.isDisjointFrom(words)]).toEqual([0, 2, true]);
  });

  it('counts keys that only the operand tells apart as one, and keeps its own', () => {
    const set = new Class(['a', 'B'], { compare: compareBy((word) => word.toLowerCase()) });
    const other = new Set(['b', 'c', 'C']);
    expect([...set.union(other)]).toEqual(['a', 'B', 'c']);
    expect([...set.symmetricDifference(other)]).toEqual(['a', 'c']);
  });
});
