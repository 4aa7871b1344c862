import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { HashSet, IntHashSet } from '../../src/index.js';
import { checkInvariants } from './invariants.js';
import { EQUALITIES, idOf, intKeys, SETTINGS, scripts } from './subjects.js';

const SUBJECTS = [
  { name: 'IntHashSet', keys: intKeys, create: (keys) => new IntHashSet(keys) },
  ...EQUALITIES.map(({ name, options, keys }) => ({
    name: `HashSet with ${name}`,
    keys,
    create: (members) => new HashSet(members, options),
  })),
];

const idsOf = (keys) => Array.from(keys, idOf).sort();

const STEPS = {
  add(set, model, { key }) {
    assert.equal(set.add(key), set);
    model.add(idOf(key));
  },
  has: (set, model, { key }) => assert.equal(set.has(key), model.has(idOf(key))),
  delete: (set, model, { key }) => assert.equal(set.delete(key), model.delete(idOf(key))),
  retain(set, model, { n }) {
    const doomed = [...model].filter((id) => id.length === n % 6 && model.delete(id));
    const removed = set.retain((key) => idOf(key).length !== n % 6);
    assert.equal(removed, doomed.length);
  },
  deleteWhileIterating(set, model, { n }) {
    const before = [...model].sort();
    const seen = [];
    set.forEach((key) => {
      if (seen.push(key) % 4 === n % 4) assert.equal(set.delete(key), model.delete(idOf(key)));
    });
    assert.deepEqual(idsOf(seen), before);
  },
  leaveBuiltin: (set) => set.builtin && set.leaveBuiltin(),
  reserve: (set, _, { n }) => set.reserve(n),
  shrinkToFit: (set) => set.shrinkToFit(),
  clear(set, model) {
    set.clear();
    model.clear();
  },
};

const ALGEBRA = [
  ['union', 'unionWith', (a, b) => a || b],
  ['intersection', 'intersectWith', (a, b) => a && b],
  ['difference', 'differenceWith', (a, b) => a && !b],
  ['symmetricDifference', 'symmetricDifferenceWith', (a, b) => a !== b],
];

for (const { name, keys, create } of SUBJECTS) {
  test(`${name} agrees with a model`, () => {
    const agrees = (script) => {
      const model = new Set();
      let set = create();
      for (const step of script) {
        if (step.n === 0) {
          const original = set;
          set = original.clone();
          original.retain(() => false);
        }
        STEPS[step.name](set, model, step);
        checkInvariants(set);
        assert.equal(set.size, model.size);
        assert.deepEqual(idsOf(set), [...model].sort());
      }
    };
    fc.assert(fc.property(scripts(['add', 'add', 'add', 'has', 'delete'], Object.keys(STEPS), keys), agrees), SETTINGS);
  });

  test(`${name} does set algebra, and its results keep its class and equality`, () => {
    const agrees = (left, right) => {
      const [a, b] = [new Set(idsOf(left)), new Set(idsOf(right))];
      const all = [...new Set([...a, ...b])].sort();
      for (const [copying, inPlace, keeps] of ALGEBRA) {
        const set = create(left);
        const result = set[copying](create(right));
        const expected = all.filter((id) => keeps(a.has(id), b.has(id)));
        assert.equal(result.constructor, set.constructor);
        assert.deepEqual(idsOf(result), expected);
        for (const key of right) assert.equal(result.has(key), expected.includes(idOf(key)));
        assert.deepEqual(idsOf(set), [...a].sort());
        assert.deepEqual(idsOf(set[inPlace](create(right))), expected);
      }
      assert.equal(create(left).isSubsetOf(create(right)), all.length === b.size);
      assert.equal(create(left).isSupersetOf(create(right)), all.length === a.size);
      assert.equal(create(left).isDisjointFrom(create(right)), all.length === a.size + b.size);
    };
    fc.assert(fc.property(fc.array(keys, { size: 'medium' }), fc.array(keys, { size: 'medium' }), agrees), SETTINGS);
  });
}
