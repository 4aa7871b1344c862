import { createRequire } from 'node:module';
import type { Comparator, OrderedMap } from '#containers';
import { type List, randomKeys, randomStrings } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';
import { filled, LIKE_MAP, life, type MapApi, visit } from './map-life.js';

interface Api<K, M = unknown> extends MapApi<K, M> {
  createWith(order: Comparator<K>): M;
}

const byNumber = (a: number, b: number): number => a - b;
const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The peers get a comparator for the key type, which is faster than their default one. */
function contendersOf<K>(compare: Comparator<K>): Suite<Api<K>>['contenders'] {
  return {
    OrderedMap: async (): Promise<Api<K, OrderedMap<K, number>>> => {
      const { OrderedMap } = await library();
      const visitValueFirst = (value: number, key: K): void => visit(key as number, value);
      return {
        ...LIKE_MAP,
        create: () => new OrderedMap(),
        createWith: (order) => new OrderedMap([], { compare: (order as unknown) === byText ? undefined : order }),
        range: (map, from, to) => map.forEachInRange(from as K, to as K, visitValueFirst),
      };
    },
    'sorted-btree': () => {
      const BTree: typeof import('sorted-btree').default = createRequire(import.meta.url)('sorted-btree').default;
      const api: Api<K, InstanceType<typeof BTree<K, number>>> = {
        ...LIKE_MAP,
        create: () => new BTree(undefined, compare),
        createWith: (order) => new BTree(undefined, order),
        range: (map, from, to) => map.forRange(from as K, to as K, false, visit as (key: K, value: number) => void),
      };
      return api;
    },
    'js-sdsl': async () => {
      const { OrderedMap } = (await import('js-sdsl')).default;
      const api: Api<K, InstanceType<typeof OrderedMap<K, number>>> = {
        create: () => new OrderedMap([], compare),
        createWith: (order) => new OrderedMap([], order),
        set: (map, key, value) => map.setElement(key, value),
        get: (map, key) => map.getElementByKey(key),
        delete: (map, key) => map.eraseElementByKey(key),
        size: (map) => map.size(),
        range: (map, from, to) => {
          for (
            const place = map.lowerBound(from as K), end = map.lowerBound(to as K);
            !place.equals(end);
            place.next()
          ) {
            const { pointer } = place;
            visit(pointer[0] as number, pointer[1]);
          }
        },
      };
      return api;
    },
  };
}

function useKeys<K>(api: Api<K>, keys: K[], order: Comparator<K>): void {
  const map = api.createWith(order);
  for (const key of keys) api.set(map, key, 0);
  for (const key of keys) api.get(map, key);
  for (const key of keys) api.delete(map, key);
}

/** Shows the class other keys first, as the rest of a program would. */
function useOtherKeys(api: Api<unknown>): void {
  const objects = Array.from(randomKeys(3000), (id) => ({ id }));
  useKeys(api as Api<string>, randomStrings(3000), byText);
  useKeys(api as Api<{ id: number }>, objects, (a, b) => a.id - b.id);
}

function suite<K>(
  name: string,
  rows: string[],
  compare: Comparator<K>,
  generate: (count: number) => List<K>,
): Suite<Api<K>> {
  return { name, rows, contenders: contendersOf(compare), start: (api, size) => life(api, size, generate, rows) };
}

const ROWS = ['set', 'get', 'delete'];

export const suites: Suite[] = [
  { ...suite('OrderedMap, number keys', [...ROWS, 'range scan', 'for...of'], byNumber, randomKeys), filled },
  { ...suite('OrderedMap, beside other key types', ROWS, byNumber, randomKeys), prepare: useOtherKeys },
  suite('OrderedMap, string keys', ROWS, byText, randomStrings),
];
