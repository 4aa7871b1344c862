import type { Estimate } from '../base/estimate.js';
import type { Objective } from '../base/vocabulary.js';
import type { Readings } from '../engine/samples.js';
import { estimateOf, median, ratioOf } from '../stats/intervals.js';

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
  /** The round of each sample, where samples can be paired. */
  readonly rounds: readonly number[];
  readonly value: number;
}

export function standingOf(readings: Readings, size: number, objective: Objective): Standing | undefined {
  const cell = readings.cells.get(size);
  if (cell === undefined || cell.samples.length === 0 || readings.failure !== null) return undefined;
  const { id } = readings.info;
  if (objective === 'memory') {
    if (cell.bytesPerElement === null) return undefined;
    const value = Math.max(BYTES_JITTER, cell.bytesPerElement);
    return { readings, id, samples: [value], rounds: [], value };
  }
  const samples = objective === 'time' ? cell.samples : cell.pauseSamples.map((ns) => Math.max(PAUSE_FLOOR_NS, ns));
  return samples.length === 0 ? undefined : { readings, id, samples, rounds: cell.rounds, value: median(samples) };
}

/** The cost of `top` over that of `bottom`, in each round that measured both. */
function pairedRatios(top: Standing, bottom: Standing): number[] {
  return top.samples.flatMap((sample, i) => {
    const other = bottom.samples[bottom.rounds.indexOf(top.rounds[i])];
    return other === undefined ? [] : sample / other;
  });
}

/** The cost of `top` over that of `bottom`. Taken round by round, it is free of the noise that hit both alike. */
export function ratioBetween(top: Standing, bottom: Standing, confidence = 0.95): Estimate {
  const ratios = pairedRatios(top, bottom);
  return ratios.length >= 3 ? estimateOf(ratios, confidence) : ratioOf(top.samples, bottom.samples, confidence);
}

/**
 * Whether `b` lost every round, and by so much that noise does not explain it. One wild round widens an interval even
 * when it only adds to the lead; this test is deaf to it. With a `caution` of 1, equal candidates whose rounds differ
 * by 25% pass it less than once in a hundred.
 */
function isFarBehind(a: Standing, b: Standing, caution = 1): boolean {
  const needed = (rounds: number): number => TIE_RATIO + caution * Math.min(1.5, 3 / rounds ** 2);
  const ratios = pairedRatios(b, a);
  if (ratios.length > 0 && Math.min(...ratios) > needed(ratios.length)) return true;
  // Samples from different rounds met different noise, so they never count for more than two.
  return Math.min(...b.samples) / Math.max(...a.samples) > needed(Math.min(2, a.samples.length, b.samples.length));
}

/**
 * Whether `a` costs at least 5% less than `b`, and the measurement can tell. Anything else is a tie. It asks for 98%
 * confidence where reports show 95%, because the best of several always looks a little better than it is.
 */
export function beats(a: Standing, b: Standing): boolean {
  if (a.rounds.length === 0) return b.value >= a.value * TIE_RATIO && b.value - a.value > 2 * BYTES_JITTER;
  const { value, low } = ratioBetween(b, a, 0.98);
  return value >= TIE_RATIO && (isFarBehind(a, b) || (Math.min(a.samples.length, b.samples.length) >= 3 && low! > 1));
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
  const eligible = field.flatMap((readings) =>
    readings.exclusion === null ? (standingOf(readings, size, objective) ?? []) : [],
  );
  // Medians from different rounds met different noise, so each is placed by its ratio to the most sampled one.
  const [yardstick] = eligible.toSorted((a, b) => b.samples.length - a.samples.length || a.value - b.value);
  const standings = eligible
    .map((standing) => ({ standing, place: ratioBetween(standing, yardstick).value }))
    .sort((a, b) => a.place - b.place)
    .map(({ standing }) => standing);
  const tied = standings.filter((standing, i) => !standings.slice(0, i).some((other) => beats(other, standing)));
  const builtins = standings.filter(({ readings }) => readings.info.source === 'builtin');
  // Ties do not chain: one that ties with the leader may also tie with a builtin that the leader beats.
  const worthwhile = tied.filter((each) => each.id === current || builtins.every((builtin) => beats(each, builtin)));
  const preferred =
    [builtins.filter((builtin) => tied.includes(builtin)), worthwhile].find(({ length }) => length > 0) ?? tied;
  // Among near equals the order of listing decides, so that the advice does not change from run to run.
  const [steady] = eligible.filter(
    (standing) => preferred.includes(standing) && ratioBetween(standing, preferred[0]).value < TIE_RATIO,
  );
  return steady && { standings, tied, winner: preferred.find(({ id }) => id === current) ?? steady };
}

/** Whether more samples could hardly change how the two stand. It asks for more than `beats`, since it is asked often. */
export function isSettled(leader: Standing, rival: Standing): boolean {
  const rounds = pairedRatios(rival, leader).length;
  if (isFarBehind(leader, rival, 1.5)) return true;
  if (rounds < 4) return false;
  const { low, high } = ratioBetween(rival, leader, 0.995);
  return high! < TIE_RATIO || low! > TIE_RATIO;
}
