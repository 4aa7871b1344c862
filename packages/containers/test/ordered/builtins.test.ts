import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { classes, scattered, upTo } from './support.js';

describe.each(classes)('$name', ({ name, Class, make, put, element, isMap }) => {
  it('shows its contents to console.log', () => {
    expect(inspect(make([2, 1]))).toBe(`${name}(2) ${isMap ? '[ [ 1, 1 ], [ 2, 2 ] ]' : '[ 1, 2 ]'}`);
  });

  it('survives a trip through JSON', () => {
    expect([...new Class(JSON.parse(JSON.stringify(make([2, 1]))))]).toEqual([element(1), element(2)]);
  });

  it('is told apart by deepStrictEqual', () => {
    assert.deepStrictEqual(make([1, 2, 3]), make([3, 1, 2]));
    assert.deepStrictEqual(make(upTo(3000)).clone(), make(upTo(3000)));
    assert.notDeepStrictEqual(make([1, 2]), make([1, 3]));
    assert.notDeepStrictEqual(make(upTo(3000)), make([...upTo(2999), 3000]));
    if (isMap) assert.notDeepStrictEqual(put(make([]), 1, 'a'), put(make([]), 1, 'b'));
  });

  it.each([(n) => n, (n) => n / 2, String])('equals one that was built by the same steps, whatever was read', (key) => {
    const [a, b] = [make([]), make([])];
    for (const container of [a, b]) {
      for (const n of scattered(700)) put(container, key(n));
      for (const n of upTo(300)) container.delete(key(2 * n));
    }
    expect([a.has(key(5)), [...a.range(key(1), key(1))]]).toEqual([true, []]);
    assert.deepStrictEqual(a, b);
    expect(a).toEqual(b);
    expect(a).not.toEqual(put(b, key(0)));
  });

  it("has iterators that inherit the engine's prototype and stay finished", () => {
    const native = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    const container = make([]);
    put(container, 1, 'a');
    const value = isMap ? 'a' : 1;
    const iterators = [container.keys(), container.values(), container.entries(), container.range()];
    expect(iterators.map((iterator) => [...iterator])).toEqual([[1], [value], [[1, value]], [element(1, 'a')]]);
    put(container, 2);
    for (const iterator of iterators) {
      expect(Object.prototype.isPrototypeOf.call(native, iterator)).toBe(true);
      expect(iterator.next()).toEqual({ value: undefined, done: true });
    }
  });
});
