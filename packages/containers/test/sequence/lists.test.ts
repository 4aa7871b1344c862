import { deepStrictEqual as same, throws } from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ForwardList, LinkedList } from '../../src/index.js';
import { checkLinks, range, survivors } from './subjects.js';

/** Each acts on a list and on the array of its nodes. `i` is a valid index. */
const operations = {
  pushNode: (list, nodes, { value }) => nodes.push(list.pushNode(value)),
  unshiftNode: (list, nodes, { value }) => nodes.unshift(list.unshiftNode(value)),
  insertAfter: (list, nodes, { i, value }) => nodes.splice(i + 1, 0, list.insertAfter(nodes[i], value)),
  insertBefore: (list, nodes, { i, value }) => nodes.splice(i, 0, list.insertBefore(nodes[i], value)),
  remove: (list, nodes, { i }) => same(list.remove(nodes[i]), nodes.splice(i, 1)[0].value),
  removeAfter: (list, nodes, { i }) => same(list.removeAfter(nodes[i]), nodes.splice(i + 1, 1)[0]?.value),
  moveToFront(list, nodes, { i }) {
    list.moveToFront(nodes[i]);
    nodes.unshift(...nodes.splice(i, 1));
  },
  moveToBack(list, nodes, { i }) {
    list.moveToBack(nodes[i]);
    nodes.push(...nodes.splice(i, 1));
  },
  reverse: (list, nodes) => [list, nodes].map((each) => each.reverse()),
  sort(list, nodes) {
    list.sort();
    nodes.sort((a, b) => a.value - b.value);
  },
  transfer(list, nodes, { i, value, source: [source, sourceNodes], first, last }) {
    if (sourceNodes.length === 0) return;
    const [from, to] = [first % sourceNodes.length, last % sourceNodes.length];
    const before = value === 0 ? undefined : nodes[i];
    const run = () => list.transfer(before, source, sourceNodes[from], sourceNodes[to]);
    if (to < from || sourceNodes.slice(from + 1, to + 1).includes(before)) return throws(run, TypeError);
    run();
    if (before === sourceNodes[from]) return;
    const moved = sourceNodes.splice(from, to - from + 1);
    nodes.splice(before === undefined ? nodes.length : nodes.indexOf(before), 0, ...moved);
  },
};

describe.each([LinkedList, ForwardList])('$name', (List) => {
  it('keeps each node in its place through any edits of two lists', () => {
    const methods = Object.keys(operations).filter((method) => method in List.prototype);
    const step = fc.tuple(fc.constantFrom(...methods), fc.nat(3), fc.nat(3), fc.nat(), fc.nat(), fc.nat());
    const property = fc.property(fc.array(step, { maxLength: 100, size: 'max' }), (steps) => {
      const pairs = [0, 1].map(() => [new List(), []]);
      for (const [method, which, value, at, first, last] of steps) {
        const [list, nodes] = pairs[which & 1];
        const args = { i: at % nodes.length, value, source: pairs[which >> 1], first, last };
        operations[nodes.length === 0 ? 'pushNode' : method](list, nodes, args);
        for (const [each, expected] of pairs) {
          checkLinks(each);
          same([each.length, expected.every((node, index) => each.nodeAt(index) === node)], [expected.length, true]);
        }
      }
    });
    fc.assert(property, { seed: 11, numRuns: 200 });
  });

  it('names a stale node, a foreign node and a value that is no node', () => {
    for (const remove of [(list) => list.shift(), (list) => list.clear(), (list) => list.retain(() => false)]) {
      const list = new List([1, 2]);
      const node = list.firstNode;
      remove(list);
      expect(() => list.insertAfter(node, 0)).toThrow(/stale/);
      expect([node.value, node.next]).toEqual([1, undefined]);
    }
    const list = new List([1]);
    expect(() => list.insertAfter(list.clone().firstNode, 0)).toThrow(/another list/);
    for (const bad of [undefined, null, 1, {}]) expect(() => list.insertAfter(bad, 0)).toThrow(/Expected a node/);
  });

  it('lets a loop remove the element just given, and push afterwards', () => {
    const property = fc.property(fc.array(fc.tuple(fc.boolean(), fc.boolean()), { minLength: 1 }), (plan) => {
      const list = new List([0]);
      const [seen, kept] = [[], []];
      let pushed = 1;
      for (const value of list) {
        seen.push(value);
        const [remove, push] = plan[value] ?? [];
        if (!remove) kept.push(value);
        else if (kept.length === 0) list.shift();
        else if (List === LinkedList) list.remove(list.nodeAt(kept.length));
        else list.removeAfter(list.nodeAt(kept.length - 1));
        if (push) list.push(pushed++, pushed++);
      }
      same([seen, [...list]], [range(pushed), kept]);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it('finds the first matching node', () => {
    const list = new List([1, 2, 2]);
    expect(list.findNode((value) => value === 2)).toBe(list.nodeAt(1));
    expect(list.findNode((value) => value === 3)).toBeUndefined();
  });

  it('does not keep other elements alive through a removed node', async () => {
    const list = new List([{}, {}, {}]);
    const refs = list.map((value) => new WeakRef(value));
    const node = list.nodeAt(1);
    list.clear();
    expect(await survivors(refs)).toBe(1);
    expect(node.value).toBe(refs[1].deref());
  });
});

describe('LinkedList', () => {
  it('transfers a whole list, or one node', () => {
    const [list, source] = [new LinkedList([1, 4]), new LinkedList([2, 3])];
    list.transfer(list.lastNode, source);
    list.transfer(undefined, source);
    expect([[...list], source.length]).toEqual([[1, 2, 3, 4], 0]);
    source.transfer(undefined, list, list.nodeAt(1));
    expect([[...list], [...source]]).toEqual([[1, 3, 4], [2]]);
  });

  it('stops a loop whose element is moved', () => {
    const list = new LinkedList([1, 2, 3]);
    expect(() => Array.from(list, () => list.moveToBack(list.firstNode))).toThrow(/was changed/);
  });

  it('shows a node without its neighbours', () => {
    expect(inspect(new LinkedList([1, 2]).firstNode)).toBe('{ value: 1 }');
  });
});
