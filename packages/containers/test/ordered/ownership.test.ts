import { describe, expect, it } from 'vitest';
import { RedBlackMap } from '../../src/ordered/index.js';
import { checkInvariants, classes, upTo } from './support.js';

describe.each(classes.filter(({ isMap }) => isMap))('$name with { dispose }', ({ Class, make, put, multi }) => {
  function owner(keys) {
    const disposed = [];
    return { disposed, map: make(keys, { dispose: (value) => disposed.push(value) }) };
  }

  it('disposes what it drops, once, and not what it hands back', () => {
    const { map, disposed } = owner(upTo(10));
    map.shift();
    map.pop();
    map.delete(5);
    map.delete(5);
    map.deleteRange(2, 4);
    map.retain((value) => value !== 7);
    if (multi) map.deleteOne(8);
    else if (Class === RedBlackMap) map.erase(map.cursor(8));
    else map.delete(8);
    map.clear();
    map.clear();
    expect(disposed).toEqual([5, 2, 3, 7, 8, 1, 4, 6]);
  });

  if (!multi)
    it('disposes a value that another overwrites, and none that it declines', () => {
      const { map, disposed } = owner([1]);
      map.set(1, 1).set(1, 'a');
      map.update(1, (old) => old);
      map.update(1, () => 'b');
      map.tryInsert(1, 'declined');
      map.getOrInsert(1, 'declined');
      const entries = ['c', 'c', 'd'].map((value) => [1, value]);
      expect(new Class(entries, { dispose: (value) => disposed.push(value) }).get(1)).toBe('d');
      expect(disposed).toEqual([1, 'a', 'c']);
    });

  it('works with using, and refuses clone', () => {
    let disposals = 0;
    {
      using map = new Class([[1, { [Symbol.dispose]: () => disposals++ }]], { dispose: true });
      expect(() => map.clone()).toThrow(/cannot be cloned/);
    }
    expect(disposals).toBe(1);
  });

  it('disposes every value when disposers throw or change the map', () => {
    const disposed = [];
    const map = make(upTo(200), {
      dispose(value) {
        disposed.push(value);
        checkInvariants(map);
        if (value === 3) map.delete(199);
        if (value === 4) put(map, 500);
        if (value % 50 === 0) throw new Error('boom');
      },
    });
    expect(() => map.deleteRange(0, 150)).toThrow(AggregateError);
    expect(disposed.sort((a, b) => a - b)).toEqual([...upTo(150), 199]);
    expect([map.size, map.has(500)]).toEqual([50, true]);
  });
});
