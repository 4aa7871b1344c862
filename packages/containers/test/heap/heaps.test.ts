import { notDeepStrictEqual, ok, deepStrictEqual as same, throws } from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { IndexedHeap, PriorityQueue, QuickHeap } from '../../src/index.js';
import { fail, range, survivors } from '../sequence/subjects.js';
import { ascending, checkIndexed, checkQueue, checkQuick } from './invariants.js';

/** `item` makes an element from a priority, and elements order as `key` says. */
const queues = (name, item, options?, key = (value) => value) =>
  [PriorityQueue, QuickHeap].map((Class) => ({
    name: `${Class.name} ${name}`,
    make: (priorities = []) => new Class(priorities.map(item), options),
    item,
    key,
    check: Class === QuickHeap ? checkQuick : checkQueue,
  }));
const boxed = (priority) => ({ priority });
const unboxed = ({ priority }) => priority;
const subjects = [
  ...queues('of numbers', (priority) => priority),
  ...queues('of strings', (priority) => String(priority)),
  ...queues('with compare', boxed, { compare: (a, b) => a.priority - b.priority }, unboxed),
  {
    name: 'IndexedHeap',
    make: (priorities = []) => new IndexedHeap(priorities.map((priority) => [boxed(priority), priority])),
    item: boxed,
    key: unboxed,
    check: checkIndexed,
  },
];

const priority = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.constantFrom(Infinity, -Infinity, -0, 0.5, 2 ** 31));

describe.each(subjects)('$name', ({ make, item, key, check }) => {
  it('gives the least element and keeps its invariants, whatever the order of operations', () => {
    const common = ['push', 'push', 'pop', 'update', 'remove', 'pushPop', 'replace'];
    const method = fc.constantFrom(...common, ...common, ...common, 'retain', 'clear', 'shrinkToFit', 'clone', 'drain');
    const steps = fc.array(fc.tuple(method, priority, fc.nat()), { maxLength: 150, size: 'max' });
    const property = fc.property(fc.array(priority, { maxLength: 60, size: 'max' }), steps, (start, steps) => {
      let heap = make(start);
      const handlesOf = () => new Map([...(heap.handles?.() ?? [])].map((handle) => [heap.get(handle), handle]));
      let model = [...heap];
      let handles = handlesOf();
      same(model.map(key).map(String).sort(), start.map(String).sort());
      const pop = () => {
        const [peeked, popped] = [heap.peek(), heap.pop()];
        same(peeked, popped);
        taken(popped);
      };
      const taken = (popped) => {
        if (model.length === 0) return same(popped, undefined);
        ok(model.includes(popped) && model.every((other) => key(other) >= key(popped)));
        model.splice(model.indexOf(popped), 1);
      };
      for (const [method, priority, pick] of steps) {
        const chosen = model[pick % model.length];
        if (method === 'push') {
          model.push(item(priority));
          handles.set(model.at(-1), heap.push(model.at(-1), priority));
        } else if (method === 'pop') pop();
        else if (method === 'pushPop' || method === 'replace') {
          if (!(method in heap)) continue;
          const value = item(priority);
          if (method === 'pushPop') model.push(value);
          taken(heap[method](value));
          if (method === 'replace') model.push(value);
        } else if (method === 'drain') while (model.length > pick % 4) pop();
        else if (method === 'retain') {
          const keep = (value) => key(value) !== key(item(priority));
          same(heap.retain(keep), model.filter((value) => !keep(value)).length);
          model = model.filter(keep);
        } else if (method === 'clear') {
          heap.clear();
          model = [];
        } else if (method === 'shrinkToFit') heap.shrinkToFit();
        else if (method === 'clone') {
          const original = heap;
          heap = heap.clone();
          while (original.size > 0) original.pop();
          handles = handlesOf();
        } else if (method in heap && chosen !== undefined) {
          const result = heap[method](handles.get(chosen), priority);
          if (method === 'update') chosen.priority = priority;
          else ok(result === model.splice(model.indexOf(chosen), 1)[0]);
        }
        check(heap);
        const [actual, expected] = [heap.toArray(), model].map((values) => values.map(key).sort(ascending));
        ok(actual.length === expected.length && actual.every((value, index) => value === expected[index]));
        if (!(heap instanceof IndexedHeap)) continue;
        ok(heap.peekPriority() === expected[0]);
        for (const [value, handle] of handles) {
          same(heap.has(handle), model.includes(value));
          if (heap.has(handle)) ok(heap.get(handle) === value && Object.is(heap.priorityOf(handle), value.priority));
        }
      }
    });
    fc.assert(property, { seed: 20261225, numRuns: 80 });
  });

  it('stops a loop, forEach and retain after any change', () => {
    for (const change of [(heap) => heap.push(item(0), 0), (heap) => heap.pop(), (heap) => heap.clear()]) {
      for (const read of [Array.from, (heap, visit) => heap.forEach(visit), (heap, visit) => heap.retain(visit)]) {
        const heap = make([1]);
        throws(() => read(heap, () => change(heap)), /was changed during/);
        check(heap);
      }
    }
  });

  it('removes nothing when the predicate of retain throws', () => {
    const heap = make([1, 2, 3]);
    let calls = 0;
    expect(() => heap.retain(() => ++calls === 3 && fail())).toThrow('from the callback');
    expect(heap.size).toBe(3);
  });

  it('is told apart from other contents by deepStrictEqual', () => {
    same(make([1, 2]), make([1, 2]));
    notDeepStrictEqual(make([1, 2]), make([1, 3]));
  });

  it('holds a million elements, and gives their storage back', () => {
    const heap = make();
    for (let i = 0; i < 1e6; i++) heap.push(item((i * 7919) % 1e6), (i * 7919) % 1e6);
    const least = range(20_000).map(() => key(heap.pop()));
    expect(least.every((value, index) => index === 0 || least[index - 1] < value)).toBe(true);
    let kept = 0;
    expect(heap.retain(() => kept++ < 10)).toBe(979_990);
    heap.shrinkToFit();
    expect((heap.buckets ?? heap).items.length).toBeLessThanOrEqual(10);
    check(heap);
  });
});

it.each(subjects.filter(({ item }) => item === boxed))('$name lets removed elements be collected', async ({ make }) => {
  const heap = make(range(50));
  const refs = Array.from(heap, (value) => new WeakRef(value));
  const handles = [...(heap.handles?.() ?? [])];
  heap.retain(({ priority }) => priority % 2);
  while (heap.size > 5) heap.pop();
  expect(await survivors(refs)).toBe(5);
  heap.clear();
  expect(await survivors(refs)).toBe(heap.size);
  expect(handles.filter((handle) => heap.has(handle))).toEqual([]);
});

describe.each([PriorityQueue, QuickHeap])('$name', (Class) => {
  it('refuses what has no default order, and takes another type once empty', () => {
    const queue = new Class([1]);
    for (const bad of [Number.NaN, '1', 1n, undefined, {}]) {
      expect(() => queue.push(bad)).toThrow(/compare/);
      expect(() => new Class([1, bad])).toThrow(/compare/);
    }
    expect([queue.pop(), queue.push(new Date(2)), queue.push(new Date(1))]).toEqual([1, 1, 2]);
    expect(() => queue.push(1)).toThrow(/compare/);
    expect(queue.toSorted().map(Number)).toEqual([1, 2]);
  });

  it('names a comparator that is misplaced or returns a boolean', () => {
    for (const args of [[ascending], [[], ascending], [[], { compare: 1 }]]) {
      expect(() => new Class(...args)).toThrow(/\{ compare/);
    }
    expect(() => new Class([1, 2], { compare: (a, b) => a < b })).toThrow(/compare must return/);
  });

  it('holds any value under a comparator', () => {
    const values = [undefined, null, '', 0, false];
    const compare = (a, b) => values.indexOf(a) - values.indexOf(b);
    expect(new Class(values.toReversed(), { compare }).toSorted()).toEqual(values);
  });

  it('builds with a number of comparisons that is linear', () => {
    let calls = 0;
    const queue = new Class(range(10_000).reverse(), { compare: (a, b) => ++calls && a - b });
    expect(calls).toBeLessThan((Class === QuickHeap ? 3 : 2) * queue.size);
  });

  it('checks the value of pushPop and replace, and gives it back from pushPop on a tie', () => {
    for (const method of ['pushPop', 'replace']) {
      for (const bad of [Number.NaN, '1', undefined]) expect(() => new Class([1])[method](bad)).toThrow(/compare/);
    }
    const [held, offered] = [{}, {}];
    expect(new Class([held], { compare: () => 0 }).pushPop(offered)).toBe(offered);
  });

  it('shows its contents', () => {
    const queue = new Class([2, 1]);
    expect([inspect(queue), JSON.stringify(queue)]).toEqual([`${Class.name}(2) [ 1, 2 ]`, '[1,2]']);
  });
});

it('a PriorityQueue loses nothing when compare throws or changes the queue, at any of its calls', () => {
  for (const operation of [
    (queue) => queue.push(-1),
    (queue) => queue.pop(),
    (queue) => queue.replace(99),
    (queue) => queue.pushPop(99),
  ]) {
    for (const failAt of [1, 2, 3, 4]) {
      for (const [trouble, message, expected] of [
        [fail, /from the callback/, range(31)],
        [(queue) => queue.pop(), /was changed/, range(31).slice(1)],
        [(queue) => queue.clear(), /was changed/, []],
      ]) {
        let left = Number.POSITIVE_INFINITY;
        const compare = (a, b) => {
          if (--left === 0) trouble(queue);
          return a - b;
        };
        const queue = new PriorityQueue(range(31), { compare });
        left = failAt;
        expect(() => operation(queue)).toThrow(message);
        expect(queue.toSorted()).toEqual(expected);
      }
    }
  }
});

describe('IndexedHeap', () => {
  it('names a stale handle, also when its place is reused, a foreign handle and a value that is no handle', () => {
    const heap = new IndexedHeap();
    const stale = heap.push('a', 1);
    heap.pop();
    heap.push('b', 1);
    const cases = [
      [stale, /stale/],
      [[...heap.clone().handles()][0], /another heap/],
      [undefined, /Expected a handle/],
      [0, /Expected a handle/],
    ];
    for (const [handle, message] of cases) {
      expect(heap.has(handle)).toBe(false);
      for (const method of ['get', 'priorityOf', 'update', 'remove']) throws(() => heap[method](handle, 1), message);
    }
  });

  it.each(range(12))('keeps its handles as %i entries are reordered, and as more come', (size) => {
    const heap = new IndexedHeap();
    const handles = range(size).map((item) => heap.push(item, (item * 7) % 5));
    for (const [item, handle] of handles.entries()) {
      heap.update(handle, item % 2 === 0 ? item : -item);
      checkIndexed(heap);
    }
    for (const item of range(10)) handles.push(heap.push(size + item, 100 + item));
    checkIndexed(heap);
    const expected = handles.map((_, item) => (item >= size ? 100 + item - size : item % 2 === 0 ? item : -item));
    expect(handles.map((handle) => heap.priorityOf(handle))).toEqual(expected);
    expect(handles.map(() => expected[heap.pop()])).toEqual([...expected].sort(ascending));
  });

  it('refuses a priority that is no number', () => {
    const heap = new IndexedHeap();
    const handle = heap.push(undefined, 1);
    for (const bad of [Number.NaN, '1', undefined, 1n]) {
      expect(() => heap.push('a', bad)).toThrow(TypeError);
      expect(() => heap.update(handle, bad)).toThrow(TypeError);
    }
    expect([...heap.entries()]).toEqual([[undefined, 1]]);
  });

  it('shows items with their priorities', () => {
    const heap = new IndexedHeap([['a', 1]]);
    expect([inspect(heap), JSON.stringify(heap)]).toEqual(["IndexedHeap(1) [ [ 'a', 1 ] ]", '[["a",1]]']);
  });
});
