// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code.
// Small programs around each cure, with the traps that make a careless patch wrong. Each is the body of a function
// of `seed`, which picks its data; `outside`, code that keeps what it is given and changes it later; and `log`.

/** Marks the line to patch. */
export const HERE = '/* here */';

export type Pick = <Item>(...items: Item[]) => Item;

const KEYS = [
  "['a', 'b', 'c', 'd']",
  "['a', 'b', 'c', 'd']",
  '[1, 2, 3, 4]',
  '[1, 2, NaN, 0, -0]',
  "[1, '1', 0, '', 'a']",
  "['a', '__proto__', 'constructor', 'b']",
  "['a', undefined, null, 'b']",
  '[{}, {}, [1], 1]',
];

function data(pick: Pick): string {
  const make = (element: string): string =>
    pick(
      `Array.from({ length: int(6) }, (_, n) => ${element})`,
      `Array.from({ length: int(6) }, (_, n) => ${element})`,
      `Array.from({ length: int(6) }, (_, n) => ${element})`,
      `fill((n) => ${element})`,
      `fill((n) => ${element})`,
      pick(
        `Array.from({ length: int(6) }, (_, n) => (int(4) ? ${element} : null))`,
        `Array.from({ length: int(4) }, (_, n) => ${element}).concat(new Array(2))`,
        `int(3) ? fill((n) => ${element}) : 'abcd'`,
        `int(3) ? fill((n) => ${element}) : undefined`,
        `outside(Array.from({ length: int(6) }, (_, n) => ${element}))`,
      ),
    );
  const key = pick('KEYS[int(KEYS.length)]', 'KEYS[int(KEYS.length)]', '`k${int(4)}`', 'int(4)');
  const fill = (name: string, element: string): string =>
    `${pick('const', 'let', 'var')} ${name} = ${make(element).replace(/fill\(\(n\) => (.*?\)?)\)( :|$)/, `[0, 1, 2, 3].slice(int(5)).map((n) => $1)$2`)};`;
  return [
    'let state = seed | 0;',
    'function int(n) { state = (Math.imul(state, 1103515245) + 12345) | 0; return (state >>> 16) % n; }',
    `const KEYS = ${pick(...KEYS)};`,
    fill('keys', key),
    fill('rows', `({ id: ${key}, n, tags: [${key}] })`),
    `const asks = Array.from({ length: int(7) }, () => ({ id: ${key} }));`,
    'const out = [];',
  ].join('\n');
}

/** Code that goes before the loop, and a statement for its body. Most do harm, by one way or another. */
function trap(pick: Pick, list: string, value: string): { before: string; inside: string } {
  const change = pick(
    `X.push(${value})`,
    'X.pop()',
    'X.reverse()',
    `X[0] = ${value}`,
    'X.length = 1',
    'delete X[0]',
    'X[0] && (X[0].id = KEYS[1])',
    'X.forEach((each) => { each.id = KEYS[0]; })',
    "X[0] && (X[0][int(2) ? 'id' : 'n'] = KEYS[2])",
    'Object.assign(X[0] ?? {}, { id: KEYS[0] })',
    `Array.prototype.push.call(X, ${value})`,
    `[X[0]] = [${value}]`,
    'out.push(X)',
    'out.push(X.length)',
    'X[0] && (X[0].n = 9)',
  );
  const on = (name: string): string => `void (${change.replaceAll('X', name)})`;
  const [before, inside] = pick(
    ['', ''],
    ['', ''],
    ['', 'log(out.length);'],
    pick(
      ['', `${on(list)};`],
      [`const alias = ${list};`, `${on('alias')};`],
      [`const box = { held: ${list} };`, `${on('box.held')};`],
      [`const [alias] = [${list}];`, `${on('alias')};`],
      [`const box = new Map([[1, ${list}]]);`, `${on('box.get(1)')};`],
      [`function touch() { ${on(list)}; }`, 'touch();'],
      [`const touch = (it) => ${on('it')};`, `touch(${list});`],
      [`const touch = (...all) => ${on('all[0]')};`, `touch(...[${list}]);`],
      [`function touch() { ${on('arguments[0]')}; }`, `touch(${list});`],
      [`const box = { held: ${list}, touch() { ${on('this.held')}; } };`, 'box.touch();'],
      [`class Box { touch() { ${on(list)}; } }\nconst box = new Box();`, 'box.touch();'],
      [`class Box { made = ${on(list)}; }`, 'new Box();'],
      [`const tag = (_, it) => ${on('it')};`, `tag\`\${${list}}\`;`],
      [`const box = { toString() { ${on(list)}; return ''; } };`, 'out.push(`${box}`);'],
      [`function* steps() { for (;;) yield ${on(list)}; }\nconst step = steps();`, 'step.next();'],
      [`outside(() => ${on(list)});`, 'outside();'],
      [`outside(${list});`, 'outside();'],
      ['', `outside(${list});`],
      ['', `${list}.forEach((_, i, all) => { if (i === 0) ${on('all')}; });`],
      ['', `try { throw ${list}; } catch (caught) { ${on('caught')}; }`],
      ['', `eval(${JSON.stringify(on(list))});`],
      ['', `if (int(3) === 0) ${list} = ${list}.slice(1);`],
      ['', "if (int(5) === 0) throw new Error('stop');"],
    ),
  );
  return { before, inside };
}

function loop(pick: Pick, body: string): string {
  return pick(
    `for (const ask of asks) {\n${body}\n}`,
    `for (let i = 0; i < asks.length; i++) {\nconst ask = asks[i];\n${body}\n}`,
    `asks.forEach((ask) => {\n${body}\n});`,
    `function handle(ask) {\n${body}\n}\nfor (const each of asks) handle(each);`,
    `for (const each of asks) handle(each);\nfunction handle(ask) {\n${body}\n}`,
    `for (let pass = 0; pass < 2; pass++) for (const ask of asks) {\n${body}\n}`,
  );
}

/** The loop with a trap in it, and sometimes a handler around it. */
function around(pick: Pick, list: string, value: string, line: string, start = '', end = ''): string {
  const { before, inside } = trap(pick, list, value);
  const body = loop(pick, pick(`${line}\n${inside}`, `${inside}\n${line}`));
  return [start, before, pick(body, body, `try {\n${body}\n} catch { out.push('caught'); }`), end].join('\n');
}

const equal = (pick: Pick): string => pick('===', '===', '===', '==');

function search(pick: Pick): string {
  const test = pick(
    `row.id ${equal(pick)} ask.id`,
    'ask.id === row.id',
    'row.id === ask.id && row.n > 1',
    'row.n > 0 && row.id === ask.id',
    'row.tags[0] === ask.id',
    'row.id === KEYS[int(3)]',
  );
  const inKeys = pick(
    'keys.includes(ask.id)',
    'keys.indexOf(ask.id)',
    'keys.indexOf(ask.id) !== -1',
    '0 > keys.indexOf(ask.id)',
    'keys.indexOf(ask.id) + 1',
    'keys.includes(KEYS[int(3)])',
    `keys.some((key) => key ${equal(pick)} ask.id)`,
    'keys.filter((key) => key === ask.id)',
    'has(keys, ask.id)',
  );
  if (pick(true, false, false))
    return around(
      pick,
      'keys',
      'KEYS[0]',
      `out.push(${inKeys}); ${HERE}`,
      'function has(list, x) { for (let i = 0; i < list.length; i++) { if (list[i] === x) return true; } return false; }',
    );
  const line = pick(
    `out.push(rows.${pick('find', 'findIndex', 'some', 'filter', 'findLast')}((row) => ${test})); ${HERE}`,
    `out.push(rows.filter((row) => ${test})${pick('.length', '.pop()', '.map((row) => row.n)')}); ${HERE}`,
    `out.push(rows.find(({ id }) => id === ask.id)); ${HERE}`,
    `out.push(rows.map((row) => row.id).includes(ask.id)); ${HERE}`,
    `out.push(Object.values(rows).find((row) => ${test})); ${HERE}`,
    `for (const row of rows) { ${HERE}\nif (${test}) { out.push(row); ${pick('', 'break;', 'ask.id = KEYS[0];', 'row.id = KEYS[1];')} }\n}`,
    `for (const row of rows) { ${HERE}\nif (row.id !== ask.id) continue;\nout.push(row);\n}`,
    `for (let j = 0; j < rows.length; j++) { ${HERE}\n${pick('if (rows[j].id === ask.id)', `const row = rows[j];\nif (${test})`)} { out.push(j); ${pick('', 'break;', 'j++;')} }\n}`,
    `rows.forEach((row) => { if (${test}) out.push(row); }); ${HERE}`,
  );
  return around(pick, 'rows', '{ id: KEYS[0], n: 7, tags: [] }', line);
}

function growing(pick: Pick): string {
  const [line, value] = pick(
    [`if (${pick('!seen.includes(ask.id)', 'seen.indexOf(ask.id) < 0')}) seen.push(ask.id); ${HERE}`, 'KEYS[0]'],
    [`out.push(seen.indexOf(ask.id)); ${HERE}\nseen.push(ask.id);`, 'KEYS[0]'],
    [
      `const old = seen.find((row) => row.id === ask.id); ${HERE}\nif (old) ${pick('old.n++', 'old.id = KEYS[0]')};\nelse seen.push({ id: ask.id, n: 0 });`,
      '{ id: KEYS[0] }',
    ],
    [
      `out.push(seen.filter((row) => row.id === ask.id)${pick('', '.length')}); ${HERE}\nseen.push(ask);`,
      '{ id: KEYS[0] }',
    ],
  );
  return around(pick, 'seen', value, line, 'let seen = [];', pick('out.push(seen);', ''));
}

function duplicates(pick: Pick): string {
  const is = pick('===', '===', '!==');
  const line = pick(
    `keys.filter((key, i) => keys.indexOf(key) ${is} i)`,
    `keys.filter(function (key, i, all) { return i ${is} all.indexOf(key); })`,
    `rows.filter((row, i, all) => all.findIndex((other) => other.id ${equal(pick)} row.id) ${is} i)`,
    'rows.filter((row, i) => rows.findIndex((other) => other.id === row.n) === i)',
  );
  return around(pick, 'keys', 'KEYS[0]', `out.push(${line}); ${HERE}`);
}

function copyOf(pick: Pick): [start: string, copy: string] {
  const item = pick('ask.id', 'ask', 'int(9)', 'acc.length', 'acc', 'keys', 'risky(ask)');
  return pick<[string, string]>(
    [
      pick('[]', '[]', '[1]', 'keys', 'keys.slice()', "''"),
      pick(
        `[...acc, ${item}]`,
        `[${item}, ...acc]`,
        `[...acc, ask, ...keys, ${item}]`,
        `acc.concat(${item})`,
        `acc.concat([${item}])`,
        `acc.concat(ask, ${item})`,
        '[...acc, ...acc.slice(0, 1)]',
      ),
    ],
    [
      pick('{}', '{}', '{ a: 1 }', 'rows[0]'),
      pick(
        `{ ...acc, [ask.id]: ${item} }`,
        '{ ...acc, [ask.id]: (acc[ask.id] || 0) + 1 }',
        '{ ...acc, a: 1, b: acc.a }',
        `{ ...acc, [ask.id]: 1, last: ${item} }`,
        '{ ...acc, ...ask }',
        `Object.assign({}, acc, { [ask.id]: ${item} })`,
      ),
    ],
    [
      pick('{}', '{}', '{ a: keys }'),
      pick(
        `{ ...acc, [ask.id]: [...(acc[ask.id] ?? []), ${item}] }`,
        `{ ...acc, [ask.id]: (acc[ask.id] || []).concat(${item}) }`,
        '{ ...acc, [ask.id]: { ...acc[ask.id], [`n${int(3)}`]: ask } }',
        '{ ...acc, [ask.id]: [...(acc[ask.id] ?? []), acc[ask.id]] }',
      ),
    ],
  );
}

function accumulation(pick: Pick): string {
  const [start, copy] = copyOf(pick);
  const risky = "function risky(ask) { if (int(5) === 0) throw new Error('stop'); return ask; }";
  const peek = pick(
    '',
    '',
    '',
    'out.push(acc);',
    'out.push(() => acc.length);',
    'out.push(acc[ask.id]);',
    'out.push(acc.length);',
    'if (int(4) === 0) return keys;',
    'out.push({ ...acc });',
  );
  return pick(
    `${risky}\nout.push(asks.reduce((acc, ask) => (${copy}), ${start})); ${HERE}`,
    `${risky}\nout.push(asks.reduce((acc, ask) => (int(3) ? ${copy} : acc), ${start})); ${HERE}`,
    `${risky}\nout.push(asks.reduce((acc, ask) => {\n${peek}\nreturn ${copy}; ${HERE}\n}, ${start}));`,
    around(pick, 'acc', '1', `acc = ${copy}; ${HERE}`, `${risky}\nlet acc = ${start};`, 'out.push(acc);'),
    around(
      pick,
      'acc',
      '1',
      `for (const each of acc) if (out.push(each) < 9) acc = [...acc, 1]; ${HERE}`,
      'let acc = [1];',
      'out.push(acc);',
    ),
    around(
      pick,
      'acc',
      '1',
      `${pick('', '', 'out.push(acc[ask.id]);', 'acc.b = acc.a;')}\nacc[ask.id] = [...(acc[ask.id] ?? []), ${pick('ask', 'risky(ask)', 'Object.keys(acc).length')}]; ${HERE}`,
      `${risky}\nconst acc = {};`,
      'out.push(acc);',
    ),
    around(
      pick,
      'acc',
      '1',
      `${pick('', '', 'out.push(acc.get(ask.id));')}\nacc.set(ask.id, [...(acc.get(ask.id) ?? []), ${pick('ask', 'risky(ask)', 'acc.size')}]); ${HERE}`,
      `${risky}\nconst acc = new Map();`,
      'out.push([...acc]);',
    ),
  );
}

function drain(pick: Pick): string {
  const { before, inside } = trap(pick, 'queue', '1');
  const more = pick(
    '',
    'if (out.length < 9) queue.push(out.length);',
    'out.push(queue.length, queue[0]);',
    'if (int(4) === 0) break;',
    'out.push(queue.shift());',
    'if (out.length < 9) out.push(queue.push(1));',
    'if (int(4) === 0) return;',
  );
  const body = `out.push(queue.shift()); ${HERE}\n${more}\nif (out.length > 30) break;\n${inside}`;
  const drained = pick(
    `while (queue.length > 0) {\n${body}\n}`,
    `while (queue.length) {\n${body}\n}`,
    `do {\n${body}\n} while (queue.length !== 0);`,
    `for (let n = 0; n < 3; n++) {\n${body}\n}`,
  );
  const whole = pick(
    drained,
    drained,
    `try {\n${drained}\n} catch { out.push('caught'); }`,
    `for (const ask of asks) {\nqueue.push(ask);\n${drained}\n}`,
  );
  return `function run() {\nlet queue = ${pick('[...asks]', '[1, 2, 3]', 'keys', 'asks.slice()')};\n${before}\n${whole}\n${pick('', 'out.push(queue);')}\n}\nrun();\nout.push(keys);`;
}

function rebuilding(pick: Pick): string {
  const list = pick(
    'rows.map((row) => row.id)',
    'rows.filter((row) => row.n > 1)',
    '[...rows].sort((a, b) => b.n - a.n)',
    'rows.map((row) => ({ n: row.n }))',
    'rows.map((row) => row.n + int(3))',
    'rows.map((row) => row.n + out.length)',
    'rows.filter((row) => row.id === ask.id).slice(1)',
    'rows.sort((a, b) => b.n - a.n)',
    'Object.keys(rows)',
    'rows.flatMap((row) => row.tags)',
  );
  const use = pick(
    'out.push(list.length);',
    'out.push(list[0]);',
    'out.push(list);',
    'out.push(list.pop());',
    'list[0] = ask; out.push(...list);',
    'if (list[0]) list[0].n++;',
  );
  return around(pick, 'rows', '{ id: KEYS[0], n: 7, tags: [] }', `const list = ${list}; ${HERE}\n${use}`);
}

function counting(pick: Pick): string {
  const change = pick(
    'table[ask.id] = ask;',
    'table[ask.id] = (table[ask.id] || 0) + 1;',
    'table[ask.id] ??= 1;',
    '(table[ask.id] ||= []).push(1);',
    'if (int(3)) table[ask.id] = 1;\nelse delete table[ask.id];',
    'table[ask.id] = Object.keys(table).length;',
    'table[ask.id] = rows[int(4)].n;',
    'table[KEYS[int(3)]] = 1;',
    'table[Object.keys(table).length] = 1;',
    'int(2) && (table[ask.id] = 1);',
  );
  return around(
    pick,
    'table',
    '1',
    `${change}\nout.push(Object.keys(table).length); ${HERE}`,
    `const table = ${pick('{}', '{ a: 1 }', 'Object.create(null)')};`,
    'out.push(Object.keys(table).length);\nout.push(table);',
  );
}

export const FAMILIES = { search, growing, duplicates, accumulation, drain, rebuilding, counting } as const;

export function generate(family: keyof typeof FAMILIES, pick: Pick): string {
  const program = `${data(pick)}\n${FAMILIES[family](pick)}\nreturn out;`;
  return `function main(seed, outside, log) {\n${program}\n}\nmodule.exports = main;\n`;
}
