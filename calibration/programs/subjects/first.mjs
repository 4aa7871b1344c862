// The subjects that the classifier's thresholds were chosen on.
import { ascending, floats, ints, pick, shuffled, subject, text } from './inputs.mjs';

function lowerBound(items, key) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

function churn(rounds, seed) {
  let state = seed;
  for (let i = 0; i < rounds; i++) state = (Math.imul(state, 1103515245) + 12345) | 0;
  return state;
}

function siftDown(heap, from) {
  for (let at = from, child = 2 * at + 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[at] <= heap[child]) return;
    [heap[at], heap[child]] = [heap[child], heap[at]];
  }
}

function mergeSort(items) {
  if (items.length < 2) return items;
  const [left, right] = [mergeSort(items.slice(0, items.length >> 1)), mergeSort(items.slice(items.length >> 1))];
  const merged = [];
  for (let i = 0, j = 0; merged.length < items.length; ) {
    merged.push(j === right.length || (i < left.length && left[i] <= right[j]) ? left[i++] : right[j++]);
  }
  return merged;
}

/** A ring of objects whose order in memory is random. */
function scatteredRing(n, random) {
  const nodes = shuffled(
    Array.from({ length: n }, (_, value) => ({ value, next: null })),
    random,
  );
  for (let i = 0; i < n; i++) nodes[i].next = nodes[(i + 1) % n];
  return { start: nodes[0], n };
}

function walk(start, hops) {
  let node = start;
  for (let i = 0; i < hops; i++) node = node.next;
  return node.value;
}

const withKey = (n, random) => ({ items: ascending(n), key: 2 * pick(n, random) });
const square = (n, random) => Array.from({ length: n }, () => floats(n, random));

export default [
  subject('O(1)', 'array-index', withKey, ({ items, key }) => items[key / 2]),
  subject('O(1)', 'array-pop', floats, (items) => items.pop()),
  subject(
    'O(1)',
    'map-get',
    (n, random) => ({ map: new Map(ascending(n).map((key) => [key, key])), key: 2 * pick(n, random) }),
    ({ map, key }) => map.get(key),
  ),
  subject(
    'O(1)',
    'set-of-strings-has-100',
    (n, random) => ({
      set: new Set(ascending(n).map((key) => `key${key}`)),
      keys: Array.from({ length: 100 }, () => `key${pick(2 * n, random)}`),
    }),
    ({ set, keys }) => keys.filter((key) => set.has(key)).length,
  ),
  subject('O(1)', 'large-constant', floats, (items) => churn(20_000, items.length)),
  subject('O(1)', 'pointer-chase-1000', scatteredRing, ({ start }) => walk(start, 1000)),
  subject(
    'O(1)',
    'linear-probe',
    (n, random) => {
      const table = new Int32Array(2 * n + 1);
      for (const key of ints(n, random)) {
        let at = key % table.length;
        while (table[at] !== 0) at = (at + 1) % table.length;
        table[at] = key;
      }
      return { table, key: pick(2 ** 30, random) };
    },
    ({ table, key }) => {
      let at = key % table.length;
      while (table[at] !== 0 && table[at] !== key) at = (at + 1) % table.length;
      return at;
    },
  ),

  subject('O(log n)', 'binary-search', withKey, ({ items, key }) => lowerBound(items, key)),
  subject(
    'O(log n)',
    'binary-search-after-constant',
    withKey,
    ({ items, key }) => churn(2000, key) + lowerBound(items, key),
  ),
  subject('O(log n)', 'heap-replace-top', ascending, (heap) => {
    heap[0] = 2 * heap.length;
    siftDown(heap, 0);
  }),
  subject(
    'O(log n)',
    'power-by-squaring',
    (n) => n,
    (n) => {
      let [result, base] = [1, 3];
      for (let left = n; left > 0; left >>= 1, base = (base * base) % 65_521)
        if (left & 1) result = (result * base) % 65_521;
      return result;
    },
  ),
  subject(
    'O(log n)',
    'count-digits',
    (n) => n,
    (n) => {
      let digits = 0;
      for (let left = n; left > 0; left = Math.floor(left / 10)) digits++;
      return digits;
    },
  ),

  subject(
    'O(sqrt n)',
    'count-divisors',
    (n) => n,
    (n) => {
      let count = 0;
      for (let d = 1; d * d <= n; d++) if (n % d === 0) count += 2;
      return count;
    },
  ),
  subject('O(sqrt n)', 'jump-search', withKey, ({ items, key }) => {
    const jump = Math.ceil(Math.sqrt(items.length));
    let at = 0;
    while (items[at + jump] <= key) at += jump;
    while (items[at] < key) at++;
    return at;
  }),
  subject('O(sqrt n)', 'sample-after-constant', floats, (items) => {
    let total = churn(1000, 1);
    for (let i = 0; i < items.length; i += Math.ceil(Math.sqrt(items.length))) total += items[i];
    return total;
  }),

  subject('O(n)', 'sum', floats, (items) => items.reduce((total, item) => total + item, 0)),
  subject('O(n)', 'scan-for-random-key', withKey, ({ items, key }) => items.findIndex((item) => item >= key)),
  subject('O(n)', 'sum-after-constant', floats, (items) =>
    items.reduce((total, item) => total + item, churn(100_000, 1)),
  ),
  subject('O(n)', 'walk-scattered-list', scatteredRing, ({ start, n }) => walk(start, n)),
  subject('O(n)', 'heapify', floats, (heap) => {
    for (let i = heap.length >> 1; i >= 0; i--) siftDown(heap, i);
  }),
  subject('O(n)', 'amortised-doubling', floats, (items) => {
    let store = new Float64Array(1);
    for (let i = 0; i < items.length; i++) {
      if (i === store.length) {
        const larger = new Float64Array(2 * i);
        for (let j = 0; j < i; j++) larger[j] = store[j];
        store = larger;
      }
      store[i] = items[i];
    }
    return store;
  }),
  subject('O(n)', 'amortised-monotonic-stack', floats, (items) => {
    const stack = [];
    for (const item of items) {
      while (stack.length > 0 && stack[stack.length - 1] < item) stack.pop();
      stack.push(item);
    }
    return stack;
  }),
  subject('O(n)', 'count-with-map', ints, (items) => {
    const counts = new Map();
    for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
    return counts;
  }),
  subject('O(n)', 'builtin-index-of', ints, (items) => items.indexOf(-1)),
  subject('O(n)', 'builtin-spread', floats, (items) => [...items]),
  subject('O(n)', 'builtin-splice', ints, (items) => items.splice(1, 1)),
  subject('O(n)', 'builtin-new-set', ints, (items) => new Set(items)),
  subject('O(n)', 'builtin-stringify', ints, (items) => JSON.stringify(items)),
  subject('O(n)', 'search-then-splice', withKey, ({ items, key }) => items.splice(lowerBound(items, key), 0, key)),

  subject('O(n log n)', 'merge-sort', floats, mergeSort),
  subject('O(n log n)', 'sort-in-place-with-comparator', floats, (items) => items.sort((a, b) => a - b)),
  subject('O(n log n)', 'search-for-each', ascending, (items) => items.map((item) => lowerBound(items, item))),
  subject('O(n log n)', 'search-after-heavy-linear', ascending, (items) =>
    items.map((item) => churn(50, item) + lowerBound(items, item)),
  ),
  subject(
    'O(n log n)',
    'harmonic-sieve',
    (n) => new Int32Array(n + 1),
    (divisors) => {
      for (let d = 1; d < divisors.length; d++) for (let m = d; m < divisors.length; m += d) divisors[m]++;
    },
  ),
  subject(
    'O(n log n)',
    'builtin-typed-sort',
    (n, random) => Float64Array.from(floats(n, random)),
    (items) => items.sort(),
  ),
  subject('O(n log n)', 'map-then-builtin-sort', ints, (items) => items.map((item) => `id${item}`).sort()),

  subject('O(n^2)', 'insertion-sort', floats, (items) => {
    for (let i = 1; i < items.length; i++) {
      for (let j = i; j > 0 && items[j - 1] > items[j]; j--) [items[j - 1], items[j]] = [items[j], items[j - 1]];
    }
  }),
  subject('O(n^2)', 'dedupe-with-index-of', floats, (items) => items.filter((item, i) => items.indexOf(item) === i)),
  // biome-ignore lint/performance/noAccumulatingSpread: the mistake is what is measured.
  subject('O(n^2)', 'reduce-with-spread', ints, (items) => items.reduce((all, item) => [...all, item], [])),
  subject('O(n^2)', 'reverse-with-unshift', ints, (items) => {
    const reversed = [];
    for (const item of items) reversed.unshift(item);
    return reversed;
  }),
  subject('O(n^2)', 'includes-after-heavy-linear', ints, (items) =>
    items.filter((item) => items.includes(churn(100, item))),
  ),
  subject('O(n^2)', 'pairs-after-heavy-linear', floats, (items) => {
    let count = 0;
    for (let i = 0; i < items.length; i++) {
      count += churn(500, i) & 1;
      for (let j = 0; j < i; j += 4) if (items[j] < items[i]) count++;
    }
    return count;
  }),
  subject('O(n^2)', 'matrix-by-columns', square, (rows) => {
    let total = 0;
    for (let column = 0; column < rows.length; column++) for (const row of rows) total += row[column];
    return total;
  }),
  subject(
    'O(n^2)',
    'edit-distance',
    (n, random) => [text(n, random), text(n, random)],
    ([a, b]) => {
      let above = Array.from({ length: b.length + 1 }, (_, j) => j);
      for (let i = 0; i < a.length; i++) {
        const row = [i + 1];
        for (let j = 0; j < b.length; j++)
          row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
        above = row;
      }
      return above[b.length];
    },
  ),

  subject('O(n^3)', 'matrix-product', square, (rows) =>
    rows.map((row) => rows.map((_, j) => row.reduce((total, value, k) => total + value * rows[k][j], 0))),
  ),
  subject('O(n^3)', 'three-sum', ints, (items) => {
    let count = 0;
    for (let i = 0; i < items.length; i++) {
      for (let j = 0; j < i; j++) for (let k = 0; k < j; k++) if (items[i] === items[j] + items[k]) count++;
    }
    return count;
  }),
  subject('O(n^3)', 'pair-sums-with-includes', floats, (items) => {
    let count = 0;
    for (const a of items) for (const b of items) if (items.includes(a + b)) count++;
    return count;
  }),
];
