// Which candidate wins? Everyone gets one round, and only those that could still change the report get more.
import type { Objective } from '../base/vocabulary.js';
import type { Benchmark, Metric, Pace, Question, Round } from '../engine/benchmark.js';
import type { CandidateBenchmark } from '../engine/benchmarks.js';
import type { Samples } from '../engine/samples.js';
import { suspectedCliffs } from '../stats/cliffs.js';
import { sizesBetween } from '../stats/size-ladder.js';
import { cliffRound } from './cliffs.js';
import { handoversOf, type SizeWinner, winnersOf } from './crossovers.js';
import {
  baselinesOf,
  builtinRivalOf,
  isBuiltin,
  isHarmless,
  type Measured,
  pairedRatios,
  type Race,
  type Ranking,
  type Standing,
} from './ranking.js';

/** A race is judged only after these many rounds: to stop whenever it looks decided would turn luck into wins. */
const LOOKS: readonly number[] = [1, 2, 3, 4, 6, 8, 11, 15, 20, 28, 40];
export const MOST_ROUNDS: number = LOOKS[LOOKS.length - 1];
/**
 * The rounds for the headline's ratio, for the ratio to the best builtin, for another size's winner and for a crossover;
 * the most in which a candidate runs other sizes than the target; and the most before the steps are counted.
 */
const ROUNDS = { headline: 3, builtin: 2, otherSize: 3, crossover: 2, allSizes: 4, beforeSteps: 6 } as const;
/** How long a sample is timed: in the table, and at the target size in the first round, the second and the later ones. */
const SAMPLE_MS = { table: 3, target: 12, second: 24, close: 120 } as const;
/** A race that can no longer change the advice goes on only in this first part of the budget. */
export const HARMLESS_SHARE: number = 1 / 3;
/** Filling a larger container while counting takes minutes. */
const LARGEST_COUNTED = 2 ** 21;

export interface WinnerSetup {
  readonly candidates: readonly CandidateBenchmark[];
  /** Does nothing, to measure the harness itself. */
  readonly harness: Benchmark;
  readonly sizes: readonly number[];
  readonly target: number;
  readonly objective: Objective;
  readonly current: string | null;
  readonly maxRounds: number;
  readonly budgetMs: number;
}

/** A candidate that needs another sample at a size. */
interface Need {
  readonly measured: Measured;
  readonly size: number;
}

export function raceOf({ candidates, sizes, objective, current }: WinnerSetup, seen: Samples): Race {
  return { candidates: candidates.map((benchmark) => seen.of(benchmark)), sizes, objective, current };
}

/** The time for one job: in the first round, most of the budget can go to a few slow candidates, but not all of it. */
function allowanceFor(budgetMs: number, candidates: number): number {
  return Math.max(700, (0.6 * budgetMs) / Math.max(4, candidates));
}

/** Short turns cancel noise best, but a large container has to come back into the caches after each wait. */
export function turnMsFor(size: number): number {
  return size <= 1000 ? 1.5 : Math.max(6, size / 5000);
}

export function paceFor(size: number, sampleMs: number, wholeMs: number): Pace {
  const scale = Math.max(1, size / 100_000);
  return {
    sampleMs: sampleMs * scale,
    turnMs: turnMsFor(size),
    wholeMs: wholeMs * scale,
  };
}

function roundsAt({ points }: Measured, size: number): number {
  return points.get(size)?.times.length ?? 0;
}

/** The rivals whose standing against the winner is still open: undecided, or decided between two looks. */
function openRivals({ standings, winner, undecided }: Ranking): Standing[] {
  const isBetweenLooks = (rival: Standing): boolean => {
    const rounds = pairedRatios(rival, winner).length;
    return rounds > 0 && !LOOKS.includes(rounds) && rival.rounds.at(-1) === winner.rounds.at(-1);
  };
  return standings.filter((each) => each !== winner && (undecided.includes(each) || isBetweenLooks(each)));
}

/** All of a group, if any of it has had fewer rounds than it should: a sample says most beside a rival's. */
function together(group: readonly Measured[], size: number, rounds: number): Need[] {
  const able = [...new Set(group)].filter((measured) => measured.canMeasure('time', size));
  return able.some((measured) => roundsAt(measured, size) < rounds) ? able.map((measured) => ({ measured, size })) : [];
}

function answerNeeds(race: Race, { size, ranking }: SizeWinner, most: number, skipsHarmless: boolean): Need[] {
  if (race.objective === 'memory') return [];
  const { measured: winner } = ranking.winner;
  const open = openRivals(ranking).filter((rival) => !(skipsHarmless && isHarmless(rival, ranking.winner, race)));
  const close = [...open, ...ranking.claims]
    .map(({ measured }) => measured)
    .filter((measured) => roundsAt(measured, size) < most);
  // Which of several losers is the best changes from round to round, so the winner's own rounds set an end.
  const beside = (rival: Measured | undefined, rounds: number): Need[] =>
    roundsAt(winner, size) > rounds ? [] : together([winner, rival ?? winner], size, Math.min(most, rounds));
  return [
    ...beside(baselinesOf(race, ranking)[0], ROUNDS.headline),
    ...beside(builtinRivalOf(ranking), ROUNDS.builtin),
    ...(close.length > 0 ? together([winner, ...close], size, Infinity) : []),
  ];
}

/** At the other sizes, only doubts that could move a handover count: about the best there, and the best builtin. */
function otherSizeNeeds({ size, ranking, winner }: SizeWinner, most: number): Need[] {
  const [best] = ranking.unbeaten;
  const builtin = ranking.unbeaten.find(({ measured }) => isBuiltin(measured));
  const group = new Set([winner, best.measured, ...(builtin ? [builtin.measured] : [])]);
  return group.size > 1 ? together([...group], size, Math.min(most, ROUNDS.otherSize)) : [];
}

function crossoverNeeds(winners: readonly SizeWinner[]): Need[] {
  return handoversOf(winners).flatMap(({ from, to, before, after }) =>
    sizesBetween(from, to, 4).flatMap((size) => together([before, after], size, ROUNDS.crossover)),
  );
}

export function winnerQuestion(setup: WinnerSetup): Question {
  const { candidates, harness, sizes, target, objective, current, maxRounds, budgetMs } = setup;
  const allowanceMs = allowanceFor(budgetMs, candidates.length);
  const metrics: Metric[] = objective === 'worst-pause' ? ['time', 'pause'] : ['time'];
  const rivals = candidates.filter(({ exclusion }) => exclusion === null);
  // The user wants a figure for the container in use and for their own, however far behind they are.
  const droppable =
    objective === 'time' ? rivals.filter(({ id, info }) => id !== current && info.source !== 'custom') : [];

  /** The round that gives every candidate its figures. A process that hung at one size has not timed the smaller ones. */
  const firstRound = (seen: Samples): Round => ({
    benchmarks: [...candidates, harness],
    metrics: [...metrics, 'bytes'],
    sizes: (benchmark) =>
      sizes.filter(
        (size) =>
          !seen.of(benchmark).points.has(size) && (benchmark !== harness || size === sizes[0] || size === target),
      ),
    required: seen.of(harness).processes.time === 0,
    allowanceMs,
    pace: (size) =>
      size === target
        ? paceFor(size, SAMPLE_MS.target, allowanceMs / Math.max(2, rivals.length))
        : paceFor(size, SAMPLE_MS.table, 20),
    race: { rivals, droppable },
  });

  const laterRound = (needs: readonly Need[], { size: decider, ranking }: SizeWinner): Round => {
    // A process costs more than a long sample, and most noise is over within one: a race that stays open gets those.
    const isClose = ranking.undecided.length > 0;
    const sampleMs = Math.min(SAMPLE_MS.close, SAMPLE_MS.second * (isClose ? ranking.winner.samples.length ** 1.5 : 1));
    return {
      benchmarks: candidates.filter((benchmark) => needs.some(({ measured }) => measured.benchmark === benchmark)),
      metrics,
      sizes: (benchmark) =>
        [...new Set(needs.flatMap(({ measured, size }) => (measured.benchmark === benchmark ? size : [])))].sort(
          (a, b) => a - b,
        ),
      allowanceMs,
      pace: (size) =>
        size === decider ? paceFor(size, sampleMs, allowanceMs / 4) : paceFor(size, SAMPLE_MS.table, 20),
    };
  };

  /** The candidates that the advice names, and the user's own, go first, and only they may take long. */
  const stepsRound = (race: Race, ranking: Ranking, seen: Samples): Round => {
    const own = race.candidates.filter(({ benchmark }) => benchmark.info.source === 'custom');
    const named = [ranking.winner.measured, ...baselinesOf(race, ranking).slice(0, 1), ...own];
    const order = new Set([...named, ...ranking.standings.map(({ measured }) => measured), ...race.candidates]);
    return {
      benchmarks: [...order].filter(({ processes }) => processes.steps === 0).map(({ benchmark }) => benchmark),
      metrics: ['steps'],
      sizes: (benchmark) => sizes.filter((size) => size <= LARGEST_COUNTED && seen.of(benchmark).points.has(size)),
      allowanceMs: (benchmark) => (named.some((each) => each.benchmark === benchmark) ? allowanceMs : allowanceMs / 3),
    };
  };

  const cliffsRound = (of: readonly Measured[], seen: Samples): Round =>
    cliffRound(
      seen,
      of.map((measured) => ({
        benchmark: measured.benchmark,
        gaps: suspectedCliffs(measured.costs(sizes)),
        times: () => measured.costs(),
      })),
      { allowanceMs, pace: (size) => paceFor(size, SAMPLE_MS.table, 0) },
    );

  return (seen) => {
    const race = raceOf(setup, seen);
    const winners = winnersOf(race, target);
    const decider = winners.findLast(({ size }) => size <= target);
    if (decider === undefined) return [firstRound(seen)];
    const most = Math.min(maxRounds, MOST_ROUNDS);
    const refines = objective === 'time' && maxRounds >= ROUNDS.otherSize;
    const others =
      objective === 'memory' ? [] : winners.flatMap((each) => (each === decider ? [] : otherSizeNeeds(each, most)));
    // One round leaves too many handovers that the next takes back.
    const hasHandovers = refines && (others.length === 0 || roundsAt(decider.winner, decider.size) > 1);
    const bySize = [...others, ...(hasHandovers ? crossoverNeeds(winners) : [])].filter((need, _, all) =>
      all.every(({ measured, size }) => size !== need.size || measured.processes.time < ROUNDS.allSizes),
    );
    const answer = answerNeeds(race, decider, Math.min(most, ROUNDS.beforeSteps), true);
    return [
      firstRound(seen),
      // The other sizes share the answer's processes while there is time for both.
      laterRound(answer.length > 0 ? [...answer, ...bySize] : [], decider),
      laterRound(answer, decider),
      stepsRound(race, decider.ranking, seen),
      laterRound(bySize, decider),
      ...(refines ? [cliffsRound(race.candidates, seen)] : []),
      laterRound(answerNeeds(race, decider, most, budgetMs - seen.leftMs > budgetMs * HARMLESS_SHARE), decider),
    ];
  };
}
