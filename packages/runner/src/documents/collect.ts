// Files and folders of saved reports -> what `report` shows.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/errors.js';
import { printable } from '../base/quote.js';
import { entryAt } from '../scenario/draft.js';
import type { History } from './history.js';
import { mergeShards, shardSets } from './merge.js';
import { readDocument } from './read.js';
import type { RunReport } from './run.js';
import type { AnyDocument } from './schemas.js';

interface Found {
  readonly path: string;
  /** Whether the user named this very file. Otherwise `document` may be thinned. */
  readonly isNamed: boolean;
  readonly document: AnyDocument;
}

export interface Collection {
  /** The newest run, then the other documents that were named, and the newest of each other type. */
  readonly documents: readonly AnyDocument[];
  /** Null with fewer than two runs. */
  readonly history: History | null;
}

/** Keeps what a history needs, which is a fraction: a folder may hold thousands of runs. */
function thinned(document: AnyDocument): AnyDocument {
  if (document.type !== 'run') return document;
  for (const { candidates, targetSize } of document.scenarios) {
    for (const candidate of candidates)
      candidate.measurements = candidate.measurements.filter(({ size }) => size === targetSize);
  }
  return document;
}

/** The JSON files at any depth, as CI artefacts unpack into a folder each. Links to folders are not followed. */
function jsonFilesIn(folder: string, warn: (message: string) => void): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return jsonFilesIn(path, warn);
        return /\.json$/i.test(entry.name) && (entry.isFile() || entry.isSymbolicLink()) ? [path] : [];
      });
  } catch {
    warn(`Skipped ${printable(folder)}: this folder cannot be read. Check its owner and mode.`);
    return [];
  }
}

function foundAt(name: string, warn: (message: string) => void): Found[] {
  if (entryAt(name) !== 'folder') return [{ path: name, isNamed: true, document: readDocument(name) }];
  const found = jsonFilesIn(name, warn).flatMap((path) => {
    try {
      return { path, isNamed: false, document: thinned(readDocument(path)) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`Skipped ${error.message}`);
      return [];
    }
  });
  if (found.length > 0) return found;
  throw new InputError(`${printable(name)}: this folder holds no reports. "container-advisor run" saves one.`);
}

function whole(set: readonly Found[]): AnyDocument {
  return mergeShards(set.map(({ path, isNamed, document }) => (isNamed ? document : readDocument(path))));
}

function historyOf(sets: readonly Found[][]): History {
  const runs = sets.map((set) => mergeShards(set.map(({ document }) => document)) as RunReport);
  const latest = new Map<string, History['latest'][number]>();
  for (let index = runs.length - 1; index >= 0; index--) {
    if (runs[index].scenarios.every(({ name }) => latest.has(name))) continue;
    for (const result of (whole(sets[index]) as RunReport).scenarios)
      if (!latest.has(result.name)) latest.set(result.name, { result, run: index });
  }
  return { type: 'history', runs, latest: [...latest.values()] };
}

/** Reads the named files and folders, and merges shards. A bad file in a folder is passed to `warn` and skipped. */
export function collectReports(names: readonly string[], warn: (message: string) => void): Collection {
  const sets = shardSets(names.flatMap((name) => foundAt(name, warn)));
  const typeOf = ([{ document }]: Found[]): string => document.type;
  const newest = new Map(sets.map((set) => [typeOf(set), set]));
  const runs = sets.filter((set) => typeOf(set) === 'run');
  const others = sets.filter((set) => typeOf(set) !== 'run');
  const shown = others.filter((set) => set[0].isNamed || newest.get(typeOf(set)) === set);
  if (shown.length < others.length)
    warn(`Only runs make a history. Older reports of other types that were left out: ${others.length - shown.length}.`);
  return { documents: [...runs.slice(-1), ...shown].map(whole), history: runs.length > 1 ? historyOf(runs) : null };
}
