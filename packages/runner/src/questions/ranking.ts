// How candidates stand against each other at one size.
import type { Estimate } from '../base/estimate.js';
import type { Objective } from '../base/vocabulary.js';
import type { CandidateBenchmark } from '../engine/benchmarks.js';
import type { Results } from '../engine/samples.js';
import { estimateOf, median, ratioOf } from '../stats/intervals.js';

/** A smaller lead is no win, however sure the measurement. */
export const LEAST_LEAD = 1.05;
/** Two candidates tie when their 95% interval lies within this factor. */
export const TIE_WIDTH = 1.1;
/** Shorter pauses are lost in the clock's own cost, so they all count as this long. */
const PAUSE_FLOOR_NS = 1000;
/** How far a weighing may be off. */
const BYTES_JITTER = 0.25;

/** What has been measured of a candidate. */
export type Measured = Results<CandidateBenchmark>;

/** The candidates of one scenario, in their order of listing, and what they are judged by. */
export interface Race {
  readonly candidates: readonly Measured[];
  readonly sizes: readonly number[];
  readonly objective: Objective;
  readonly current: string | null;
}

/** A candidate's cost at one size, under the scenario's objective. */
export interface Standing {
  readonly measured: Measured;
  readonly id: string;
  readonly samples: readonly number[];
  /** The round of each sample. A weighing is exact, and has none. */
  readonly rounds: readonly number[];
  readonly value: number;
  /** Whether the true cost may be higher. */
  readonly isLowerBound: boolean;
}

export function isBuiltin({ benchmark }: Measured): boolean {
  return benchmark.info.source === 'builtin';
}

export function standingOf(measured: Measured, size: number, objective: Objective): Standing | undefined {
  const point = measured.points.get(size);
  if (point === undefined || point.times.length === 0 || measured.failure !== null) return undefined;
  const { id } = measured.benchmark;
  if (objective === 'memory') {
    if (point.bytes === null) return undefined;
    const value = Math.max(BYTES_JITTER, point.bytes);
    return { measured, id, samples: [value], rounds: [], value, isLowerBound: false };
  }
  const taken = objective === 'time' ? measured.timesAt(size) : point.pauses;
  if (taken.length === 0) return undefined;
  const samples = taken.map(({ ns }) => (objective === 'time' ? ns : Math.max(PAUSE_FLOOR_NS, ns)));
  const rounds = taken.map(({ round }) => round);
  return { measured, id, samples, rounds, value: median(samples), isLowerBound: taken[0].isLowerBound ?? false };
}

/** The cost of `top` over that of `bottom`, in each round that measured both. */
export function pairedRatios(top: Standing, bottom: Standing): number[] {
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
 * when it only adds to the lead; this test is deaf to it. Equal candidates whose rounds differ by 25% pass it about
 * once in 1,000 times at each count of rounds. One round has to show more, as a process can be disturbed throughout.
 */
function isFarBehind(a: Standing, b: Standing): boolean {
  const needed = (rounds: number): number => (rounds === 1 ? 2.5 : Math.max(LEAST_LEAD, 1 + 1.3 / rounds ** 1.15));
  const ratios = pairedRatios(b, a).sort((x, y) => x - y);
  if (ratios[0] > needed(ratios.length)) return true;
  // One disturbed round does not undo a still wider lead in two others, or in three if it went the other way.
  if (ratios.length > (ratios[0] > 1 ? 2 : 3) && ratios[1] > 1.1 * needed(ratios.length - 1)) return true;
  // Samples from different rounds met different noise, so they never count for more than two.
  return Math.min(...b.samples) / Math.max(...a.samples) > needed(Math.min(2, a.samples.length, b.samples.length));
}

/**
 * Whether `a` costs at least 5% less than `b`, and the measurement can tell. It asks for 99.5% confidence where reports
 * show 95%, because it is asked at several counts of rounds, and the best of several looks a little better than it is.
 */
export function beats(a: Standing, b: Standing): boolean {
  if (a.rounds.length === 0) return b.value >= a.value * LEAST_LEAD && b.value - a.value > 2 * BYTES_JITTER;
  // A part of a tape cannot be shown to be cheaper than the whole of one.
  if (a.isLowerBound && !b.isLowerBound) return false;
  const { value, low } = ratioBetween(b, a, 0.995);
  return value >= LEAST_LEAD && (isFarBehind(a, b) || (Math.min(a.samples.length, b.samples.length) >= 3 && low! > 1));
}

/** Whether the measurement shows the two to be close. */
export function ties(a: Standing, b: Standing): boolean {
  if (beats(a, b) || beats(b, a)) return false;
  if (a.rounds.length === 0) return true;
  const { low, high } = ratioBetween(a, b);
  const isFair = Math.min(a.samples.length, b.samples.length) >= 3 && a.isLowerBound === b.isLowerBound;
  return isFair && low! > 1 / TIE_WIDTH && high! < TIE_WIDTH;
}

/** The fixed rule among near equals, the lowest first: a builtin, what the code uses now, the order of listing. */
function precedenceOf({ measured, id }: Standing, { candidates, current }: Omit<Race, 'sizes'>): number {
  return (isBuiltin(measured) ? 0 : 2) + (id === current ? 0 : 1) + candidates.indexOf(measured) / candidates.length;
}

/** Whether the advice stands however an undecided race ends: the rival would lose a tie, and is at most a little better. */
export function isHarmless(rival: Standing, winner: Standing, race: Race): boolean {
  const hasClaim = rival.id === race.current || precedenceOf(rival, race) < precedenceOf(winner, race);
  const { value, low } = ratioBetween(rival, winner, 0.9);
  // One that measured far worse is quickly beaten, which is clearer to read.
  return !hasClaim && pairedRatios(rival, winner).length >= 2 && low! > 1 / TIE_WIDTH && value < TIE_WIDTH ** 3;
}

export interface Ranking {
  /** The eligible candidates, cheapest first. */
  readonly standings: readonly Standing[];
  /** Those that no other beats, cheapest first: the winner, and those that are tied or undecided against it. */
  readonly unbeaten: readonly Standing[];
  readonly winner: Standing;
  readonly tied: readonly Standing[];
  readonly undecided: readonly Standing[];
  /** Those that the fixed rule would choose if they beat every builtin, with the builtins that they are undecided against. */
  readonly claims: readonly Standing[];
}

/** Ranks the candidates at one size. Among those that measured about as well as the best, a fixed rule chooses, so that the advice repeats. */
export function rankAt(race: Omit<Race, 'sizes'>, size: number): Ranking | undefined {
  const { candidates, objective, current } = race;
  const eligible = candidates.flatMap((each) =>
    each.benchmark.exclusion === null ? (standingOf(each, size, objective) ?? []) : [],
  );
  if (eligible.length === 0) return undefined;
  // Medians from different rounds met different noise, so each is placed by its ratio to the most sampled one.
  const [yardstick] = eligible.toSorted((a, b) => b.samples.length - a.samples.length || a.value - b.value);
  const standings = eligible
    .map((standing) => ({ standing, place: ratioBetween(standing, yardstick).value }))
    .sort((a, b) => a.place - b.place)
    .map(({ standing }) => standing);
  const unbeaten = standings.filter((standing, i) => !standings.slice(0, i).some((other) => beats(other, standing)));
  const best = unbeaten.find(({ isLowerBound }) => !isLowerBound) ?? unbeaten[0];
  const near = eligible.filter(
    (each) =>
      unbeaten.includes(each) &&
      each.isLowerBound === best.isLowerBound &&
      (ties(each, best) || ratioBetween(each, best).value < TIE_WIDTH),
  );
  const builtins = standings.filter(({ measured }) => isBuiltin(measured));
  const unbeatenBy = (each: Standing): Standing[] => builtins.filter((builtin) => !beats(each, builtin));
  // Ties do not chain: one that ties with the best may also tie with a builtin that the best beats.
  const worthwhile = near.filter(
    (each) => each.id === current || builtins.includes(each) || unbeatenBy(each).length === 0,
  );
  const [winner] = (worthwhile.length > 0 ? worthwhile : near).sort(
    (a, b) => precedenceOf(a, race) - precedenceOf(b, race),
  );
  const rivals = unbeaten.filter((each) => each !== winner && !beats(winner, each));
  const tied = rivals.filter((each) => ties(winner, each));
  const claims = near
    .filter((each) => precedenceOf(each, race) < precedenceOf(winner, race))
    .flatMap((each) => {
      const left = unbeatenBy(each);
      return left.some((builtin) => ties(each, builtin)) ? [] : [each, ...left];
    });
  return { standings, unbeaten, winner, tied, undecided: rivals.filter((each) => !tied.includes(each)), claims };
}

/** What the advice may be stated against, by preference: the current container, the best builtin, the best rival. */
export function baselinesOf({ candidates, current }: Race, ranking: Ranking): Measured[] {
  const { standings, winner } = ranking;
  const inUse = candidates.find((each) => each.benchmark.id === current && each !== winner.measured);
  const rival = standings.find((standing) => standing !== winner)?.measured;
  return [inUse, builtinRivalOf(ranking), rival].filter((each) => each !== undefined);
}

/** The best builtin, unless the winner is one itself. */
export function builtinRivalOf({ standings, winner }: Ranking): Measured | undefined {
  return isBuiltin(winner.measured) ? undefined : standings.find(({ measured }) => isBuiltin(measured))?.measured;
}
