// A document holds no source. It holds a short hash of each line that it names, so that the line can be shown from
// disk for as long as it is the one that ran.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { Place } from '../documents/recording.js';

export function textOf(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}

export function linesIn(text: string): string[] {
  return text.split(/\r\n?|[\n\u2028\u2029]/);
}

export function hashOfLine(line: string): string {
  return createHash('sha1').update(line.trim()).digest('hex').slice(0, 8);
}

/** Null if the file is not to be found from the working folder, or the line has changed. */
export function sourceLineOf({ file, line, lineHash }: Place): string | null {
  const text = lineHash === undefined ? undefined : linesIn(textOf(file))[line - 1];
  return text?.trim() && hashOfLine(text) === lineHash ? text : null;
}
