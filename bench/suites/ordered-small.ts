// Many sorted maps of 8 entries each. The size is the number of entries in all.
import { keyLists, type List, randomKeys } from '../data.js';
import type { Suite } from '../suite.js';
import type { MapApi } from './map-life.js';
import { againstSdsl, byNumber } from './ordered-contenders.js';

const EACH = 8;

type Api<M = unknown> = Pick<MapApi<number, M>, 'create' | 'set' | 'get'>;

const byHand: Api<{ keys: number[]; values: number[] }> = {
  create: () => ({ keys: [], values: [] }),
  set({ keys, values }, key, value) {
    let slot = keys.length;
    while (slot > 0 && keys[slot - 1] >= key) slot--;
    if (slot === keys.length || keys[slot] !== key) {
      for (let i = keys.length; i > slot; i--) {
        keys[i] = keys[i - 1];
        values[i] = values[i - 1];
      }
      keys[slot] = key;
    }
    values[slot] = value;
  },
  get({ keys, values }, key) {
    for (let slot = 0; slot < keys.length; slot++) if (keys[slot] === key) return values[slot];
    return undefined;
  },
};

function fillAndRead(api: Api, keys: List<number>): number {
  const maps = [];
  for (let i = 0; i < keys.length; i++) {
    if (i % EACH === 0) maps.push(api.create());
    api.set(maps[maps.length - 1], keys[i], i);
  }
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + api.get(maps[Math.floor(i / EACH)], keys[i])!) & 0xfffffff;
  return sum;
}

export const small: Suite<Api> = {
  name: 'OrderedMap, many of 8',
  rows: ['fill and read'],
  isVariant: true,
  contenders: { ...againstSdsl(byNumber), 'sorted arrays': () => byHand },
  start(api, size) {
    const lists = keyLists(size, randomKeys);
    return (time, pass) => time('fill and read', size, () => fillAndRead(api, lists[pass % lists.length].keys));
  },
};
