// The workloads again, as a programmer would write them: plain loops that share no code with the advisor's harness.
// A loop is `(id, n, options) => step`, or undefined for a container that it has no code for. `step(from, to)` runs
// those turns of the loop and returns something that depends on the results.
const ours = await import('../../packages/containers/dist/esm/index.js');

const PICKS = 2 ** 18;
const MASK = PICKS - 1;
const picksBelow = (limit) => Int32Array.from({ length: PICKS }, () => Math.random() * limit);
const whole = (limit) => Math.floor(Math.random() * limit);

const KEY_MAKERS = {
  int: () => whole(2 ** 31) - 2 ** 30,
  float: () => Math.random() * 1e6,
  string: () => String.fromCharCode(...Array.from({ length: 7 + whole(7) }, () => 97 + whole(26))),
};

function distinctKeys(type, count) {
  const keys = new Set();
  while (keys.size < count) keys.add(type === 'dense-int' ? whole(count) : KEY_MAKERS[type]());
  return [...keys];
}

/** Keys to look up, nine in ten of them among the first `n`. */
const lookUps = (keys, n) =>
  Array.from({ length: PICKS }, () => keys[Math.random() < 0.9 ? whole(n) : n + whole(keys.length - n)]);

function filledSequence(id, n) {
  if (id === 'FixedArray') return new ours.FixedArray(n, 1);
  const items = id === 'Array' ? [] : id === 'TypedVector' ? new ours.TypedVector(Int32Array) : new ours[id]();
  for (let i = 0; i < n; i++) items.push(i);
  return items;
}

/** One method adds an element, and another takes one. */
export function ends(id, n, { add, take }) {
  const items = filledSequence(id, n);
  const turn = new Function('items', 'i', `items.${add}(i); return items.${take}();`);
  return (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= turn(items, i);
    return sum;
  };
}

export function readAndWrite(id, n) {
  const items = filledSequence(id, n);
  const picks = picksBelow(n);
  return (from, to) => {
    let sum = 0;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      if (id === 'Array') {
        sum ^= items[picks[i & MASK]];
        items[picks[(i + 1) & MASK]] = i;
      } else {
        sum ^= items.at(picks[i & MASK]);
        items.set(picks[(i + 1) & MASK], i);
      }
    }
    return sum;
  };
}

export function edit(id, n) {
  const items = filledSequence(id, n);
  const picks = picksBelow(n);
  return (from, to) => {
    let sum = 0;
    for (let i = 3 * from; i < 3 * to; i += 3) {
      if (id === 'Array') items.splice(picks[i & MASK], 0, i);
      else items.insert(picks[i & MASK], i);
      sum ^= items.at(picks[(i + 1) & MASK]);
      sum ^= id === 'Array' ? items.splice(picks[(i + 2) & MASK], 1)[0] : items.removeAt(picks[(i + 2) & MASK]);
    }
    return sum;
  };
}

/** `get`, `set` and `delete` on one container, or undefined. */
function mapOf(id, type, n) {
  if (id === 'Array' && type !== 'dense-int') return undefined;
  if (id !== 'Object' && id !== 'Array') return id === 'Map' ? new Map() : new ours[id]();
  const table = id === 'Object' ? Object.create(null) : Array.from({ length: 2 * n });
  return { get: (key) => table[key], set: (key, value) => (table[key] = value), delete: (key) => delete table[key] };
}

function filledMap(id, type, n) {
  const keys = distinctKeys(type, Math.ceil(1.5 * n));
  const map = mapOf(id, type, n);
  for (let i = 0; i < n; i++) map?.set(keys[i], i);
  return { keys, map };
}

export function read(id, n, { keys: type }) {
  const { keys, map } = filledMap(id, type, n);
  const wanted = lookUps(keys, n);
  return (
    map &&
    ((from, to) => {
      let sum = 0;
      for (let i = from; i < to; i++) sum ^= map.get(wanted[i & MASK]) ?? 0;
      return sum;
    })
  );
}

/** Two look-ups, an insertion and a deletion; and where asked, a range of about ten entries every so many turns. */
export function churn(id, n, { keys: type, rangeEvery = 0 }) {
  const { keys, map } = filledMap(id, type, n);
  const [held, spare] = [picksBelow(n), picksBelow(keys.length - n)];
  const width = (10 * 2 ** 31) / n;
  let sum = 0;
  const add = (value) => {
    sum ^= value;
  };
  const scan = (from) => {
    if (map.forEachInRange) return map.forEachInRange(from, from + width, add);
    const found = [];
    for (const key of map.keys()) if (key >= from && key < from + width) found.push(key);
    for (const key of found.sort((a, b) => a - b)) add(map.get(key));
  };
  if (!map || (rangeEvery > 0 && !map.keys)) return undefined;
  return (from, to) => {
    for (let i = from; i < to; i++) {
      sum ^= map.get(keys[held[(i + 999) & MASK]]) ?? 0;
      sum ^= map.get(keys[i % 5 === 0 ? n + spare[(i + 77) & MASK] : held[(i + 5555) & MASK]]) ?? 0;
      const [out, into] = [held[i & MASK], n + spare[i & MASK]];
      const gone = keys[out];
      map.set(keys[into], i);
      map.delete(gone);
      keys[out] = keys[into];
      keys[into] = gone;
      if (rangeEvery > 0 && i % rangeEvery === 0) scan(keys[held[(i + 31) & MASK]]);
    }
    return sum;
  };
}

export function buildThenRead(id, n, { keys: type }) {
  const keys = distinctKeys(type, 2 * n);
  const wanted = lookUps(keys, n);
  return (
    mapOf(id, type, n) &&
    ((from, to) => {
      let sum = 0;
      for (let life = from; life < to; life++) {
        const map = mapOf(id, type, n);
        for (let i = 0; i < n; i++) map.set(keys[i], i);
        for (let i = 0; i < 5 * n; i++) sum ^= map.get(wanted[(life * 5 * n + i) & MASK]) ?? 0;
      }
      return sum;
    })
  );
}

export function grid(id, n) {
  if (id === 'Array') return undefined;
  const side = Math.ceil(Math.sqrt(2 * n));
  const cells = distinctKeys('dense-int', side * side);
  const wanted = lookUps(cells, n);
  const [xs, ys] = [Int32Array.from(wanted, (cell) => cell / side), Int32Array.from(wanted, (cell) => cell % side)];
  const isText = id === 'Map' || id === 'Object';
  const map = isText
    ? mapOf(id)
    : new ours[id]([], id.includes('Hash') ? ours.tupleKeys : { compare: (a, b) => a[0] - b[0] || a[1] - b[1] });
  const keyOf = isText ? (x, y) => `${x},${y}` : (x, y) => [x, y];
  for (let i = 0; i < n; i++) map.set(keyOf(Math.floor(cells[i] / side), cells[i] % side), i);
  return (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= map.get(keyOf(xs[i & MASK], ys[i & MASK])) ?? 0;
    return sum;
  };
}

export function member(id, n, { keys: type }) {
  const keys = distinctKeys(type, 2 * n);
  const wanted = lookUps(keys, n);
  const held = keys.slice(0, n);
  const table = Object.create(null);
  if (id === 'Object') for (const key of held) table[key] = true;
  const set = id === 'Array' || id === 'Object' ? undefined : new (id === 'Set' ? Set : ours[id])(held);
  const has =
    id === 'Array'
      ? (key) => held.includes(key)
      : id === 'Object'
        ? (key) => table[key] === true
        : (key) => set.has(key);
  return (from, to) => {
    let found = 0;
    for (let i = from; i < to; i++) if (has(wanted[i & MASK])) found++;
    return found;
  };
}

/** Fires the earliest timer and sets a later one. */
export function timers(id, n) {
  const delays = picksBelow(8 * n);
  const due = Int32Array.from({ length: n }, (_, timer) => delays[timer & MASK]);
  const queue =
    id === 'IndexedHeap'
      ? new ours.IndexedHeap()
      : id === 'PriorityQueue'
        ? new ours.PriorityQueue([], { compare: (a, b) => a.at - b.at })
        : undefined;
  const sorted = Array.from(due, (at, timer) => ({ timer, at })).sort((a, b) => b.at - a.at);
  const push = {
    IndexedHeap: (timer, at) => queue.push(timer, at),
    PriorityQueue: (timer, at) => queue.push({ timer, at }),
    Array: (timer, at) => {
      let [low, high] = [0, sorted.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (sorted[middle].at > at) low = middle + 1;
        else high = middle;
      }
      sorted.splice(low, 0, { timer, at });
    },
  }[id];
  const pop = id === 'IndexedHeap' ? () => queue.pop() : () => (queue ?? sorted).pop().timer;
  if (queue) for (let timer = 0; timer < n; timer++) push(timer, due[timer]);
  return (
    push &&
    ((from, to) => {
      for (let i = from; i < to; i++) {
        const timer = pop();
        due[timer] += 1 + delays[i & MASK];
        push(timer, due[timer]);
      }
      return due[0];
    })
  );
}

export function memoise(id, n, { keys: type }) {
  const keys = distinctKeys(type, Math.ceil(n / 0.9));
  const wanted = Array.from({ length: PICKS }, () => keys[whole(keys.length)]);
  const cache = id === 'LruCache' ? new ours.LruCache(n) : new Map();
  const kept = id === 'Map:iterator' ? cache.keys() : undefined;
  const remember =
    id === 'LruCache'
      ? (key, value) => cache.getOrInsert(key, value)
      : (key, value) => {
          const known = cache.get(key);
          if (known !== undefined) cache.delete(key);
          if (cache.set(key, known ?? value).size > n) cache.delete((kept ?? cache.keys()).next().value);
          return known ?? value;
        };
  return (from, to) => {
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= remember(wanted[i & MASK], i);
    return sum;
  };
}
