import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { HashMap, IntHashMap, LinkedHashMap, LruCache } from '../../src/index.js';
import { checkInvariants } from './invariants.js';
import { anyKeys, EQUALITIES, idOf, intKeys, SETTINGS, scripts, sortedById } from './subjects.js';

const SUBJECTS = [
  { name: 'IntHashMap', keys: intKeys, create: (more) => new IntHashMap([], more) },
  ...EQUALITIES.flatMap(({ name, options, keys }) => [
    { name: `HashMap with ${name}`, keys, ordered: true, create: (more) => new HashMap([], { ...options, ...more }) },
    {
      name: `LinkedHashMap with ${name}`,
      keys,
      ordered: true,
      create: (more) => new LinkedHashMap([], { ...options, ...more }),
    },
    { name: `LruCache(9) with ${name}`, keys, capacity: 9, create: (more) => new LruCache(9, { ...options, ...more }) },
  ]),
  ...[0, 1, 2, 100_000].map((capacity) => ({
    name: `LruCache(${capacity})`,
    keys: anyKeys,
    capacity,
    create: (more) => new LruCache(capacity, more),
  })),
];

/** A `Map` from a key's id to its entry, and the lists of what an owner or a cache must have reported. */
class Model {
  entries = new Map();
  disposed = [];
  evicted = [];

  constructor(capacity) {
    this.capacity = capacity;
  }

  peek(key) {
    return this.entries.get(idOf(key));
  }

  moveToEnd(key) {
    const entry = this.peek(key);
    if (this.entries.delete(idOf(key))) this.entries.set(idOf(key), entry);
    return entry;
  }

  use(key) {
    return this.capacity === undefined ? this.peek(key) : this.moveToEnd(key);
  }

  set(key, value) {
    const entry = this.use(key);
    if (entry && !Object.is(entry[1], value)) this.disposed.push(entry[1]);
    this.entries.set(idOf(key), [entry ? entry[0] : key === 0 ? 0 : key, value]);
    if (this.entries.size > this.capacity) {
      const [oldest] = this.entries.values();
      this.evicted.push(oldest[1]);
      this.delete(oldest[0]);
    }
    return value;
  }

  delete(key) {
    if (this.peek(key)) this.disposed.push(this.peek(key)[1]);
    return this.entries.delete(idOf(key));
  }

  deleteWhere(doomed) {
    return [...this.entries.values()].filter(([key]) => doomed(key) && this.delete(key)).length;
  }

  getOrInsert(key, value) {
    return this.peek(key) ? this.use(key)[1] : this.set(key, value);
  }
}

const doomedBy = (n) => (key) => (idOf(key).length + idOf(key).charCodeAt(0) + n) % 4 === 0;

const STEPS = {
  set(map, model, { key, value }) {
    assert.equal(map.set(key, value), map);
    model.set(key, value);
  },
  get: (map, model, { key }) => assert.equal(map.get(key), model.use(key)?.[1]),
  has: (map, model, { key }) => assert.equal(map.has(key), !!model.peek(key)),
  delete: (map, model, { key }) => assert.equal(map.delete(key), model.delete(key)),
  getOrInsert: (map, model, { key, value }) => assert.equal(map.getOrInsert(key, value), model.getOrInsert(key, value)),
  getOrInsertComputed(map, model, { key, value }) {
    const got = map.getOrInsertComputed(key, () => value);
    assert.equal(got, model.getOrInsert(key, value));
  },
  tryInsert(map, model, { key, value }) {
    assert.equal(map.tryInsert(key, value), !model.peek(key));
    if (!model.peek(key)) model.set(key, value);
  },
  update(map, model, { key, value }) {
    const got = map.update(key, (old) => {
      assert.equal(old, model.peek(key)?.[1]);
      return value;
    });
    assert.equal(got, model.set(key, value));
  },
  updateThatThrows(map, model, { key }) {
    assert.throws(() => map.update(key, () => assert.fail('refused')), /refused/);
    model.use(key);
  },
  updateThatDeletes(map, model, { key, value, n }) {
    map.update(key, () => {
      map.retain((_, other) => !doomedBy(n)(other));
      return value;
    });
    model.use(key);
    model.deleteWhere(doomedBy(n));
    model.set(key, value);
  },
  computeThatInserts(map, model, { key, value, n }) {
    map.getOrInsertComputed(key, () => map.set(key, n) && value);
    if (model.use(key)) return;
    model.set(key, n);
    model.set(key, value);
  },
  retain(map, model, { n }) {
    const removed = map.retain((_, key) => !doomedBy(n)(key));
    assert.equal(removed, model.deleteWhere(doomedBy(n)));
  },
  deleteWhileIterating(map, model, { n }) {
    const before = map.toArray();
    const seen = [];
    for (const entry of map) {
      seen.push(entry);
      if (doomedBy(n)(entry[0])) map.delete(entry[0]);
    }
    assert.deepEqual(sortedById(seen), sortedById(before));
    model.deleteWhere(doomedBy(n));
  },
  overwriteWhileIterating(map, model, { key: other, value, n }) {
    const before = [...model.entries.keys()];
    const seen = [];
    for (const key of map.keys()) {
      seen.push(idOf(key));
      for (const target of [key, other].filter((each) => model.peek(each))) map.set(target, model.set(target, value));
      if (doomedBy(n)(key)) assert.equal(map.delete(key), model.delete(key));
    }
    assert.deepEqual(seen.sort(), before.sort());
  },
  reorder(map, model, { key }) {
    if (map.moveToEnd) assert.equal(map.moveToEnd(key), !!model.moveToEnd(key));
    if (map.peek) assert.equal(map.peek(key), model.peek(key)?.[1]);
  },
  takeAnEnd(map, model, { n }) {
    if (!map.shift) return;
    const entry = [...model.entries.values()].at(-(n % 2));
    assert.deepEqual(n % 2 ? map.last() : map.first(), entry);
    assert.deepEqual(n % 2 ? map.pop() : map.shift(), entry);
    if (entry) model.entries.delete(idOf(entry[0]));
  },
  leaveBuiltin: (map) => map.builtin && map.leaveBuiltin(),
  reserve: (map, _, { n }) => map.reserve?.(n),
  shrinkToFit: (map) => map.shrinkToFit(),
  clear(map, model, { n }) {
    if (n > 15) return;
    map.clear();
    model.deleteWhere(() => true);
  },
};

const COMMON = ['set', 'set', 'set', 'get', 'delete', 'tryInsert', 'update'];

for (const { name, keys, create, ordered, capacity } of SUBJECTS) {
  test(`${name} agrees with a model, in what it holds, evicts and disposes`, () => {
    const agrees = (script, owning) => {
      const model = new Model(capacity);
      const disposed = [];
      const evicted = [];
      let map = create({
        dispose: owning && ((value) => disposed.push(value)),
        onEvict: (value) => evicted.push(value),
      });
      for (const step of script) {
        if (!owning && step.n === 0) {
          const original = map;
          map = original.clone();
          assert.deepEqual(map, original);
          original.retain(() => false);
        }
        STEPS[step.name](map, model, step);
        checkInvariants(map);
        const expected = [...model.entries.values()];
        assert.equal(map.size, expected.length);
        if (ordered || capacity !== undefined) assert.deepEqual(map.toArray(), expected);
        else assert.deepEqual(sortedById(map.toArray()), sortedById(expected));
      }
      assert.deepEqual(evicted, model.evicted);
      if (owning) assert.deepEqual(disposed.map(idOf).sort(), model.disposed.map(idOf).sort());
    };
    fc.assert(fc.property(scripts(COMMON, Object.keys(STEPS), keys), fc.boolean(), agrees), SETTINGS);
  });
}
