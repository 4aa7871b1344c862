import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitSet } from '../../src/index.js';
import { SETTINGS } from './subjects.js';

const values = fc.oneof(fc.nat(70), fc.nat(600), fc.constantFrom(0, 31, 32, 255, 256, 511, 512, 5000));
const ascending = (members) => [...members].sort((a, b) => a - b);

function expectHolds(set, model) {
  const { words, used } = set;
  assert.ok(used % 8 === 0 && words.length % 8 === 0 && used <= words.length);
  assert.ok(words.subarray(used).every((word) => word === 0));
  assert.deepEqual([...set], ascending(model));
}

const ALGEBRA = [
  ['union', 'unionWith', (a, b) => a || b],
  ['intersection', 'intersectWith', (a, b) => a && b],
  ['difference', 'differenceWith', (a, b) => a && !b],
  ['symmetricDifference', 'symmetricDifferenceWith', (a, b) => a !== b],
];

const STEPS = {
  add: (set, model, { value }) => assert.equal(set.add(value), model.add(value) && set),
  delete: (set, model, { value }) => assert.equal(set.delete(value), model.delete(value)),
  has: (set, model, { value }) => assert.equal(set.has(value), model.has(value)),
  size: (set, model) => assert.equal(set.size, model.size),
  reserve: (set, _, { value }) => set.reserve(value),
  shrinkToFit: (set) => set.shrinkToFit(),
  combine(set, model, { value, others }) {
    const [copying, inPlace, keeps] = ALGEBRA[value % 4];
    const expected = new Set([...model, ...others].filter((each) => keeps(model.has(each), others.includes(each))));
    const other = new (value % 5 ? BitSet : Set)(others);
    const result = set[copying](other);
    expectHolds(result, expected);
    assert.equal(result.size, expected.size);
    expectHolds(set, model);
    assert.equal(set[inPlace](other), set);
    model.clear();
    for (const each of expected) model.add(each);
  },
  compare(set, model, { others }) {
    for (const list of [others, [...model, ...others], [...model].slice(1)]) {
      const other = new BitSet(list);
      const shared = [...model].filter((each) => list.includes(each)).length;
      assert.deepEqual(
        [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
        [shared === model.size, shared === other.size, shared === 0],
      );
    }
  },
};

test('BitSet agrees with a model, in its members and its algebra', () => {
  const name = fc.constantFrom('add', 'add', 'add', ...Object.keys(STEPS));
  const steps = fc.array(fc.record({ name, value: values, others: fc.array(values) }), { maxLength: 80, size: 'max' });
  const agrees = (script) => {
    const [set, model] = [new BitSet(), new Set()];
    for (const step of script) {
      STEPS[step.name](set, model, step);
      expectHolds(set, model);
    }
  };
  fc.assert(fc.property(steps, agrees), SETTINGS);
});

test.each(ALGEBRA)('%s of a BitSet with itself', (copying, inPlace, keeps) => {
  const set = new BitSet([1, 300]);
  const expected = keeps(true, true) ? [1, 300] : [];
  expect([set[copying](set).toArray(), set[inPlace](set).toArray()]).toEqual([expected, expected]);
});

test.each([-1, 0.5, 2 ** 31, 2 ** 32 + 1, Number.NaN, '1', 1n, null, undefined, [1]])(
  'a BitSet refuses %o, and misses it',
  (value) => {
    const set = new BitSet([0, 1, 31]);
    expect(() => set.add(value)).toThrow(typeof value === 'number' ? RangeError : TypeError);
    expect([set.has(value), set.delete(value), set.size]).toEqual([false, false, 3]);
  },
);

test('a BitSet holds its largest value, and takes -0 for 0', () => {
  expect(new BitSet([2 ** 31 - 1, -0]).toArray()).toEqual([0, 2 ** 31 - 1]);
});

test.each([
  ['for...of', (set, visit) => Array.from(set, visit)],
  ['forEach', (set, visit) => set.forEach(visit)],
])('%s over a BitSet goes on after the last value given, whatever changes', (_, loop) => {
  const set = new BitSet([5, 6, 31]);
  const seen = [];
  loop(set, (value) => {
    seen.push(value);
    if (value === 5) set.add(1).add(7).add(900).add(901).delete(6);
    if (value === 900) set.clear();
  });
  expect(seen).toEqual([5, 7, 31, 900]);
});
