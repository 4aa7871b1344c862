import fc from 'fast-check';
import { expect, it } from 'vitest';
import { disposeAll } from '../../src/core/dispose.js';
import {
  IntrusiveHandle,
  RefCounted,
  SharedHandle,
  SlotMap,
  Subscription,
  Trackable,
  UniqueHandle,
} from '../../src/handles/index.js';
import { thrownBy } from './support.js';

/** Each makes an owner whose disposal calls `close`. */
const OWNERS: Record<string, (close: () => void) => Disposable> = {
  UniqueHandle: (close) => new UniqueHandle(0, close),
  SharedHandle: (close) => new SharedHandle(0, close),
  IntrusiveHandle: (close) => new IntrusiveHandle(new RefCounted(close)),
  Trackable: (close) => new Trackable(close),
  Subscription: (close) => {
    const party = new Trackable();
    new Subscription([party], close);
    return party;
  },
  SlotMap: (close) => new SlotMap([{ [Symbol.dispose]: close }], { dispose: true }),
};

function chain(length: number, make, visit: (index: number) => void, tail?: Disposable): Disposable {
  let head = tail;
  for (let index = length - 1; index >= 0; index--) {
    const next = head;
    head = make(() => {
      try {
        visit(index);
      } finally {
        next?.[Symbol.dispose]();
      }
    });
  }
  return head!;
}

it.each(Object.keys(OWNERS))('disposes a long chain of %s owners in order, before the call returns', (kind) => {
  const length = kind.endsWith('Handle') ? 1_000_000 : 100_000;
  let inOrder = 0;
  chain(length, OWNERS[kind], (index) => {
    if (index === inOrder) inOrder++;
  })[Symbol.dispose]();
  expect(inOrder).toBe(length);
});

it('disposes a cascade of deletions in one owning container', () => {
  const map = new SlotMap<number>([], { dispose: (next) => map.delete(next) });
  let head = 0;
  for (let count = 0; count < 1_000_000; count++) head = map.insert(head);
  map.delete(head);
  expect(map.size).toBe(0);
});

it('finishes an inner disposal before the outer disposer goes on, to 200 levels', () => {
  const log = [];
  const nest = (level) =>
    new UniqueHandle(level, () => {
      if (level < 200) nest(level + 1).dispose();
      log.push(level);
    });
  nest(1).dispose();
  expect(log).toEqual(Array.from({ length: 200 }, (_, index) => 200 - index));
});

it('starts the disposers of a tree depth first, however deep it hangs', () => {
  const parents = fc.array(fc.nat(), { maxLength: 40, size: 'max' });
  const property = fc.property(parents, fc.integer({ min: 180, max: 220 }), (picks, depth) => {
    const children = [[], ...picks.map(() => [])];
    for (const [index, pick] of picks.entries()) children[pick % (index + 1)].push(index + 1);
    const preorder = (node) => [node, ...children[node].flatMap(preorder)];
    const makers = Object.values(OWNERS);
    const log = [];
    const build = (node) =>
      makers[node % makers.length](() => {
        log.push(node);
        disposeAll(children[node].map(build), (child: Disposable) => child[Symbol.dispose]());
      });
    chain(depth, OWNERS.UniqueHandle, () => {}, build(0))[Symbol.dispose]();
    expect(log).toEqual(preorder(0));
  });
  fc.assert(property, { seed: 3 });
});

it('goes on past errors deep in a chain, reports them all, and is synchronous again afterwards', () => {
  let visited = 0;
  const head = chain(1000, OWNERS.SharedHandle, (index) => {
    visited++;
    if (index === 500 || index === 900) throw index;
  });
  expect(thrownBy(() => head[Symbol.dispose]())).toMatchObject({ errors: [500, 900] });
  new UniqueHandle(0, () => visited++).dispose();
  expect(visited).toBe(1001);
});
