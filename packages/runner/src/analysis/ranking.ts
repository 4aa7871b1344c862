import type { Readings } from '../model/readings.js';
import type { Objective } from '../model/vocabulary.js';
import { estimateOf, median, ratioOf } from './intervals.js';

/** Closer than this is a tie, however sure the measurement. */
export const TIE_RATIO = 1.05;
/** Shorter pauses are lost in the clock's own cost, so they all count as this long. */
const PAUSE_FLOOR_NS = 1000;
/** How far a weighing may be off. */
const BYTES_JITTER = 0.25;

/** A candidate's cost at one size, under the scenario's objective. */
export interface Standing {
  readonly readings: Readings;
  readonly id: string;
  readonly samples: readonly number[];
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export function standingOf(readings: Readings, size: number, objective: Objective): Standing | undefined {
  const cell = readings.cells.get(size);
  if (cell === undefined || cell.samples.length === 0 || readings.failure !== null) return undefined;
  const { id } = readings.info;
  if (objective === 'memory') {
    if (cell.bytesPerElement === null) return undefined;
    const value = Math.max(BYTES_JITTER, cell.bytesPerElement);
    return { readings, id, samples: [value], value, low: value - BYTES_JITTER, high: value + BYTES_JITTER };
  }
  const samples = objective === 'time' ? cell.samples : cell.pauseSamples.map((ns) => Math.max(PAUSE_FLOOR_NS, ns));
  if (samples.length === 0) return undefined;
  if (samples.length > 2) {
    const { value, low, high } = estimateOf(samples);
    return { readings, id, samples, value, low: low!, high: high! };
  }
  // One or two processes say nothing of the spread, so assume what a busy machine shows.
  const spread = samples.length === 1 ? 1.5 : 1.25;
  return {
    readings,
    id,
    samples,
    value: median(samples),
    low: Math.min(...samples) / spread,
    high: Math.max(...samples) * spread,
  };
}

/** Whether `a` costs at least 5% less than `b`, and their intervals do not overlap. Anything else is a tie. */
export function beats(a: Standing, b: Standing): boolean {
  return b.value >= a.value * TIE_RATIO && a.high < b.low;
}

export interface Ranking {
  /** The eligible candidates, cheapest first. */
  readonly standings: readonly Standing[];
  /** Those that no other beats, cheapest first. */
  readonly tied: readonly Standing[];
  readonly winner: Standing;
}

/** Ranks the candidates at one size. A tie goes to a builtin, and failing that to what the code uses now. */
export function rankAt(
  field: readonly Readings[],
  size: number,
  objective: Objective,
  current: string | null,
): Ranking | undefined {
  const standings = field
    .flatMap((readings) => (readings.exclusion === null ? (standingOf(readings, size, objective) ?? []) : []))
    .sort((a, b) => a.value - b.value);
  const tied = standings.filter((standing) => !standings.some((other) => beats(other, standing)));
  const builtins = tied.filter(({ readings }) => readings.info.source === 'builtin');
  const preferred = builtins.length > 0 ? builtins : tied;
  return tied.length === 0
    ? undefined
    : { standings, tied, winner: preferred.find(({ id }) => id === current) ?? preferred[0] };
}

/** Whether more samples could hardly change how the two stand. It asks for more than `beats`, since it is asked often. */
export function isSettled(leader: Standing, rival: Standing): boolean {
  if (rival.low > leader.high * 1.15) return true;
  if (Math.min(leader.samples.length, rival.samples.length) < 5) return false;
  const { low, high } = ratioOf(rival.samples, leader.samples, 0.99);
  return high! < TIE_RATIO || (low! > TIE_RATIO && beats(leader, rival));
}
