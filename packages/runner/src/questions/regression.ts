// Is the head slower than the base? Each pair is timed in lockstep, and a suspect is tried again on fresh rounds.
import type { Benchmark, Question, Round } from '../engine/benchmark.js';
import type { RoundSample, Samples } from '../engine/samples.js';
import { median, trimmedCentre } from '../stats/intervals.js';
import {
  isConfirmed,
  isResolved,
  isSuspect,
  isTried,
  LEAST_ROUNDS,
  LOOKS,
  pairedRatio,
  trialRatio,
  unconfirmed,
} from './comparison/paired.js';
import { confidenceFor, type Finding, ratioFinding, type Topic } from './comparison/verdict.js';

/** Suspects are picked after these many rounds. */
const SCREENINGS: readonly number[] = [LEAST_ROUNDS, 6, 10, 15, 22, 32, 60];
const MOST_ROUNDS: number = SCREENINGS[SCREENINGS.length - 1];
/** More steps raise a suspicion too, which is not dropped in fewer rounds than this. */
const STEP_SUSPECT_ROUNDS: number = SCREENINGS[1];

export type TimedMetric = 'time' | 'pause';

/** The base and the head of one candidate or subject. */
export interface Pair {
  readonly topic: Topic;
  readonly base: Benchmark;
  readonly head: Benchmark;
  readonly sizes: readonly number[];
  /** The sizes at which to count steps. Default: all. */
  readonly counted?: readonly number[];
  /** Sizes at which the head is already known to take more steps. */
  readonly dearer?: readonly number[];
}

export interface Lockstep {
  readonly pairs: readonly Pair[];
  readonly metrics: readonly TimedMetric[];
  /** How each round is taken. */
  readonly round: Pick<Round, 'metrics' | 'pace' | 'repeats' | 'warmSizes'> & { readonly allowanceMs: number };
  /** The most rounds, apart from those that try a suspect. */
  readonly maxRounds: number;
  /** In the whole check: how many times are compared, and in how many questions. */
  readonly comparisons: number;
  readonly parts: number;
}

/** One pair's rounds at one size. */
interface Series {
  readonly pair: Pair;
  readonly size: number;
  readonly metric: TimedMetric;
  /** For each round, the base's time, and the logarithm of the head's over it. */
  readonly baseNs: readonly number[];
  readonly logs: readonly number[];
  /** The rounds after the one that made it a suspect, or null if none did. */
  readonly since: readonly number[] | null;
}

/** Two processes take several short samples in turn, and their middle ratios stand for the round. */
function roundsOf(base: readonly RoundSample[], head: readonly RoundSample[]): { baseNs: number; log: number }[] {
  return [...new Set(base.map(({ round }) => round))].flatMap((number) => {
    const [before, after] = [base, head].map((side) => side.flatMap(({ round, ns }) => (round === number ? ns : [])));
    const logs = before.slice(0, after.length).map((ns, turn) => Math.log(after[turn] / ns));
    if (logs.length === 0) return [];
    return { baseNs: median(before), log: logs.length < 6 ? median(logs) : trimmedCentre(logs).mean };
  });
}

function seriesOf({ pairs, metrics, maxRounds }: Lockstep, seen: Samples): Series[] {
  return pairs.flatMap((pair) =>
    pair.sizes.flatMap((size) =>
      metrics.map((metric): Series => {
        const [base, head] = [pair.base, pair.head].map(
          (side) => seen.of(side).points.get(size)?.[metric === 'time' ? 'times' : 'pauses'] ?? [],
        );
        const rounds = roundsOf(base, head);
        const logs = rounds.map(({ log }) => log);
        const picked = [...SCREENINGS.map((count) => Math.min(count, maxRounds)), STEP_SUSPECT_ROUNDS].find(
          (count) => count <= logs.length && isSuspect(logs.slice(0, count), pair.topic.threshold),
        );
        return {
          pair,
          size,
          metric,
          baseNs: rounds.map(({ baseNs }) => baseNs),
          logs,
          since: picked ? logs.slice(picked) : null,
        };
      }),
    ),
  );
}

function hasMoreSteps({ pair, size }: Series, seen: Samples): boolean {
  const [base, head] = [pair.base, pair.head].map((side) => seen.of(side).points.get(size)?.count?.steps ?? Number.NaN);
  return head > base * (1 + pair.topic.threshold) || pair.dearer?.includes(size) === true;
}

/** The confidence of every interval, and the sterner one that convicts: each look at each suspect is paid for. */
function confidencesOf({ comparisons, parts }: Lockstep, all: readonly Series[]): { usual: number; stern: number } {
  const suspects = all.filter(({ since }) => since !== null).length;
  return {
    usual: confidenceFor(comparisons),
    stern: confidenceFor(Math.max(comparisons, parts * suspects * LOOKS.length)),
  };
}

/** A suspect's fresh rounds, up to the look that ended its trial if one has. */
function trialOf(
  { since, pair }: Series,
  stern: number,
): { fresh: readonly number[]; isOver: boolean; isGuilty: boolean } {
  const { threshold } = pair.topic;
  if (since === null) return { fresh: [], isOver: true, isGuilty: false };
  const end = LOOKS.find((count) => count <= since.length && isTried(since.slice(0, count), threshold, stern));
  const fresh = since.slice(0, end);
  return { fresh, isOver: end !== undefined, isGuilty: isConfirmed(fresh, threshold, stern) };
}

export function regressionQuestion(lockstep: Lockstep): Question {
  return (seen) => {
    const all = seriesOf(lockstep, seen);
    const { usual, stern } = confidencesOf(lockstep, all);
    const most = Math.min(lockstep.maxRounds, MOST_ROUNDS);
    /** A round for each pair that has series which want one, the least measured pair first. */
    const roundsFor = (wants: (series: Series) => boolean, required: boolean): Round[] => {
      const open = all.filter(
        (series) =>
          wants(series) &&
          [series.pair.base, series.pair.head].every((side) => seen.of(side).canMeasure('time', series.size)),
      );
      return [...new Set(open.toSorted((a, b) => a.logs.length - b.logs.length).map(({ pair }) => pair))].map(
        (pair) => ({
          ...lockstep.round,
          benchmarks: [pair.base, pair.head],
          sizes: () => pair.sizes.filter((size) => open.some((series) => series.pair === pair && series.size === size)),
          required,
        }),
      );
    };
    const isOpen = (series: Series): boolean =>
      series.logs.length < most &&
      !trialOf(series, stern).isGuilty &&
      !isResolved(series.logs, series.pair.topic.threshold, usual);
    return [
      ...roundsFor(({ logs }) => logs.length < Math.min(most, LEAST_ROUNDS), true),
      // A suspect is not let off because finding it took long.
      ...roundsFor((series) => !trialOf(series, stern).isOver && series.since!.length < LOOKS[1], true),
      ...roundsFor((series) => !trialOf(series, stern).isOver, false),
      ...roundsFor((series) => series.logs.length < STEP_SUSPECT_ROUNDS && hasMoreSteps(series, seen), false),
      ...roundsFor(isOpen, false),
    ];
  };
}

/** The answer: a finding for each time that both sides have. */
export function timeFindings(lockstep: Lockstep, seen: Samples): Finding[] {
  const all = seriesOf(lockstep, seen).filter(({ logs }) => logs.length > 0);
  const { usual, stern } = confidencesOf(lockstep, all);
  return all.map((series) => {
    const { fresh, isGuilty } = trialOf(series, stern);
    const ratio = isGuilty ? trialRatio(fresh, series.pair.topic.threshold, stern) : pairedRatio(series.logs, usual);
    const base = median(series.baseNs);
    // The pairs know the ratio better than two medians do, and the three figures have to agree.
    const finding = ratioFinding(series.pair.topic, series.metric, {
      size: series.size,
      base,
      head: base * ratio.value,
      ratio,
    });
    return finding.verdict === 'regressed' && !isGuilty ? unconfirmed(finding) : finding;
  });
}
