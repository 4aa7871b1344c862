import type { HashMap } from '#containers';
import { randomBelow, randomKeys } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';
import { filled, LIKE_MAP, life, type MapApi } from './map-life.js';

const ROWS = ['set', 'get', 'delete', 'for...of'];

const ints: Suite<MapApi<number>> = {
  name: 'IntHashMap',
  rows: ROWS,
  contenders: {
    IntHashMap: async () => {
      const { IntHashMap } = await library();
      return { ...LIKE_MAP, create: () => new IntHashMap() };
    },
    Map: () => ({ ...LIKE_MAP, create: () => new Map() }),
  },
  start: (api, size) => life(api, size, randomKeys, ROWS),
  filled,
};

interface PairApi<M = unknown> {
  create(): M;
  set(map: M, x: number, y: number, value: number): unknown;
  get(map: M, x: number, y: number): number | undefined;
}

function getPairs(api: PairApi, map: unknown, xs: Int32Array, ys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < xs.length; i++) sum = (sum + api.get(map, xs[i], ys[i])!) | 0;
  return sum;
}

const pairs: Suite<PairApi> = {
  name: 'HashMap, pair keys',
  rows: ['get'],
  contenders: {
    HashMap: async (): Promise<PairApi<HashMap<number[], number>>> => {
      const { HashMap, tupleKeys } = await library();
      return {
        create: () => new HashMap<number[], number>([], tupleKeys),
        set: (map, x, y, value) => map.set([x, y], value),
        get: (map, x, y) => map.get([x, y]),
      };
    },
    Map: (): PairApi<Map<string, number>> => ({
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
    return (time) => time('get', probes.length, () => getPairs(api, map, xs, ys));
  },
};

export const suites: Suite[] = [ints, pairs];
