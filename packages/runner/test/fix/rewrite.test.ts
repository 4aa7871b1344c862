import { expect, test } from 'vitest';
import { rewrite } from '../../dist/commands/fix/rewriter/rewrite.js';

const DATA = `const users = Array.from({ length: 9 }, (_, i) => ({ id: 'u' + i, age: i }));\nconst ids = ['u1', 'u2'];\n`;

/** The first patch for the line that has `mark`. */
function patchOf(source, mark, file = 'app.js') {
  return rewrite(source, file, { line: source.slice(0, source.indexOf(mark)).split('\n').length })[0];
}

test.each([
  [
    'find',
    'for (const id of ids) {\n  console.log(users.find((user) => user.id === id));\n}\n',
    'const userById = new Map();\nfor (const user of users) {\n  if (!userById.has(user.id)) userById.set(user.id, user);\n}\nfor (const id of ids) {\n  console.log(userById.get(id));\n}\n',
  ],
  [
    'includes',
    'const pick = () => users.filter((user) => ids.includes(user.id));\npick();\n',
    'const idSet = new Set(ids);\nconst pick = () => users.filter((user) => idSet.has(user.id));\npick();\n',
  ],
  ['indexOf', 'const once = ids.filter((id, i) => ids.indexOf(id) === i);\n', 'const once = [...new Set(ids)];\n'],
  [
    '...all',
    'let all = [];\nfor (const id of ids) all = [...all, id];\n',
    'const all = [];\nfor (const id of ids) all.push(id);\n',
  ],
  [
    'shift',
    'const queue = [...ids];\nwhile (queue.length) console.log(queue.shift());\n',
    'const queue = [...ids];\nlet head = 0;\nwhile (head < queue.length) console.log(queue[head++]);\n',
  ],
  [
    'sort',
    'for (const id of ids) {\n  const oldest = [...users].sort((a, b) => b.age - a.age);\n  console.log(id, oldest[0]);\n}\n',
    'const oldest = [...users].sort((a, b) => b.age - a.age);\nfor (const id of ids) {\n  console.log(id, oldest[0]);\n}\n',
  ],
  [
    'Object.keys',
    'const seats = {};\nfor (const id of ids) {\n  seats[id] = 1;\n  console.log(Object.keys(seats).length);\n}\n',
    'const seats = {};\nlet seatCount = 0;\nfor (const id of ids) {\n  if (!Object.hasOwn(seats, id)) seatCount++;\n  seats[id] = 1;\n  console.log(seatCount);\n}\n',
  ],
])('%s gets a safe patch', (mark, before, after) => {
  expect(patchOf(DATA + before, mark)).toMatchObject({ assumes: [], patched: DATA + after });
});

test.each([
  ['includes', 'export const f = (xs, ys) => xs.filter((x) => ys.includes(x));', '`ys` is always an array'],
  ['find', `${DATA}for (const id of [1]) users.find((user) => user.id == id);`, '== converts nothing'],
  [
    'find',
    `${DATA}const rename = (u) => { u.id = ''; };\nfor (const id of ids) rename(users.find((u) => u.id === id));`,
    'nothing changes `users`',
  ],
  [
    '...all',
    `${DATA}let all = [];\nconst log = [];\nfor (const id of ids) { all = [...all, id]; log.push(all); }`,
    'nothing keeps an earlier copy',
  ],
  ['...all', `${DATA}ids.reduce((all, id) => ({ ...all, [id.trim()]: 1 }), {});`, 'never "__proto__"'],
  ['shift', 'export function run(jobs) { while (jobs.length) jobs.shift()(); }', 'nothing else reads `jobs`'],
])('%s says what it assumes: %#', (mark, source, assumed) => {
  expect(patchOf(source, mark).assumes).toContainEqual(expect.stringContaining(assumed));
});

test('a search in a string, or by a range, has no patch', () => {
  expect(patchOf(`${DATA}const text = 'abc';\nfor (const id of ids) text.includes(id);`, 'includes')).toBeUndefined();
  expect(patchOf(`${DATA}for (const n of [1]) users.find((user) => user.age > n);`, 'find')).toBeUndefined();
});

test('a patch keeps tabs, line ends, comments and the lack of semicolons', () => {
  const before =
    'function f(xs) {\r\n\treturn xs.reduce((all, x) => {\r\n\t\treturn {\r\n\t\t\t...all,\r\n\t\t\t// By kind.\r\n\t\t\t[x.kind]: [...(all[x.kind] || []), x],\r\n\t\t}\r\n\t}, {})\r\n}\r\n';
  expect(patchOf(before, '...all').patched).toBe(
    'function f(xs) {\r\n\treturn xs.reduce((all, x) => {\r\n\t\t// By kind.\r\n\t\t;(all[x.kind] ||= []).push(x)\r\n\t\treturn all\r\n\t}, {})\r\n}\r\n',
  );
});

test('an index is never built before the list is declared', () => {
  const { patched } = patchOf(
    "function has(x) {\n  return list.includes(x);\n}\nconst list = ['a'];\nreturn has('a');\n",
    'includes',
  );
  expect(new Function(patched)()).toBe(true);
});

test.each([
  [
    'ids.map((id) => xs.find((x): x is User => x.id === id))',
    '(xsById.get(id) ?? []).find((x): x is User => x.id === id)',
  ],
  ['xs.filter((x, i): boolean => xs.findIndex((y) => y.id === x.id) === i)', '(x): boolean => Boolean(!seenIds.has('],
  ['xs.reduce((all, x) => ({ ...all, [x.id]: x }), {})', 'Object.assign(all, { [x.id]: x })'],
  ['xs.reduce<ById>((all, x) => ({ ...all, [x.id]: x }), {})', 'all[x.id] = x'],
  ['xs.forEach((x) => { groups[x.id] = [...(groups[x.id] ?? []), ...xs]; })', 'groups[x.id]!.push('],
])('in TypeScript, the types still check: %s', (code, part) => {
  expect(patchOf(`export const f = (xs: Item[], ids: string[]) => ${code};`, 'xs', 'app.ts').patched).toContain(part);
});

test('in TypeScript, a Map gets the type of the elements', () => {
  const source =
    'export function f(users: User[], ids: string[]) {\n  return ids.map((id) => users.find((u: User) => u.id === id)!.name);\n}\n';
  const { patched } = patchOf(source, 'find', 'app.ts');
  expect(patched).toContain('const userById = new Map<unknown, (typeof users)[number]>();\n  for (const u of users) {');
  expect(patched).toContain('userById.get(id)!.name');
});
