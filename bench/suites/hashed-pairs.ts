import type { HashMap } from '#containers';
import { randomBelow, shuffled } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';

/** Nested maps take any pair, and a packed number only small integers. Each is a row, as they are not the same job. */
const NESTED = 'get, against nested Maps';
const PACKED = 'get, against a packed number';

interface Api<M = unknown> {
  readonly rows: readonly string[];
  create(): M;
  set(map: M, x: number, y: number, value: number): unknown;
  get(map: M, x: number, y: number): number | undefined;
}

/** Half the cells of a square grid, in random order, each as x * 2^15 + y. */
function randomCells(count: number): Int32Array {
  const side = Math.ceil(Math.sqrt(2 * count));
  const cells = new Int32Array(side * side).map((_, i) => ((i / side) << 15) | (i % side));
  return shuffled(cells).slice(0, count) as Int32Array;
}

function filledWith(api: Api, cells: Int32Array): unknown {
  const map = api.create();
  for (let i = 0; i < cells.length; i++) api.set(map, cells[i] >> 15, cells[i] & 0x7fff, i);
  return map;
}

function getAll(api: Api, map: unknown, cells: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < cells.length; i++) sum = (sum + api.get(map, cells[i] >> 15, cells[i] & 0x7fff)!) & 0xfffffff;
  return sum;
}

const pairs: Suite<Api> = {
  name: 'HashMap, pair keys',
  rows: [NESTED, PACKED],
  contenders: {
    'HashMap with pair keys': async (): Promise<Api<HashMap<number[], number>>> => {
      const { HashMap, tupleKeys } = await library();
      return {
        rows: [NESTED, PACKED],
        create: () => new HashMap<number[], number>([], tupleKeys),
        set: (map, x, y, value) => map.set([x, y], value),
        get: (map, x, y) => map.get([x, y]),
      };
    },
    'nested Maps': (): Api<Map<number, Map<number, number>>> => ({
      rows: [NESTED],
      create: () => new Map(),
      set: (map, x, y, value) => map.get(x)?.set(y, value) ?? map.set(x, new Map([[y, value]])),
      get: (map, x, y) => map.get(x)?.get(y),
    }),
    'a packed number in a Map': (): Api<Map<number, number>> => ({
      rows: [PACKED],
      create: () => new Map(),
      set: (map, x, y, value) => map.set((x << 15) | y, value),
      get: (map, x, y) => map.get((x << 15) | y),
    }),
  },
  start(api, size) {
    const cells = randomCells(size);
    const map = filledWith(api, cells);
    const probes = randomBelow(size).map((index) => cells[index]);
    return (time) => {
      for (const row of api.rows) time(row, probes.length, () => getAll(api, map, probes));
    };
  },
  filled: (api, size) => filledWith(api, randomCells(size)),
};

export const suites: Suite[] = [pairs];
