import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, relative, resolve } from 'node:path';
import { printable } from '../base/quote.js';
import { matchName } from '../base/suggest.js';

export type Fields = Readonly<Record<string, unknown>>;
export type Path = readonly PropertyKey[];

/** A scenario's fields before validation, and where they came from. */
export interface Draft {
  readonly fields: Fields;
  /** Where a value was written, such as `queue.yaml:4` or `--sizes`; for a missing one, where its parent was. */
  readonly placeOf: (path: Path) => string;
  /** The folder that its paths are relative to. */
  readonly folder: string;
  /** Without one, the scenario is named after its kind. */
  readonly defaultName: string | null;
  readonly warnings: readonly string[];
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value of a field, however its name was spelled. */
export function fieldOf(fields: Fields, name: string): unknown {
  const typed = matchName(name, Object.keys(fields));
  return typed === undefined ? undefined : fields[typed];
}

/** What is at a path, if anything can be reached there. A pipe counts as a file. */
export function entryAt(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** The absolute path that a user means, who may have written it on Windows or from the home folder. */
export function resolvePath(folder: string, typed: string): string {
  const path = resolve(folder, typed);
  if (entryAt(path) !== undefined) return path;
  const portable = typed.replaceAll('\\', '/');
  return portable.startsWith('~/') ? resolve(homedir(), portable.slice(2)) : resolve(folder, portable);
}

/** A path as messages show it: from the working folder when it lies inside. */
export function shownPath(path: string, cwd: string): string {
  const inside = relative(cwd, path);
  return printable(inside.startsWith('..') || isAbsolute(inside) ? path : inside || '.');
}

/** The mend for a path that leads nowhere. */
export function mendPath(folder: string): string {
  return `Give its path from the folder "${printable(folder)}".`;
}
