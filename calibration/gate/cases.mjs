// The code that the gate is tried on. Each case commits `base` as store.mjs, and has `head` in the work tree.

const store = (body = '', top = '') => `${top}
export const create = () => new Map();
export function get(map, key) { ${body} return map.get(key); }
export function set(map, key, value) { ${body} map.set(key, value); }
`;

/** One step for the call, and one for each turn of the loop. */
const looping = (steps) =>
  store(`for (let i = 1; i < ${steps}; i++) sink[i & 7] ^= key;`, 'const sink = new Int32Array(8);');

/** The search is nearly all of the time, and takes no step. It never finds its key. */
const searching = (length) =>
  store('misses[0] = haystack.indexOf(key);', `const haystack = new Float64Array(${length}).fill(0.5), misses = [0];`);

const listed = (find) => `
export const create = () => ({ keys: [], values: [] });
export function get({ keys, values }, key) { ${find} return values[at]; }
export function set({ keys, values }, key, value) { ${find} if (at < 0) at = keys.push(key) - 1; values[at] = value; }
`;

const dedupe = (body) => `export function dedupe(items) { ${body} }\n`;
const LINEAR = dedupe('const seen = new Set(); for (const item of items) seen.add(item); return [...seen];');

export const CANDIDATE = `import { create, get, set } from './store.mjs';
export default { id: 'Store', kind: 'map', create, operations: { get, set } };
`;
export const SUBJECT = `import { dedupe } from './store.mjs';
export default { id: 'dedupe', setup: (n, random) => Array.from({ length: n }, random), run: dedupe };
`;

const same = (code) => ({ base: code, head: code, sizes: [1000] });

/** A trial takes the next of its group's cases. One without sizes is a subject. */
export const GROUPS = [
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
