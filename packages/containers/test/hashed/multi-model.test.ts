import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { HashMultiMap, HashMultiSet } from '../../src/index.js';
import { checkInvariants } from './invariants.js';
import { EQUALITIES, idOf, SETTINGS, scripts, sortedById } from './subjects.js';

/** Every entry in the order it came, and the values that an owner must have disposed. */
class Model {
  entries = [];
  disposed = [];

  withKey(key) {
    return this.entries.filter((entry) => idOf(entry[0]) === idOf(key));
  }

  remove(doomed) {
    this.entries = this.entries.filter((entry) => !doomed.includes(entry));
    this.disposed.push(...doomed.map((entry) => entry[1]));
    return doomed.length;
  }
}

const STEPS = {
  add(multi, model, { key, value }) {
    assert.equal(multi.add(key, value), multi);
    model.entries.push([key, multi instanceof HashMultiMap ? value : key === 0 ? 0 : key]);
  },
  read(multi, model, { key }) {
    const expected = model.withKey(key).map((entry) => entry[1]);
    assert.deepEqual(multi.getAll(key), expected);
    assert.equal(multi.count(key), expected.length);
    assert.equal(multi.has(key), expected.length > 0);
    if (multi.get) assert.equal(multi.get(key), expected[0]);
  },
  delete: (multi, model, { key }) => assert.equal(multi.delete(key), model.remove(model.withKey(key)) > 0),
  deleteOne(multi, model, { key }) {
    assert.equal(multi.deleteOne(key), model.remove(model.withKey(key).slice(0, 1)) > 0);
  },
  upsert(multi, model, { key, value, n }) {
    if (!multi.update) return;
    const [oldest] = model.withKey(key);
    const held = oldest ? oldest[1] : value;
    const compute = () => value;
    if (n % 4 === 0) assert.equal(multi.tryInsert(key, value), !oldest);
    if (n % 4 === 1) assert.equal(multi.getOrInsert(key, value), held);
    if (n % 4 === 2) assert.equal(multi.getOrInsertComputed(key, compute), held);
    if (n % 4 === 3) assert.equal(multi.update(key, compute), value);
    if (!oldest) model.entries.push([key, value]);
    else if (n % 4 === 3 && !Object.is(held, value)) model.disposed.push(...oldest.splice(1, 1, value));
  },
  retain(multi, model, { n }) {
    const doomed = (value) => idOf(value).length === n % 12;
    const removed = multi.retain((value) => !doomed(value));
    assert.equal(removed, model.remove(model.entries.filter((entry) => doomed(entry[1]))));
  },
  deleteWhileIterating(multi, model, { n }) {
    const before = sortedById(model.entries);
    const seen = [];
    for (const entry of multi.entries()) {
      if (seen.push(entry) % 3 === n % 3 || n < 9) STEPS.deleteOne(multi, model, { key: entry[0] });
    }
    assert.deepEqual(sortedById(seen), before);
  },
  reserve: (multi, _, { n }) => multi.reserve(n),
  shrinkToFit: (multi) => multi.shrinkToFit(),
  clear(multi, model) {
    multi.clear();
    model.remove(model.entries);
  },
};

const COMMON = ['add', 'add', 'add', 'add', 'read', 'deleteOne', 'upsert'];

for (const Multi of [HashMultiMap, HashMultiSet]) {
  for (const { name, options, keys } of EQUALITIES) {
    test(`${Multi.name} with ${name} agrees with a model, oldest first`, () => {
      const agrees = (script, pool, mayOwn) => {
        const owning = mayOwn && Multi === HashMultiMap;
        const model = new Model();
        const disposed = [];
        let multi = new Multi([], { ...options, dispose: owning && ((value) => disposed.push(value)) });
        for (const step of script) {
          if (!owning && step.n === 0) {
            const original = multi;
            multi = original.clone();
            assert.deepEqual(multi, original);
            for (const key of original.keys()) original.deleteOne(key);
          }
          STEPS[step.name](multi, model, { ...step, key: pool[step.key % pool.length] });
          checkInvariants(multi);
          assert.equal(multi.size, model.entries.length);
          assert.deepEqual(sortedById([...multi.entries()]), sortedById(model.entries));
        }
        if (owning) assert.deepEqual(disposed.map(idOf).sort(), model.disposed.map(idOf).sort());
      };
      const steps = scripts(COMMON, Object.keys(STEPS), fc.nat(99));
      fc.assert(fc.property(steps, fc.array(keys, { minLength: 1 }), fc.boolean(), agrees), SETTINGS);
    });
  }
}
