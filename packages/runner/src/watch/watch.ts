// The entry that `record` and `fix` share: runs a command once, watched, and says where it repeats work. No cure is
// measured here.
//
// `line` and `column` count from 1, and the column in UTF-16 units. For a call of a method they point at the first
// letter of the method's name: the `f` of `users.find(...)`, the `k` of `Object.keys(x)`. For anything else they point
// at its start: a loop's `for` or `while`, a spread's `[` or `{`, the `new` of `new Map(m)`. Through a source map the
// column is only as exact as the map, so take the nearest such node on the line.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Pattern } from '../documents/recording.js';
import { collect } from './collect.js';
import { IDIOMS } from './idioms.js';
import { type Ending, type LaunchOptions, launch } from './launch.js';
import { ignorePatterns, Places } from './places.js';
import { IGNORED_FILE } from './protocol.cjs';
import { type Lead, suspectsIn } from './suspects.js';

export interface WatchOptions extends LaunchOptions {
  /** Globs of the files to leave out of the answer. */
  readonly ignore?: readonly string[];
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

export async function findSpots(command: readonly string[], options: WatchOptions): Promise<Spots> {
  const root = realpathSync(options.cwd);
  const ignored = ignorePatterns(options.ignore ?? [], root);
  const folder = mkdtempSync(join(tmpdir(), 'container-advisor-record-'));
  try {
    writeFileSync(join(folder, IGNORED_FILE), JSON.stringify(ignored.map(({ source }) => source)));
    const ending = await launch(command, options, folder);
    const recording = collect(folder);
    const spotOf = ({ observation: { file, caller, ...seen }, sighting, idiom }: Lead): Spot => ({
      ...seen,
      file: resolve(root, file),
      column: sighting.site.at[1] + 1,
      advice: `${IDIOMS[idiom].cures[0].text}.`,
      caller: caller && { file: resolve(root, caller.file), line: caller.line },
      related: [],
    });
    const findings = suspectsIn(recording, new Places(recording.files, root, ignored))
      .filter(({ isCostly }) => isCostly)
      .map(({ leads: [first, ...others], timeShare }) => ({
        ...spotOf(first),
        timeShare,
        related: others.map(spotOf),
      }));
    return { ending, findings, suspects: [] };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
