import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../cli/project.js';
import { NODE, watch } from './watch.js';

// Each program is one line, and runs as a function of its own. `a` holds 0 to 399, `o` objects with those ids, and
// `m` and `d` are a Map and a plain object with as many entries.
const FAULTS = {
  shift: [
    'while (a.length) a.shift();',
    'while (a.length) a.splice(0, 1);',
    'while (a.length) a?.shift();',
    'while (o.length) { for (let i = 1; i < o.length; i++) o[i - 1] = o[i]; o.length--; }',
  ],
  unshift: ['for (const i of range()) a.unshift(i);', 'for (const i of range()) a.splice(0, 0, String(i));'],
  search: [
    'for (const i of range()) a.includes(i);',
    'for (const i of range()) [].indexOf.call(a, i);',
    'const all = () => a; for (const i of range()) all().includes(i);',
    'const box = { get list() { return a; } }; for (const i of range()) box.list.includes(i);',
    'm.set(0, a); for (const i of range()) m.get(0).includes(i);',
    'for (const i of range()) a.indexOf(Math.abs(i));',
    'for (const i of range()) Object.keys(d).includes("k" + i);',
    'for (const i of range()) o.map((x) => x.id).indexOf(i);',
    'const ids = Int32Array.from(range(40_000)); for (const i of range()) ids.includes(-i);',
  ],
  find: [
    'for (const k of range()) { const { id } = o.find((x) => x.id === k); }',
    'for (const k of range()) (async () => { for (const x of o) if (x.id === k) await x; })();',
    'const first = o.reduce((next, x) => ({ ...x, next }), null); for (const k of range()) for (let x = first; x; x = x.next) if (x.id === k) break;',
    'for (const k of range()) for (let it = o.values(), step; !(step = it.next()).done; ) { const x = step.value; if (x.id === k) break; }',
    'function where(list, fits) { for (let i = 0; i < list.length; i++) if (fits(list[i])) return i; } for (const k of range()) where(a, (x) => x === k);',
    'for (const k of range()) for (const key in d) if (Object.hasOwn(d, key)) { if (d[key] === k) break; }',
    'for (const i of range()) o.find((x) => x.id === i);',
    'for (const i of range()) o.some(function ({ id }) { return id == i; });',
    'for (const i of range()) o.every((x) => x.id !== i);',
    'for (const i of range()) Object.values(d).find((x) => x === i);',
    'for (const k of range()) for (let i = 0; i < o.length; i++) if (o[i].id === k) break;',
    'for (const k of range()) for (var i = o.length; i--; ) { var x = o[i]; if (x.id === k) break; }',
    'for (const k of range()) { let x, i = 0; while ((x = o[i++])) if (x.id === k) break; }',
    'outer: for (const k of range()) for (const x of o) if (x.id === k) continue outer;',
    'for (const k of range()) for (const x of o) { if (x.id !== k) continue; String(x); break; }',
    'for (const k of range()) { let i = 0; while (i < a.length && a[i] !== k) i++; }',
    'for (const k of range()) for (const [, value] of m) if (value === k) break;',
    'for (const k of range()) { let found; o.forEach((x) => { if (x.id === k) found = x; }); }',
    'for (const id of range()) o.find((x) => elsewhere.hasId(x, id));',
    'const withId = (id) => (x) => x.id === id; for (const k of range()) o.find(withId(k));',
    'const grow = (id) => ({ id, kids: id < 200 ? [grow(2 * id), grow(2 * id + 1)] : [] }), top = grow(1); function seek(node, id) { if (node.id === id) return node; for (const kid of node.kids) { const hit = seek(kid, id); if (hit) return hit; } } for (const k of range()) seek(top, k);',
  ],
  last: [
    'const head = {}; for (const _ of range()) { let end = head; while (end.next) end = end.next; end.next = {}; }',
  ],
  update: [
    'for (const k of range()) o = o.map((x) => (x.id === k ? { ...x, done: true } : x));',
    'for (const k of range()) o.map((x) => { if (x.id !== k) return x; return { id: k }; });',
  ],
  position: ['for (const i of range()) o[a.indexOf(i)].id++;'],
  range: ['for (const i of range()) o.filter((x) => x.id >= i && x.id < i + 5);'],
  top: [
    'for (const q of range()) o.map((x) => (x.id * q) % 97).sort((x, y) => x - y).slice(0, 5);',
    '[...o].sort((x, y) => y.id - x.id).slice(0, 5);',
  ],
  recomputed: [
    'for (const _ of range()) { const keys = Object.keys(d); if (keys.length) keys.join(); }',
    'for (const i of range()) new Set(a).has(i);',
    'for (const i of range()) i / Math.max(...a);',
    'for (const i of range()) a.reduce((x, y) => x + y);',
    'for (const i of range()) { let sum = 0; for (const x of o) sum += x.id; }',
    'for (const i of range()) { const byId = new Map(); for (const x of o) byId.set(x.id, x); byId.get(i); }',
  ],
  group: [
    'for (const i of range()) o.filter((x) => x.id === i);',
    'for (const id of range()) { const like = { id }, hits = []; for (let i = 0; i < o.length; i++) if (elsewhere.fits(o[i], like)) hits.push(o[i]); }',
  ],
  window: ['for (const t of range()) { const rest = []; for (const x of o) if (x.id > t) rest.push(x); o = rest; }'],
  prefix: [
    'const text = "a line\\n".repeat(9000); for (const i of range()) text.slice(0, 99 * i).split("\\n").length;',
  ],
  rest: [
    'for (let rest = Buffer.from(range(40_000).join()); rest.length > 150_000; ) rest = Buffer.from(rest.subarray(300));',
  ],
  'remove-found': ['for (const i of range().reverse()) a.splice(a.indexOf(i), 1);'],
  'filter-out': [
    'for (const i of range().reverse()) a = a.filter((x) => x !== i);',
    'for (const k of range().reverse()) { for (var i = 0, rest = []; i < o.length; i++) if (o[i].id !== k || o[i].once) rest.push(o[i]); o = rest; }',
    'for (const k of range().reverse()) { const rest = []; for (const x of o) { if (x.id === k) continue; rest.push(x); } o = rest; }',
    'for (const k of range().reverse()) { const rest = []; o.forEach((x) => { if (x.id !== k) rest.push(x); }); o = rest; }',
    'for (const k of range().reverse()) { let n = 0; for (let i = 0; i < o.length; i++) if (o[i].id !== k) o[n++] = o[i]; o.length = n; }',
  ],
  splice: ['while (a.length) a.splice(a.length >> 1, 1);'],
  sort: [
    'for (const i of range()) { a.push(i); a.sort((x, y) => x - y); }',
    'for (const i of range()) { a.push(i); a.sort((x, y) => y - x); a.pop(); }',
  ],
  'sorted-insert': ['for (const i of range()) a.splice(a.findIndex((x) => x > i), 0, i);'],
  least: [
    'const compare = (x, y) => Math.sign(x - y), isDue = (x, t) => x < t, t = 999; for (const _ of range()) { let best; for (const k in d) if (Object.hasOwn(d, k)) { const due = isDue(d[k], t); if (due && (!best || compare(d[best], d[k]) === 1)) best = k; } delete d[best]; }',
    'while (a.length) { Math.min(...a); a.pop(); }',
    'while (o.length) { o.reduce((best, x) => (x.id < best.id ? x : best)); o.pop(); }',
    'while (a.length) { let best = 0; for (let i = 1; i < a.length; i++) if (a[i] < a[best]) best = i; a.pop(); }',
    'for (const _ of range()) { let best, least = 1e9; for (const k in d) if (d[k] < least) { least = d[k]; best = k; } delete d[best]; }',
    'while (m.size) { let best, least = 1e9; for (const [k, v] of m) if (v < least) { least = v; best = k; } m.delete(best); }',
    'const done = []; for (const _ of range()) { let u = -1; for (let v = 0; v < 400; v++) if (!done[v] && (u < 0 || a[v] < a[u])) u = v; done[u] = true; }',
    'while (m.size) m.delete([...m.keys()].sort()[0]);',
  ],
  copy: [
    'for (const i of range()) a = [...a, i];',
    'range().reduce((all, i) => all.concat(String(i)), []);',
    'while (a.length) a = a.slice(1);',
    'for (const id of range()) { const next = []; for (let i = 0; i < o.length; i++) next[i] = o[i]; next.push({ id }); o = next; }',
  ],
  'copy-keyed': [
    'range().reduce((all, i) => ({ ...all, ["n" + i]: String(i) }), d);',
    'for (const i of range()) d = Object.assign({}, d, { ["n" + i]: i });',
    'for (const i of range()) m = new Map(m).set(-i, i);',
    'for (const i of range()) { const next = {}; for (const k in d) next[k] = d[k]; next["n" + i] = i; d = next; }',
    'let state = { d }; for (const i of range(800)) { state = JSON.parse(JSON.stringify(state)); state.d["n" + i] = i; }',
  ],
  count: [
    'for (const _ of range()) { let n = 0; for (const k in d) if (Object.hasOwn(d, k)) n++; }',
    'for (const _ of range()) { const keys = Object.keys(d); if (keys.length > 999) break; }',
    'for (const i of range()) d["n" + i] = Object.keys(d).length;',
    'for (let i = 0; JSON.stringify(d) !== "{}"; i++) delete d["k" + i];',
  ],
  'oldest-listed': ['for (const _ of range()) delete d[Object.keys(d)[0]];'],
  oldest: [
    'while (m.size) m.delete(m.keys().next().value);',
    'while (m.size) for (const k of m.keys()) { m.delete(k); break; }',
    'while (m.size) { const [k] = m.keys(); m.delete(k); }',
  ],
  touch: ['for (const i of range()) { m.delete(i); m.set(i, i); }'],
  key: [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a program's text
    'for (const i of range()) m.set(`${i},${i}`, i);',
    'for (const i of range()) { const key = i + ":" + i; d[key] = i; }',
    'const keyOf = (x, y) => JSON.stringify([x, y]); for (const i of range()) m.has(keyOf(i, i));',
  ],
};

const DECOYS = {
  'a scan of five elements': 'const few = [1, 2, 3, 4, 5]; for (const i of range(5000)) few.includes(i);',
  'a short queue': 'const q = [1]; for (const i of range(5000)) { q.push(i); q.shift(); }',
  'a search in a string': 'const s = "x".repeat(999); for (const i of range()) s.indexOf(i);',
  'a loop over a string':
    'const s = "x".repeat(999); for (const c of range()) for (let i = 0; i < s.length; i++) if (s[i] === c) break;',
  'a class with its own shift': 'const q = { length: 999, shift() {} }; for (const _ of range()) q.shift();',
  'an object with a join of its own': 'd.join = () => String(Array(3000)); for (const _ of range()) d.join(1);',
  'one big sort': 'range(20000).sort((x, y) => y - x);',
  'sorting many unrelated arrays': 'for (const i of range()) { const b = range(100); b.push(i); b.sort(); }',
  'sorting after every key has changed':
    'for (const i of range()) { for (const x of o) x.id ^= i; o.sort((x, y) => x.id - y.id); }',
  'one search in each of many arrays': 'for (const i of range()) range(100).includes(i);',
  'a search that ends at once': 'for (const _ of range()) { const k = 1; for (const x of o) if (x.id === k) break; }',
  'a test that is no key': 'for (const i of range()) o.some((x) => Math.abs(x.id - i) < -1);',
  'the nearest point':
    'for (const q of range()) { o.push({ id: q }); let best = 1e9; for (const x of o) { const far = Math.abs(x.id - q); if (far < best) best = far; } }',
  'the greatest of values that all change': 'for (const i of range()) Math.max(...a.fill(i));',
  'comparing two arrays':
    'const b = range(); for (const _ of range()) for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) break;',
  'copies of one template': 'for (const i of range()) { ({ ...d, i }); [...a, i]; }',
  'a pipeline of copies':
    'for (const i of range()) { const b = range(100).slice(); const c = b.concat(i); c.concat(i); }',
  'a double buffer': 'for (const i of range()) a = a.slice().fill(i);',
  'counting the keys of many objects':
    'for (const i of range(100)) Object.keys(Object.fromEntries(range(50).map((k) => [k + 50 * i, k]))).length;',
  'a key of one part': 'for (const i of range()) m.get("id:" + i);',
  'a matrix product':
    'const rows = range(40).map(() => range(40)); for (const row of rows) for (let j = 0; j < 40; j++) { let sum = 0; for (let k = 0; k < 40; k++) sum += row[k] * rows[k][j]; }',
  'a compressor’s search for the longest match':
    'const data = a.map((x) => x % 7); for (let i = 0; i < 400; i++) { let best = 0; for (let j = 0; j < i; j++) if (data[j] === data[i]) { let n = 0; while (n < 9 && data[j + n] === data[i + n]) n++; best = Math.max(best, n); } }',
  'an equality that most elements pass':
    'for (const i of range()) { const kind = undefined; o.filter((x) => x.kind === kind && String(x.id).includes(i)); }',
  'a list that is derived from fields of which one changes each time':
    'for (const i of range()) { o[i].id = -i; o.map((x) => x.id); }',
  'the values of a table of which one changes each time':
    'for (const i of range()) { d["k" + i]--; Object.values(d).join(); }',
  'a call that tests for nearness': 'for (const p of o) o.filter((x) => elsewhere.isNear(x, p));',
  'a call that tests for a bound': 'for (const i of range()) o.filter((x) => elsewhere.isAbove(x, i));',
  'a walk that counts the ways to a node':
    'const top = o.reduce((next, x) => ({ ...x, next }), null); function ways(node, id) { if (node.id === id) return 1; return node.next ? ways(node.next, id) : 0; } for (const k of range()) ways(top, k);',
  'a product of two matrices of ones':
    'const rows = range(40).map(() => range(40).fill(1)); for (const row of rows) for (let j = 0; j < 40; j++) { let sum = 0; for (let k = 0; k < 40; k++) sum += row[k] * rows[k][j]; }',
  'a loop that sums a field of which one changes each time':
    'for (const i of range()) { o[i].id = -i; let sum = 0; for (const x of o) sum += x.id; }',
  'a table that each search starts from and changes':
    'for (const i of range()) { const far = new Map(); for (const x of o) far.set(x, x.id); far.set(o[i], 0); }',
  'a loop over all the others in a list that shrinks':
    'while (o.length) { for (const p of o.slice(0, 3)) for (const x of o) if (x !== p) p.pull = x.id; o.pop(); }',
  'the text of a state of which one deep field changes each time':
    'const state = { o: o.map((x) => ({ ...x, n: 1 })) }; for (const i of range()) { state.o[i].n = 2; JSON.stringify(state); }',
  'a search for a new word in a text that grows':
    'let seen = range(9000).join(); for (const i of range()) if (!seen.includes("," + -i)) seen += "," + -i;',
  'a sort of which most is kept': 'const most = o.length - 9; [...o].sort((x, y) => y.id - x.id).slice(0, most);',
  'a median': 'const sorted = [...a].sort((x, y) => x - y), half = 200; sorted.at(half);',
  'a few calls': 'for (const i of range(20)) a.includes(i);',
};

const faults = Object.entries(FAULTS).flatMap(([idiom, programs]) => programs.map((program) => [idiom, program]));
const programs = [...faults.map(([, program]) => program), ...Object.values(DECOYS)];
const ELSEWHERE = `exports.fits = (x, like) => x.id === like.id;
exports.hasId = (x, id) => x.id === id;
exports.isNear = (x, p) => Math.abs(x.id - p.id) < 2;
exports.isAbove = (x, least) => x.id >= least + 380;`;
const HEAD = `const range = (n = 400) => Array.from({ length: n }, (_, i) => i), elsewhere = require('./elsewhere.js');
const run = (f) => f(range(), range().map((id) => ({ id })), new Map(range().entries()), Object.fromEntries(range().map((i) => ['k' + i, i])));
`;

describe('the recogniser', () => {
  let leads;
  const on = (program) => leads.filter(({ line }) => line === programs.indexOf(program) + 3);
  beforeAll(async () => {
    const cwd = project({
      'elsewhere.js': ELSEWHERE,
      'all.js': HEAD + programs.map((body) => `run((a, o, m, d) => { ${body} });`).join('\n'),
    });
    const watched = await watch(cwd, [NODE, 'all.js']);
    expect(watched.ending.exitCode).toBe(0);
    leads = watched.leads;
  });

  test.each(faults)('sees %s in: %s', (idiom, program) => {
    expect(on(program).map((lead) => lead.idiom)).toContain(idiom);
  });

  test.each(Object.entries(DECOYS))('lets be %s', (_, program) => {
    expect(on(program)).toEqual([]);
  });

  test('sees repeated work that has no cure, in a loop and in a recursion', async () => {
    const cwd = project({
      'main.js': `const grow = (depth) => ({ parts: depth ? [grow(depth - 1), grow(depth - 1)] : [] }), tree = grow(7);
function count(node) { let n = 1; for (const part of node.parts) n += count(part); return n; }
const list = Array.from({ length: 99 }, (_, i) => ({ i }));
for (let i = 0; i < 99; i++) { count(tree); for (const x of list) x.i ^= i; }`,
    });
    const { all } = await watch(cwd, [NODE, 'main.js']);
    expect(all.sort((a, b) => a.line - b.line)).toMatchObject([
      { line: 2, idiom: null, calls: 99, visits: 255 },
      { line: 4, idiom: null, visits: 99 },
    ]);
  });

  test('counts every call, and gives the size of the collection', () => {
    expect(on(FAULTS.search[0])).toMatchObject([{ calls: 400, size: { mean: 400, max: 400 }, collection: 'a' }]);
    expect(on(FAULTS.find[6])).toMatchObject([{ calls: 400, size: { mean: 400, max: 400 } }]);
    expect(on(FAULTS.shift[0])).toMatchObject([{ calls: 400, size: { max: 400 } }]);
  });
});

test('lines with one cure are one group, and lines with two are two', async () => {
  const cwd = project({
    'main.js': `const queue = [], seen = [];
function add(x) { queue.push(x); queue.sort((a, b) => a - b); }
function take() { return queue.shift(); }
function note(x) { if (!seen.includes(x)) seen.push(x); }
for (let i = 0; i < 900; i++) add(i);
for (let i = 0; i < 900; i++) note(take());`,
  });
  const watched = await watch(cwd, [NODE, 'main.js']);
  const groups = watched.groups.map(({ leads }) => leads.map(({ repeat }) => repeat.function));
  expect(groups.sort()).toEqual([['add', 'take'], ['note']]);
});

test('a search in a growing array is quadratic, and one in a fixed table is not', async () => {
  const cwd = project({
    'main.js': `const seen = [], table = Array.from({ length: 200 }, (_, i) => i);
function grows(i) { if (!seen.includes(i)) seen.push(i); }
function fixed(i) { table.includes(i); }
for (let i = 0; i < 3000; i++) grows(i), fixed(i);`,
  });
  const { groups } = await watch(cwd, [NODE, 'main.js']);
  const verdicts = groups.map(({ leads, isQuadratic }) => [leads[0].repeat.function, isQuadratic]);
  expect(Object.fromEntries(verdicts)).toEqual({ grows: true, fixed: false });
});

test('a comment or a glob silences a line or a file', async () => {
  const fill = 'var q = Array.from({ length: 300 });';
  const drain = `${fill} while (q.length) q.shift();`;
  const cwd = project({
    'main.js': `${drain} // container-advisor-ignore
${drain}
// container-advisor-ignore: it is short in production
${drain}
for (const name of ['./quiet', './vendor/a', './lib/b.gen', './lib/vendored']) require(name);`,
    'quiet.js': `/* container-advisor-ignore-file */\n\n${drain}`,
    'vendor/a.js': drain,
    'lib/b.gen.js': drain,
    'lib/vendored.js': drain,
  });
  expect((await watch(cwd, [NODE, 'main.js'], ['vendor/**', '*.gen.js'])).lines).toEqual([
    'lib/vendored.js:1',
    'main.js:2',
  ]);
  expect((await watch(cwd, [NODE, 'main.js'], ['vendor', './lib/', 'main.js'])).lines).toEqual([]);
});
