import { deepStrictEqual, notDeepStrictEqual } from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Deque, FixedArray, ForwardList, Queue, Stack, TieredVector, TypedVector, Vector } from '../../src/index.js';
import { fail, growable, range, subjects } from './subjects.js';

describe('Deque', () => {
  it('keeps its order when it grows from any position of the head', () => {
    for (let head = 0; head < 16; head++) {
      const deque = new Deque(range(16));
      deque.rotate(-head);
      deque.push(16);
      expect([...deque]).toEqual([...range(16).map((index) => (index + head) % 16), 16]);
    }
  });

  it('rotates the last element to the front, by whole steps only', () => {
    expect([...new Deque([1, 2, 3]).rotate(1)]).toEqual([3, 1, 2]);
    expect(() => new Deque([1]).rotate(0.5)).toThrow(RangeError);
  });

  it('drops from the other end at maxLength, as does its clone', () => {
    const step = fc.tuple(
      fc.constantFrom('push', 'unshift', 'pop', 'shift', 'shrinkToFit', 'clone'),
      fc.array(fc.nat()),
    );
    const property = fc.property(
      fc.nat(20),
      fc.array(fc.nat()),
      fc.array(step, { size: 'medium' }),
      (maxLength, start, steps) => {
        let deque = new Deque(start, { maxLength });
        const array = start.slice(Math.max(start.length - maxLength, 0));
        for (const [method, values] of steps) {
          const result = deque[method](...values);
          array[method]?.(...values);
          while (array.length > maxLength) array[method === 'push' ? 'shift' : 'pop']();
          if (method === 'clone') deque = result;
          if (method === 'push' || method === 'unshift') deepStrictEqual(result, array.length);
          deepStrictEqual([[...deque], deque.maxLength], [array, maxLength]);
          subjects.find(({ name }) => name === 'Deque').check(deque);
        }
      },
    );
    fc.assert(property, { seed: 4 });
  });

  it('refuses to pass maxLength by insert or splice, and stops a loop when a push drops an element', () => {
    const deque = new Deque([1, 2, 3], { maxLength: 3 });
    for (const edit of [() => deque.insert(1, 9), () => deque.splice(0, 1, 8, 9)])
      expect(edit).toThrow(/maxLength of 3/);
    expect([deque.splice(1, 1, 9), [...deque.rotate()]]).toEqual([[2], [3, 1, 9]]);
    expect(() => Array.from(deque, (value) => deque.push(value))).toThrow(/was changed during/);
  });

  it('refuses a maxLength that is no count, or has another name', () => {
    for (const maxLength of [-1, 0.5, '3', Number.NaN]) expect(() => new Deque([], { maxLength })).toThrow(RangeError);
    expect(() => new Deque([], { maxlen: 3 })).toThrow('Did you mean "maxLength"?');
    deepStrictEqual(new Deque([1], { maxLength: Infinity }), new Deque([1]));
  });

  it('never has twice the slots that it needs while it grows', () => {
    const deque = new Deque(range(2));
    while (deque.length < 3000) expect(2 * deque.push(0)).toBeGreaterThan(deque.items.length);
  });

  it('holds a million elements in under 9/8 of a million slots', () => {
    expect(new Deque(range(1e6)).items.length).toBeLessThan(1.125e6);
  });
});

describe.each(subjects.filter(({ make }) => 'binarySearch' in make()))('$name', ({ make }) => {
  it('finds the first equal element by binary search, or the place for it', () => {
    const property = fc.property(fc.array(fc.nat(9)), fc.nat(10), (values, value) => {
      const sequence = make(values.sort());
      const expected = values.includes(value) ? values.indexOf(value) : ~values.filter((v) => v < value).length;
      expect(sequence.binarySearch(value)).toBe(expected);
      expect(sequence.binarySearch(value, (a, b) => a - b)).toBe(expected);
    });
    fc.assert(property, { seed: 5 });
    expect(() => make([1]).binarySearch('1')).toThrow(/compare/);
  });
});

describe.each(growable.filter(({ make }) => 'reserve' in make()))('$name', ({ make }) => {
  it('grows from capacity 0 and 1, and not within what was reserved', () => {
    for (const capacity of [0, 1, 100]) {
      const vector = make();
      expect(vector.capacity).toBe(0);
      vector.reserve(capacity);
      const reserved = vector.capacity;
      for (const value of range(reserved)) vector.unshift(value);
      expect(vector.capacity).toBe(reserved);
      vector.push(-1);
      expect([...vector]).toEqual([...range(reserved).reverse(), -1]);
    }
  });

  it('refuses a length or capacity that is no count', () => {
    for (const bad of [-1, 0.5, Number.NaN, 2 ** 40]) {
      expect(() => make().resize(bad)).toThrow(RangeError);
      expect(() => make().reserve(bad)).toThrow(RangeError);
    }
  });
});

it('TieredVector matches splice across many blocks, and cuts its blocks anew once it is small', () => {
  const [vector, array] = [new TieredVector(), []];
  const places = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 5000 });
  for (const place of places) {
    vector.insert(place % (array.length + 1), place);
    array.splice(place % (array.length + 1), 0, place);
  }
  expect([...vector]).toEqual(array);
  for (const place of places.slice(10)) {
    expect(vector.removeAt(place % array.length)).toBe(array.splice(place % array.length, 1)[0]);
  }
  expect([...vector]).toEqual(array);
  expect(vector.capacity).toBeLessThanOrEqual(1024);
});

it('FixedArray starts filled and refuses a bad length', () => {
  expect([...new FixedArray(2, undefined)]).toStrictEqual([undefined, undefined]);
  expect(() => new FixedArray(-1, 0)).toThrow(RangeError);
});

describe('TypedVector', () => {
  it('converts values as its typed array does, and is unchanged by one that cannot be converted', () => {
    expect([...new TypedVector(Uint8Array, new Set([257, -1]))]).toEqual([1, 255]);
    const vector = new TypedVector(BigInt64Array, [1n, 2n, 3n]);
    for (const edit of [() => vector.push(1), () => vector.insert(0, 1), () => vector.splice(0, 1, 5n, 1)]) {
      expect(edit).toThrow(TypeError);
    }
    vector.retain((value) => value !== 2n);
    vector.resize(3);
    expect([...vector]).toEqual([1n, 3n, 0n]);
  });

  it('shares its memory with a view', () => {
    const vector = new TypedVector(Int32Array, [1, 2]);
    vector.view()[1] = 5;
    expect(vector.view()).toEqual(Int32Array.of(1, 5));
  });

  it('lives in the memory that allocate supplies: shared, or a part of an arena', () => {
    const shared = new TypedVector(Int32Array, [1], { allocate: (bytes) => new SharedArrayBuffer(bytes) });
    shared.push(2);
    expect(shared.clone().view().buffer).toBeInstanceOf(SharedArrayBuffer);
    const arena = new Int32Array(100).fill(-1);
    const vector = new TypedVector(Int32Array, [7], { allocate: () => arena.subarray(10) });
    vector.resize(2);
    expect([...arena.subarray(9, 13)]).toEqual([-1, 7, 0, -1]);
  });

  it('is unchanged when allocate throws or returns too little', () => {
    for (const [next, message] of [
      [fail, 'from the callback'],
      [() => new ArrayBuffer(4), /at least/],
      [() => undefined, /at least/],
    ]) {
      const vector = new TypedVector(Int32Array, [1], {
        allocate: (bytes) => (bytes > 4 ? next() : new ArrayBuffer(4)),
      });
      expect(() => vector.push(2)).toThrow(message);
      expect([...vector]).toEqual([1]);
    }
  });

  it('names a first argument that is no typed array class', () => {
    for (const bad of [[1], Array, undefined]) expect(() => new TypedVector(bad)).toThrow(/typed array class/);
  });

  it('holds a million pushed int32s in under 5 bytes each', () => {
    const vector = new TypedVector(Int32Array);
    for (let value = 0; value < 1e6; value++) vector.push(value);
    expect(vector.view().buffer.byteLength).toBeLessThan(5e6);
  });
});

describe.each([
  { Adapter: Stack, take: 'pop', end: -1 },
  { Adapter: Queue, take: 'shift', end: 0 },
])('$Adapter.name', ({ Adapter, take, end }) => {
  const backings = [{ name: 'its default', make: () => undefined }, ...growable.filter(({ make }) => take in make())];
  it.each(backings)('gives elements in its order over $name', ({ make }) => {
    const property = fc.property(fc.array(fc.option(fc.nat(), { freq: 2 }), { size: 'medium' }), (steps) => {
      const [adapter, array] = [new Adapter([1], { sequence: make() }), [1]];
      for (const value of steps) {
        deepStrictEqual(...[adapter, array].map((each) => (value === null ? each[take]() : each.push(value))));
        deepStrictEqual([adapter.peek(), adapter.length, adapter.toArray()], [array.at(end), array.length, array]);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });

  it('has the methods that all containers have', () => {
    const adapter = new Adapter([1, 2, 3]);
    const copy = adapter.clone();
    expect(adapter.retain((value, _, self) => self === adapter && value > 1)).toBe(1);
    expect([inspect(adapter), JSON.stringify(adapter)]).toEqual([`${Adapter.name}(2) [ 2, 3 ]`, '[2,3]']);
    notDeepStrictEqual(adapter, copy);
    adapter.clear();
    copy.forEach((value) => {
      adapter.push(-value);
    });
    expect([...adapter]).toEqual([-1, -2, -3]);
  });

  it('holds a million elements', () => {
    expect(new Adapter(range(1e6))[take]()).toBe(range(1e6).at(end));
  });
});

it('an adapter names the method that its sequence lacks', () => {
  expect(() => new Stack([], { sequence: new ForwardList() })).toThrow(/no pop\(\)/);
  expect(() => new Queue([], { sequence: Deque })).toThrow(/Pass an instance/);
});

it('leaves a Vector that serves as a queue no unused slots to move, and does not copy it again', () => {
  const vector = new Vector();
  const model = range(10_000);
  for (const value of model) vector.push(value);
  expect(vector.shift()).toBe(model.shift());
  const { items } = vector;
  for (let i = 0; i < 300; i++) {
    expect(vector.push(i, -i)).toBe(model.push(i, -i));
    if (i % 3 === 0) expect(vector.pop()).toBe(model.pop());
    expect(i % 2 === 0 ? vector.shift() : vector.removeAt(0)).toBe(model.shift());
    expect(vector.capacity).toBe(vector.length);
  }
  expect(vector.items).toBe(items);
  vector.reserve(20_000);
  expect([vector.capacity, vector.toArray()]).toEqual([20_000, model]);
});
