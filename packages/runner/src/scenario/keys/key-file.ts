import { readTextFile } from '../../base/decode.js';
import { InputError } from '../../base/errors.js';
import { MAX_SIZE } from '../../base/vocabulary.js';
import { type Draft, entryAt, mendPath, resolvePath, shownPath } from '../draft.js';
import type { Scenario } from '../scenario.js';
import type { KeyFileFields } from '../schema.js';
import { KeyCollector } from './collector.js';
import { readJson } from './json.js';
import { compilePattern, readLines, readLog } from './lines.js';
import { readTable } from './table.js';

const MAX_BYTES = 256 * 2 ** 20;
/** Distinct keys are what costs memory, and those far beyond the largest size are never held. */
const ENOUGH_DISTINCT = 2 ** 22;

/** Tells an array from lines that happen to be in brackets, such as `[1, 2]` or `[12:00] started`. */
function isJsonArray(text: string): boolean {
  return (
    /^\s*\[\s*["\d{-]/.test(text) && text.trimEnd().endsWith(']') && !/[^,\s]\s*[\r\n]\[/.test(text.slice(0, 4096))
  );
}

export function loadKeyFile(
  source: KeyFileFields,
  largestSize: number,
  { folder, placeOf }: Draft,
  cwd: string,
  warnings: string[],
): Pick<Scenario, 'keys' | 'trace'> {
  const [selector = 'file', second] = (['column', 'field', 'pattern'] as const).filter((n) => source[n] !== undefined);
  if (second !== undefined) {
    throw new InputError(
      `${placeOf(['keys', second])}: "${selector}" and "${second}" cannot go together. ` +
        'Keep "column" for CSV, "field" for JSON or "pattern" for a log.',
    );
  }
  const place = placeOf(['keys', selector]);
  const pattern = source.pattern === undefined ? undefined : compilePattern(source.pattern, place);
  const path = resolvePath(folder, source.file);
  const file = shownPath(path, cwd);
  if (entryAt(path) === undefined) {
    const named = placeOf(['keys', 'file']);
    const mend = named.startsWith('--') ? 'Check the path.' : mendPath(folder);
    throw new InputError(`${named}: there is no key file ${file}. ${mend}`);
  }

  const text = readTextFile(path, { maxBytes: MAX_BYTES, what: 'key file', shownAs: file });
  if (!/\S/.test(text)) throw new InputError(`${file}:1: this key file is empty. Put one key on each line.`);
  const maxDistinct = Math.min(MAX_SIZE, Math.max(ENOUGH_DISTINCT, 2 * largestSize));
  const keys = new KeyCollector(file, source.as ?? 'string', maxDistinct);
  if (pattern !== undefined) readLog(text, pattern, place, keys);
  else if (selector === 'column' || (selector === 'file' && /\.[ct]sv$/i.test(path))) {
    readTable(text, source.column, place, keys);
  } else if (selector === 'field' || /\.(jsonl?|ndjson)$/i.test(path) || isJsonArray(text)) {
    readJson(text, source.field, place, keys);
  } else readLines(text, keys);

  if (keys.isEmpty) throw new InputError(`${place}: ${file} holds no keys. Add some, or name another file.`);
  return keys.finish(warnings);
}
