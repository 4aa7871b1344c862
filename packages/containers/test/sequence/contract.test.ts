import { deepStrictEqual, notDeepStrictEqual } from 'node:assert/strict';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { fail, growable, range, subjects, survivors } from './subjects.js';

describe.each(subjects)('$name', ({ name, make, check }) => {
  it('shows its contents to console.log, JSON and deepStrictEqual', () => {
    expect(inspect(make([1, 2]))).toBe(`${name}(2) [ 1, 2 ]`);
    expect(JSON.stringify(make([1, 2]))).toBe('[1,2]');
    expect(`${make([1, 2])}`).toBe('1,2');
    deepStrictEqual(make([1, 2]), make([1, 2]));
    notDeepStrictEqual(make([1, 2]), make([2, 1]));
  });

  it('refuses a length in place of an iterable, and an assignment to length', () => {
    expect(() => make(5)).toThrow(TypeError);
    expect(() => Object.assign(make([1]), { length: 0 })).toThrow(TypeError);
  });

  it('has native iterators that stay finished', () => {
    const sequence = make([1]);
    const native = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    for (const iterator of [sequence.values(), sequence.keys(), sequence.entries()]) {
      expect(Object.prototype.isPrototypeOf.call(native, iterator)).toBe(true);
    }
    const iterator = sequence.values();
    expect([...iterator]).toEqual([1]);
    sequence.unshift?.(2);
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });

  it('sorts numbers by value when given no comparator', () => {
    expect([...make([10, 9, -1, 2]).sort()]).toEqual([-1, 2, 9, 10]);
    expect([...make([10, Infinity, 0.5, -0, 2 ** 31]).sort()]).toEqual([-0, 0.5, 10, 2 ** 31, Infinity]);
  });

  it('sorts long runs as an array does, stably', () => {
    const byTens = (a, b) => Math.floor(a / 10) - Math.floor(b / 10);
    const shapes = [
      (i) => (i * 7919) % 1009,
      (i) => ((i * 7919) % 1009) / 7 - 50,
      (i) => i,
      (i) => -i,
      (i) => -10 * i - 1,
    ];
    for (const values of shapes.map((shape) => range(2000).map(shape))) {
      deepStrictEqual(
        [...make(values).sort()],
        values.toSorted((a, b) => a - b),
      );
      deepStrictEqual([...make(values).sort(byTens)], values.toSorted(byTens));
    }
  });

  it('is unchanged by a comparator that throws or returns a boolean', () => {
    const sequence = make([3, 1, 2, 0]);
    let calls = 0;
    expect(() => sequence.sort((a, b) => (++calls > 2 ? fail() : a - b))).toThrow('from the callback');
    expect(() => sequence.sort((a, b) => a < b)).toThrow(/compare must return/);
    expect([...sequence]).toEqual([3, 1, 2, 0]);
  });

  it('reduces from the first element when given no initial value', () => {
    expect(make([1, 2, 3]).reduce((a, b) => `${a}${b}`)).toBe('123');
    expect(make([1]).reduce((a, b) => [a, b], undefined)).toEqual([undefined, 1]);
    expect(() => make([]).reduce(Math.max)).toThrow(TypeError);
  });

  it('passes value, index, itself and thisArg to a callback', () => {
    const sequence = make([7]);
    for (const method of ['forEach', 'map', 'filter', 'find', 'findIndex', 'some', 'every', 'retain']) {
      if (!(method in sequence)) continue;
      const calls = [];
      sequence[method](function (value, index, self) {
        return calls.push([this, value, index, self === sequence]);
      }, 'that');
      expect(calls).toEqual([['that', 7, 0, true]]);
    }
  });

  it('holds a million elements', () => {
    const sequence = make(range(1e6));
    sequence.reverse().sort();
    expect(sequence.clone().findIndex((value, index) => value !== index)).toBe(-1);
    expect(sequence.at(-1)).toBe(999_999);
    if ('retain' in sequence) expect(sequence.retain((value) => value % 1000 === 0)).toBe(999_000);
    sequence.shrinkToFit?.();
    if ('shrinkToFit' in sequence) expect(sequence.items.length).toBeLessThanOrEqual(1024);
    check(sequence);
  });
});

describe.each(growable)('$name while it is being read', ({ make, check }) => {
  it('shows a loop what is pushed or overwritten, also across growth', () => {
    const sequence = make([0, -1]);
    const seen = [];
    for (const value of sequence) {
      if (value === 0) sequence.set(1, 1);
      if (sequence.length < 100) sequence.push(sequence.length);
      if (value === 50) sequence.shrinkToFit?.();
      seen.push(value);
    }
    expect(seen).toEqual(range(100));
  });

  it('does not give forEach or retain what their callbacks push', () => {
    const sequence = make([1, 2]);
    sequence.forEach((value) => {
      sequence.push(value);
    });
    expect(sequence.retain((value) => sequence.push(9) && value === 1)).toBe(2);
    expect([...sequence]).toEqual([1, 1, 9, 9, 9, 9]);
  });

  const changes = {
    pop: [],
    shift: [],
    unshift: [9],
    insert: [1, 9],
    removeAt: [0],
    swapRemove: [0],
    removeRange: [0, 2],
    splice: [0, 1],
    resize: [1],
    rotate: [],
    retain: [(value) => value !== 0],
    reverse: [],
    sort: [(a, b) => b - a],
    clear: [],
  };
  it.each(Object.keys(changes).filter((method) => method in make()))('stops every reader after %s', (method) => {
    const readers = [
      (sequence, change) => Array.from(sequence, (value) => value === 2 && change()),
      (sequence, change) => sequence.retain((value) => value === 4 && change()),
      (sequence, change) => sequence.sort(() => +change()),
      (sequence, change) => sequence.forEach((value) => void (value === 4 && change())),
    ];
    // The others are safe on a list, where they remove the element just given.
    for (const read of method === 'pop' ? [readers[0], readers[2]] : readers) {
      const [sequence, expected] = [make(range(5)), make(range(5))];
      let calls = 0;
      const change = () => {
        if (calls++ === 0) sequence[method](...changes[method]);
        return true;
      };
      expect(() => read(sequence, change)).toThrow(/was changed during/);
      expected[method](...changes[method]);
      expect([...sequence]).toEqual([...expected]);
      check(sequence);
    }
  });

  it('removes nothing when the predicate of retain throws', () => {
    const sequence = make(range(5));
    expect(() => sequence.retain((value) => value === 3 && fail())).toThrow('from the callback');
    expect([...sequence]).toEqual(range(5));
  });
});

describe.each(growable.filter(({ name }) => name !== 'TypedVector'))('$name of any values', ({ make }) => {
  it('sorts strings, bigints and dates, and refuses what has no default order', () => {
    expect([...make(['b', 'B', 'a']).sort()]).toEqual(['B', 'a', 'b']);
    expect([...make([10n, 9n]).sort()]).toEqual([9n, 10n]);
    expect([...make([new Date(5), new Date(1)]).sort()].map(Number)).toEqual([1, 5]);
    for (const bad of [Number.NaN, '1', undefined, {}]) expect(() => make([1, bad]).sort()).toThrow(/compare/);
  });

  it('keeps 0 and -0 in their order, and refuses a late value that has none', () => {
    deepStrictEqual([...make([1, 0, -0]).sort()], [0, -0, 1]);
    expect(() => make([...range(300), '1']).sort()).toThrow(/compare/);
  });

  it('shows a cycle without looping', () => {
    const sequence = make();
    sequence.push(sequence);
    expect(inspect(sequence)).toContain('[Circular]');
    expect(sequence.join()).toBe('');
  });

  it('lets removed elements be collected', async () => {
    const sequence = make(range(200).map(() => ({})));
    const refs = sequence.map((value) => new WeakRef(value));
    const removals = { pop: [], shift: [], removeAt: [70], swapRemove: [3], splice: [5, 9], resize: [150] };
    for (const [method, args] of Object.entries(removals)) sequence[method]?.(...args);
    sequence.retain((_, index) => index % 3);
    expect(await survivors(refs)).toBe(sequence.length);
    sequence.clear();
    expect(await survivors(refs)).toBe(sequence.length);
  });
});
