import { describe, expect, it } from 'vitest';
import { LinkedList, Vector } from '../../src/index.js';
import { fail, range } from './subjects.js';

function owner(Class, values, also = (_value) => {}) {
  const disposed = [];
  const dispose = (value) => {
    disposed.push(value);
    also(value);
  };
  return [new Class(values, { dispose }), disposed];
}

describe.each([Vector, LinkedList])('$name with { dispose }', (Class) => {
  it('disposes what it drops, and not what it hands back or moves', () => {
    const [sequence, disposed] = owner(Class, range(7));
    sequence.reverse().sort();
    expect([sequence.pop(), sequence.shift(), sequence.removeAt(0)]).toEqual([6, 0, 1]);
    sequence.set(0, 2);
    expect(disposed).toEqual([]);
    sequence.set(0, 9);
    sequence.retain((value) => value !== 4);
    sequence.clear();
    sequence.clear();
    expect(disposed).toEqual([2, 4, 9, 3, 5]);
  });

  it('works with using, and with the elements’ own disposers', () => {
    let count = 0;
    {
      using sequence = new Class([{ [Symbol.dispose]: () => count++ }, undefined], { dispose: true });
      expect([sequence.length, count]).toEqual([2, 0]);
    }
    expect(count).toBe(1);
  });

  it('disposes the rest when disposers throw', () => {
    const [sequence, disposed] = owner(Class, range(3), (value) => value < 2 && fail());
    expect(() => sequence.clear()).toThrow(AggregateError);
    expect([disposed, sequence.length]).toEqual([[0, 1, 2], 0]);
  });

  it('disposes each element once when a disposer re-enters', () => {
    const [sequence, disposed] = owner(Class, range(4), () => sequence.clear());
    sequence.retain((value) => value % 2);
    expect(disposed.sort()).toEqual(range(4));
  });

  it('never brings back an element that a comparator overwrote', () => {
    const [sequence, disposed] = owner(Class, [2, 1]);
    const sort = () => sequence.sort((a, b) => sequence.set(0, 7) && a - b);
    if (Class === Vector) expect(sort).toThrow(/was changed/);
    else sort();
    expect([disposed, [...sequence].sort()]).toEqual([[2], [1, 7]]);
  });

  it('disposes a chain of owners that is deeper than the stack', () => {
    let count = 0;
    let chain = { [Symbol.dispose]: () => count++ };
    for (let level = 0; level < 100_000; level++) chain = new Class([chain], { dispose: true });
    chain.clear();
    expect(count).toBe(1);
  });

  it('refuses to be cloned', () => {
    expect(() => owner(Class, [])[0].clone()).toThrow(/cannot be cloned/);
  });
});

it('a Vector disposes what removeRange, resize and fill drop, and holds no value twice', () => {
  const [vector, disposed] = owner(Vector, range(8));
  vector.swap(0, 1);
  expect([vector.splice(0, 1), vector.swapRemove(0)]).toEqual([[1], 0]);
  vector.removeRange(1, 3);
  vector.resize(2);
  vector.fill(9, 1);
  expect(() => vector.fill(1)).toThrow(/many places/);
  expect(() => vector.resize(5, 1)).toThrow(/many places/);
  expect(disposed).toEqual([2, 3, 5, 6, 4]);
  expect([...vector]).toEqual([7, 9]);
});

it('a LinkedList disposes a value overwritten through its node, and transfers ownership with a node', () => {
  const [list, disposed] = owner(LinkedList, [1, 2]);
  list.firstNode.value = 3;
  new LinkedList().transfer(undefined, list, list.lastNode);
  list.clear();
  expect(disposed).toEqual([1, 3]);
});
