import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { OrderedSet, RedBlackMap, RedBlackSet } from '../../src/ordered/index.js';
import { checkInvariants, classes, scattered, upTo } from './support.js';

describe.each(classes.filter(({ name }) => name.startsWith('RedBlack')))('$name', ({ make, put }) => {
  it('finds cursors by key and by bound', () => {
    const tree = make([10, 20]);
    const found = (name) => [5, 10, 15, 20, 25].map((key) => tree[name](key)?.value);
    expect(found('cursor')).toEqual([undefined, 10, undefined, 20, undefined]);
    expect(found('lowerBound')).toEqual([10, 10, 20, 20, undefined]);
    expect(found('upperBound')).toEqual([10, 20, 20, undefined, undefined]);
    expect(make([]).lowerBound(1)).toBeUndefined();
  });

  it('keeps cursors valid while other entries come and go', () => {
    const tree = make(upTo(50).map((i) => i * 10));
    const cursors = [...tree.keys()].map((key) => tree.cursor(key));
    for (const key of scattered(500)) put(tree, key);
    for (const key of scattered(250)) if (key % 10 !== 0) tree.delete(key);
    tree.deleteRange(251, 260);
    tree.retain((_, key) => key % 10 === 0);
    cursors.forEach((cursor, i) => {
      expect(cursor.key).toBe(i * 10);
      expect(cursor.next()).toBe(cursors[i + 1]);
      expect(cursor.prev()).toBe(cursors[i - 1]);
    });
  });

  it('erases at a cursor and gives the next', () => {
    const tree = make(upTo(100));
    for (let at = tree.lowerBound(0); at; at = at.key % 3 === 0 ? tree.erase(at) : at.next()) checkInvariants(tree);
    expect([...tree.keys()]).toEqual(upTo(100).filter((key) => key % 3 !== 0));
  });

  it('refuses a stale or foreign cursor', () => {
    for (const remove of [(t) => t.delete(1), (t) => t.clear(), (t) => t.shift(), (t) => t.erase(t.cursor(1))]) {
      const tree = make([1, 2, 3]);
      const cursor = tree.cursor(1);
      expect(() => tree.clone().erase(cursor)).toThrow(/another container/);
      remove(tree);
      put(tree, 1);
      for (const use of [() => cursor.next(), () => cursor.prev(), () => tree.erase(cursor)])
        expect(use).toThrow(/stale/);
      expect(() => tree.erase(1)).toThrow(/use delete/);
    }
  });
});

it('keeps the cursors of a RedBlackSet through set algebra in place', () => {
  const set = new RedBlackSet(upTo(100));
  const cursor = set.cursor(0);
  set.unionWith(new OrderedSet(upTo(300))).intersectWith(new OrderedSet(upTo(200)));
  set.differenceWith(new OrderedSet(upTo(100).slice(1))).symmetricDifferenceWith(new OrderedSet(upTo(150).slice(100)));
  expect(cursor.next().key).toBe(150);
});

it('shows the present value through a cursor, and nothing of the tree', () => {
  const map = new RedBlackMap([[1, 'old']]);
  const cursor = map.cursor(1);
  map.set(1, 'new').set(2, 'other');
  expect(inspect(cursor)).toBe("{ key: 1, value: 'new' }");
});
