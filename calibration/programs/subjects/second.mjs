// Subjects that were written once the classifier's thresholds had been chosen, to test it on code it was not made for.
import { ascending, floats, ints, pick, shuffled, subject, text } from './inputs.mjs';

/** A search tree with the shape that random insertions give. */
function randomTree(n, random) {
  const root = { key: random(), left: null, right: null };
  for (let i = 1; i < n; i++) {
    const key = random();
    let node = root;
    while (node[key < node.key ? 'left' : 'right']) node = node[key < node.key ? 'left' : 'right'];
    node[key < node.key ? 'left' : 'right'] = { key, left: null, right: null };
  }
  return { root, key: random() };
}

function quickSort(items) {
  if (items.length < 2) return items;
  const [pivot] = items;
  return [
    ...quickSort(items.filter((item) => item < pivot)),
    pivot,
    ...quickSort(items.filter((item) => item > pivot)),
  ];
}

function quickSelect(items, rank) {
  const below = items.filter((item) => item < items[0]);
  if (rank < below.length) return quickSelect(below, rank);
  const above = items.filter((item) => item > items[0]);
  return rank === below.length ? items[0] : quickSelect(above, rank - below.length - 1);
}

const size = (n) => n;
const records = (n, random) => ints(n, random).map((id) => ({ id, group: id % 16 }));
const keyedObject = (n) => Object.fromEntries(ascending(n).map((key) => [`k${key}`, key]));

export default [
  subject(
    'O(1)',
    'object-property',
    (n, random) => ({ object: keyedObject(n), name: `k${2 * pick(n, random)}` }),
    ({ object, name }) => object[name],
  ),
  subject('O(1)', 'last-ten', floats, (items) => items.slice(-10).map(Math.sqrt)),
  subject('O(1)', 'sample-500-cells', ints, (items) => {
    let total = 0;
    for (let i = 0, at = 0; i < 500; i++, at = (items[at] + i) % items.length) total ^= items[at];
    return total;
  }),
  subject('O(1)', 'first-above-half', floats, (items) => items.find((item) => item > 0.5)),

  subject('O(log n)', 'random-tree-descent', randomTree, ({ root, key }) => {
    let depth = 0;
    for (let node = root; node; node = key < node.key ? node.left : node.right) depth++;
    return depth;
  }),
  subject(
    'O(log n)',
    'fenwick-prefix-sum',
    (n, random) => ({ tree: new Int32Array(n + 1), end: 1 + pick(n, random) }),
    ({ tree, end }) => {
      let total = 0;
      for (let i = end; i > 0; i -= i & -i) total += tree[i];
      return total;
    },
  ),
  subject(
    'O(log n)',
    'euclid',
    (n, random) => [n + pick(n, random), 1 + pick(n, random)],
    ([a, b]) => {
      while (b > 0) [a, b] = [b, a % b];
      return a;
    },
  ),

  subject('O(sqrt n)', 'triangular-root', size, (n) => {
    let rows = 0;
    for (let left = n; left > 0; left -= rows) rows++;
    return rows;
  }),
  subject(
    'O(sqrt n)',
    'birthday-collision',
    (n, random) => ints(n, random).map((value) => value % n),
    (draws) => {
      const seen = new Set();
      for (const draw of draws) {
        if (seen.has(draw)) break;
        seen.add(draw);
      }
      return seen.size;
    },
  ),

  subject('O(n)', 'quickselect', floats, (items) => quickSelect(items, items.length >> 1)),
  subject('O(n)', 'dedupe-with-set', ints, (items) => [...new Set(items)]),
  subject('O(n)', 'group-records', records, (rows) => {
    const groups = {};
    for (const row of rows) {
      groups[row.group] ??= [];
      groups[row.group].push({ ...row });
    }
    return groups;
  }),
  subject('O(n)', 'split-reverse-join', text, (letters) => letters.split('').reverse().join('')),
  subject('O(n)', 'regex-replace', text, (letters) => letters.replace(/[aeiou]/g, '_')),
  subject('O(n)', 'structured-clone', records, (rows) => structuredClone(rows)),
  subject('O(n)', 'amortised-two-stack-queue', ints, (items) => {
    const [inbox, outbox] = [[], []];
    for (const item of items) {
      inbox.push(item);
      if (item % 3 > 0) continue;
      if (outbox.length === 0) while (inbox.length > 0) outbox.push(inbox.pop());
      outbox.pop();
    }
  }),
  subject(
    'O(n)',
    'amortised-union-find',
    (n, random) => shuffled([...Array(n).keys()], random),
    (partners) => {
      const [parents, sizes] = [[...partners.keys()], partners.map(() => 1)];
      const rootOf = (at) => {
        if (parents[at] !== at) parents[at] = rootOf(parents[at]);
        return parents[at];
      };
      for (const [i, partner] of partners.entries()) {
        const [a, b] = [rootOf(i), rootOf(partner)];
        const [small, large] = sizes[a] < sizes[b] ? [a, b] : [b, a];
        parents[small] = large;
        if (a !== b) sizes[large] += sizes[small];
      }
    },
  ),
  subject('O(n)', 'async-each', floats, async (items) => {
    let total = 0;
    for (const item of items) total += await item;
    return total;
  }),

  subject('O(n log n)', 'quicksort-with-filter', floats, quickSort),
  subject('O(n log n)', 'default-sort', ints, (items) => items.toSorted()),
  subject('O(n log n)', 'gaps-after-typed-sort', floats, (items) => {
    const sorted = new Float64Array(items).sort();
    let widest = 0;
    for (let i = 1; i < sorted.length; i++) widest = Math.max(widest, sorted[i] - sorted[i - 1]);
    return widest;
  }),
  subject('O(n log n)', 'sparse-table', floats, (items) => {
    const levels = [items];
    for (let reach = 1; reach < items.length; reach *= 2) {
      levels.push(levels.at(-1).map((value, i, row) => Math.min(value, row[i + reach] ?? value)));
    }
    return levels;
  }),

  subject('O(n^2)', 'join-with-find', records, (rows) => rows.map(({ id }) => rows.find((row) => row.id === id))),
  subject('O(n^2)', 'concat-in-a-loop', ints, (items) => {
    let all = [];
    for (const item of items) all = all.concat(item);
    return all;
  }),
  subject('O(n^2)', 'count-keys-in-a-loop', ints, (items) => {
    const seen = {};
    return items.map((item) => {
      seen[`k${item}`] = true;
      return Object.keys(seen).length;
    });
  }),
  subject('O(n^2)', 'remove-with-splice', floats, (items) => {
    while (items.length > 0) items.splice(items.length >> 1, 1);
  }),

  subject(
    'O(n^3)',
    'floyd-warshall',
    (n, random) => Array.from({ length: n }, () => floats(n, random)),
    (distances) => {
      for (const [k, via] of distances.entries()) {
        for (const row of distances) for (let j = 0; j < row.length; j++) row[j] = Math.min(row[j], row[k] + via[j]);
      }
    },
  ),
  subject('O(n^3)', 'every-slice-summed', floats, (items) => {
    let best = 0;
    for (let to = 1; to <= items.length; to++) {
      for (let from = 0; from < to; from++)
        best = Math.max(
          best,
          items.slice(from, to).reduce((a, b) => a + b),
        );
    }
    return best;
  }),
];
