import { LIST_LENGTH, randomBelow } from '../data.mjs';
import { library } from '../library.mjs';

function filled(api, size) {
  const items = api.create();
  for (let i = 0; i < size; i++) items.push(i);
  return items;
}

function pushAndShift(items, count) {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    items.push(i);
    sum = (sum + items.shift()) | 0;
  }
  return sum;
}

function fillMany(api, size, times) {
  let sum = 0;
  for (let i = 0; i < times; i++) {
    const items = filled(api, size);
    sum = (sum + items.length + api.at(items, i % size)) | 0;
  }
  return sum;
}

function readAll(api, items, indices) {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum = (sum + api.at(items, indices[i])) | 0;
  return sum;
}

function replaceNodes(api, list, nodes, picks) {
  let sum = 0;
  for (let i = 0; i < picks.length; i++) {
    const node = nodes[picks[i]];
    sum = (sum + node.value) | 0;
    api.remove(list, node);
    nodes[picks[i]] = api.pushNode(list, i);
  }
  return sum;
}

function insertAll(api, items, places, from, count) {
  let sum = 0;
  for (let i = from; i < from + count; i++) {
    api.insert(items, places[i], i);
    sum = (sum + items.pop()) | 0;
  }
  return sum + api.at(items, places[from]);
}

const ours =
  (name, more, ...parameters) =>
  async () => {
    const Class = (await library())[name];
    return { create: () => new Class(...parameters), at: (items, index) => items.at(index), ...more };
  };

// Brackets are faster than Array's `at`.
const array = () => ({
  create: () => [],
  at: (items, index) => items[index],
  insert: (items, index, value) => items.splice(index, 0, value),
});

function queueOf(api, size) {
  const items = filled(api, size);
  return (time) => time('push + shift', LIST_LENGTH, () => pushAndShift(items, LIST_LENGTH));
}

function pushesOf(api, size) {
  const times = Math.ceil(LIST_LENGTH / size);
  return (time) => time('push', times * size, () => fillMany(api, size, times));
}

const lists = {
  LinkedList: ours('LinkedList', {
    pushNode: (list, value) => list.pushNode(value),
    remove: (list, node) => list.remove(node),
  }),
  yallist: async () => {
    const { Yallist } = await import('yallist');
    return {
      create: () => new Yallist(),
      pushNode: (list, value) => {
        list.push(value);
        return list.tail;
      },
      remove: (list, node) => list.removeNode(node),
    };
  },
};

export const suites = [
  {
    name: 'Deque',
    rows: { 'push + shift': 0.95 },
    contenders: {
      Deque: ours('Deque'),
      denque: async () => {
        const Denque = (await import('denque')).default;
        return { create: () => new Denque() };
      },
    },
    start: queueOf,
    memory: { target: 9, filled },
  },
  { name: 'LinkedList, as a queue', rows: { 'push + shift': 0.95 }, contenders: lists, start: queueOf },
  {
    name: 'LinkedList, by node',
    rows: { 'remove + push': 0.95 },
    contenders: lists,
    start(api, size) {
      const list = api.create();
      const nodes = Array.from({ length: size }, (_, i) => api.pushNode(list, i));
      const picks = randomBelow(size);
      return (time) => time('remove + push', picks.length, () => replaceNodes(api, list, nodes, picks));
    },
  },
  {
    name: 'Vector',
    rows: { push: 0.9, at: 0.9 },
    contenders: { Vector: ours('Vector'), Array: array },
    start(api, size) {
      const pushes = pushesOf(api, size);
      const items = filled(api, size);
      const indices = randomBelow(size);
      return (time) => {
        pushes(time);
        time('at', indices.length, () => readAll(api, items, indices));
      };
    },
  },
  {
    name: 'TypedVector',
    rows: { push: 2 },
    contenders: { TypedVector: ours('TypedVector', {}, Int32Array), Array: array },
    start: pushesOf,
    memory: { target: 5, filled },
  },
  {
    name: 'TieredVector',
    rows: { 'insert + pop': 4 },
    contenders: {
      TieredVector: ours('TieredVector', { insert: (items, index, value) => items.insert(index, value) }),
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
