// Key files that are read line by line: plain lists and logs.
import { InputError, messageOf } from '../../base/errors.js';
import { printable, quote } from '../../base/quote.js';
import type { KeyCollector } from './collector.js';

/** Visits each line that is not blank, whatever ends it, without holding them all. Stops when `keys` is full. */
export function forEachLine(text: string, keys: KeyCollector, visit: (line: string, number: number) => void): void {
  const next = (char: string, from: number): number => {
    const at = text.indexOf(char, from);
    return at === -1 ? text.length : at;
  };
  let feed = -1;
  let carriage = -1;
  for (let start = 0, number = 1; start < text.length && !keys.isFull; number++) {
    if (feed < start) feed = next('\n', start);
    if (carriage < start) carriage = next('\r', start);
    const end = Math.min(feed, carriage);
    // Files that were joined end to end keep their byte order marks.
    const line = text.slice(text.charCodeAt(start) === 0xfeff ? start + 1 : start, end);
    if (line.trim() !== '') visit(line, number);
    start = feed === carriage + 1 ? end + 2 : end + 1;
  }
}

/** One key a line. Quotes belong to the keys, unless every line has them. */
export function readLines(text: string, keys: KeyCollector): void {
  const isQuoted = text.trimStart().startsWith('"') && !/^(?!"[^\r\n]*"$)[^\S\r\n]*\S/m.test(text);
  forEachLine(text, keys, (line, number) =>
    keys.add(isQuoted ? line.slice(1, -1).replaceAll('""', '"') : line, number),
  );
}

/** Checked before the file is read. */
export function compilePattern(pattern: string, place: string): RegExp {
  let expression: RegExp;
  try {
    expression = new RegExp(pattern, /\\p\{/i.test(pattern) ? 'u' : '');
  } catch (error) {
    const cause = printable(messageOf(error).split(': ').at(-1) ?? '');
    throw new InputError(
      `${place}: ${quote(pattern)} is not a regular expression (${cause}). Write it in JavaScript's syntax.`,
    );
  }
  const captures = (new RegExp(`${pattern}|`, expression.flags).exec('') as RegExpExecArray).length - 1;
  if (captures > 0) return expression;
  throw new InputError(
    `${place}: the pattern ${quote(pattern)} captures nothing. Put parentheses around the key, as in 'user=(\\w+)'.`,
  );
}

/** The first capture of `pattern` in each line. */
export function readLog(text: string, pattern: RegExp, place: string, keys: KeyCollector): void {
  forEachLine(text, keys, (line, number) => {
    const key = pattern.exec(line)?.[1];
    if (key === undefined || key === '') keys.skip('no match for the pattern', number);
    else keys.add(key, number);
  });
  if (!keys.isEmpty) return;
  const mend = /^\\\/.*\\\/[a-z]*$/.test(pattern.source)
    ? 'Write it without slashes around it.'
    : 'Check it against a line: letter case counts, and backslashes are safest inside single quotes.';
  throw new InputError(`${place}: the pattern captures a key in no line of ${keys.file}. ${mend}`);
}
