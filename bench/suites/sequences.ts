import { LIST_LENGTH, randomBelow } from '../data.js';
import { type Library, library } from '../library.js';
import type { Pass, Suite } from '../suite.js';

interface Items {
  push(value: number): unknown;
  pop(): number | undefined;
  shift(): number | undefined;
  readonly length: number;
}

interface Node {
  readonly value: number;
}

interface Api<S = Items> {
  create(): unknown;
  at?(items: S, index: number): number;
  insert?(items: S, index: number, value: number): unknown;
  pushNode?(list: S, value: number): Node;
  remove?(list: S, node: Node): unknown;
}

function filled(api: Api, size: number): Items {
  const items = api.create() as Items;
  for (let i = 0; i < size; i++) items.push(i);
  return items;
}

function pushAndShift(items: Items, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    items.push(i);
    sum = (sum + items.shift()!) | 0;
  }
  return sum;
}

function fillMany(api: Api, size: number, times: number): number {
  let sum = 0;
  for (let i = 0; i < times; i++) {
    const items = filled(api, size);
    sum = (sum + items.length + api.at!(items, i % size)) | 0;
  }
  return sum;
}

function readAll(api: Api, items: Items, indices: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum = (sum + api.at!(items, indices[i])) | 0;
  return sum;
}

function replaceNodes(api: Api, list: Items, nodes: Node[], picks: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < picks.length; i++) {
    const node = nodes[picks[i]];
    sum = (sum + node.value) | 0;
    api.remove!(list, node);
    nodes[picks[i]] = api.pushNode!(list, i);
  }
  return sum;
}

function insertAll(api: Api, items: Items, places: Int32Array, from: number, count: number): number {
  let sum = 0;
  for (let i = from; i < from + count; i++) {
    api.insert!(items, places[i], i);
    sum = (sum + items.pop()!) | 0;
  }
  return sum + api.at!(items, places[from]);
}

const ours =
  (name: keyof Library, more: object = {}, ...parameters: unknown[]) =>
  async (): Promise<Api> => {
    const Class = (await library())[name] as new (...parameters: unknown[]) => Items;
    return {
      create: () => new Class(...parameters),
      at: (items: Items & { at(index: number): number }, index) => items.at(index),
      ...more,
    };
  };

// Brackets are faster than Array's `at`.
const array = (): Api<number[]> => ({
  create: () => [],
  at: (items, index) => items[index],
  insert: (items, index, value) => items.splice(index, 0, value),
});

function queueOf(api: Api, size: number): Pass {
  const items = filled(api, size);
  return (time) => time('push + shift', LIST_LENGTH, () => pushAndShift(items, LIST_LENGTH));
}

function pushesOf(api: Api, size: number): Pass {
  const times = Math.ceil(LIST_LENGTH / size);
  return (time) => time('push', times * size, () => fillMany(api, size, times));
}

const lists = {
  LinkedList: ours('LinkedList', {
    pushNode: (list: { pushNode(value: number): Node }, value: number) => list.pushNode(value),
    remove: (list: { remove(node: Node): void }, node: Node) => list.remove(node),
  }),
  yallist: async () => {
    const { Yallist } = await import('yallist');
    return {
      create: () => new Yallist(),
      pushNode: (list: Items & { tail: Node }, value: number) => {
        list.push(value);
        return list.tail;
      },
      remove: (list: Items & { removeNode(node: Node): void }, node: Node) => list.removeNode(node),
    };
  },
};

export const suites: Suite<Api>[] = [
  {
    name: 'Deque',
    rows: ['push + shift'],
    contenders: {
      Deque: ours('Deque'),
      denque: async () => {
        const Denque = (await import('denque')).default;
        return { create: () => new Denque() };
      },
    },
    start: queueOf,
    filled,
  },
  { name: 'LinkedList, as a queue', rows: ['push + shift'], contenders: lists, start: queueOf },
  {
    name: 'LinkedList, by node',
    rows: ['remove + push'],
    contenders: lists,
    start(api, size) {
      const list = api.create() as Items;
      const nodes = Array.from({ length: size }, (_, i) => api.pushNode!(list, i));
      const picks = randomBelow(size);
      return (time) => time('remove + push', picks.length, () => replaceNodes(api, list, nodes, picks));
    },
  },
  {
    name: 'Vector',
    rows: ['push', 'at'],
    contenders: { Vector: ours('Vector'), Array: array },
    start(api, size) {
      const pushes = pushesOf(api, size);
      const items = filled(api, size);
      const indices = randomBelow(size);
      return (time) => {
        pushes(time, 0);
        time('at', indices.length, () => readAll(api, items, indices));
      };
    },
  },
  {
    name: 'TypedVector',
    rows: ['push'],
    contenders: { TypedVector: ours('TypedVector', {}, Int32Array), Array: array },
    start: pushesOf,
    filled,
  },
  {
    name: 'TieredVector',
    rows: ['insert + pop'],
    outsideMean: ['insert + pop'],
    contenders: {
      TieredVector: ours('TieredVector', {
        insert: (items: { insert(index: number, value: number): void }, index: number, value: number) =>
          items.insert(index, value),
      }),
      Array: array,
    },
    start(api, size) {
      const items = filled(api, size);
      const places = randomBelow(Math.ceil(size / 2)).map((offset) => (size >> 2) + offset);
      const count = 100;
      return (time, pass) =>
        time('insert + pop', count, () => insertAll(api, items, places, (pass * count) % places.length, count));
    },
  },
];
