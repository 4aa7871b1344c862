import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SlotMap } from '../../src/handles/index.js';
import { AWKWARD, isCollected, thrownBy } from './support.js';

function checkInvariants({ ids, items, places, free }) {
  expect(items.length).toBe(ids.length);
  expect(ids.map((id) => places[id % 2 ** 26])).toEqual([...ids.keys()]);
  expect([...ids, ...free].map((id) => id % 2 ** 26).sort((a, b) => a - b)).toEqual([...places.keys()]);
}

it('agrees with a Map that never reuses a key, and disposes what it drops', () => {
  const names = fc.constantFrom('insert', 'insert', 'insert', 'insert', 'set', 'delete', 'take', 'retain', 'clear');
  const script = fc.array(fc.tuple(names, fc.nat(9)), { maxLength: 80, size: 'max' });
  const property = fc.property(script, (steps) => {
    const disposed = [];
    const map = new SlotMap<number>([], { dispose: (value) => disposed.push(value) });
    const model = new Map();
    const issued = [];
    for (const [value, [name, pick]] of steps.entries()) {
      const id = issued.at(-1 - pick);
      const dropped = [];
      const drop = (key) => model.has(key) && dropped.push(model.get(key)) > 0 && model.delete(key);
      if (name === 'insert') {
        const fresh = map.insert(value);
        expect(issued).not.toContain(fresh);
        issued.push(fresh);
        model.set(fresh, value);
      } else if (name === 'set') {
        if (drop(id)) model.set(id, map.set(id, value).set(id, value).get(id));
        else expect(() => map.set(id, value)).toThrow('stale or foreign');
      } else if (name === 'delete') {
        expect(map.delete(id)).toBe(drop(id));
      } else if (name === 'take') {
        expect(map.take(id)).toBe(model.get(id));
        model.delete(id);
      } else {
        const keep = (each) => name === 'retain' && each % 4 !== pick;
        for (const [key, each] of model) if (!keep(each)) drop(key);
        if (name === 'retain') expect(map.retain(keep)).toBe(dropped.length);
        else map.clear();
      }
      checkInvariants(map as never);
      expect(disposed.splice(0).sort()).toEqual(dropped.sort());
      expect([map.size, new Map(map)]).toEqual([model.size, model]);
      expect(issued.map((key) => [map.has(key), map.get(key)])).toEqual(
        issued.map((key) => [model.has(key), model.get(key)]),
      );
    }
  });
  fc.assert(property, { seed: 5 });
});

it('never skips or repeats an entry when changed during iteration', () => {
  const change = fc.tuple(fc.constantFrom('own', 'own', 'set', 'other', 'insert', 'clear'), fc.nat(7));
  const script = fc.array(fc.array(change, { maxLength: 2 }), { maxLength: 8 });
  const property = fc.property(fc.integer({ min: 1, max: 6 }), script, (size, turns) => {
    const map = new SlotMap(Array(size).fill(0));
    const ids = [...map.keys()];
    const seen = [];
    let mayThrow = false;
    try {
      for (const id of map.keys()) {
        seen.push(map.has(id) ? id : 'gone');
        for (const [name, pick] of turns[seen.length - 1] ?? []) {
          mayThrow ||= name !== 'own' && name !== 'set';
          if (name === 'insert') map.insert(0);
          else if (name === 'clear') map.clear();
          else if (name !== 'set') map.delete(name === 'own' ? id : ids[pick % size]);
          else if (map.has(id)) map.set(id, 1);
        }
      }
      for (const id of map.keys()) expect(seen).toContain(id);
    } catch (error) {
      if (!mayThrow || !String(error).includes('changed during iteration')) throw error;
    }
    expect(seen).not.toContain('gone');
    expect(new Set(seen).size).toBe(seen.length);
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});

it('holds any value, and finds nothing for what is not an id', () => {
  const map = new SlotMap<unknown>(AWKWARD);
  const [id] = map.keys();
  expect([...map.keys()].map((key) => map.get(key))).toEqual(AWKWARD);
  expect(map.has(id)).toBe(true);
  for (const key of [...AWKWARD, -1, id + 0.5, id + 2 ** 32, -id, `${id}`, BigInt(id), Symbol(), Infinity, 'length']) {
    expect([map.has(key as never), map.delete(key as never)]).toEqual([false, false]);
  }
});

it('reuses one slot through churn, and retires it when its generations run out', () => {
  const map = new SlotMap<number>();
  for (let count = 0; count < 10_000; count++) map.delete(map.insert(count));
  expect(map).toHaveProperty('places.length', 1);
  Object.assign(map, { free: [2 ** 53 - 2 ** 26] });
  const last = map.insert(1);
  expect(map.take(last)).toBe(1);
  expect(map.insert(2)).toBe(2 ** 26 + 1);
  expect(map.has(last)).toBe(false);
});

it('clones with the same ids and no shared state', () => {
  const map = new SlotMap(['a', 'b', 'c']);
  const [a, b] = map.keys();
  map.delete(a);
  const copy = map.clone();
  expect(copy).toStrictEqual(map);
  copy.insert('d');
  expect(copy.take(b)).toBe('b');
  checkInvariants(map as never);
  expect([...map.values()]).toEqual(['c', 'b']);
});

it('is whole before a disposer runs, which may throw or insert', () => {
  const map = new SlotMap([1, 2], {
    dispose: (value) => {
      map.insert(value * 10);
      throw value;
    },
  });
  expect(thrownBy(() => map.clear())).toMatchObject({ errors: [1, 2] });
  expect([...map.values()]).toEqual([10, 20]);
});

it('holds a million values, and lets go of removed ones', async () => {
  const map = new SlotMap<object>();
  const ids = Array.from({ length: 1_000_000 }, (_, index) => map.insert({ index }));
  const refs = [ids[0], ids[999_998]].map((id) => new WeakRef(map.get(id)!));
  expect(map.retain((value: { index: number }) => value.index % 2 === 1)).toBe(500_000);
  for (const ref of refs) expect(await isCollected(ref)).toBe(true);
  expect(map.get(ids[999_999])).toEqual({ index: 999_999 });
});
