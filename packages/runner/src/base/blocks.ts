// A file's bytes, a block at a time, so that a reader can stop early and never holds them all.
import { closeSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Pako from 'pako';
import { InputError, messageOf } from './errors.js';
import { printable } from './quote.js';

const BLOCK_BYTES = 2 ** 18;
/** Deflate can pack 1,000 bytes into one, so packed bytes are fed in small steps. */
const PACKED_BYTES = 2 ** 14;

function refusalOf(error: unknown, name: string, what: string): InputError {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new InputError(`${name}: there is no such ${what}. Check the path.`);
    case 'EISDIR':
      return new InputError(`${name}: this is a folder. Name the ${what} itself.`);
    case 'EACCES':
    case 'EPERM':
      return new InputError(`${name}: permission to read this ${what} was denied. Check its owner and mode.`);
    default:
      return new InputError(`${name}: this ${what} cannot be read (${printable(messageOf(error))}). Check the path.`);
  }
}

function damaged(name: string): InputError {
  return new InputError(`${name}: this gzip file is damaged or cut short. Check it with "gzip -t", and copy it again.`);
}

/** All blocks but the last are full, from a pipe too. */
export function* readBlocks(path: string, name: string, what: string): Generator<Buffer> {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let read = 1; read > 0; ) {
      const block = Buffer.allocUnsafe(BLOCK_BYTES);
      let length = 0;
      for (; read > 0 && length < BLOCK_BYTES; length += read)
        read = readSync(file, block, length, BLOCK_BYTES - length, null);
      if (length > 0) yield block.subarray(0, length);
    }
  } catch (error) {
    throw refusalOf(error, name, what);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Unpacks a file in gzip, whatever its name, and passes any other on. Node's zlib streams only asynchronously. */
export function* gunzipped(blocks: Iterable<Buffer>, name: string): Generator<Buffer> {
  let isPacked: boolean | undefined;
  let inflate: Pako.Inflate | undefined;
  const unpacked: Uint8Array[] = [];
  for (const block of blocks) {
    isPacked ??= block.toString('hex', 0, 2) === '1f8b';
    if (!isPacked) yield block;
    for (let at = 0; isPacked && at < block.length; at += PACKED_BYTES) {
      // Files may be joined end to end, or padded with zeros. pako stops if one ends exactly where a step does.
      if (inflate === undefined || (inflate.ended && block[at] !== 0)) {
        const { Inflate }: typeof Pako = createRequire(import.meta.url)('pako');
        inflate = new Inflate({ chunkSize: BLOCK_BYTES });
        inflate.onData = (bytes) => void unpacked.push(bytes);
      }
      if (!inflate.push(block.subarray(at, at + PACKED_BYTES))) throw damaged(name);
      for (const bytes of unpacked.splice(0)) yield Buffer.from(bytes);
    }
  }
  if (inflate?.ended === false) throw damaged(name);
}
