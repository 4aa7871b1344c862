import { isAscii } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Iconv from 'iconv-lite';
import type * as Jschardet from 'jschardet';
import { InputError, messageOf } from './errors.js';
import { grouped, printable } from './quote.js';

export interface TextFileOptions {
  readonly maxBytes: number;
  /** What the file is, without an article: `scenario`, `key file`. */
  readonly what: string;
  /** How messages name the file. Default: its path. */
  readonly shownAs?: string;
}

const MIB = 2 ** 20;
const SAMPLE_BYTES = 65_536;
const BLOCK_BYTES = 4096;
const OURS: string = fileURLToPath(new URL('../', import.meta.url));
/** Latin-1 takes the files with bytes that Windows-1252 leaves unassigned, so that no two keys become one. */
const ENCODINGS: readonly string[] = [
  'ascii',
  'utf-8',
  'utf-8-sig',
  'utf-16',
  'utf-16-le',
  'utf-16-be',
  'cp1252',
  'latin-1',
];
/** Hidden from the detector, which takes a first key of "BMW" for a bitmap, and ASCII's separators for binary data. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const LOOKS_BINARY = /^[!-~]|[\x01\x02\x1a-\x1f]/g;
const require: NodeJS.Require = createRequire(import.meta.url);

/** The detector takes 20 ms a megabyte, so it is spared the later blocks that every encoding would read alike. */
function sampleOf(bytes: Buffer): Buffer {
  const blocks = Array.from({ length: Math.ceil(bytes.length / BLOCK_BYTES) }, (_, i) =>
    bytes.subarray(i * BLOCK_BYTES, (i + 1) * BLOCK_BYTES),
  );
  const telling = Buffer.concat(blocks.filter((block, i) => i === 0 || !isAscii(block)));
  return Buffer.from(telling.toString('latin1').replace(LOOKS_BINARY, ' '), 'latin1');
}

/** Null if the bytes are not text, or are cut short. The libraries take 0.1 s to load, which our own files do not wait for. */
function decode(bytes: Buffer, path: string): string | null {
  if (path.startsWith(OURS)) return bytes.toString();
  const { chardet }: typeof Jschardet = require('jschardet');
  const iconv: typeof Iconv = require('iconv-lite');
  const sample = sampleOf(bytes);
  const { encoding } = chardet.detect(sample, {
    includeEncodings: ENCODINGS,
    noMatchEncoding: 'latin-1',
    preferSuperset: true,
    maxBytes: sample.length + 1,
  });
  if (encoding === null || (/^utf-16/i.test(encoding) && bytes.length % 2 === 1)) return null;
  const text = iconv.decode(bytes, encoding.replace(/^(ascii|utf-8-sig)$/i, 'utf-8')).replace(/^\ufeff+/, '');
  // The round trip lets V8 store a character in one byte where it can, as it would in the user's program.
  return Buffer.from(text).toString();
}

/** Reads to the end or to `limit`. A pipe has no size, so `expected` is only a first guess. */
function readUpTo(file: number, expected: number, limit: number): Buffer {
  let bytes = Buffer.allocUnsafe(Math.min(limit, Math.max(expected + 1, SAMPLE_BYTES)));
  let length = 0;
  while (length < limit) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(limit, 2 * length));
    const read = readSync(file, bytes, length, bytes.length - length, null);
    if (read === 0) break;
    length += read;
  }
  return bytes.subarray(0, length);
}

function withFile<Result>(path: string, name: string, what: string, use: (file: number) => Result): Result {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    return use(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    switch ((error as NodeJS.ErrnoException).code) {
      case 'ENOENT':
      case 'ENOTDIR':
        throw new InputError(`${name}: there is no such ${what}. Check the path.`);
      case 'EISDIR':
        throw new InputError(`${name}: this is a folder. Name the ${what} itself.`);
      case 'EACCES':
      case 'EPERM':
        throw new InputError(`${name}: permission to read this ${what} was denied. Check its owner and mode.`);
      default:
        throw new InputError(`${name}: this ${what} cannot be read (${printable(messageOf(error))}). Check the path.`);
    }
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. Line ends stay as they are. */
export function readTextFile(path: string, { maxBytes, what, shownAs = path }: TextFileOptions): string {
  const name = printable(shownAs);
  const bytes = withFile(path, name, what, (file) => {
    const { size } = fstatSync(file);
    const read = size > maxBytes ? undefined : readUpTo(file, size, maxBytes + 1);
    if (read !== undefined && read.length <= maxBytes) return read;
    const limit = maxBytes % MIB === 0 ? `${maxBytes / MIB} MiB` : `${grouped(maxBytes)} bytes`;
    throw new InputError(`${name}: this ${what} is over the limit of ${limit}. Use a smaller one.`);
  });
  const signature = bytes.toString('hex', 0, 4);
  if (signature === '504b0304' || signature.startsWith('1f8b')) {
    throw new InputError(`${name}: this ${what} is an archive or a workbook. Unpack it, or save it as text.`);
  }
  const text = decode(bytes, path);
  if (text === null || text.includes('\0')) {
    throw new InputError(`${name}: this ${what} is not text, or is damaged. Save it as UTF-8 text.`);
  }
  return text;
}

/** The first 64 KiB of a file of any size, to tell what it holds. The last character may be cut. */
export function readTextStart(path: string, what: string, shownAs: string): string {
  return (
    decode(
      withFile(path, printable(shownAs), what, (file) => readUpTo(file, 0, SAMPLE_BYTES)),
      path,
    ) ?? ''
  );
}
