// The text of a key file, in pieces.
import { gunzipped, readBlocks } from '../../base/blocks.js';
import { decoded } from '../../base/decode.js';
import type { KeyCollector } from './collector.js';

/** Half of the longest string that V8 can hold. */
export const MAX_LINE: number = 2 ** 28;
const START_LENGTH = 2 ** 18;

export interface KeyText {
  /** Enough of it to tell its format. */
  readonly start: string;
  /** Whether `start` is all of it. */
  readonly isShort: boolean;
  /** All of it, cut anywhere. It can be gone through once. */
  readonly pieces: Iterable<string>;
}

/** Reads the file no further than `use` goes. */
export function withKeyText(path: string, file: string, use: (text: KeyText) => void): void {
  const rest = decoded(gunzipped(readBlocks(path, file, 'key file'), file), file, 'key file');
  try {
    let start = '';
    let isShort = false;
    while (!isShort && start.length <= START_LENGTH) {
      const { done = false, value = '' } = rest.next();
      [start, isShort] = [start + value, done];
    }
    const pieces = function* (): Generator<string> {
      yield start;
      yield* rest;
    };
    use({ start, isShort, pieces: pieces() });
  } finally {
    rest.return(undefined);
  }
}

/** The same text in pieces of whole lines. */
export function* wholeLines(pieces: Iterable<string>, keys: KeyCollector): Generator<string> {
  let rest = '';
  for (const piece of pieces) {
    // A carriage return at the very end may have its line feed in the next piece.
    const end = piece.lastIndexOf('\n') + 1 || piece.slice(0, -1).lastIndexOf('\r') + 1;
    if (end > 0) yield rest + piece.slice(0, end);
    rest = end > 0 ? piece.slice(end) : rest + piece;
    if (rest.length > MAX_LINE) throw keys.error(1, 'a line of this file is over 256 MiB. Put one key on each line.');
  }
  if (rest !== '') yield rest;
}

/** Visits each line, whatever ends it, until `visit` returns false. Gives the number of the line after them. */
export function splitLines(text: string, first: number, visit: (line: string, number: number) => boolean): number {
  const next = (char: string, from: number): number => {
    const at = text.indexOf(char, from);
    return at === -1 ? text.length : at;
  };
  let feed = -1;
  let carriage = -1;
  let number = first;
  for (let start = 0; start < text.length; number++) {
    if (feed < start) feed = next('\n', start);
    if (carriage < start) carriage = next('\r', start);
    const end = Math.min(feed, carriage);
    // Files that were joined end to end keep their byte order marks.
    if (!visit(text.slice(text.charCodeAt(start) === 0xfeff ? start + 1 : start, end), number)) break;
    start = feed === carriage + 1 ? end + 2 : end + 1;
  }
  return number;
}

/** Visits each line that is not blank. Stops when `keys` is full. */
export function forEachLine(
  { pieces }: KeyText,
  keys: KeyCollector,
  visit: (line: string, number: number) => void,
): void {
  let first = 1;
  for (const piece of wholeLines(pieces, keys)) {
    first = splitLines(piece, first, (line, number) => {
      if (line.trim() !== '') visit(line, number);
      return !keys.isFull;
    });
    if (keys.isFull) return;
  }
}

/** The first lines that are not blank. */
export function firstLines(text: string, most: number): string[] {
  const lines: string[] = [];
  splitLines(text, 1, (line) => line.trim() === '' || lines.push(line) < most);
  return lines;
}
