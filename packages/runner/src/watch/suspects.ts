// Turns a recording into the places that are worth a measurement, best first.
import type { Hotspot, Observation, Place } from '../documents/recording.js';
import type { Recording, Sighting } from './collect.js';
import { IDIOMS, type IdiomName } from './idioms.js';
import type { Located, Places } from './places.js';
import { growsQuadratically, idiomOf, sizesOf } from './recognise.js';

/** Below either of these, a cure would be lost in the noise of the next run. */
const LEAST_SHARE = 0.05;
const LEAST_MS = 15;
const MOST_HOTSPOTS = 5;

/** One line that shows an idiom. */
export interface Lead {
  readonly sighting: Sighting;
  readonly idiom: IdiomName;
  readonly observation: Observation;
  readonly ms: number;
}

/** The lines that one change would cure. The first is the one to name. */
export interface Suspect {
  readonly leads: readonly Lead[];
  readonly ms: number;
  readonly timeShare: number;
  /** The size at which the time was spent. */
  readonly size: number;
  /** The calls of the first line on a large collection. */
  readonly calls: number;
  readonly isCostly: boolean;
  readonly isQuadratic: boolean;
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (groups.get(keyOf(item))?.push(item) === undefined) groups.set(keyOf(item), [item]);
  return groups;
}

const plain = ({ isSilenced: _, ...place }: Located): Place => place;
const collectionOf = ({ loaded, site }: Sighting): string => `${site.name}:${loaded.file}`;

/** A queue in a package is often drained from a callback. Then whoever filled it is the caller. */
function callerOf(sighting: Sighting, kin: readonly Sighting[], places: Places): Place | null {
  const feeds = kin.filter(({ site }) => site.form === 'feed');
  const { callers = [] } =
    [sighting, ...sighting.parts, ...feeds].map(({ tally }) => tally).find((tally) => tally.callers.length > 0) ?? {};
  const [commonest] = [...grouped(callers, String).values()].sort((a, b) => b.length - a.length);
  return commonest ? plain(places.ofFrame(commonest[0], null)) : null;
}

const PRIORITY_QUEUE: readonly IdiomName[] = ['sort', 'sorted-insert', 'least'];

function haveOneCure(a: Lead, b: Lead): boolean {
  const [one, other] = [a.sighting.site, b.sighting.site];
  if (a.sighting.loaded.file !== b.sighting.loaded.file) return false;
  const isSameName = one.name !== null && one.name === other.name;
  const isSamePattern = a.observation.pattern === b.observation.pattern;
  if (one.scope === other.scope)
    return isSameName || (isSamePattern && (one.scope > 0 || a.observation.line === b.observation.line));
  const drains = ({ idiom }: Lead): boolean => idiom === 'shift' || idiom === 'splice';
  const ranks = ({ idiom }: Lead): boolean => PRIORITY_QUEUE.includes(idiom);
  const isCache = isSamePattern && a.observation.pattern === 'map-as-queue';
  return isSameName && (isCache || (ranks(a) && drains(b)) || (ranks(b) && drains(a)));
}

/** The line whose cure also cures the others: ranking before draining, and removing before finding what to remove. */
function namedFirst(group: readonly Lead[]): Lead[] {
  const [costliest] = group;
  const ranking = group.find(({ idiom, ms }) => PRIORITY_QUEUE.includes(idiom) && ms > costliest.ms / 10);
  const removal = group.find(
    ({ idiom, sighting }) => idiom === 'remove-found' && sighting.site.name === costliest.sighting.site.name,
  );
  const first = ranking ?? removal ?? costliest;
  return [first, ...group.filter((lead) => lead !== first)];
}

export function suspectsIn({ sightings, busyMs }: Recording, places: Places): Suspect[] {
  const active = sightings.filter((each) => sizesOf(each).large > 0 || each.tally.callers.length > 0);
  const byCollection = grouped(active, collectionOf);
  const leads: Lead[] = [];
  for (const sighting of active) {
    const { loaded, site, tally, parts } = sighting;
    const kin = byCollection.get(collectionOf(sighting))!;
    const idiom = idiomOf(
      sighting,
      kin.filter((other) => other.site.scope === site.scope),
    );
    if (idiom === null) continue;
    const place = places.ofSite(loaded, site.at, site.function);
    if (place.isSilenced) continue;
    const ms = [...parts].reduce((sum, part) => sum + part.tally.ms, tally.ms);
    const sizes = sizesOf(sighting);
    const observation: Observation = {
      ...plain(place),
      pattern: IDIOMS[idiom].pattern,
      calls: tally.calls || sizes.calls,
      size: { mean: Number((sizes.sizeSum / sizes.sized).toFixed(1)), max: sizes.sizeMax },
      timeShare: Math.min(1, ms / busyMs),
      caller: /[\\/]node_modules[\\/]/.test(loaded.file) ? callerOf(sighting, kin, places) : null,
    };
    leads.push({ sighting, idiom, observation, ms });
  }
  const groups: Lead[][] = [];
  for (const lead of leads.sort((a, b) => b.ms - a.ms)) {
    if (groups.find((group) => group.some((other) => haveOneCure(lead, other)))?.push(lead) === undefined)
      groups.push([lead]);
  }
  return groups
    .map(namedFirst)
    .map((group): Suspect => {
      const ms = group.reduce((sum, lead) => sum + lead.ms, 0);
      const [{ sighting, idiom }] = group;
      const sizes = sizesOf(sighting);
      return {
        leads: group,
        ms,
        timeShare: Math.min(1, ms / busyMs),
        size: Math.round(sizes.ms > 0 ? sizes.sizeMs / sizes.ms : sizes.sizeMax),
        calls: Math.max(sighting.tally.large, sizes.large),
        isCostly: ms >= Math.max(LEAST_MS, LEAST_SHARE * busyMs),
        isQuadratic: growsQuadratically(sighting, idiom),
      };
    })
    .sort((a, b) => b.ms - a.ms);
}

export function hotspotsIn({ profile, files }: Recording, places: Places): Hotspot[] {
  const spots = profile.lines
    .toSorted((a, b) => b.ms - a.ms)
    .slice(0, 200)
    .map(({ frame, function: name, firstLine, ms }) => {
      const [file, line] = frame;
      // V8 may give the line of a function that it inlined, from another file too.
      const isInside = line >= firstLine && line <= (files.get(file)?.lastLines[firstLine] ?? firstLine);
      return { ...plain(places.ofFrame(isInside ? frame : [file, firstLine, 0], name || null)), ms };
    });
  return [...grouped(spots, ({ file, line }) => `${line}:${file}`).values()]
    .map((same) => {
      const { ms: _, ...place } = same[0];
      return { ...place, timeShare: Math.min(1, same.reduce((sum, { ms }) => sum + ms, 0) / profile.busyMs) };
    })
    .filter(({ timeShare }) => timeShare >= 0.01)
    .sort((a, b) => b.timeShare - a.timeShare)
    .slice(0, MOST_HOTSPOTS);
}
