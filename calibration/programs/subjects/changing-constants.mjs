// Subjects whose cost for one element jumps as they grow, and cubic ones that must not be mistaken for those.
// No threshold was chosen with them in view.
import { floats, ints, subject, text } from './inputs.mjs';

const words = (n, random) => Array.from({ length: n }, () => text(10, random));
const users = (n, random) => words(n, random).map((id) => ({ id }));
const keyed = (n, random) => Object.fromEntries(words(n, random).map((word, i) => [word, i]));

export default [
  subject('O(n)', 'merge-two-objects', keyed, (object) => ({ first: 0, ...object, last: 1 })),
  subject('O(n)', 'object-from-entries', (n, random) => Object.entries(keyed(n, random)), Object.fromEntries),
  subject('O(n^2)', 'index-by-spreading', users, (all) =>
    // biome-ignore lint/performance/noAccumulatingSpread: that cost is what is measured
    all.reduce((byId, user) => ({ ...byId, [user.id]: user }), {}),
  ),
  subject('O(n^2)', 'omit-with-rest', keyed, (object) =>
    Object.keys(object).reduce((left, key) => {
      const { [key]: _, ...rest } = left;
      return rest;
    }, object),
  ),
  subject('O(n^2)', 'rebuild-from-entries', words, (keys) =>
    keys.reduce((all, key) => Object.fromEntries([...Object.entries(all), [key, true]]), {}),
  ),
  subject('O(n^2)', 'copy-map-on-update', floats, (keys) =>
    keys.reduce((map, key) => new Map(map).set(key, 1), new Map()),
  ),
  subject(
    'O(n^3)',
    'stringify-grid-per-row',
    (n, random) => Array.from({ length: n }, () => ints(n, random)),
    (grid) => grid.map(() => JSON.stringify(grid).length),
  ),
  subject('O(n^3)', 'set-for-each-pair', ints, (items) =>
    items.map((a) => items.filter((b) => new Set(items).has(a ^ b)).length),
  ),
];
