import type { Estimate } from '../base/estimate.js';
import { figure, intervalText, listed } from '../base/figures.js';
import { grouped } from '../base/quote.js';
import type { Objective } from '../base/vocabulary.js';
import type { Recommendation } from '../documents/run.js';
import type { Readings } from '../engine/samples.js';
import { type Contest, rangesOf } from './crossovers.js';
import { beats, type Ranking, rankAt, ratioBetween, type Standing, standingOf, TIE_RATIO } from './ranking.js';

const BETTER: Readonly<Record<Objective, (ratio: string) => string>> = {
  time: (ratio) => `is ${ratio}x faster than`,
  memory: (ratio) => `takes ${ratio}x less memory than`,
  'worst-pause': (ratio) => `has a worst pause ${ratio}x shorter than that of`,
};

interface Duel {
  readonly size: number;
  readonly ours: Standing;
  readonly theirs: Standing;
  readonly ratio: Estimate;
}

/** The two at the largest size up to `limit` at which both were measured. */
function duelOf({ sizes, objective }: Contest, winner: Readings, rival: Readings, limit: number): Duel | undefined {
  for (const size of sizes.filter((each) => each <= limit).reverse()) {
    const [ours, theirs] = [standingOf(winner, size, objective), standingOf(rival, size, objective)];
    if (ours && theirs) return { size, ours, theirs, ratio: ratioBetween(theirs, ours) };
  }
  return undefined;
}

/** The best builtin, unless the winner is one itself. */
function builtinRivalOf({ standings, winner }: Ranking): Readings | undefined {
  if (winner.readings.info.source === 'builtin') return undefined;
  return standings.find(({ readings }) => readings.info.source === 'builtin')?.readings;
}

/** What the advice may be stated against, by preference: the current container, the best builtin, the best rival. */
export function baselinesOf({ field, current }: Contest, ranking: Ranking): Readings[] {
  const { standings, winner } = ranking;
  const rivals = standings.filter((standing) => standing !== winner).map(({ readings }) => readings);
  const inUse = field.find((readings) => readings.info.id === current && readings !== winner.readings);
  return [inUse, builtinRivalOf(ranking), rivals[0]].filter((readings) => readings !== undefined);
}

function duelText({ ours, theirs, ratio }: Duel, objective: Objective): string {
  const withInterval = (estimate: Estimate): string => (objective === 'memory' ? '' : ` ${intervalText(estimate)}`);
  if (beats(ours, theirs)) return `it ${BETTER[objective](figure(ratio.value))} ${theirs.id}${withInterval(ratio)}.`;
  if (beats(theirs, ours)) {
    const inverse = ratioBetween(ours, theirs);
    return `${theirs.id} ${BETTER[objective](figure(inverse.value))} it${withInterval(inverse)}.`;
  }
  return `it ties with ${theirs.id}, which measured ${ratio.value.toFixed(2)}x its cost${withInterval(ratio)}.`;
}

/** Everything that makes the advice less sure than its headline. */
function doubtsOf(contest: Contest, { winner, tied }: Ranking, size: number): string[] {
  const doubts: string[] = [];
  const lead = ratioBetween(winner, tied[0]).value;
  if (lead > TIE_RATIO) {
    doubts.push(`${tied[0].id} measured ${figure(lead)}x better, which may be noise: a larger --budget could tell.`);
  } else if (contest.objective !== 'memory' && winner.samples.length < 3) {
    doubts.push('The budget allowed too few rounds to be sure: raise --budget.');
  }
  const missing = contest.field.filter((readings) => {
    if (readings.exclusion !== null || readings.failure !== null || standingOf(readings, size, contest.objective))
      return false;
    if (readings.limit?.isOutrun && readings.limit.size === size) return false;
    const duel = duelOf(contest, winner.readings, readings, size);
    return duel === undefined || !beats(duel.ours, duel.theirs);
  });
  if (missing.length > 0) {
    doubts.push(
      `${listed(missing.map(({ info }) => info.id))} could not be measured at this size, and might be better: raise --budget.`,
    );
  }
  if (contest.objective === 'worst-pause' && winner.readings.cells.get(size)!.coverage < 1) {
    doubts.push('It ran only a part of the workload, so a longer pause may have been missed: raise --budget.');
  }
  return doubts;
}

/** What the winner of another objective costs in time, where that is much. */
function priceOf({ field, objective }: Contest, { winner }: Ranking, size: number): string | false {
  const byTime = objective === 'time' ? undefined : rankAt(field, size, 'time', null);
  const ours = byTime?.standings.find(({ id }) => id === winner.id);
  if (byTime === undefined || ours === undefined) return false;
  const [fastest] = byTime.standings;
  const { value } = ratioBetween(ours, fastest);
  return value >= 2 && beats(fastest, ours) && `It is about ${figure(value)}x slower than ${fastest.id}, the fastest.`;
}

/** The winner at ten times the largest size, if each candidate's cost kept growing as it did over the last step. */
function beyondOf(contest: Contest, size: number, holder: string): Recommendation['beyond'] {
  const previous = contest.sizes.findLast((each) => each < size);
  const ranking = rankAt(contest.field, size, contest.objective, contest.current);
  if (previous === undefined || ranking === undefined) return null;
  const projected = ranking.standings.flatMap(({ id, readings, value }) => {
    const before = standingOf(readings, previous, contest.objective);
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

/** The advice at the target size, or at the nearest size at which anything was measured. Null if nothing was. */
export function recommend(contest: Contest, target: number): Recommendation | null {
  const { field, sizes, objective, current } = contest;
  const size = sizes.findLast((each) => each <= target && rankAt(field, each, objective, current));
  if (size === undefined) return null;
  const ranking = rankAt(field, size, objective, current)!;
  const { winner } = ranking;
  const [duel]: (Duel | undefined)[] = baselinesOf(contest, ranking).flatMap(
    (rival) => duelOf(contest, winner.readings, rival, size) ?? [],
  );
  // What a dependency buys, where the current container is not the best that costs none.
  const builtin = builtinRivalOf(ranking);
  const overBuiltin = builtin && builtin !== duel?.theirs.readings && duelOf(contest, winner.readings, builtin, size);
  const tiedWith = ranking.tied.filter((standing) => standing !== winner).map(({ id }) => id);
  const alsoTied = tiedWith.filter((id) => id !== duel?.theirs.id);
  const inUse = field.find(({ info }) => info.id === current);
  const unfit = inUse?.exclusion ?? inUse?.failure;
  const sentences = [
    size < target && `Nothing could be measured at the target size of ${grouped(target)}: raise --budget.`,
    duel
      ? `At ${grouped(duel.size)} elements ${duelText(duel, objective)}`
      : `At ${grouped(size)} elements it is the only candidate that was measured.`,
    duel && duel.size < size && `At ${grouped(size)}, ${duel.theirs.id} could not be measured within the budget.`,
    overBuiltin && `Against the best builtin, ${duelText(overBuiltin, objective)}`,
    alsoTied.length > 0 && `It ${alsoTied.length < tiedWith.length ? 'also ties' : 'ties'} with ${listed(alsoTied)}.`,
    ranking.tied.some(({ readings }) => readings.info.source !== 'builtin') &&
      winner.readings.info.source === 'builtin' &&
      'A tie goes to the builtin.',
    unfit && `${current}, in use now, ${inUse?.exclusion ?? 'failed'}.`,
    priceOf(contest, ranking, size),
    ...doubtsOf(contest, ranking, size),
  ];
  const bySize = rangesOf(contest, size);
  const last = bySize[bySize.length - 1];
  return {
    candidate: winner.id,
    size,
    tiedWith,
    against: duel ? { candidate: duel.theirs.id, size: duel.size, ratio: duel.ratio } : null,
    bySize,
    beyond: beyondOf(contest, last.to, last.candidate),
    reason: sentences.filter(Boolean).join(' '),
    snippet: winner.readings.info.snippet,
    caveats: [...winner.readings.info.caveats],
  };
}
