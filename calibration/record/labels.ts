// A label names lines of the file that runs. The same lines in the source that its map leads to are as right.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { originOf, readSourceMap } from '#runner/watch/source-map.cjs';

export function isAmong(
  place: { readonly file: string; readonly line: number },
  folder: string,
  file: string,
  lines: readonly number[],
): boolean {
  if (place.file === file) return lines.includes(place.line);
  const code = readFileSync(join(folder, file), 'utf8');
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code)?.[1];
  const map = url === undefined ? null : readSourceMap(join(folder, file), url);
  if (map === null) return false;
  const { href } = pathToFileURL(join(folder, place.file));
  const texts = code.split('\n');
  return lines.some((line) =>
    Array.from(texts[line - 1], (_, column) => originOf(map, line, column)).some(
      (origin) => origin?.source === href && origin.line === place.line,
    ),
  );
}
