// Real keys and values, and the containers.

// Each path is spelled out, as a browser is served only the modules that an import names.
const MODULES = {
  hashed: () => import('../../../packages/containers/dist/esm/hashed/index.js'),
  heap: () => import('../../../packages/containers/dist/esm/heap/index.js'),
  ordered: () => import('../../../packages/containers/dist/esm/ordered/index.js'),
  sequence: () => import('../../../packages/containers/dist/esm/sequence/index.js'),
  caches: () => import('../../../packages/runner/dist/candidates/hand-written/caches.js'),
  dense: () => import('../../../packages/runner/dist/candidates/hand-written/dense.js'),
  heaps: () => import('../../../packages/runner/dist/candidates/hand-written/heaps.js'),
  intervals: () => import('../../../packages/runner/dist/candidates/hand-written/intervals.js'),
  nested: () => import('../../../packages/runner/dist/candidates/hand-written/nested.js'),
  'ring-queue': () => import('../../../packages/runner/dist/candidates/hand-written/ring-queue.js'),
  'sorted-arrays': () => import('../../../packages/runner/dist/candidates/hand-written/sorted-arrays.js'),
};

export const ours = (part) => MODULES[part]();
/** The classes that a user pastes from a snippet. */
export const pasted = (file) => MODULES[file]();

export const PICKS = 2 ** 17;
export const MASK = PICKS - 1;
export const whole = (limit) => Math.floor(Math.random() * limit);

export function listOf(length, make) {
  const list = [];
  for (let i = 0; i < length; i++) list.push(make(i));
  return list;
}

export const picksBelow = (limit) => new Int32Array(PICKS).map(() => Math.random() * limit);

/** A copy as it would come off a socket. */
const received = (text) => (globalThis.Buffer ? Buffer.from(text, 'latin1').toString('latin1') : structuredClone(text));
const word = () => String.fromCharCode(...listOf(7 + whole(7), () => 97 + whole(26)));

const KEY_MAKERS = {
  // Without `| 0`, JavaScriptCore holds these as floats, which doubles the time of a look-up.
  int: () => (whole(2 ** 31) - 2 ** 30) | 0,
  float: () => Math.random() * 1e6,
  string: word,
  uuid: () => received(crypto.randomUUID()),
  url: () =>
    received(`https://shop.example.org/${['items', 'api/carts', 'reviews'][whole(3)]}/${word()}/${whole(1e5)}`),
  bigint: () => (BigInt(whole(2 ** 31)) << 32n) | BigInt(whole(2 ** 32)),
  date: () => new Date(1.7e12 + whole(2 ** 35)),
};

/** They are a map's values. As keys, Firefox would give back interned strings, which it looks up five times as fast. */
export function distinctKeys(type, count) {
  const keys = new Map();
  while (keys.size < count) {
    const key = type === 'dense-int' ? whole(count) : KEY_MAKERS[type]();
    keys.set(key, key);
  }
  return [...keys.values()];
}

/** Keys to look up, nine in ten of them among the first `n`. */
export const lookUps = (keys, n) =>
  listOf(PICKS, () => keys[Math.random() < 0.9 ? whole(n) : n + whole(keys.length - n)]);

/** With `freshKeys`, each of the wanted strings is a new copy when its turn comes. */
export function freshened(step, wanted, { freshKeys }) {
  const originals = [...wanted];
  const prepare = (from, to) => {
    for (let i = from; i < to; i++) wanted[i & MASK] = received(originals[i & MASK]);
  };
  return freshKeys ? Object.assign(step, { prepare }) : step;
}

const VALUES = {
  int: { make: (i) => i, read: (value) => value },
  float: { make: () => Math.random() * 1e6, read: (value) => value | 0 },
  string: { make: word, read: (value) => value.charCodeAt(2) },
  record: { make: (id) => ({ id, owner: 'ada', tries: 0, score: whole(2 ** 30) }), read: (value) => value.id },
};

/** Values to put in, and what the program does with one that comes out. */
export function valuesOf({ values = 'int' }) {
  return { pool: listOf(PICKS, VALUES[values].make), use: VALUES[values].read };
}
