import { isAscii } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import type * as Jschardet from 'jschardet';
import { readBlocks } from './blocks.js';
import { InputError } from './errors.js';
import { grouped, printable } from './quote.js';

export interface TextFileOptions {
  readonly maxBytes: number;
  /** What the file is, without an article: `scenario`, `key file`. */
  readonly what: string;
  /** How messages name the file. Default: its path. */
  readonly shownAs?: string;
}

const MIB = 2 ** 20;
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

const isPlainAscii = (block: Buffer): boolean => isAscii(block) && !block.includes(0);

/** `next` completes a character that the block's end cuts. Null if the bytes are not text. */
function encodingOf(block: Buffer, next: Buffer = Buffer.alloc(0)): string | null {
  const { chardet }: typeof Jschardet = require('jschardet');
  const sample = Buffer.from(Buffer.concat([block, next]).toString('latin1').replace(LOOKS_BINARY, ' '), 'latin1');
  const options = { includeEncodings: ENCODINGS, noMatchEncoding: 'latin-1', preferSuperset: true };
  const { encoding } = chardet.detect(sample, { ...options, maxBytes: block.length + 4 });
  return encoding?.replace(/^(ascii|utf-8-sig)$/i, 'utf-8') ?? null;
}

/** The text of blocks in UTF-8, UTF-16 or Windows-1252, without its byte order mark. Line ends stay as they are. */
export function* decoded(blocks: Iterator<Buffer>, name: string, what: string): Generator<string> {
  const notText = new InputError(`${name}: this ${what} is not text, or is damaged. Save it as UTF-8 text.`);
  let decoder: ReturnType<typeof Iconv.getDecoder> | undefined;
  let encoding: string | null = null;
  let bytes = 0;
  try {
    for (
      let block: Buffer | undefined = blocks.next().value, next: Buffer | undefined;
      block !== undefined;
      block = next
    ) {
      next = blocks.next().value;
      if (bytes === 0 && /^(504b0304|1f8b)/.test(block.toString('hex', 0, 4))) {
        throw new InputError(`${name}: this ${what} is an archive or a workbook. Unpack it, or save it as text.`);
      }
      // Plain ASCII tells the detector nothing, and it takes 0.1 s to load.
      if (decoder === undefined && !isPlainAscii(block)) {
        encoding = encodingOf(block, next);
        if (encoding === null) throw notText;
        decoder = (require('iconv-lite') as typeof Iconv).getDecoder(encoding as Iconv.Encoding);
      }
      const text = decoder?.write(block) ?? block.toString();
      if (text.includes('\0')) throw notText;
      yield bytes === 0 ? text.replace(/^\ufeff+/, '') : text;
      bytes += block.length;
    }
    if (/^utf-16/i.test(encoding ?? '') && bytes % 2 === 1) throw notText;
    yield decoder?.end() ?? '';
  } finally {
    blocks.return?.();
  }
}

export function readTextFile(path: string, { maxBytes, what, shownAs = path }: TextFileOptions): string {
  const name = printable(shownAs);
  const blocks: Buffer[] = [];
  let bytes = 0;
  for (const block of readBlocks(path, name, what)) {
    blocks.push(block);
    bytes += block.length;
    if (bytes <= maxBytes) continue;
    const limit = maxBytes % MIB === 0 ? `${maxBytes / MIB} MiB` : `${grouped(maxBytes)} bytes`;
    throw new InputError(`${name}: this ${what} is over the limit of ${limit}. Use a smaller one.`);
  }
  // Plain ASCII becomes a string in one copy, which counts in a folder of a thousand reports.
  if (blocks.every(isPlainAscii)) return Buffer.concat(blocks).toString('latin1');
  return [...decoded(blocks.values(), name, what)].join('');
}

/** The start of a file of any size, to tell what it holds. Empty if it is not text. */
export function readTextStart(path: string, what: string, shownAs: string): string {
  const [block = Buffer.alloc(0)] = readBlocks(path, printable(shownAs), what);
  try {
    const [text] = decoded([block].values(), shownAs, what);
    return text;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}
