// Small programs, each of a kind. They are text, because their first lines name other lines by number.

/** The first line of each says what `record` should answer. */
export const SLOW = {
  'buffer-regrow.cjs': `// Guilty: line 5, Buffer.concat copies all earlier bytes for each piece. Cure: keep the pieces in an array, and concat once.
class Upload {
  bytes = Buffer.alloc(0);
  take(piece) {
    this.bytes = Buffer.concat([this.bytes, piece]);
  }
}
const upload = new Upload();
for (let i = 0; i < 1200; i++) upload.take(Buffer.alloc(4096, i % 251));
console.log(upload.bytes.length, upload.bytes[3000000]);
`,
  'cache-that-only-grows.cjs': `// Guilty: line 5, a Map that is only ever added to holds most of the heap. Cure: a bound, such as LruCache.
const d = require('./data.cjs');
const cache = new Map();
function profile(requestId) {
  if (!cache.has(requestId)) cache.set(requestId, { requestId, roles: new Array(20).fill('reader'), at: Date.now() });
  return cache.get(requestId);
}
let n = 0;
for (let i = 0; i < 700000; i++) n += profile('req-' + i).roles.length;
console.log(n, Math.round(process.memoryUsage().heapUsed / 1e6) > 150 ? 'heap over 150 MB' : 'small heap');
`,
  'data.cjs': `// Seeded customers and orders for the programs beside this file.
let state = 7;
function random() {
  state = (state + 0x9e3779b9) | 0;
  let x = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return ((x ^ (x >>> 15)) >>> 0) / 2 ** 32;
}
const int = (n) => Math.floor(random() * n);
exports.int = int;
exports.customers = (n) => Array.from({ length: n }, (_, i) => (
  { id: \`cus_\${(i * 7919).toString(36)}\`, name: \`Customer \${i}\`, email: \`User\${int(n * 0.8)}@Example.com\`, tenant: int(20) }));
exports.orders = (n, customers) => Array.from({ length: n }, (_, i) => {
  const { id: customerId, tenant } = customers[int(customers.length)];
  return { id: i + 1, customerId, tenant, sku: \`SKU-\${int(3000)}\`, total: int(50000), status: ['paid', 'open', 'void'][int(3)], createdAt: new Date(1.7e12 + int(3e10)) };
});
exports.digest = (value) => console.log(require('node:crypto').createHash('md5').update(JSON.stringify(value)).digest('hex'));
`,
  'equality-that-selects-nothing.cjs': `// No Map helps line 4: 95% of the rows pass the equality, and the time is in the text search. It must not be a finding.
const d = require('./data.cjs');
const products = Array.from({ length: 20000 }, (_, i) => ({ id: i, status: i % 20 ? 'active' : 'archived', name: \`Widget \${d.int(1e6)}\` }));
const search = (status, q) => products.filter((p) => p.status === status && p.name.toLowerCase().includes(q));
d.digest(Array.from({ length: 600 }, () => search('active', String(1000 + d.int(9000))).length));
`,
  'false-growing-search.cjs': `// Guilty: no line. The indexOf on line 4 always stops at the first element, so it is O(1). Cure: none; nothing should be called quadratic.
const crew = [];
function isCaptain(member) {
  return crew.indexOf(member) === 0;
}
let hits = 0;
let noise = 0;
for (let i = 0; i < 40000; i++) {
  crew.push({ id: i });
  if (isCaptain(crew[0])) hits++;
  for (let k = 0; k < 6000; k++) noise = (noise * 31 + k) | 0;
}
console.log(hits, noise);
`,
  'for-in-emptiness.cjs': `// Guilty: line 5, a for...in that leaves at once still lists every key first. Cure: a counter, or a Map and its size.
const open = {};
function close(ticket) {
  delete open[ticket];
  for (const any in open) return false;
  return true;
}
for (let i = 0; i < 4000; i++) open['t' + i] = i;
let drained = 0;
for (let i = 0; i < 4000; i++) if (close('t' + i)) drained++;
console.log(drained);
`,
  'front-drain-by-value.cjs': `// Guilty: line 12 (the splice on line 5 is always at index 0). Cure: empty the array once, or a moving index; not a Set, as line 11 reads by position.
const shelf = [];
function takeOut(box) {
  const place = shelf.indexOf(box);
  shelf.splice(place, 1);
  return box.weight;
}
for (let i = 0; i < 60000; i++) shelf.push({ weight: i % 13 });
let total = 0;
for (let i = 0; i < 60000; i += 7)
  total += shelf[i].weight;
while (shelf.length > 0) total += takeOut(shelf[0]);
console.log(total);
`,
  'generated-code.cjs': `// Guilty: line 5, a linear search in code built by new Function (line 8). Cure: a Set of the values seen.
const text = \`
  const kept = [];
  for (const value of values)
    if (!kept.includes(value)) kept.push(value);
  return kept;
\`;
const distinct = new Function('values', text);
const values = Array.from({ length: 15000 }, (_, i) => 'v' + i);
console.log(distinct(values).length);
`,
  'inside-a-helper-package.cjs': `// Guilty: line 6, all pairs are compared inside lodash. The headline is this line, also under --ignore node_modules. Cure: a key (about 13x).
const _ = require('lodash');
const d = require('./data.cjs');
const customers = d.customers(3000), orders = d.orders(2500, customers);
const lines = orders.map((o) => ({ sku: o.sku, status: o.status }));
const unique = _.uniqWith(lines, _.isEqual);
d.digest(unique);
`,
  'keys-scan.cjs': `// Guilty: line 4 (called from line 7), every key of a growing object is listed and visited for each insert. Cure: a second Map, by seat.
const guests = {};
function eachValue(table, visit) {
  Object.keys(table).forEach((name) => visit(table[name]));
}
function seat(name, place) {
  eachValue(guests, (guest) => { if (guest.place === place) throw new Error('taken'); });
  guests[name] = { place };
}
for (let i = 0; i < 3500; i++) seat('g' + i, i);
console.log(Object.keys(guests).length);
`,
  'linked-list-walk.cjs': `// Guilty: line 6, a walk along a linked list to the place of each insert. Cure: PriorityQueue (with a counter for ties).
const front = { due: -1, after: null };
let seed = 1;
function book(due, label) {
  let spot = front;
  while (spot.after !== null && spot.after.due <= due) spot = spot.after;
  spot.after = { due, label, after: spot.after };
}
for (let label = 0; label < 16000; label++) book((seed = (seed * 48271) % 2147483647) % 5000, label);
let sum = 0;
for (let spot = front.after; spot !== null; spot = spot.after) sum = (sum * 31 + spot.label) % 1000003;
console.log(sum);
`,
  'nested-spread.mjs': `// Guilty: line 4, each group is copied for each order. Cure: push in place (about 12x).
import d from './data.cjs';
const customers = d.customers(500), orders = d.orders(40000, customers);
const byStatus = orders.reduce((acc, o) => ({ ...acc, [o.status]: [...(acc[o.status] ?? []), o.id] }), {});
d.digest(byStatus);
`,
  'overlap-scan.cjs': `// Guilty: lines 5-6, each new span is tested against every earlier one. Cure: an OrderedMap by start (floor and ceiling), or a Set of taken slots.
const booked = [];
const clash = (a, b) => a.from < b.to && b.from < a.to;
function reserve(span) {
  booked.forEach((other) => {
    if (clash(other, span)) throw new Error('taken');
  });
  booked.push(span);
}
for (let i = 0; i < 22000; i++) reserve({ from: ((i * 7919) % 22000) * 3, to: ((i * 7919) % 22000) * 3 + 2 });
console.log(booked.length);
`,
  'range-find.mjs': `// Guilty: line 5, a linear search for the range that holds a value. Cure: binary search, OrderedMap.floor or IntervalMap (about 2x).
import d from './data.cjs';
const bands = Array.from({ length: 10000 }, (_, i) => ({ from: i * 1000, to: i * 1000 + 999, country: \`C\${i % 200}\` }));
const hits = Array.from({ length: 40000 }, () => d.int(1e7));
d.digest(hits.map((ip) => bands.find((b) => ip >= b.from && ip <= b.to).country));
`,
  'rebuilt-in-a-loop.mjs': `// Guilty: line 7, the same list is rebuilt on each pass; not line 8, where a Set gains nothing. Cure: build it once (about 4x).
import d from './data.cjs';
const customers = d.customers(6000), orders = d.orders(15000, customers);
const db = { save: async (row) => row };
const out = [];
for (const order of orders) {
  const blocked = customers.filter((c) => c.tenant === 3).map((c) => c.id);
  if (!blocked.includes(order.customerId)) out.push(await db.save(order.id));
}
d.digest(out);
`,
  'same-sort-again.cjs': `// Guilty: line 6, the same unchanged list is copied and sorted for each order. Cure: sort it once (about 7x).
const d = require('./data.cjs');
const customers = d.customers(500), orders = d.orders(4000, customers);
const rates = Array.from({ length: 365 }, () => ({ from: new Date(1.69e12 + d.int(4e10)), rate: 1 + d.int(100) / 1000 }));
function rateOn(date) {
  const newestFirst = [...rates].sort((a, b) => b.from - a.from);
  return newestFirst.find((r) => r.from <= date).rate;
}
d.digest(orders.map((o) => o.total * rateOn(o.createdAt)));
`,
  'sort-via-wrappers.cjs': `// Guilty: line 9 (the sort is on line 4), the list is wrapped, sorted and unwrapped after each insert. Cure: binary search and splice.
function orderBy(items, rank) {
  const tagged = items.map((item) => ({ item, score: rank(item) }));
  tagged.sort((a, b) => a.score - b.score);
  return tagged.map((tag) => tag.item);
}
let board = [];
function enter(player) {
  board = orderBy((board.push(player), board), (p) => p.points);
}
for (let id = 0; id < 7000; id++) enter({ id, points: (id * 7919) % 10007 });
console.log(board[100].id, board.length);
`,
  'string-rescan.cjs': `// Guilty: line 6, the whole pending text is flattened and searched again for each piece. Cure: search only the new piece, and join once.
let pending = '';
const lengths = [];
function feed(piece) {
  pending += piece;
  const records = pending.split(';');
  pending = records.pop();
  for (const record of records) lengths.push(record.length);
}
for (let i = 1; i <= 1200; i++) feed(String(i % 10).repeat(4096));
feed(';');
console.log(lengths);
`,
  'window-by-filter.mjs': `// Guilty: line 5, a filter that only ever drops from the front. Cure: a moving index or Deque (about 5x).
import d from './data.cjs';
let hits = []; let denied = 0;
for (let now = 0; now < 30000; now++) {
  hits = hits.filter((t) => now - t < 3000);
  if (hits.length >= 2900) denied++; else hits.push(now);
}
d.digest(denied);
`,
};

/** Each does something that watching could disturb. */
export const FRAGILE = {
  'array-to-json.cjs': `// as Prototype.js 1.6 did
Array.prototype.toJSON = function () { return '[' + this.join() + ']'; };
const q = Array.from({ length: 200 }, (_, i) => i);
while (q.length) q.shift();
console.log('ok');
`,
  'deep-recursion.cjs': `const none = [];
const walk = (n) => (n === 0 ? none : none.concat(walk(n - 1)));
walk(8000);
console.log('ok');
`,
  'descriptor-3.cjs': `// Run with 3<some-file: the descriptor has to reach the program.
console.log(require("fs").readFileSync(3,"utf8"))
`,
  'error-message.cjs': `// A test that expects this message passes alone, and fails when the probe's name gets into it.
const has = (list, item) => list.includes(item);
try { has({}, 1); } catch (error) { console.log(error.message); }
`,
  'never-yields.cjs': `// slow, never yields, and its hot line has no probe; stop it with Ctrl-C
let x = 0;
for (;;) x += Math.sqrt(x + 1);
`,
  'regexp-statics.cjs': `// RegExp.$1 after an array look-up, as older code reads it
const known = Array.from({ length: 100 }, (_, i) => 'u' + i);
let sum = 0, wrong = 0;
for (let i = 0; i < 1000; i++) {
  const line = 'amount=' + i;
  if (/amount=(\\d+)/.test(line) && known.includes('u7')) {
    if (RegExp.$1 !== String(i)) wrong++;
    sum += Number(RegExp.$1);
  }
}
console.log({ sum, wrong });
`,
};
