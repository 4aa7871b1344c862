// Every text that is put into a program stands between two comments, so that it can be taken out again.
import { type LoadedFile, MODES, PROBES } from '../protocol.cjs';

/** It starts with a space, since a `/` may stand before it. */
export const OPEN: string = ` /*${PROBES}*/`;
/** It stands before the last character, since the text of an arrow function ends with its last token. */
const CLOSE = '/*$*/';
const INSERTED = / \/\*\$ca\$\*\/.*?\/\*\$\*\/./g;

/** In `text`, `#` stands for the probes' id, here counted from the file's first site, and `@` for their name. */
export type Insertion = [offset: number, line: number, column: number, text: string, id: number];

export function withProbes(
  code: string,
  insertions: readonly Insertion[],
  base: number,
): [string, LoadedFile['insertions']] {
  const places: LoadedFile['insertions'] = [];
  let [result, done] = ['', 0];
  for (const [offset, line, column, template, id] of insertions) {
    const probe = template.replaceAll('@', () => PROBES).replace(/(?<!\.)#/g, String(base * MODES + id));
    const text = OPEN + probe.slice(0, -1) + CLOSE + probe.at(-1);
    result += code.slice(done, offset) + text;
    done = offset;
    places.push([line, column, text.length]);
  }
  return [result + code.slice(done), places];
}

export function withoutProbes(code: string): string {
  return code.includes(OPEN) ? code.replace(INSERTED, '') : code;
}
