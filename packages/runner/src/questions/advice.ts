// The answer to the winner question, in words.

import type { Estimate } from '../base/estimate.js';
import { figure, intervalText, listed } from '../base/figures.js';
import { grouped } from '../base/quote.js';
import type { Objective } from '../base/vocabulary.js';
import { withCapacity } from '../candidates/snippet.js';
import type { Recommendation } from '../documents/run.js';
import { rangesOf } from './crossovers.js';
import {
  baselinesOf,
  beats,
  builtinRivalOf,
  isBuiltin,
  isHarmless,
  type Measured,
  type Race,
  type Ranking,
  rankAt,
  ratioBetween,
  type Standing,
  standingOf,
  TIE_WIDTH,
  ties,
} from './ranking.js';
import { HARMLESS_SHARE, MOST_ROUNDS } from './winner.js';

const BETTER: Readonly<Record<Objective, (ratio: string) => string>> = {
  time: (ratio) => `is ${ratio}x faster than`,
  memory: (ratio) => `takes ${ratio}x less memory than`,
  'worst-pause': (ratio) => `has a worst pause ${ratio}x shorter than that of`,
};

const OUTLASTED = 5;

/** What the run was asked and allowed. */
export interface Terms {
  readonly target: number;
  /** Why the current container is out of the race, if it is. */
  readonly unfit: string | null;
  readonly budgetMs: number;
  readonly maxRounds: number;
}

/** Two candidates at one size. `ratio` is their cost over ours. */
interface Pair {
  readonly size: number;
  readonly ours: Standing;
  readonly theirs: Standing;
  readonly ratio: Estimate;
}

/** The two at the largest size up to `limit` at which both were measured. */
function pairOf({ sizes, objective }: Race, winner: Measured, rival: Measured, limit: number): Pair | undefined {
  for (const size of sizes.filter((each) => each <= limit).reverse()) {
    const [ours, theirs] = [standingOf(winner, size, objective), standingOf(rival, size, objective)];
    if (ours && theirs) return { size, ours, theirs, ratio: ratioBetween(theirs, ours) };
  }
  return undefined;
}

function gainOf(pair: Pair | undefined): Recommendation['against'] {
  return pair ? { candidate: pair.theirs.id, size: pair.size, ratio: pair.ratio } : null;
}

function pairText({ ours, theirs, ratio }: Pair, objective: Objective, subject: string): string {
  const interval = (estimate: Estimate): string => (objective === 'memory' ? '' : ` ${intervalText(estimate)}`);
  // A few wide leads of uneven size make a win, and an interval that would seem to deny it.
  const margin = (estimate: Estimate): string =>
    (estimate.low ?? Infinity) > 1 ? interval(estimate) : ' (the rounds were too uneven for an interval)';
  const lead = (better: Standing, worse: Standing, { value }: Estimate): string =>
    BETTER[objective](`${worse.isLowerBound && !better.isLowerBound ? 'at least ' : ''}${figure(value)}`);
  if (beats(ours, theirs)) return `${subject} ${lead(ours, theirs, ratio)} ${theirs.id}${margin(ratio)}.`;
  const inverse = ratioBetween(ours, theirs);
  if (beats(theirs, ours)) return `${theirs.id} ${lead(theirs, ours, inverse)} ${subject}${margin(inverse)}.`;
  const standing = ties(ours, theirs) ? 'ties with' : 'is undecided against';
  return `${subject} ${standing} ${theirs.id}, which measured ${ratio.value.toFixed(2)}x its cost${interval(ratio)}.`;
}

/** The eligible candidates that have no figure at this size, and are not known to lose there. */
function unmeasuredAt(race: Race, { winner }: Ranking, size: number): Measured[] {
  return race.candidates.filter((rival) => {
    if (rival.benchmark.exclusion !== null || rival.failure !== null || standingOf(rival, size, race.objective))
      return false;
    const limit = rival.limits.time;
    // One that was outrun, or for which the workload is too large, has lost from that size on.
    if (limit && limit.size <= size && limit.cause !== 'late' && limit.cause !== 'silent') return false;
    // So has one that got nowhere in several times what the winner needed.
    if (limit?.size === size && rival.cost.gaveUpMs > OUTLASTED * winner.measured.msFor([size])) return false;
    const pair = pairOf(race, winner.measured, rival, size);
    return pair === undefined || !beats(pair.ours, pair.theirs);
  });
}

/** The rounds after which an interval like today's would lie clear of 1, or within a tie. */
function roundsToSettle(a: Standing, b: Standing): number {
  const { value, low, high } = ratioBetween(a, b);
  const rounds = Math.min(a.samples.length, b.samples.length);
  const gap = Math.abs(Math.log(value));
  // Under four rounds an interval is mostly doubt about the scatter, so a usual one of 15% stands in.
  const scatter = rounds < 4 ? 0.15 : (Math.log(high! / low!) / 5) * Math.sqrt(rounds);
  return Math.max(4, 2 * rounds, Math.ceil(((3 * scatter) / Math.max(gap, Math.log(TIE_WIDTH) - gap)) ** 2));
}

function budgetText(ms: number): string {
  return ms > 120_000 ? `${Math.ceil(ms / 60_000)}m` : `${5 * Math.ceil(ms / 5000)}s`;
}

/** What would settle the undecided races. */
function remedyOf({ winner, undecided }: Ranking, race: Race, size: number, { budgetMs, maxRounds }: Terms): string {
  const had = winner.samples.length;
  if (had >= MOST_ROUNDS) return `${had} rounds did not settle it, so it will take a quieter machine.`;
  const rounds = Math.min(MOST_ROUNDS, Math.max(...undecided.map((rival) => roundsToSettle(winner, rival))));
  if (had >= maxRounds) return `About --rounds ${rounds} should settle it.`;
  const roundMs = [winner, ...undecided].reduce((sum, { measured }) => sum + measured.msFor([size]), 0);
  const moreMs = (rounds - had) * roundMs;
  const isMoot = undecided.every((rival) => isHarmless(rival, winner, race));
  // A short budget also left out the counting of steps, which a longer one does first.
  const budget = budgetText(Math.max(2 * budgetMs, budgetMs + (5000 + moreMs) / (isMoot ? HARMLESS_SHARE : 1)));
  return `${isMoot ? 'A rival could gain 10% at most, so the advice stands. ' : ''}About --budget ${budget} should settle it.`;
}

/** Everything that makes the advice less sure than its headline. `named` has had its sentence. */
function doubtsOf(
  race: Race,
  ranking: Ranking,
  size: number,
  named: readonly string[],
  terms: Terms,
): (string | false)[] {
  const { winner, undecided } = ranking;
  const unnamed = undecided.filter(({ id }) => !named.includes(id));
  const missing = unmeasuredAt(race, ranking, size).map(({ benchmark }) => benchmark.id);
  const isPartial =
    race.objective === 'worst-pause' && winner.measured.points.get(size)!.pauses.some(({ coverage }) => coverage < 1);
  return [
    unnamed.length > 0 &&
      `${winner.id} is undecided against ${listed(unnamed.map((rival) => `${rival.id} (${ratioBetween(rival, winner).value.toFixed(2)}x its cost)`))}.`,
    undecided.length > 0 && remedyOf(ranking, race, size, terms),
    missing.length > 0 && `${listed(missing)} could not be measured at this size, and might be better: raise --budget.`,
    isPartial && 'It ran only a part of the workload, so a longer pause may have been missed: raise --budget.',
    winner.isLowerBound && 'It ran only a part of the workload, so its time is a lower bound: raise --budget.',
  ];
}

/** What the winner of another objective costs in time, where that is much. */
function priceOf(race: Race, { winner }: Ranking, size: number): string | false {
  const byTime = race.objective === 'time' ? undefined : rankAt({ ...race, objective: 'time' }, size);
  const ours = byTime?.standings.find(({ id }) => id === winner.id);
  if (byTime === undefined || ours === undefined) return false;
  const [fastest] = byTime.standings;
  const { value } = ratioBetween(ours, fastest);
  return value >= 2 && beats(fastest, ours) && `It is about ${figure(value)}x slower than ${fastest.id}, the fastest.`;
}

/** The winner at ten times the largest size, if each candidate's cost kept growing as it did over the last step. */
function beyondOf(race: Race, size: number, holder: string): Recommendation['beyond'] {
  const previous = race.sizes.findLast((each) => each < size);
  const ranking = rankAt(race, size);
  if (previous === undefined || ranking === undefined) return null;
  const projected = ranking.standings.flatMap(({ id, measured, value }) => {
    const before = standingOf(measured, previous, race.objective);
    return before
      ? [{ id, cost: value * Math.max(1, value / before.value) ** (Math.log(10) / Math.log(size / previous)) }]
      : [];
  });
  const held = projected.find(({ id }) => id === holder);
  if (held === undefined) return null;
  const [best] = projected.sort((a, b) => a.cost - b.cost);
  // A projection is rough, so only a wide lead changes the winner.
  return { from: size + 1, to: 10 * size, candidate: held.cost > 2 * best.cost ? best.id : holder, estimated: true };
}

/** The ranking at a size, unless its winner would be advised against a builtin that was not measured. */
function fairRankingAt(race: Race, size: number): Ranking | undefined {
  const ranking = rankAt(race, size);
  const isUnfair = ranking && !isBuiltin(ranking.winner.measured) && unmeasuredAt(race, ranking, size).some(isBuiltin);
  return isUnfair ? undefined : ranking;
}

/** The advice at the target size, or at the nearest size below it at which the race was fair. Null if there is none. */
export function recommend(whole: Race, terms: Terms): Recommendation | null {
  const race = { ...whole, sizes: whole.sizes.filter((each) => fairRankingAt(whole, each)) };
  const { sizes, objective, current } = race;
  const { target, unfit } = terms;
  const size = sizes.findLast((each) => each <= target);
  if (size === undefined) return null;
  const ranking = rankAt(race, size)!;
  const { winner, tied, undecided } = ranking;
  const [pair]: (Pair | undefined)[] = baselinesOf(race, ranking).flatMap(
    (rival) => pairOf(race, winner.measured, rival, size) ?? [],
  );
  // What a dependency buys, where the current container is not the best that costs none.
  const builtin = builtinRivalOf(ranking);
  const overBuiltin =
    builtin && builtin !== pair?.theirs.measured ? pairOf(race, winner.measured, builtin, size) : undefined;
  // A builtin's wide lead over the current container does not stand alone either.
  const next = ranking.standings.find((each) => each !== winner);
  const overNext =
    isBuiltin(winner.measured) && next && next.measured !== pair?.theirs.measured && beats(winner, next)
      ? pairOf(race, winner.measured, next.measured, size)
      : undefined;
  // The headline may then name two.
  const subject = undecided.length > 0 ? winner.id : 'it';
  const named = [pair, overBuiltin].flatMap((each) => each?.theirs.id ?? []);
  const tiedWith = tied.map(({ id }) => id);
  const alsoTied = tiedWith.filter((id) => !named.includes(id));
  const sentences = [
    size < target &&
      `At the target size of ${grouped(target)}, too little could be measured to advise: raise --budget.`,
    pair
      ? `At ${grouped(pair.size)} elements ${pairText(pair, objective, subject)}`
      : `At ${grouped(size)} elements it is the only candidate that was measured.`,
    pair && pair.size < size && `At ${grouped(size)}, ${pair.theirs.id} could not be measured within the budget.`,
    overBuiltin && `Against the best builtin, ${pairText(overBuiltin, objective, subject)}`,
    overNext && `Against the next best, ${pairText(overNext, objective, subject)}`,
    alsoTied.length > 0 && `It ${alsoTied.length < tiedWith.length ? 'also ties' : 'ties'} with ${listed(alsoTied)}.`,
    isBuiltin(winner.measured) && tied.some(({ measured }) => !isBuiltin(measured)) && 'A tie goes to the builtin.',
    unfit && `${current}, in use now, ${unfit}.`,
    priceOf(race, ranking, size),
    ...doubtsOf(race, ranking, size, named, terms),
  ];
  const bySize = rangesOf(race, size);
  const last = bySize[bySize.length - 1];
  const { snippet, caveats } = winner.measured.benchmark.info;
  return {
    candidate: winner.id,
    size,
    tiedWith,
    undecided: [
      ...undecided.map(({ id }) => id),
      ...unmeasuredAt(race, ranking, size).map(({ benchmark }) => benchmark.id),
    ],
    against: gainOf(pair),
    againstBuiltin: gainOf(builtin && (overBuiltin ?? pair)),
    bySize,
    beyond: beyondOf(race, last.to, last.candidate),
    reason: sentences.filter(Boolean).join(' '),
    snippet: withCapacity(snippet, size),
    caveats: [...caveats],
  };
}
