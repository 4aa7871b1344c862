import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { ScenarioFlags } from '../../src/scenario/index.js';
import { KeyCollector } from '../../src/scenario/keys/collector.js';
import { load, MAP, refusal } from './folder.js';

function read(name: string, content: string | Buffer, flags: ScenarioFlags = {}) {
  const { keys, trace, warnings } = load(`${MAP}sizes: [1]`, { keysFile: name, ...flags }, { [name]: content });
  return { type: keys, keys: [...trace!.order].map((index) => trace!.distinct[index]), warnings };
}

const KEYS = ['007', '7', '1234567890123456789', '__proto__', 'é', '7'];
const rows = (row: (key: string, index: number) => string, end = '\n') => KEYS.map(row).join(end) + end;
const jsonOf = (key: string) => (/^[1-9]/.test(key) ? key : `"${key}"`);
const ID = { column: 'id' };

describe('keys stay as typed', () => {
  test.each<[string, string, string | Buffer, ScenarioFlags]>([
    ['lines', 'k.txt', rows((key) => key), {}],
    ['lines with blanks and CRLF', 'k.txt', rows((key) => key, '\r\n \r\n'), {}],
    ['lines ended by CR', 'k.txt', rows((key) => key, '\r'), {}],
    ['quoted lines', 'k.txt', rows((key) => `"${key}"`), {}],
    [
      'UTF-16',
      'k.txt',
      Buffer.from(
        rows((key) => key),
        'utf16le',
      ),
      {},
    ],
    [
      'Windows-1252',
      'k.txt',
      Buffer.from(
        rows((key) => key),
        'latin1',
      ),
      {},
    ],
    ['a JSON array', 'k.json', `[\n${KEYS.map(jsonOf).join(',\n')}\n]`, {}],
    ['a JSON array by another name', 'keys', `[${KEYS.map(jsonOf)}]`, {}],
    [
      'an array of records',
      'k.json',
      `[${KEYS.map((key) => `{"a":["]\\",",1],"ID":${jsonOf(key)}}`)}]`,
      { field: 'id' },
    ],
    ['JSON lines', 'k.jsonl', rows((key) => `{"n":1.5,"user":{"id":${jsonOf(key)}}}`), { field: 'user.id' }],
    ['a log', 'k.log', rows((key) => `[12:00] id=${key} ok`), { pattern: 'id=(\\S+)' }],
    ['CSV', 'k.csv', `n,id\n${rows((key, i) => `${i},${key}`)}`, ID],
    ['TSV', 'k.tsv', `n\tID\n${rows((key) => `a,b\t${key}`)}`, ID],
    ['semicolons and quotes', 'k.csv', `"n";" Id "\r\n${rows((key) => `"a;\n""b""";"${key}"`, '\r\n')}`, ID],
    ['a title and blank rows', 'k.csv', `Export, May\n\n;\nn;id\n${rows((key) => `1,5;${key}\n;`)}`, ID],
    ["a title that is the column's name", 'k.csv', `ID\nn,id\n${rows((key) => `1,${key}`)}`, ID],
    ['padded cells', 'k.csv', `n, id\n${rows((key) => `1, ${key}`)}`, ID],
    ['a repeated header', 'k.csv', rows((key) => `n,id\n1,${key}`), ID],
    ['one column', 'k.csv', `Export\nid\n${rows((key) => key)}`, ID],
    ['no header', 'k.csv', rows((key) => `2,${key}`), { column: '2' }],
  ])('in %s', (_, name, content, flags) => {
    expect(read(name, content, flags)).toEqual({ type: 'string', keys: KEYS, warnings: [] });
  });

  test('JSON numbers keep their spelling', () => {
    expect(read('k.jsonl', '{"a":1}\n{"a":1.0}\n{"a":1e0}\n{"a":-0}', { field: 'a' }).keys).toEqual([
      '1',
      '1.0',
      '1e0',
      '-0',
    ]);
  });

  test('lines in brackets are no JSON array', () => {
    expect(read('k.txt', '[1,2]\n[3,4]\n').keys).toEqual(['[1,2]', '[3,4]']);
  });

  test('a cell that holds another delimiter and the name of the column is no header', () => {
    expect(read('k.csv', 'id,tags\n1,a;b;id\n2,c\n', ID).keys).toEqual(['1', '2']);
  });

  test("a key may equal its column's name", () => {
    expect(read('k.csv', 'word,n\nthe,1\nword,2\n', { column: 'word' }).keys).toEqual(['the', 'word']);
  });

  test.each(['n', '5" disk'])('a long table of cells with line breaks is read whole, after the cell %s', (cell) => {
    const keys = Array.from({ length: 30_000 }, (_, i) => `first\nsecond\n${i}`);
    const table = `n,id\n${cell},a\n${keys.map((key) => `1,"${key}"\n`).join('')}`;
    expect(read('k.csv', table, ID).keys).toEqual(['a', ...keys]);
    expect(refusal(() => read('k.csv', `${table}1,2,3`, ID))).toMatch(/^k.csv:90003: /);
  });

  test('any keys survive CSV and JSON', () => {
    const key = fc.string({ unit: fc.constantFrom(...'ab1,;"\\\n\t []{}é') }).map((text) => `k${text}`);
    fc.assert(
      fc.property(fc.array(key, { minLength: 1 }), fc.constantFrom(',', ';', '\t'), (keys, delimiter) => {
        // In a TSV, a cell whose lines could each be a row is read as rows.
        fc.pre(delimiter !== '\t' || !keys.some((text) => /\n.*\t/s.test(text)));
        const table = keys.map((text) => `1${delimiter}"${text.replaceAll('"', '""')}"\n`).join('');
        expect(read('k.csv', `n${delimiter}id\n${table}`, ID).keys).toEqual(keys);
        expect(read('k.json', JSON.stringify(keys, null, 1)).keys).toEqual(keys);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('numeric keys', () => {
  test.each([
    ['int', '007\n-2147483648\n 007 ', 'int', [7, -(2 ** 31), 7]],
    ['int', '1\n2147483648', 'float', [1, 2 ** 31]],
    ['float', '0.1\n1e21\n0.30000000000000004', 'float', [0.1, 1e21, 0.1 + 0.2]],
  ])('as %s, %j gives %s keys', (as, content, type, keys) => {
    expect(read('k.txt', content, { as })).toEqual({ type, keys, warnings: [] });
  });

  test.each([
    ['int', '007\n7', 'would become one key'],
    ['int', '7\n007', 'would become one key'],
    ['float', '1.5\n1.50', 'would become one key'],
    ['int', '1\n1234567890123456789', 'would be rounded'],
    ['float', '1\n0.1234567890123456789012', 'would be rounded'],
    ['float', '1\n1e999', 'would be rounded'],
    ['int', '1\n1.5', 'not an integer'],
    ['float', '1\n1,500', 'may group thousands'],
  ])('as %s, %j is refused: %s', (as, content, cause) => {
    expect(refusal(() => read('k.txt', content, { as }))).toMatch(new RegExp(`^k.txt:2: .*${cause}.*as: string`));
  });
});

test.each<[string, string, ScenarioFlags, RegExp]>([
  ['k.txt', '\n', {}, /^k.txt:1: .*empty/],
  ['k.csv', 'Title\nn,id\n1,a', {}, /"column".*Choose from: n, id/],
  ['k.csv', 'n,url\n1,a', { column: 'ulr' }, /^--column: .*Did you mean "url"/],
  ['k.csv', 'n,id\n', ID, /holds no keys/],
  ['k.csv', 'id,id\n1,2', ID, /^k.csv:1: columns 1 and 2/],
  ['k.csv', 'n,id\n"1\n2",a\n1,5,b', ID, /^k.csv:4: this row has 3 cells/],
  ['k.csv', 'n,id\n1,a\n2,"b\n3,c', ID, /^k.csv:3: a quote opens/],
  ['k.json', '[1,\n2,\nx]', {}, /^k.json:3: "x" is not/],
  ['k.json', '[1,\n2', {}, /^k.json:2: the array never ends/],
  ['k.json', '// exported\n[1]', {}, /^k.json:1: JSON has no comments/],
  ['k.jsonl', '{"id":1}', {}, /^k.jsonl:1: .*"field".*id/],
  ['k.jsonl', '{"user":1}', { field: 'usr' }, /^--field: .*Did you mean "user"/],
  ['k.log', 'a', { pattern: '\\w+' }, /^--pattern: .*parentheses/],
  ['k.log', 'a', { pattern: '(a' }, /^--pattern: .*not a regular expression/],
  ['k.log', 'a', { pattern: '(b)' }, /^--pattern: .*in no line/],
  ['k.log', 'a', { pattern: '/(a)/' }, /without slashes/],
  ['k.log', 'a', { pattern: '(a)', column: 'a' }, /cannot go together/],
])('%s holding %j with %j is refused', (name, content, flags, message) => {
  expect(refusal(() => read(name, content, flags))).toMatch(message);
});

describe('gzip', () => {
  test.each<[string, string, ScenarioFlags]>([
    ['k.log.2.gz', rows((key) => `id=${key}`), { pattern: 'id=(.+)' }],
    ['k.csv.gz', `n,id\n${rows((key) => `1,${key}`)}`, ID],
    ['k.jsonl.gz', rows(jsonOf), {}],
    ['no-ending', rows((key) => key), {}],
  ])('%s gives the keys that it packs', (name, content, flags) => {
    expect(read(name, gzipSync(content), flags)).toEqual({ type: 'string', keys: KEYS, warnings: [] });
  });

  test('files joined end to end are read whole', () => {
    const parts = [3, 40_000, 1, 9000].map((length) =>
      Array.from({ length }, (_, i) => `k${Math.imul(i, 2654435761)}`),
    );
    const packed = Buffer.concat(parts.map((keys) => gzipSync(`${keys.join('\n')}\n`)));
    expect(read('k.gz', packed).keys.join()).toBe(parts.join());
  });

  test('a file that ends where a block does is not taken for the last', () => {
    const stored = (length: number) => gzipSync(`${'a'.repeat(length - 1)}\n`, { level: 0 });
    const first = stored(2 ** 14 - (stored(100).length - 100));
    expect(first).toHaveLength(2 ** 14);
    expect(read('k.gz', Buffer.concat([first, gzipSync('b\n')])).keys[1]).toBe('b');
  });

  test('a file that is cut anywhere, or has a wrong byte, is refused', () => {
    const packed = gzipSync(Array.from({ length: 30 }, (_, i) => i * i).join('\n'));
    for (let at = 2; at < packed.length; at++) {
      expect(refusal(() => read('k.gz', packed.subarray(0, at)))).toMatch(/^k.gz: .*cut short/);
    }
    const stored = gzipSync('a\nb\n', { level: 0 });
    stored[stored.length - 10]++;
    expect(refusal(() => read('k.gz', stored))).toMatch(/^k.gz: .*damaged/);
  });
});

describe('a quote at the start of a cell', () => {
  test.each([
    [
      'id\tquery\n1\t"red shoes\n2\tboots\n3\ttv 55"\n4\tsocks\n',
      'query',
      2,
      ['"red shoes', 'boots', 'tv 55"', 'socks'],
    ],
    ['id\tquery\r\n1\tboots\r\n\r\n2\t"red shoes\r\n', 'query', 4, ['boots', '"red shoes']],
    ['"red\t1\nboots\t2\n', '1', 1, ['"red', 'boots']],
    ['note\tid\n"a\t1\nb"\t2\n', 'id', 2, ['1', '2']],
  ])('is text in a TSV whose lines are all rows: %j', (content, column, line, keys) => {
    const warnings = [expect.stringMatching(`^k.tsv:${line}: .*quotes are read as part`)];
    expect(read('k.tsv', content, { column })).toMatchObject({ keys, warnings });
  });

  test("still holds a line break or a tab in a spreadsheet's TSV", () => {
    const content = 'a\tid\tb\n1\t"x\ny"\t2\n3\t"x\ty"\t"4\n5"\n';
    expect(read('k.tsv', content, ID)).toMatchObject({ keys: ['x\ny', 'x\ty'], warnings: [] });
  });

  test('gives a warning in a CSV if it swallows rows', () => {
    const { keys, warnings } = read('k.csv', 'n,id\n1,"red\n2,boots\n3,tv 55"\n4,socks\n', ID);
    expect(keys).toEqual(['red\n2,boots\n3,tv 55', 'socks']);
    expect(warnings).toEqual([expect.stringMatching(/^k.csv:2: .*look like rows/)]);
  });
});

describe('a file of whole lines', () => {
  test.each([
    ['k.txt', 'id,item\n1,secret\n2,secret\n', /a table.*"column"/],
    ['k.log', 'Export\nsecret\t1\nsecret\t2\n', /a table.*"column"/],
    ['k.log', '{"id":"secret","n":1}\n{"id":"secret","n":2}\n', /JSON Lines.*"field"/],
    ['k.log', '[09:00:01] GET /secret 200\n[09:00:02] GET /secret 404\n', /a log.*"pattern"/],
  ])('%s holding %j gets a warning that quotes no key, and a pattern ends it', (name, content, message) => {
    const { keys, warnings } = read(name, content);
    expect(warnings).toEqual([expect.stringMatching(message)]);
    expect(warnings[0]).not.toContain('secret');
    expect(read(name, content, { pattern: '(.+)' })).toMatchObject({ keys, warnings: [] });
  });

  test('with a comma here and there gets none', () => {
    expect(read('k.txt', 'Paris\nParis, Texas\nRome\nRome, Ohio\nOslo\n').warnings).toEqual([]);
  });
});

describe('a file of many blocks', () => {
  const keys = Array.from({ length: 40_000 }, (_, i) => `é"\\😀${i}`);
  test.each<[string, string, BufferEncoding, ScenarioFlags]>([
    ['k.txt', keys.join('\r\n'), 'utf8', {}],
    ['k.txt', `\ufeff${keys.join('\r')}`, 'utf16le', {}],
    ['k.json', JSON.stringify(keys), 'utf8', {}],
    ['k.csv', `n,id\r${keys.map((key) => `"1\r2","${key.replace('"', '""')}"\r`).join('')}`, 'utf8', ID],
  ])('%s loses nothing where they meet', (name, content, encoding, flags) => {
    expect(read(name, Buffer.from(content, encoding), flags).keys.join()).toBe(keys.join());
  });

  test.each([0, 1, 2, 3, 4, 5])('an escape or a line end may straddle them, at offset %i', (offset) => {
    const long = 'x'.repeat(2 ** 19 - offset);
    expect(read('k.json', JSON.stringify([`${long}"`, 'b'])).keys.map((key) => key.slice(-2))).toEqual(['x"', 'b']);
    expect(read('k.txt', `${long}\r\nb\r\n c`).warnings).toEqual([expect.stringMatching(/^k.txt:3: /)]);
  });

  test('is read only as far as the sizes need', () => {
    const content = `${'a\nb\n'.repeat(2 ** 20)}c\n${'a\n'.repeat(2 ** 19)}\0`;
    const sourceAt = (size: number) => load(`${MAP}sizes: [${size}]`, { keysFile: 'k' }, { k: content }).trace!.source;
    expect(sourceAt(2)).toEqual({ file: 'k', keysRead: 2 ** 20, isReadWhole: false });
    expect(sourceAt(3)).toEqual({ file: 'k', keysRead: 2 ** 21 + 1, isReadWhole: false });
  });
});

test.each([
  ['caf\u00e9', 'cafe\u0301', 'accents'],
  ['cafe\u0301', 'caf\u00e9', 'accents'],
  ['lamp', '\x1b[32mlamp\x1b[0m', 'colour codes'],
  ['lamp', 'l\ufffdmp', 'could not be read'],
])('%j and %j stay two keys, with a warning about %s', (first, second, cause) => {
  const warnings = [expect.stringMatching(`^k.txt:2: .*${cause}`)];
  expect(read('k.txt', `${first}\n${second}\n`)).toMatchObject({ keys: [first, second], warnings });
});

test('sizes are cut to the distinct keys, and no warning quotes a key', () => {
  const scenario = load(
    `${MAP}keys: { file: k.csv, column: id }\naccess: zipf\nsizes: [1, 10, 100]\ntarget: 10`,
    {},
    { 'k.csv': 'n,id\n1,secret\n2,\n3,secret \n4,\n5,secret' },
  );
  expect(scenario).toMatchObject({ sizes: [1, 2], target: 2 });
  expect(scenario.warnings).toEqual([
    'q.yaml:4: "access" is ignored, since the key file\'s own order and skew are used.',
    'k.csv:3: this line and 1 more were skipped, with nothing in the column.',
    'k.csv:4: a key starts or ends with a space. Such spaces count as part of a key.',
    'q.yaml:5: the key file has 2 distinct keys, so larger sizes were cut to that.',
  ]);
});

test.each([
  [
    'ends the trace of a cache, with a warning',
    true,
    [0, 1, 0],
    ['k.txt: only the first 3 keys are used (2 distinct).'],
  ],
  ['is passed over for the other kinds', false, [0, 1, 0, 0, 1], []],
])('a key that finds no room %s', (_, isUnbroken, order, expected) => {
  const keys = new KeyCollector('k.txt', 'string', { keys: 100, leastDistinct: 1, mostDistinct: 2, isUnbroken });
  for (const key of 'abacab') keys.add(key, 1);
  const warnings: string[] = [];
  expect(keys.finish(warnings).trace).toMatchObject({ distinct: ['a', 'b'], order: Int32Array.from(order) });
  expect(warnings).toEqual(expected);
});
