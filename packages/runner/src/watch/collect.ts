// Reads what the program's threads wrote, and adds it up.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Counts, LoadedFile, Profile, Site, Tally } from './protocol.cjs';

/** A site with what it did in all threads. */
export interface Sighting {
  readonly loaded: LoadedFile;
  readonly site: Site;
  readonly tally: Tally;
  /** The sites whose time counts towards this one. */
  readonly parts: Set<Sighting>;
}

export interface Recording {
  readonly processes: number;
  readonly threads: number;
  readonly files: ReadonlyMap<string, LoadedFile>;
  readonly sightings: readonly Sighting[];
  readonly busyMs: number;
  /** The recorder's own time, in the thread where that was longest. */
  readonly overheadMs: number;
  readonly profile: Pick<Profile, 'busyMs' | 'lines'>;
}

const SUMS = ['calls', 'sized', 'sizeSum', 'large', 'ms', 'sizeMs', 'judged'] as const;
const EVIDENCE = ['known', 'descended', 'resized', 'fed', 'keptMost', 'keptFew', 'visits'] as const;

function emptyTally(index: number): Tally {
  const zeros = Object.fromEntries([...SUMS, ...EVIDENCE].map((name) => [name, 0]));
  return { ...zeros, index, sizeMax: 0, callers: [] } as unknown as Tally;
}

/** A thread that was killed, or is still running, may leave a file empty or a line unfinished. */
function linesOf<Line>(path: string, most?: number): Line[] {
  return (existsSync(path) ? readFileSync(path, 'utf8') : '').split('\n', most).flatMap((line) => {
    try {
      return [JSON.parse(line) as Line];
    } catch {
      return [];
    }
  });
}

export function collect(folder: string): Recording {
  const files = new Map<string, LoadedFile>();
  const sightings = new Map<string, Sighting>();
  const profile: Recording['profile'] = { busyMs: 0, lines: [] };
  const totals = { processes: 0, threads: 0, busyMs: 0, overheadMs: 0 };
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.counts'))) {
    const stem = join(folder, name.slice(0, -'.counts'.length));
    const [counts] = linesOf<Counts>(`${stem}.counts`, 1);
    const [sampled] = linesOf<Profile>(`${stem}.profile`, 1);
    const loadedFiles = linesOf<LoadedFile>(`${stem}.files`);
    if (counts === undefined) continue;
    const byIndex = new Map<number, Sighting>();
    for (const loaded of loadedFiles) {
      files.set(loaded.file, loaded);
      for (const site of loaded.sites) {
        const key = `${site.index - loaded.sites[0].index}:${site.at}:${loaded.file}`;
        if (!sightings.has(key)) sightings.set(key, { loaded, site, tally: emptyTally(site.index), parts: new Set() });
        byIndex.set(site.index, sightings.get(key)!);
      }
      for (const { index, partOf } of loaded.sites) byIndex.get(partOf ?? -1)?.parts.add(byIndex.get(index)!);
    }
    for (const part of counts.tallies) {
      const sum = byIndex.get(part.index)?.tally;
      if (sum === undefined) continue;
      for (const field of [...SUMS, ...EVIDENCE]) sum[field] += part[field];
      sum.sizeMax = Math.max(sum.sizeMax, part.sizeMax);
      sum.callers.push(...part.callers);
    }
    const waitedMs = loadedFiles.reduce((sum, loaded) => sum + loaded.waitedMs, 0);
    const inSitesMs = counts.tallies.reduce((sum, { ms }) => sum + ms, 0);
    totals.threads++;
    if (counts.isMainThread) totals.processes++;
    totals.busyMs += Math.max(inSitesMs, counts.activeMs - counts.ownMs);
    totals.overheadMs = Math.max(totals.overheadMs, counts.ownMs + waitedMs);
    profile.busyMs += sampled?.busyMs ?? 0;
    profile.lines.push(...(sampled?.lines ?? []));
  }
  return { ...totals, files, sightings: [...sightings.values()], profile };
}
