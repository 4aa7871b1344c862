// The code that the gate is tried on. Each case commits `base` as store.mjs, and has `head` in the work tree.
import type { Change } from '#runner/index.js';

export interface Edit {
  readonly base: string;
  readonly head: string;
  /** Of the scenario. Without them the code is checked as a subject. */
  readonly sizes?: number[];
}

interface Group {
  readonly name: string;
  readonly label: string;
  readonly trials: number;
  /** The metric that has to fail, and in what share of the trials. None may fail if there is none. */
  readonly metric?: Change['metric'];
  readonly share?: number;
  /** The trials take these in turn. */
  readonly cases: readonly Edit[];
}

const store = (body = '', top = ''): string => `${top}
export const create = () => new Map();
export function get(map, key) { ${body} return map.get(key); }
export function set(map, key, value) { ${body} map.set(key, value); }
`;

/** One step for the call, and one for each turn of the loop. */
const looping = (steps: number): string =>
  store(`for (let i = 1; i < ${steps}; i++) sink[i & 7] ^= key;`, 'const sink = new Int32Array(8);');

/** The search is nearly all of the time, and takes no step. It never finds its key. */
const searching = (length: number): string =>
  store('misses[0] = haystack.indexOf(key);', `const haystack = new Float64Array(${length}).fill(0.5), misses = [0];`);

const listed = (find: string): string => `
export const create = () => ({ keys: [], values: [] });
export function get({ keys, values }, key) { ${find} return values[at]; }
export function set({ keys, values }, key, value) { ${find} if (at < 0) at = keys.push(key) - 1; values[at] = value; }
`;

const dedupe = (body: string): string => `export function dedupe(items) { ${body} }\n`;
const LINEAR = dedupe('const seen = new Set(); for (const item of items) seen.add(item); return [...seen];');

export const CANDIDATE = `import { create, get, set } from './store.mjs';
export default { id: 'Store', kind: 'map', create, operations: { get, set } };
`;
export const SUBJECT = `import { dedupe } from './store.mjs';
export default { id: 'dedupe', setup: (n, random) => Array.from({ length: n }, random), run: dedupe };
`;

const same = (code: string): Edit => ({ base: code, head: code, sizes: [1000] });

export const GROUPS: readonly Group[] = [
  {
    name: 'unchanged',
    label: 'unchanged code',
    trials: 100,
    cases: [same(store()), same(searching(1000)), same(looping(20))],
  },
  {
    name: 'steps',
    label: '10% more steps',
    trials: 5,
    metric: 'steps',
    share: 1,
    cases: [{ base: looping(20), head: looping(22), sizes: [1000] }],
  },
  {
    name: 'class',
    label: 'a worse class',
    trials: 3,
    metric: 'complexity',
    share: 1,
    cases: [
      { base: store(), head: listed('let at = keys.indexOf(key);'), sizes: [30, 300, 3000] },
      {
        base: store(),
        head: listed('let at = keys.length - 1; while (at >= 0 && keys[at] !== key) at--;'),
        sizes: [10, 100, 1000],
      },
      {
        base: LINEAR,
        head: dedupe(
          'const kept = []; for (const item of items) if (!kept.some((each) => each === item)) kept.push(item); return kept;',
        ),
      },
    ],
  },
  {
    name: 'hidden',
    label: '25% more time in a builtin',
    trials: 10,
    metric: 'time',
    share: 0.9,
    cases: [{ base: searching(1000), head: searching(1250), sizes: [1000] }],
  },
];
