import type { Objective } from '../base/vocabulary.js';
import type { SizeRange } from '../documents/run.js';
import type { Readings } from '../engine/samples.js';
import { beats, rankAt, ratioBetween, standingOf, TIE_RATIO } from './ranking.js';

/** Two neighbouring sizes with different winners. */
export interface Handover {
  readonly from: number;
  readonly to: number;
  readonly before: Readings;
  readonly after: Readings;
}

export interface Contest {
  readonly field: readonly Readings[];
  readonly sizes: readonly number[];
  readonly objective: Objective;
  readonly current: string | null;
}

/** Two significant digits: a measured size is known no better. */
export function roundSize(size: number): number {
  return Math.round(Number(size.toPrecision(2)));
}

/** Up to three round sizes that divide the gap evenly on a log scale. */
export function sizesBetween(from: number, to: number): number[] {
  const sizes = [0.25, 0.5, 0.75].map((share) => roundSize(from * (to / from) ** share));
  return [...new Set(sizes)].filter((size) => size > from && size < to);
}

/** The winner at each size. Within a tie, the neighbouring size's winner stays, so that noise makes no handover. */
function winnersOf(
  { field, sizes, objective, current }: Contest,
  anchor: number,
): { size: number; readings: Readings }[] {
  const ranked = sizes.flatMap((size) => {
    // Other sizes have few samples, and so wide ties: being in use is no reason to be named there.
    const ranking = rankAt(field, size, objective, size === anchor ? current : null);
    return ranking ? [{ size, ranking, readings: ranking.winner.readings }] : [];
  });
  const isBuiltin = (readings: Readings): boolean => readings.info.source === 'builtin';
  const follow = (index: number, neighbour: Readings): void => {
    const { ranking, readings } = ranked[index];
    const isTied = ranking.tied.some((standing) => standing.readings === neighbour);
    if (isTied && isBuiltin(neighbour) === isBuiltin(readings)) ranked[index].readings = neighbour;
  };
  const start = Math.max(
    0,
    ranked.findLastIndex(({ size }) => size <= anchor),
  );
  for (let i = start - 1; i >= 0; i--) follow(i, ranked[i + 1].readings);
  for (let i = start + 1; i < ranked.length; i++) follow(i, ranked[i - 1].readings);
  // Nor does a builtin that only ties, at one size, interrupt a candidate that wins on both sides of it.
  for (let i = 1; i < ranked.length - 1; i++) {
    const { readings } = ranked[i - 1];
    const isTied = ranked[i].ranking.tied.some((standing) => standing.readings === readings);
    if (i !== start && isTied && readings === ranked[i + 1].readings) ranked[i].readings = readings;
  }
  return ranked;
}

export function handoversOf(contest: Contest, anchor: number): Handover[] {
  const winners = winnersOf(contest, anchor);
  return winners
    .slice(1)
    .flatMap(({ size, readings }, i) =>
      readings === winners[i].readings
        ? []
        : [{ from: winners[i].size, to: size, before: winners[i].readings, after: readings }],
    );
}

/** The first size that `after` wins: where the ratio of the two, drawn on log axes, last passes the line of a tie. */
function crossoverOf({ from, to, before, after }: Handover, objective: Objective): number {
  const lean = Number(before.info.source === 'builtin') - Number(after.info.source === 'builtin');
  const points = [...before.cells.keys()]
    .filter((size) => size >= from && size <= to)
    .sort((a, b) => a - b)
    .flatMap((size) => {
      const [a, b] = [standingOf(before, size, objective), standingOf(after, size, objective)];
      return a && b
        ? [{ size, lead: Math.log(ratioBetween(a, b).value / TIE_RATIO ** lean), isClear: beats(b, a) }]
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
export function rangesOf(contest: Contest, anchor: number): SizeRange[] {
  const winners = winnersOf(contest, anchor);
  if (winners.length === 0) return [];
  const largest = winners[winners.length - 1].size;
  const ranges: SizeRange[] = [{ from: winners[0].size, to: largest, candidate: winners[0].readings.info.id }];
  for (const handover of handoversOf(contest, anchor)) {
    const from = crossoverOf(handover, contest.objective);
    ranges[ranges.length - 1].to = from - 1;
    ranges.push({ from, to: largest, candidate: handover.after.info.id });
  }
  return ranges;
}
