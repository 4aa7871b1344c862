// Key files in JSON: an array, or one value a line. Values are parsed one at a time, so that a large file is never
// held as objects and an error has a line.
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/quote.js';
import { didYouMean, matchName } from '../../base/suggest.js';
import { type Fields, isFields } from '../draft.js';
import type { KeyCollector } from './collector.js';
import { firstLines, forEachLine, type KeyText, MAX_LINE } from './text.js';

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const [LINE_FEED, SPACE, QUOTE, COMMA, BACKSLASH] = [...'\n ",\\'].map((char) => char.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_RECORD, CLOSE_RECORD] = [...'[]{}'].map((char) => char.charCodeAt(0));

type Visit = (source: string, line: number) => void;

/** Finds where each element starts and ends. Whether it is valid is left to JSON.parse. */
function forEachElement({ pieces }: KeyText, keys: KeyCollector, visit: Visit): void {
  let line = 1;
  let depth = 0;
  let isInString = false;
  let hasEnded = false;
  /** Where the element starts in this piece, and what earlier pieces had of it. */
  let start = -1;
  let earlier = '';
  let startLine = 1;
  let at = 0;
  for (const text of pieces) {
    for (; at < text.length && !hasEnded; at++) {
      const char = text.charCodeAt(at);
      if (isInString) {
        if (char === BACKSLASH) at++;
        isInString = char !== QUOTE;
        continue;
      }
      if (char === LINE_FEED) line++;
      if (char <= SPACE) continue;
      if (depth === 1 && (char === COMMA || char === CLOSE_LIST)) {
        if (start !== -1) visit((earlier + text.slice(start, at)).trimEnd(), startLine);
        else if (char === COMMA) throw keys.error(line, 'a value is missing before this comma. Remove the comma.');
        if (keys.isFull) return;
        start = -1;
        earlier = '';
        hasEnded = char === CLOSE_LIST;
        continue;
      }
      if (depth === 1 && start === -1) {
        start = at;
        startLine = line;
      }
      if (char === OPEN_LIST || char === OPEN_RECORD) depth++;
      else if (char === CLOSE_LIST || char === CLOSE_RECORD) depth--;
      else isInString = char === QUOTE;
    }
    if (hasEnded && text.slice(at).trim() !== '') {
      throw keys.error(line, 'more text follows the array that ends here. Keep one array in the file.');
    }
    if (start !== -1) [earlier, start] = [earlier + text.slice(start), 0];
    if (earlier.length > MAX_LINE) break;
    // A backslash at the end of a piece escapes the first character of the next.
    at = Math.max(0, at - text.length);
  }
  if (hasEnded) return;
  throw keys.error(startLine, 'the array never ends. Check the quotes and brackets here, and that the file is whole.');
}

/** Tells an array from lines that happen to be in brackets, such as `[1, 2]` or `[12:00] started`. */
export function isJsonArray({ start, isShort }: KeyText): boolean {
  const head = start.slice(0, 4096);
  const mayEnd = isShort ? start.trimEnd().endsWith(']') : !/^[^"]*\] *[^\s,\]]/.test(head);
  return /^\s*\[\s*["\d{-]/.test(start) && mayEnd && !/[^,\s]\s*[\r\n]\[/.test(head);
}

/** Whether most of the first lines are records. */
export function looksLikeJsonLines({ start }: KeyText): boolean {
  const lines = firstLines(start, 50);
  return 2 * lines.filter((line) => /^\s*\{\s*"[^"]*"\s*:.*\}\s*$/.test(line)).length > lines.length;
}

function childOf(record: Fields, name: string): unknown {
  const typed = Object.hasOwn(record, name) ? name : matchName(name, Object.keys(record));
  return typed === undefined ? undefined : record[typed];
}

/** A name with dots is a field of its own if there is one, and otherwise a path. */
function valueAt(record: Fields, field: string, steps: readonly string[]): unknown {
  if (steps.length === 1 || Object.hasOwn(record, field)) return childOf(record, field);
  let value: unknown = record;
  for (const step of steps) value = typeof value === 'object' && value ? childOf(value as Fields, step) : undefined;
  return value;
}

function fieldNames(record: Fields): string[] {
  return Object.entries(record).flatMap(([name, value]) =>
    isFields(value) ? Object.keys(value).map((inner) => `${name}.${inner}`) : [name],
  );
}

/** JSON.parse would round a long id, and make 1.0 and 1 one key. */
function withNumbersAsText(source: string): string {
  return source.replace(STRING_OR_NUMBER, (token) => (token.charCodeAt(0) === QUOTE ? token : `"${token}"`));
}

export function readJson(text: KeyText, field: string | undefined, place: string, keys: KeyCollector): void {
  const steps = field?.split('.') ?? [];
  let firstRecord: Fields | undefined;

  const keyOf = (source: string, line: number): unknown => {
    if (field === undefined && NUMBER.test(source)) return source;
    let value: unknown;
    try {
      value = JSON.parse(source);
    } catch {
      if (/^(\/[/*]|#|```)/.test(source))
        throw keys.error(line, 'JSON has no comments or code fences. Remove this one.');
      throw keys.error(
        line,
        `${quote(source)} is not a whole JSON value. Check its quotes and commas: a key file in JSON is one array, ` +
          'or has one value on each line.',
      );
    }
    if (value === null) return value;
    if (field === undefined) {
      if (!isFields(value)) return value;
      throw keys.error(line, `this is a record, so name its key with "field". ${didYouMean('', fieldNames(value))}`);
    }
    if (!isFields(value)) throw keys.error(line, `${quote(value)} is not a record with fields. Remove "field".`);
    firstRecord ??= value;
    const key = valueAt(value, field, steps);
    if (typeof key !== 'number') return key;
    // Without a fraction, an exponent or -0 anywhere, a safe integer was typed as JavaScript writes it.
    if (Number.isSafeInteger(key) && !/\d[.eE]|-0/.test(source)) return key;
    return valueAt(JSON.parse(withNumbersAsText(source)), field, steps);
  };

  const visit: Visit = (source, line) => {
    const key = keyOf(source, line);
    if (key === undefined || key === null) keys.skip('no key', line);
    else if (typeof key !== 'object') keys.add(String(key), line);
    else throw keys.error(line, `${quote(key)} cannot be a key. Use text or numbers, or pick one with "field".`);
  };

  if (/^\s*\[/.test(text.start)) forEachElement(text, keys, visit);
  else forEachLine(text, keys, (line, number) => visit(line.trim(), number));
  if (keys.isEmpty && field !== undefined && firstRecord !== undefined) {
    throw new InputError(
      `${place}: no record of ${keys.file} has a value for ${quote(field)}. ${didYouMean(field, fieldNames(firstRecord))}`,
    );
  }
}
