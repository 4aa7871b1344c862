import { describe, expect, it } from 'vitest';
import { ascending, compareBy, compareTuples, descending } from '../../src/ordered/index.js';
import { numbersBelow, numbersUpTo } from '../../src/ordered/key-arrays.js';
import { classes, upTo } from './support.js';

describe.each(classes)('$name', ({ Class, make, put, element, isMap, multi }) => {
  const keysOf = (container) => [...container.keys()];

  it('orders the infinities and the edges of int32, and stores -0 as 0', () => {
    const sorted = [-Infinity, -(2 ** 31) - 1, -(2 ** 31), -5e-324, 0, 5e-324, 2 ** 31 - 1, 2 ** 31, Infinity];
    const given = sorted.map((key) => (key === 0 ? -0 : key)).reverse();
    const oneByOne = make([]);
    for (const key of given) put(oneByOne, key);
    for (const container of [oneByOne, make(given)]) {
      expect(keysOf(container)).toEqual(sorted);
      expect([container.has(0), container.has(-0)]).toEqual([true, true]);
    }
  });

  it('takes __proto__ and the empty string as keys, and orders by code unit', () => {
    expect(keysOf(make(['a', '__proto__', 'Z', '', '9', '10']))).toEqual(['', '10', '9', 'Z', '__proto__', 'a']);
    expect(make(['a']).has('constructor')).toBe(false);
  });

  it.each([NaN, undefined, null, true, {}, [1], Symbol('s'), new Date(NaN)].map((key) => [key]))(
    'refuses %o without compare, and misses it',
    (key) => {
      expect(() => make([key])).toThrow(/compare/);
      for (const keys of [[], [1], ['1']]) {
        const container = make(keys);
        expect(() => put(container, key)).toThrow(/compare/);
        expect(() => container.floor(key)).toThrow(TypeError);
        expect([container.has(key), container.delete(key), keysOf(container)]).toEqual([false, false, keys]);
      }
    },
  );

  it('holds one type of key at a time', () => {
    const container = make([1]);
    for (const key of ['1', 1n, new Date(1)]) {
      expect(() => put(container, key)).toThrow(/cannot join numbers/);
      expect(() => container.range(key)).toThrow(/cannot join numbers/);
      expect(() => make([1, key])).toThrow(/cannot join numbers/);
      expect([container.has(key), container.delete(key)]).toEqual([false, false]);
    }
    container.delete(1);
    put(container, 'a');
    container.clear();
    put(container, 2n);
    expect(keysOf(container)).toEqual([2n]);
  });

  it('lets compare order undefined and null', () => {
    const order = [undefined, null, 0];
    const container = make([0, undefined, null], { compare: compareBy((key) => order.indexOf(key)) });
    const seen = [];
    for (const key of container.keys()) {
      seen.push(key);
      container.delete(key);
    }
    expect(seen).toEqual(order);
  });

  it('refuses a compare that is misplaced, or returns a boolean or NaN', () => {
    expect(() => make([], (a, b) => a - b)).toThrow(/\{ compare \}/);
    expect(() => make([], { compare: 'descending' })).toThrow(/must be a function/);
    expect(() => put(make([], { compare: (a, b) => a < b }), 1)).toThrow(/returned false/);
    expect(() => make([1], { compare: (a, b) => a < b })).toThrow(/returned false/);
    expect(() => make(['a', 'b'], { compare: (a, b) => a - b })).toThrow(/returned NaN/);
    expect(make([Infinity, 1], { compare: (a, b) => a - b }).has(Infinity)).toBe(true);
  });

  it.each(['comparator', 'compareFn', 'cmp'])('refuses { %s }, and names compare', (name) => {
    const options = { [name]: descending };
    expect(() => make([1, 2], options)).toThrow(`no option "${name}". Did you mean "compare"?`);
    expect(() => Class.fromSorted([], options)).toThrow(/"compare"/);
    if (isMap) expect(() => Class.groupBy([{}], (item) => item, options)).toThrow(/"compare"/);
  });

  it('builds from sorted keys, and names the first that is out of order', () => {
    const elements = (keys) => keys.map((key) => element(key));
    expect(Class.fromSorted(elements([3, 2]), { compare: descending }).toArray()).toEqual(elements([3, 2]));
    expect(Class.fromSorted([])).toBeInstanceOf(Class);
    expect(() => Class.fromSorted(elements([1, 3, 2]))).toThrow(/index 2 is less/);
    if (multi) expect(Class.fromSorted(elements([1, 1])).count(1)).toBe(2);
    else expect(() => Class.fromSorted(elements([1, 1]))).toThrow(/index 1 equals/);
    if (isMap) expect(() => new Class(['ab'])).toThrow(/pairs/);
  });

  it('gives the keys that start with a text', () => {
    const words = [
      '',
      'a',
      'a\0',
      'ab',
      'abc',
      'a\uffff',
      'a\uffffz',
      'b',
      '\uffff',
      '\uffff\uffff',
      '😀',
      '😁',
    ].sort();
    const container = make(words);
    for (const text of [...words, 'aa', 'z', '\ud83d']) {
      const expected = words.filter((word) => word.startsWith(text)).map((word) => element(word));
      expect([...container.prefix(text)]).toEqual(expected);
      expect([...container.prefix(text, { reverse: true })]).toEqual(expected.reverse());
    }
    expect(() => container.prefix(undefined)).toThrow(/takes a string/);
    expect(() => make([1]).prefix('1')).toThrow(/cannot join numbers/);
    expect(() => make(words, { compare: descending }).prefix('a')).toThrow(/default order/);
  });

  it('reads an index as Array.prototype.at does', () => {
    const container = make([1, 2, 3]);
    for (const index of [0, -0, 1.9, -1, -3, -4, 3, NaN, -0.5, Infinity, -Infinity]) {
      expect(container.at(index)).toEqual(container.toArray().at(index));
    }
  });
});

it('finds every place in an array of numbers of every length', () => {
  for (let length = 1; length < 300; length++) {
    const keys = upTo(length).map((i) => Math.floor(i / (1 + (length % 3))));
    const probes = upTo(2 * length + 2).map((i) => i / 2 - 0.5);
    expect(probes.map((key) => [numbersBelow(keys, key), numbersUpTo(keys, key)])).toEqual(
      probes.map((key) => [keys.filter((k) => k < key).length, keys.filter((k) => k <= key).length]),
    );
  }
});

describe('comparators', () => {
  it('give the default order in either direction, and refuse what has none', () => {
    expect([10, -Infinity, 9].sort(ascending)).toEqual([-Infinity, 9, 10]);
    expect(['a', 'c', 'b'].sort(descending)).toEqual(['c', 'b', 'a']);
    expect([ascending(0, -0), ascending(new Date(1), new Date(1)), ascending(1n, 2n)]).toEqual([0, 0, -1]);
    expect(() => ascending(1, NaN)).toThrow(TypeError);
    expect(() => descending(1, '1')).toThrow(TypeError);
  });

  it('order by a selected part', () => {
    expect(['bb', 'c', 'aaa'].sort(compareBy((word) => word.length, descending))).toEqual(['aaa', 'bb', 'c']);
  });

  it('order tuples by their first unequal elements, a prefix first', () => {
    const sorted = [[], [1], [1, 'a'], [1, 'b'], [2, 'a'], [10]];
    expect(sorted.toReversed().sort(compareTuples)).toEqual(sorted);
    expect(() => compareTuples(1, 2)).toThrow(/arrays/);
  });
});
