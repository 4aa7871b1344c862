// Where the time went, and how much of it went where repeated work could not have been seen.
import type { Hotspot, RecordingReport, Unbounded } from '../documents/recording.js';
import { plain } from './blame.js';
import type { Recording } from './collect.js';
import { grouped } from './leads.js';
import type { Places } from './places.js';
import type { Profile } from './protocol.cjs';

const MOST_HOTSPOTS = 5;
/** A collection is worth naming from this share of the heap, and this many bytes. */
const LEAST_HELD = { share: 0.2, bytes: 8e6 } as const;

/** The profile's costliest lines, in order. */
export function hotLinesIn({ profile, files }: Recording): (Profile['lines'][number] & { lastLine: number })[] {
  return profile.lines
    .toSorted((a, b) => b.ms - a.ms)
    .slice(0, 200)
    .map((each) => {
      const [[file, line], { firstLine }] = [each.frame, each];
      const lastLine = files.get(file)?.lastLines[firstLine] ?? firstLine;
      // V8 may give the line of a function that it inlined, from another file too.
      return { ...each, lastLine, frame: line >= firstLine && line <= lastLine ? each.frame : [file, firstLine, 0] };
    });
}

export function hotspotsIn(recording: Recording, places: Places): Hotspot[] {
  const { profile } = recording;
  const spots = hotLinesIn(recording).map(({ frame, function: name, ms }) => ({
    ...plain(places.ofFrame(frame, name || null)),
    ms,
  }));
  return [...grouped(spots, ({ file, line }) => `${line}:${file}`).values()]
    .map((same) => {
      const { ms: _, ...place } = same[0];
      return { ...place, timeShare: Math.min(1, same.reduce((sum, { ms }) => sum + ms, 0) / profile.busyMs) };
    })
    .filter(({ timeShare }) => timeShare >= 0.01)
    .sort((a, b) => b.timeShare - a.timeShare)
    .slice(0, MOST_HOTSPOTS);
}

export function unboundedIn({ growths }: Recording, places: Places): Unbounded[] {
  const found = growths
    .filter(({ wasRead, heapShare, bytes }) => !wasRead && heapShare >= LEAST_HELD.share && bytes >= LEAST_HELD.bytes)
    .sort((a, b) => b.bytes - a.bytes)
    .flatMap(({ loaded, site, size, bytes, heapShare }) => {
      const place = places.ofSite(loaded, site.at, site.function);
      return place.isSilenced ? [] : [{ ...plain(place), collection: site.name, size, bytes, heapShare }];
    });
  return [...grouped(found, ({ file, collection }) => `${collection}:${file}`).values()].map(([first]) => first);
}

/** The files that ran without probes, those that took most time first. */
export function skippedIn(
  { files, profile }: Recording,
  places: Places,
): (RecordingReport['watched']['skipped'][number] & { ms: number })[] {
  const times = new Map([...files.values()].filter(({ skipped }) => skipped !== null).map(({ file }) => [file, 0]));
  for (const { frame, ms } of profile.lines)
    if (files.get(frame[0])?.skipped !== null) times.set(frame[0], (times.get(frame[0]) ?? 0) + ms);
  return [...times]
    .sort((a, b) => b[1] - a[1])
    .map(([file, ms]) => ({
      file: places.shown(file),
      reason: files.get(file)?.skipped ?? 'loaded out of the recorder’s reach',
      ms,
    }));
}

/** The shares of the busy time that were not watched, by what they went to. Files that were to be ignored do not count. */
export function unseenIn(recording: Recording, places: Places): [where: string, share: number][] {
  const { profile, sightings, busyMs, silentMs } = recording;
  const total = (times: readonly number[]): number => times.reduce((sum, ms) => sum + ms, 0) / Math.max(1, busyMs);
  // The profiler knows no file for these, but their probes do.
  const probedMs = sightings
    .filter(({ loaded }) => loaded.generated || loaded.isRenamed)
    .reduce((most, { tally }) => Math.max(most, tally.ms), 0);
  const blind = sightings
    .filter(({ tally }) => tally.blindMs > 0 && tally.calls >= 50)
    .sort((a, b) => b.tally.blindMs - a.tally.blindMs);
  const example = blind[0] && places.ofSite(blind[0].loaded, blind[0].site.at, null);
  return [
    [
      'went to files without probes',
      total(skippedIn(recording, places).flatMap(({ reason, ms }) => (reason === 'ignored' ? [] : ms))),
    ],
    ['went to code from eval or WebAssembly', total([Math.max(0, profile.filelessMs - probedMs)])],
    [
      `went to collections that the recorder cannot read, as at ${example?.file}:${example?.line}`,
      example?.isSilenced ? 0 : total(blind.map(({ tally }) => tally.blindMs)),
    ],
    ['came after the last figures were saved, before the program was stopped', total([silentMs])],
  ];
}
