import { distinctKeys, freshened, lookUps, MASK, picksBelow, valuesOf } from './data.mjs';
import { inFillingOrder, mapMaker } from './keyed.mjs';

async function filled(id, n, options) {
  const keys = distinctKeys(options.keys, Math.ceil(1.5 * n));
  const { pool, use } = valuesOf(options);
  const map = (await mapMaker(id, n, options))?.();
  const keyOf = options.keys === 'date' ? (date) => date.getTime() : (key) => key;
  for (const [i, key] of inFillingOrder(id, keys.slice(0, n)).entries()) map?.set(keyOf(key), pool[i & MASK]);
  const find = (key) => {
    const value = map.get(keyOf(key));
    return value === undefined ? 0 : use(value);
  };
  return { keys, map, pool, use, keyOf, find };
}

export async function read(id, n, options) {
  const { keys, map, find } = await filled(id, n, options);
  const wanted = lookUps(keys, n);
  const step = (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= find(wanted[i & MASK]);
    return sum;
  };
  return map && freshened(step, wanted, options);
}

/** Two look-ups, an insertion and a deletion; and where asked, a range of about ten entries every so many turns. */
export async function churn(id, n, options) {
  const { keys, map, pool, use, keyOf, find } = await filled(id, n, options);
  const { rangeEvery = 0 } = options;
  const [held, spare] = [picksBelow(n), picksBelow(keys.length - n)];
  const width = (10 * 2 ** (options.keys === 'date' ? 35 : 31)) / n;
  let sum = 0;
  const add = (value) => {
    sum ^= use(value);
  };
  const scanAll = (from) => {
    const found = [];
    for (const key of map.keys()) if (key >= from && key < from + width) found.push(key);
    for (const key of found.sort((a, b) => a - b)) add(map.get(key));
  };
  const scan = map?.forEachInRange
    ? (from) => map.forEachInRange(from, from + width, add)
    : id === 'Array:sorted'
      ? (from) => map.range(from, from + width, (_, value) => add(value))
      : scanAll;
  const step = (from, to) => {
    for (let i = from; i < to; i++) {
      sum ^= find(keys[held[(i + 999) & MASK]]);
      sum ^= find(keys[i % 5 === 0 ? n + spare[(i + 77) & MASK] : held[(i + 5555) & MASK]]);
      const out = held[i & MASK];
      const into = n + spare[i & MASK];
      const gone = keys[out];
      map.set(keyOf(keys[into]), pool[i & MASK]);
      map.delete(keyOf(gone));
      keys[out] = keys[into];
      keys[into] = gone;
      if (rangeEvery > 0 && i % rangeEvery === 0) scan(keyOf(keys[held[(i + 31) & MASK]]));
    }
    return sum;
  };
  return map && step;
}

export async function buildThenRead(id, n, options) {
  const keys = distinctKeys(options.keys, 2 * n);
  const wanted = lookUps(keys, n);
  const make = await mapMaker(id, n, options);
  const step = (from, to) => {
    let sum = 0;
    for (let life = from; life < to; life++) {
      const map = make();
      for (let i = 0; i < n; i++) map.set(keys[i], i);
      for (let i = 0; i < 5 * n; i++) sum ^= map.get(wanted[(life * 5 * n + i) & MASK]) ?? 0;
    }
    return sum;
  };
  return make && step;
}

export async function grid(id, n, options) {
  const map = (await mapMaker(id, n, options))?.();
  if (!map) return undefined;
  const side = Math.ceil(Math.sqrt(2 * n));
  const cells = distinctKeys('dense-int', side * side);
  const wanted = lookUps(cells, n);
  // Around the origin, with most cells empty.
  const xOf = (cell) => 3 * Math.floor(cell / side) - side;
  const yOf = (cell) => 3 * (cell % side) - side;
  const [xs, ys] = [Int32Array.from(wanted, xOf), Int32Array.from(wanted, yOf)];
  const isText = id === 'Map' || id === 'Object';
  const asPair = isText ? (x, y) => `${x},${y}` : (x, y) => [x, y];
  const keyOf = id.endsWith('packed') ? (x, y) => (x << 16) + y + 32768 : asPair;
  const isNested = id === 'Map:nested';
  for (const [i, cell] of cells.slice(0, n).entries()) {
    if (isNested) map.set(xOf(cell), yOf(cell), i);
    else map.set(keyOf(xOf(cell), yOf(cell)), i);
  }
  const get = isNested ? (x, y) => map.get(x, y) : (x, y) => map.get(keyOf(x, y));
  return (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= get(xs[i & MASK], ys[i & MASK]) ?? 0;
    return sum;
  };
}
