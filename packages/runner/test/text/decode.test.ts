import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readTextFile } from '../../src/base/decode.js';
import { folderWith, refusal } from '../scenario/folder.js';

const OPTIONS = { maxBytes: 2 ** 20, what: 'report' };
const TEXT = 'café 東京 😀\r\nsecond line\n';
const read = (bytes: string | Buffer) => readTextFile(join(folderWith({ file: bytes }), 'file'), OPTIONS);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16 BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('%s gives the same text', (_, bytes) => expect(read(bytes)).toBe(TEXT));

test('Windows-1252 is read, and no two of its bytes become one character', () => {
  expect(read(Buffer.from([0x63, 0xe9, 0x80, 0x93, 0x9f]))).toBe('cé€“Ÿ');
  expect(new Set(read(Buffer.from(Array.from({ length: 128 }, (_, i) => 128 + i)))).size).toBe(128);
});

test.each(['BMW', 'MZ', 'ID3', 'OTTO'])('text that starts with %s is not taken for a binary format', (word) => {
  expect(read(`${word}\nCitroën\n`)).toBe(`${word}\nCitroën\n`);
  expect(read(Buffer.from(`${word}\nCitroën\n`, 'latin1'))).toBe(`${word}\nCitroën\n`);
});

test('fields between control characters are text', () => expect(read('a\x01b\nc\x1fd\n')).toBe('a\x01b\nc\x1fd\n'));

test.each(['utf8', 'latin1'])('one accent at the end of a long %s file is read', (encoding) => {
  expect(read(Buffer.from(`${'key\n'.repeat(100_000)}café\n`, encoding)).slice(-5)).toBe('café\n');
});

test.each([1, 2, 3])('the first accent may be cut by the end of a block, %i bytes in', (bytes) => {
  expect(read(`${'x'.repeat(2 ** 18 - bytes)}😀${'é'.repeat(9)}`).slice(-12)).toBe(`x😀${'é'.repeat(9)}`);
  expect(read(`${'x'.repeat(bytes)}${'東'.repeat(100_000)}`).slice(-2)).toBe('東東');
});

test('a file at the limit is read, and one past it is refused', () => {
  expect(read('x'.repeat(2 ** 20))).toHaveLength(2 ** 20);
  const path = join(folderWith({ file: '' }), 'file');
  truncateSync(path, 2 ** 20 + 1);
  expect(refusal(() => readTextFile(path, OPTIONS))).toContain('over the limit of 1 MiB');
});

test('what is not a text file is refused by name', () => {
  const folder = folderWith({});
  expect(refusal(() => readTextFile(folder, OPTIONS))).toBe(`${folder}: this is a folder. Name the report itself.`);
  expect(refusal(() => readTextFile(join(folder, 'gone'), OPTIONS))).toContain('gone: there is no such report');
  expect(refusal(() => read(gzipSync(TEXT)))).toContain('Unpack it');
  expect(refusal(() => read(Buffer.alloc(100)))).toContain('not text');
  expect(refusal(() => read(Buffer.from(TEXT, 'utf16le').subarray(0, -1)))).toContain('damaged');
});
