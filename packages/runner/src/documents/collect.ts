// Files and folders of saved reports -> what `report` shows.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/errors.js';
import { printable } from '../base/quote.js';
import { entryAt } from '../scenario/draft.js';
import { lastinglyNamed } from './by-runtime.js';
import { type History, isTracked, scenarioName, type Tracked } from './history.js';
import { mergeShards, shardSets } from './merge.js';
import { inCommitOrder } from './order.js';
import { readDocument } from './read.js';
import type { AnyDocument } from './schemas.js';

interface Found {
  readonly path: string;
  /** Whether the user named this very file. Otherwise `document` may be thinned. */
  readonly isNamed: boolean;
  readonly document: AnyDocument;
}

export interface Collection {
  /** The run that was measured last, then the last of each other type, and the comparisons and recordings that were named. */
  readonly documents: readonly AnyDocument[];
  /** One for each type of which there are several, if it holds costs. */
  readonly histories: readonly History[];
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

/** A document's results, each under the name that a history knows it by, and the field that holds them. */
function resultsOf(document: Tracked): { field: string; results: { name: string; result: unknown }[] } {
  if (document.type === 'run')
    return {
      field: 'scenarios',
      results: document.scenarios.map((result) => ({ name: scenarioName(result), result })),
    };
  const [field, results] =
    document.type === 'bench' ? ['benchmarks', document.benchmarks] : ['subjects', document.subjects];
  return { field, results: results.map((result) => ({ name: result.id, result })) };
}

function historyOf(sets: readonly Found[][]): History {
  const runs = sets.map((set) => lastinglyNamed(mergeShards(set.map(({ document }) => document)) as Tracked));
  const newest: { name: string; result: unknown; run: number }[] = [];
  const known = new Set<string>();
  const isNew = ({ name }: { name: string }): boolean => !known.has(name);
  for (let run = runs.length - 1; run >= 0; run--) {
    if (!resultsOf(runs[run]).results.some(isNew)) continue;
    // A benchmark has a result for each size, and all come from the same run.
    for (const one of resultsOf(lastinglyNamed(whole(sets[run]) as Tracked)).results.filter(isNew)) {
      newest.push({ ...one, run });
      known.add(one.name);
    }
  }
  const last = runs[runs.length - 1];
  const latest = { ...last, [resultsOf(last).field]: newest.map(({ result }) => result) };
  return { type: 'history', runs, latest, sources: newest.map(({ name, run }) => ({ name, run })) };
}

/**
 * Reads the named files and folders, and merges shards. A bad file in a folder is passed to `warn` and skipped.
 * The repository around `cwd`, if there is one, orders the commits.
 */
export function collectReports(names: readonly string[], cwd: string, warn: (message: string) => void): Collection {
  const sets = shardSets(names.flatMap((name) => foundAt(name, warn)));
  const documentOf = ([{ document }]: Found[]): AnyDocument => document;
  const typeOf = (set: Found[]): string => documentOf(set).type;
  const newest = new Map(sets.map((set) => [typeOf(set), set]));
  const shown = sets
    .filter((set) => newest.get(typeOf(set)) === set || (set[0].isNamed && !isTracked(documentOf(set))))
    .sort((a, b) => Number(typeOf(b) === 'run') - Number(typeOf(a) === 'run'));
  const leftOut = sets.filter((set) => !isTracked(documentOf(set)) && !shown.includes(set)).length;
  if (leftOut > 0)
    warn(
      `Only what run, bench and complexity measure makes a history. Older reports of other types that were left out: ${leftOut}.`,
    );
  const histories = shown
    .filter((set) => isTracked(documentOf(set)))
    .map((last) => sets.filter((set) => typeOf(set) === typeOf(last)))
    .filter(({ length }) => length > 1)
    .map((own) => historyOf(inCommitOrder(own, documentOf, cwd)));
  return { documents: shown.map(whole), histories };
}

/** The documents, with a history in the place of each that has one. */
export function withHistories({ documents, histories }: Collection): (AnyDocument | History)[] {
  return documents.map((document) => histories.find(({ latest }) => latest.type === document.type) ?? document);
}
