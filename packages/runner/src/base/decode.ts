import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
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
// Bytes 0x80 to 0x9f. The five that Windows leaves unassigned keep their number, so no two texts become one.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  // With no mark, the zero halves of ASCII characters and line ends give the order away.
  const zeros = [0, 0];
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (Math.max(...zeros) < length / 64) return undefined;
  if (zeros[1] > 2 * zeros[0]) return 'little';
  return zeros[0] > 2 * zeros[1] ? 'big' : undefined;
}

/** May change `bytes`. */
function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order !== undefined) {
    const whole = bytes.subarray(0, bytes.length & ~1);
    return (order === 'big' ? whole.swap16() : whole).toString('utf16le').replace(/^\ufeff+/, '');
  }
  let body = bytes;
  // Left in, a mark would also make V8 store every character in two bytes.
  while (body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf) body = body.subarray(3);
  if (isUtf8(body)) return body.toString('utf8');
  return body.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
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
  const isCutShort = bytes.length % 2 === 1 && utf16Order(bytes) !== undefined;
  const text = decode(bytes);
  if (isCutShort || text.includes('\0')) {
    throw new InputError(`${name}: this ${what} is not text, or is damaged. Save it as UTF-8 text.`);
  }
  return text;
}

/** The first 64 KiB of a file of any size, to tell what it holds. The last character may be cut. */
export function readTextStart(path: string, what: string, shownAs: string): string {
  return decode(withFile(path, printable(shownAs), what, (file) => readUpTo(file, 0, SAMPLE_BYTES)));
}
