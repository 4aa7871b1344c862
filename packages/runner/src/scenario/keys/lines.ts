// Key files that are read line by line: plain lists and logs.
import { InputError, messageOf } from '../../base/errors.js';
import { printable, quote } from '../../base/quote.js';
import type { KeyCollector } from './collector.js';
import { firstLines, forEachLine, type KeyText } from './text.js';

/** One key a line. Quotes belong to the keys, unless every line at the file's start has them. */
export function readLines(text: KeyText, keys: KeyCollector): void {
  const start = text.isShort ? text.start : text.start.slice(0, text.start.search(/[\r\n][^\r\n]*$/));
  const isQuoted = start.trimStart().startsWith('"') && !/^(?!"[^\r\n]*"$)[^\S\r\n]*\S/m.test(start);
  forEachLine(text, keys, (line, number) =>
    keys.add(isQuoted && /^".*"$/s.test(line) ? line.slice(1, -1).replaceAll('""', '"') : line, number),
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
export function readLog(text: KeyText, pattern: RegExp, place: string, keys: KeyCollector): void {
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

/** Whether most of the first lines hold a time of day among several words. */
export function looksLikeLog({ start }: KeyText): boolean {
  const lines = firstLines(start, 50);
  return 2 * lines.filter((line) => /\d:\d\d:\d\d/.test(line) && line.split(' ').length > 3).length > lines.length;
}
