import { LIST_LENGTH, type List, randomBelow, randomKeys, randomStrings } from '../data.js';
import { library } from '../library.js';
import { required } from '../required.js';
import type { Suite } from '../suite.js';
import { besideOtherTypes } from './hashed.js';

interface Cache<K> {
  get(key: K): number | undefined;
  set(key: K, value: number): unknown;
}

interface Api<K> {
  create(capacity: number): Cache<K>;
}

interface ListClass<K> {
  from(indices: Int32Array, map: (index: number) => K): List<K>;
}

function getAll<K>(cache: Cache<K>, keys: List<K>): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (cache.get(keys[i]) ?? -1)) & 0xfffffff;
  return sum;
}

function getOrSetAll<K>(cache: Cache<K>, keys: List<K>, from: number, count: number): number {
  let sum = 0;
  for (let i = from; i < from + count; i++) {
    const value = cache.get(keys[i]);
    if (value === undefined) cache.set(keys[i], i);
    else sum = (sum + value) & 0xfffffff;
  }
  return sum;
}

function suite<K extends number | string>(
  name: string,
  generate: (count: number) => List<K>,
  KeyArray: ListClass<K>,
): Suite<Api<K>> {
  // mnemonist can keep its keys and values in typed arrays.
  const mnemonist = (file: string) => async (): Promise<Api<K>> => {
    const Class = await required(`mnemonist/${file}`);
    return { create: (capacity) => new Class(KeyArray, Int32Array, capacity) };
  };
  return {
    name,
    rows: ['get, all hits', 'get or set, half hits'],
    contenders: {
      LruCache: async () => {
        const { LruCache } = await library();
        return { create: (capacity) => new LruCache<K, number>(capacity) };
      },
      'mnemonist LRUCache': mnemonist('lru-cache'),
      'mnemonist LRUMap': mnemonist('lru-map'),
      'lru-cache': async () => {
        const { LRUCache } = await import('lru-cache');
        return { create: (max) => new LRUCache<K, number>({ max }) };
      },
    },
    start(api, size) {
      const keys = generate(2 * size);
      const pick = (limit: number, count: number): List<K> =>
        KeyArray.from(randomBelow(limit, count), (index) => keys[index]);
      const hits = pick(size, LIST_LENGTH);
      // Far longer than the capacity, or the cache would come to hold the whole list.
      const mixed = pick(2 * size, Math.max(LIST_LENGTH, 2 * size));
      const cache = api.create(size);
      for (let i = 0; i < size; i++) cache.set(keys[i], i);
      const count = LIST_LENGTH / 4;
      const slices = Math.floor(mixed.length / count);
      // Two stages, since evictions would turn the hits into misses. A pass of hits leaves the same order each time.
      return [
        (time) => time('get, all hits', hits.length, () => getAll(cache, hits)),
        (time, pass) =>
          time('get or set, half hits', count, () => getOrSetAll(cache, mixed, (pass % slices) * count, count)),
      ];
    },
  };
}

const ints = suite<number>('LruCache, int keys', randomKeys, Int32Array);

/** Against the fastest rival on int keys alone, to save time. */
const { LruCache, 'mnemonist LRUMap': rival } = ints.contenders;

export const suites: Suite[] = [
  ints,
  besideOtherTypes({ ...ints, contenders: { LruCache, 'mnemonist LRUMap': rival } }, 'LruCache, beside other types'),
  suite<string>('LruCache, string keys', randomStrings, Array),
];
