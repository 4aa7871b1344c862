// Which candidate wins over which sizes.
import type { Objective } from '../base/vocabulary.js';
import type { SizeRange } from '../documents/run.js';
import { roundSize } from '../stats/size-ladder.js';
import {
  beats,
  isBuiltin,
  LEAST_LEAD,
  type Measured,
  type Race,
  type Ranking,
  rankAt,
  ratioBetween,
  standingOf,
} from './ranking.js';

/** Two neighbouring sizes with different winners. */
export interface Handover {
  readonly from: number;
  readonly to: number;
  readonly before: Measured;
  readonly after: Measured;
}

export interface SizeWinner {
  readonly size: number;
  readonly ranking: Ranking;
  winner: Measured;
}

/** The winner at each size. The neighbouring size's winner stays until it is beaten, so that noise makes no handover. */
export function winnersOf(race: Race, anchor: number): SizeWinner[] {
  const ranked = race.sizes.flatMap((size): SizeWinner[] => {
    // Other sizes have few samples: being in use is no reason to be named there.
    const ranking = rankAt(size === anchor ? race : { ...race, current: null }, size);
    return ranking ? [{ size, ranking, winner: ranking.winner.measured }] : [];
  });
  const isUnbeaten = (index: number, measured: Measured): boolean =>
    ranked[index].ranking.unbeaten.some((standing) => standing.measured === measured);
  const follow = (index: number, neighbour: Measured): void => {
    // A builtin that does as well takes the size all the same, as it costs no dependency.
    if (isUnbeaten(index, neighbour) && (isBuiltin(neighbour) || !isBuiltin(ranked[index].winner)))
      ranked[index].winner = neighbour;
  };
  const start = Math.max(
    0,
    ranked.findLastIndex(({ size }) => size <= anchor),
  );
  for (let i = start - 1; i >= 0; i--) follow(i, ranked[i + 1].winner);
  for (let i = start + 1; i < ranked.length; i++) follow(i, ranked[i - 1].winner);
  // But it does not interrupt, at one size, a candidate that wins on both sides of it.
  for (let i = 1; i < ranked.length - 1; i++) {
    const { winner } = ranked[i - 1];
    if (i !== start && isUnbeaten(i, winner) && winner === ranked[i + 1].winner) ranked[i].winner = winner;
  }
  return ranked;
}

export function handoversOf(winners: readonly SizeWinner[]): Handover[] {
  return winners
    .slice(1)
    .flatMap(({ size, winner }, i) =>
      winner === winners[i].winner
        ? []
        : [{ from: winners[i].size, to: size, before: winners[i].winner, after: winner }],
    );
}

/** The first size that `after` wins: where the ratio of the two, drawn on log axes, last passes the line of a win. */
function crossoverOf({ from, to, before, after }: Handover, objective: Objective): number {
  const lean = Number(isBuiltin(before)) - Number(isBuiltin(after));
  const points = before.sorted
    .filter(({ size }) => size >= from && size <= to)
    .flatMap(({ size }) => {
      const [a, b] = [standingOf(before, size, objective), standingOf(after, size, objective)];
      return a && b
        ? [{ size, lead: Math.log(ratioBetween(a, b).value / LEAST_LEAD ** lean), isClear: beats(b, a) }]
        : [];
    });
  const last = points.findLastIndex(({ lead }) => lead <= 0);
  const [left, right] = [points[last], points[last + 1]];
  if (left === undefined || right === undefined)
    return points.find(({ size, isClear }) => isClear && size > from)?.size ?? to;
  const size = left.size * (right.size / left.size) ** (left.lead / (left.lead - right.lead));
  return Math.min(to, Math.max(from + 1, roundSize(size)));
}

/** The winner over the measured range. The one at `anchor` is the one that `rankAt` gives. */
export function rangesOf(race: Race, anchor: number): SizeRange[] {
  const winners = winnersOf(race, anchor);
  if (winners.length === 0) return [];
  const largest = winners[winners.length - 1].size;
  const ranges: SizeRange[] = [{ from: winners[0].size, to: largest, candidate: winners[0].winner.benchmark.id }];
  for (const handover of handoversOf(winners)) {
    const from = crossoverOf(handover, race.objective);
    ranges[ranges.length - 1].to = from - 1;
    ranges.push({ from, to: largest, candidate: handover.after.benchmark.id });
  }
  return ranges;
}
