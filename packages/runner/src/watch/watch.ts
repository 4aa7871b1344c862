// The entry that `record` and `fix` share: runs a command once, watched, and says where it repeats work. No cure is
// measured here.
//
// `line` and `column` count from 1, and the column in UTF-16 units. For a call of a method they point at the first
// letter of the method's name: the `f` of `users.find(...)`, the `k` of `Object.keys(x)`. For anything else they point
// at its start: a loop's `for` or `while`, a spread's `[` or `{`, the `new` of `new Map(m)`. Through a source map the
// column is only as exact as the map, so take the nearest such node on the line. In a chain of builtins, it is
// the step that the cure is about: the search, the sort, or for a result that is computed again the first.
import { realpathSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Pattern } from '../documents/recording.js';
import { collect, type Recording } from './collect.js';
import { inScratchFolder } from './folder.js';
import { IDIOMS, useText } from './idioms.js';
import { type Ending, type LaunchOptions, launch } from './launch.js';
import { type Group, groupsIn, type Lead } from './leads.js';
import { ignorePatterns, Places } from './places.js';
import { LARGE, SETTINGS_FILE, type Settings } from './protocol.cjs';
import { rewriteCache } from './rewrite-cache.js';

/** Below either of these, a cure would be lost in the noise of the next run. */
const LEAST_SHARE = 0.05;
const LEAST_MS = 15;
const LEAST_SIZE = 4;

export interface WatchOptions extends LaunchOptions {
  /** Globs of the files to leave out of the answer. */
  readonly ignore?: readonly string[];
  /** Judges each line as if the data were this many times as large. */
  readonly scale?: number;
}

/** A program that has ended, and what it was seen to do. */
export interface Watched {
  readonly name: string;
  readonly ending: Ending;
  readonly recording: Recording;
  readonly places: Places;
  readonly scale: number;
  /** All repeated work, however cheap, the costliest first. */
  readonly groups: readonly Group[];
}

/** A place that repeats work. */
export interface Spot {
  /** Absolute. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly function: string | null;
  /** Null for a suspect. */
  readonly pattern: Pattern | null;
  /** The cure, as a sentence. Null for a suspect. */
  readonly advice: string | null;
  /** Of the time that the program was busy, from 0 to 1, with that of `related`. */
  readonly timeShare: number;
  readonly calls: number;
  readonly size: { readonly mean: number; readonly max: number };
  /** The line that led here, if that is known. Its file is absolute. */
  readonly caller: { readonly file: string; readonly line: number } | null;
  /** Other places that the same change would cure. */
  readonly related: readonly Spot[];
}

export interface Spots {
  readonly ending: Ending;
  /** Repeated work with a known cure, best first. */
  readonly findings: readonly Spot[];
  /** Repeated work with none, best first. */
  readonly suspects: readonly Spot[];
}

export async function watchProgram(command: readonly string[], options: WatchOptions): Promise<Watched> {
  const { cwd, ignore = [], scale = 1 } = options;
  // Node names a file by its real path.
  const root = realpathSync(cwd);
  const ignored = ignorePatterns(ignore, root);
  // With all packages left out, a helper's work for the user's own lines still has to be seen.
  const unprobed = ignored.filter((pattern) => !pattern.test(`${root.replaceAll('\\', '/')}/node_modules/any/file`));
  const settings: Settings = {
    ignored: unprobed.map(({ source }) => source),
    leastSize: Math.max(LEAST_SIZE, Math.floor(LARGE / scale)),
    cache: rewriteCache(),
  };
  return inScratchFolder(async (folder) => {
    writeFileSync(join(folder, SETTINGS_FILE), JSON.stringify(settings));
    const ending = await launch(command, options, folder);
    const recording = collect(folder, ending.signal === null ? null : Date.now());
    const places = new Places(recording.files, root, ignored);
    return { name: basename(command[0]), ending, recording, places, scale, groups: groupsIn(recording, places, scale) };
  });
}

/** A run on small data is mostly the start of the test runner, so an estimate's share of it says little. */
export function isCostly({ ms, timeShare, isOwnEstimate }: Group): boolean {
  return ms >= LEAST_MS && (timeShare >= LEAST_SHARE || isOwnEstimate);
}

export async function findSpots(command: readonly string[], options: WatchOptions): Promise<Spots> {
  const { ending, groups } = await watchProgram(command, options);
  const root = realpathSync(options.cwd);
  const spotOf = ({ idiom, repeat }: Lead): Spot => ({
    file: resolve(root, repeat.file),
    line: repeat.line,
    column: repeat.column ?? 1,
    function: repeat.function,
    pattern: idiom && IDIOMS[idiom].pattern,
    advice: idiom && `${useText(IDIOMS[idiom].cures[0], repeat)}.`,
    timeShare: repeat.timeShare,
    calls: repeat.calls,
    size: repeat.size,
    caller: repeat.caller && { file: resolve(root, repeat.caller.file), line: repeat.caller.line },
    related: [],
  });
  const spots = groups
    .filter(isCostly)
    .map(({ leads: [first, ...others], timeShare }) => ({ ...spotOf(first), timeShare, related: others.map(spotOf) }));
  return {
    ending,
    findings: spots.filter(({ pattern }) => pattern !== null),
    suspects: spots.filter(({ pattern }) => pattern === null),
  };
}
