import { createRequire } from 'node:module';
import { KEY_RANGE, keyLists, LIST_LENGTH, randomBelow, randomKeys, randomStrings } from '../data.mjs';
import { library } from '../library.mjs';

const RANGE_LENGTH = 100;

function setAll(api, map, keys) {
  for (let i = 0; i < keys.length; i++) api.set(map, keys[i], i);
  return api.size(map);
}

function getAll(api, map, keys, count) {
  let sum = 0;
  for (let i = 0; i < count; i++) sum = (sum + api.get(map, keys[i])) | 0;
  return sum;
}

function deleteAll(api, map, keys, count) {
  for (let i = 0; i < count; i++) api.delete(map, keys[i]);
  return api.size(map);
}

const scanned = new Int32Array(1);

function visit(key, value) {
  scanned[0] += key ^ value;
}

function scanRanges(api, map, starts, count, width) {
  scanned[0] = 0;
  for (let i = 0; i < count; i++) api.range(map, starts[i], Math.min(starts[i] + width, KEY_RANGE - 1));
  return scanned[0];
}

function iterate(map) {
  let sum = 0;
  for (const entry of map) sum = (sum + (entry[0] ^ entry[1])) | 0;
  return sum;
}

/** A pass fills a new map, reads it, and deletes its keys. */
function life(api, size, generate, rows) {
  const lists = keyLists(size, generate);
  const count = Math.min(size, LIST_LENGTH);
  const ranges = Math.ceil(count / 20);
  const width = Math.min(KEY_RANGE - 1, Math.floor((KEY_RANGE / size) * RANGE_LENGTH)) | 0;
  return (time, pass) => {
    const { keys, probes } = lists[pass % lists.length];
    const map = api.create();
    time('set', size, () => setAll(api, map, keys));
    time('get', count, () => getAll(api, map, probes, count));
    if ('range scan' in rows) time('range scan', ranges, () => scanRanges(api, map, probes, ranges, width));
    if ('for...of' in rows) time('for...of', size, () => iterate(map));
    time('delete', count, () => deleteAll(api, map, probes, count));
  };
}

function filled(api, size) {
  const map = api.create();
  setAll(api, map, randomKeys(size));
  return map;
}

const LIKE_MAP = {
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
  delete: (map, key) => map.delete(key),
  size: (map) => map.size,
};

const byNumber = (a, b) => a - b;
const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** The peers get a comparator for the key type, which is faster than their default one. */
function orderedContenders(compare) {
  return {
    OrderedMap: async () => {
      const { OrderedMap } = await library();
      const visitValueFirst = (value, key) => visit(key, value);
      return {
        ...LIKE_MAP,
        create: () => new OrderedMap(),
        createWith: (order) => new OrderedMap([], { compare: order === byText ? undefined : order }),
        range: (map, from, to) => map.forEachInRange(from, to, visitValueFirst),
      };
    },
    'sorted-btree': async () => {
      const BTree = createRequire(import.meta.url)('sorted-btree').default;
      return {
        ...LIKE_MAP,
        create: () => new BTree(undefined, compare),
        createWith: (order) => new BTree(undefined, order),
        range: (map, from, to) => map.forRange(from, to, false, visit),
      };
    },
    'js-sdsl': async () => {
      const { OrderedMap } = (await import('js-sdsl')).default;
      return {
        create: () => new OrderedMap([], compare),
        createWith: (order) => new OrderedMap([], order),
        set: (map, key, value) => map.setElement(key, value),
        get: (map, key) => map.getElementByKey(key),
        delete: (map, key) => map.eraseElementByKey(key),
        size: (map) => map.size(),
        range: (map, from, to) => {
          for (const place = map.lowerBound(from), end = map.lowerBound(to); !place.equals(end); place.next()) {
            const { pointer } = place;
            visit(pointer[0], pointer[1]);
          }
        },
      };
    },
  };
}

/** Shows the class other keys first, as the rest of a program would. */
function useOtherKeys(api) {
  const objects = Array.from(randomKeys(3000), (id) => ({ id }));
  for (const [keys, order] of [
    [randomStrings(3000), byText],
    [objects, (a, b) => a.id - b.id],
  ]) {
    const map = api.createWith(order);
    for (const key of keys) api.set(map, key, 0);
    for (const key of keys) api.get(map, key);
    for (const key of keys) api.delete(map, key);
  }
}

function suite(name, rows, contenders, generate, more) {
  return { name, rows, contenders, start: (api, size) => life(api, size, generate, rows), ...more };
}

const each = (target) => ({ set: target, get: target, delete: target });

function getPairs(api, map, xs, ys, count) {
  let sum = 0;
  for (let i = 0; i < count; i++) sum = (sum + api.get(map, xs[i], ys[i])) | 0;
  return sum;
}

const pairs = {
  name: 'HashMap, pair keys',
  rows: { get: 4 },
  contenders: {
    HashMap: async () => {
      const { HashMap, tupleKeys } = await library();
      return {
        create: () => new HashMap([], tupleKeys),
        set: (map, x, y, value) => map.set([x, y], value),
        get: (map, x, y) => map.get([x, y]),
      };
    },
    Map: () => ({
      create: () => new Map(),
      set: (map, x, y, value) => map.set(`${x},${y}`, value),
      get: (map, x, y) => map.get(`${x},${y}`),
    }),
  },
  start(api, size) {
    const keys = randomKeys(size);
    const map = api.create();
    for (let i = 0; i < size; i++) api.set(map, keys[i] >> 15, keys[i] & 0x7fff, i);
    const probes = randomBelow(size).map((index) => keys[index]);
    const xs = probes.map((key) => key >> 15);
    const ys = probes.map((key) => key & 0x7fff);
    return (time) => time('get', probes.length, () => getPairs(api, map, xs, ys, probes.length));
  },
};

export const suites = [
  suite(
    'OrderedMap, number keys',
    { ...each(1.5), 'range scan': 2, 'for...of': 2 },
    orderedContenders(byNumber),
    randomKeys,
    {
      memory: { target: 28, filled },
    },
  ),
  suite('OrderedMap, beside other key types', each(1.3), orderedContenders(byNumber), randomKeys, {
    prepare: useOtherKeys,
  }),
  suite('OrderedMap, string keys', each(1), orderedContenders(byText), randomStrings),
  suite(
    'IntHashMap',
    { set: 1, get: 2, delete: 2, 'for...of': null },
    {
      IntHashMap: async () => {
        const { IntHashMap } = await library();
        return { ...LIKE_MAP, create: () => new IntHashMap() };
      },
      Map: () => ({ ...LIKE_MAP, create: () => new Map() }),
    },
    randomKeys,
    { memory: { target: 26, filled } },
  ),
  pairs,
];
