// Names on the command line -> scenario files.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTextStart } from '../base/decode.js';
import { InputError } from '../base/errors.js';
import { printable } from '../base/quote.js';
import { didYouMean, matchName, nearestName } from '../base/suggest.js';
import { entryAt, resolvePath, shownPath } from './draft.js';

/** The build copies the built-in scenarios here. */
export const BUILTIN_FOLDER: string = fileURLToPath(new URL('../scenarios', import.meta.url));

const EXTENSION = /\.(ya?ml|json)$/i;
/** It is quick and its answer is striking, so it opens a run of many. */
const OPENER = 'job-queue';

export function stemOf(path: string): string {
  return basename(path).replace(EXTENSION, '');
}

/** Judges by the look of the text, so that a broken scenario is reported and not passed over. */
function looksLikeScenario(start: string): boolean {
  const isList = /^\s*\[/.test(start);
  const isJsonLines = /^\s*\{.*\}\s*[\r\n]\s*\{/.test(start);
  const isReportOrSchema = /"createdAt"\s*:|"properties"\s*:/.test(start);
  return !isList && !isJsonLines && !isReportOrSchema && /\b(kind|operations|phases|sizes)["']?\s*:/i.test(start);
}

/** The scenarios directly in a folder, by name. Key files, modules and reports are passed over. */
export function scenariosIn(folder: string, cwd: string): string[] {
  if (entryAt(folder) !== 'folder') return [];
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    throw new InputError(`${shownPath(folder, cwd)}: this folder cannot be read. Check its owner and mode.`);
  }
  return names
    .filter((name) => EXTENSION.test(name) && !/^[.~]/.test(name))
    .sort()
    .sort((a, b) => Number(stemOf(b) === OPENER) - Number(stemOf(a) === OPENER))
    .map((name) => join(folder, name))
    .filter((path) => entryAt(path) === 'file')
    .filter((path) => looksLikeScenario(readTextStart(path, 'scenario', shownPath(path, cwd))));
}

function filesNamed(name: string, cwd: string, builtinFolder: string): string[] {
  if (name.trim() === '') throw new InputError("A scenario's name is empty. Give a file, a folder or a built-in.");
  const path = resolvePath(cwd, name);
  const entry = entryAt(path);
  if (entry === 'file' && /\.([mc]?[jt]s|tsx)$/.test(path)) {
    throw new InputError(
      `${printable(name)}: this is a module, not a scenario. Measure its benchmarks with "container-advisor bench ${printable(name)}", ` +
        'or give a candidate with --candidate.',
    );
  }
  if (entry === 'file') return [path];
  const inside = scenariosIn(path, cwd);
  if (inside.length > 0) return inside;

  // A project may well have a source folder called "scheduler".
  const builtins = scenariosIn(builtinFolder, cwd);
  const stems = builtins.map(stemOf);
  const builtin = matchName(name, stems);
  if (builtin !== undefined) return [builtins[stems.indexOf(builtin)]];
  if (entry === 'folder') {
    throw new InputError(
      `${printable(name)}: this folder holds no scenarios (.yaml, .yml or .json files with a "kind"). ` +
        'Run "container-advisor init" for a starter.',
    );
  }

  const nearby = [...scenariosIn(dirname(path), cwd), ...scenariosIn(resolve(cwd, 'scenarios'), cwd)];
  const nearest = nearestName(stemOf(name), [...stems, ...nearby.map(stemOf)]);
  const own = nearest === undefined || stems.includes(nearest) ? undefined : nearby.find((p) => stemOf(p) === nearest);
  const mend = own === undefined ? didYouMean(stemOf(name), stems) : `Did you mean "${shownPath(own, cwd)}"?`;
  throw new InputError(`${printable(name)}: there is no such file, folder or built-in scenario. ${mend}`);
}

/** With no names: `./scenarios` if it holds scenarios, else the built-ins. */
export function findScenarioFiles(names: readonly string[], cwd: string, builtinFolder: string): string[] {
  if (names.length > 0) return [...new Set(names.flatMap((name) => filesNamed(name, cwd, builtinFolder)))];
  const own = scenariosIn(resolve(cwd, 'scenarios'), cwd);
  return own.length > 0 ? own : scenariosIn(builtinFolder, cwd);
}
