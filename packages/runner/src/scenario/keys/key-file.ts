import { InputError } from '../../base/errors.js';
import { type Draft, entryAt, mendPath, resolvePath, shownPath } from '../draft.js';
import type { Scenario } from '../scenario.js';
import type { KeyFileFields } from '../schema.js';
import { KeyCollector } from './collector.js';
import { isJsonArray, looksLikeJsonLines, readJson } from './json.js';
import { compilePattern, looksLikeLog, readLines, readLog } from './lines.js';
import type { Need } from './need.js';
import { looksLikeTable, readTable } from './table.js';
import { type KeyText, withKeyText } from './text.js';

const STRUCTURES = [
  { name: 'JSON Lines', selector: 'field', isLike: looksLikeJsonLines },
  { name: 'a table', selector: 'column', isLike: looksLikeTable },
  { name: 'a log', selector: 'pattern', isLike: looksLikeLog },
] as const;

/** Whole lines may be what is meant, as with `x,y` pairs, so this is no error. */
function warnOfStructure(text: KeyText, keys: KeyCollector): void {
  const structure = STRUCTURES.find(({ isLike }) => isLike(text));
  if (structure === undefined) return;
  keys.warn(
    `this looks like ${structure.name}, but each whole line is taken as a key. Pick the key with ` +
      `"${structure.selector}", or say that whole lines are meant with the pattern (.+).`,
    1,
  );
}

export function loadKeyFile(
  source: KeyFileFields,
  need: Need,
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

  const keys = new KeyCollector(file, source.as ?? 'string', need);
  withKeyText(path, file, (text) => {
    if (text.isShort && !/\S/.test(text.start))
      throw keys.error(1, 'this key file is empty. Put one key on each line.');
    if (pattern !== undefined) readLog(text, pattern, place, keys);
    else if (selector === 'column' || (selector === 'file' && /\.[ct]sv(\.gz)?$/i.test(path))) {
      readTable(text, source.column, place, keys);
    } else if (selector === 'field' || /\.(jsonl?|ndjson)(\.gz)?$/i.test(path) || isJsonArray(text)) {
      readJson(text, source.field, place, keys);
    } else {
      warnOfStructure(text, keys);
      readLines(text, keys);
    }
  });

  if (keys.isEmpty) throw new InputError(`${place}: ${file} holds no keys. Add some, or name another file.`);
  return keys.finish(warnings);
}
