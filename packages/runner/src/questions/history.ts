// Finds the changes in a timeline. A run is compared only with runs that are alike: see `likenessOf`.
import { grouped } from '../base/quote.js';
import { COSTS, type Cost, type CostEvent, type HistoryEvent, likenessOf } from '../documents/history.js';
import { adviceChange } from '../documents/undecided.js';
import { type ChangePoint, differenceOf, exactChanges, noisyChanges, type Point } from '../stats/change-points.js';
import { median } from '../stats/intervals.js';
import type { Entry, Figures } from './timelines.js';

/** One cost of one candidate, in runs that are alike. */
interface Track {
  readonly candidate: string;
  readonly isBuiltin: boolean;
  /** By the places of their entries, in order. */
  readonly points: Map<number, Point>;
}

const DEFAULT_THRESHOLD = 0.05;

/** What a line of a history is called. */
export function lineName({ id, size }: Figures): string {
  return size ? `${id} at ${grouped(size)}` : id;
}

function pointOf({ time, samples, steps, bytes }: Figures, cost: Cost): Point | null {
  if (cost === 'time') return time?.value && samples.length > 0 ? { value: time.value, samples } : null;
  const value = cost === 'steps' ? steps : bytes;
  return value ? { value, samples: [value] } : null;
}

function tracksOf(entries: readonly Entry[], cost: Cost): Track[] {
  const tracks = new Map<string, Track>();
  for (const [place, { environment, workload, figures }] of entries.entries()) {
    const likeness = `${workload} ${likenessOf(environment)[cost]}`;
    for (const one of figures) {
      const point = pointOf(one, cost);
      if (point === null) continue;
      const candidate = lineName(one);
      const key = `${likeness} ${cost === 'steps' && one.stepOperations} ${candidate}`;
      if (!tracks.has(key)) tracks.set(key, { candidate, isBuiltin: one.isBuiltin, points: new Map() });
      tracks.get(key)!.points.set(place, point);
    }
  }
  return [...tracks.values()];
}

/** The entries that stand for the old level and the new. A drift may run to the very end, so its outer runs help. */
function sidesOf({ start, from, to, end }: ChangePoint, places: readonly number[]): [number[], number[]] {
  const inward = Math.floor((to - from) / 4);
  return [places.slice(start, from + inward + 1), places.slice(to - inward, end + 1)];
}

/** Whether the builtins made a change too, and whether that accounts for it. */
function builtinsPart(
  track: Track,
  [before, after]: readonly number[][],
  builtins: readonly Track[],
  factor: number,
): Pick<CostEvent, 'builtins' | 'excuse'> {
  const logMove = ({ points }: Track): number => {
    const [was, is] = [before, after].map((side) => side.flatMap((place) => points.get(place)?.value ?? []));
    return Math.log(median(is) / median(was));
  };
  const witnesses = builtins.filter((builtin) => !Number.isNaN(logMove(builtin)));
  const move = median(witnesses.map(logMove));
  const ratio = move / logMove(track) >= 0.5 ? Math.exp(move) : null;
  if (track.isBuiltin) return { builtins: ratio, excuse: 'builtins' };
  if (ratio === null) return { builtins: null, excuse: null };
  const scaled = (side: readonly number[], by: number): Point[] =>
    side.map((place) => {
      const { value, samples } = track.points.get(place)!;
      return { value: value / by, samples: samples.map((sample) => sample / by) };
    });
  // A busy machine slows no two containers quite alike, so what is left has to pass the threshold twice over.
  const rest = differenceOf(scaled(before, 1), scaled(after, ratio), factor ** 2, 0.95);
  const isOwn = rest ? rest.value > 1 === ratio > 1 : false;
  return { builtins: ratio, excuse: isOwn ? null : 'builtins' };
}

function isSameCode({ environment: a }: Entry, { environment: b }: Entry): boolean {
  return a.commit !== null && a.commit === b.commit && a.dirty === false && b.dirty === false;
}

function costEvents(entries: readonly Entry[], what: Cost, factor: number, confidence: number): CostEvent[] {
  const tracks = tracksOf(entries, what);
  const builtins = tracks.filter(({ isBuiltin }) => isBuiltin);
  return tracks.flatMap((track) => {
    const [places, points] = [[...track.points.keys()], [...track.points.values()]];
    const values = points.map(({ value }) => value);
    const changes = what === 'steps' ? exactChanges(values, factor) : noisyChanges(points, factor, confidence);
    return changes.map((change): CostEvent => {
      const [before, after] = [places[change.from], places[change.to]];
      // Steps and bytes do not follow the machine's load, but they do follow a new release of this tool.
      const part = builtinsPart(track, sidesOf(change, places), builtins, factor);
      return {
        what,
        candidate: track.candidate,
        ratio: change.ratio,
        before,
        after,
        runs: change.to - change.from,
        builtins: part.builtins,
        excuse: part.excuse ?? (isSameCode(entries[before], entries[after]) ? 'same-commit' : null),
      };
    });
  });
}

function eventsBetween(earlier: Entry, later: Entry, after: number): HistoryEvent[] {
  const place = { before: after - 1, after };
  const events: HistoryEvent[] = [];
  const [old, now] = [likenessOf(earlier.environment), likenessOf(later.environment)];
  if (old.time !== now.time) events.push({ ...place, what: 'machine' });
  if (earlier.workload !== later.workload) events.push({ ...place, what: 'workload' });
  const [was, is] = [earlier.recommendation, later.recommendation];
  if (was && is && adviceChange(was, is) === 'changed')
    events.push({ ...place, what: 'advice', candidate: is.candidate });
  for (const figures of later.figures) {
    const { id, size, failure, classes } = figures;
    if (failure === null && classes === undefined) continue;
    // A benchmark that fails may have no size.
    const last = earlier.figures.find((other) => other.id === id && (!size || other.size === size));
    if (failure !== null && last?.failure === null)
      events.push({ ...place, what: 'failure', candidate: lineName(figures) });
    if (classes && last?.classes?.every((one) => !classes.includes(one)) && old.steps === now.steps)
      events.push({ ...place, what: 'class', candidate: lineName(figures) });
  }
  return events;
}

/** What changed over the entries of a timeline, oldest first. */
export function historyEvents(entries: readonly Entry[]): HistoryEvent[] {
  const lines = new Set(entries.flatMap(({ figures }) => figures.map(lineName)));
  const factor = 1 + (entries[entries.length - 1].threshold ?? DEFAULT_THRESHOLD);
  // Corrected for every place where a change is looked for. A power of two lets scenarios share their t values.
  const confidence = 1 - 0.05 / 2 ** Math.ceil(Math.log2(Math.max(1, lines.size * (entries.length - 1))));
  return [
    ...entries.slice(1).flatMap((entry, i) => eventsBetween(entries[i], entry, i + 1)),
    ...COSTS.flatMap((cost) => costEvents(entries, cost, factor, confidence)),
  ].sort((a, b) => a.after - b.after);
}
