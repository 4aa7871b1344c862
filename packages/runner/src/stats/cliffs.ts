import { median } from './intervals.js';

/** Between the sizes `from` and `to`, the time of an operation jumps by `factor`. */
export interface Cliff {
  from: number;
  to: number;
  factor: number;
}

/** A cliff is at least this high... */
const MIN_FACTOR = 2.5;
/** ...between sizes no further apart than this. */
export const MAX_WIDTH = 1.25;

/** The nanoseconds that each process read, by ascending size. */
export type Times = readonly { readonly size: number; readonly samples: readonly number[] }[];

interface Jump extends Cliff {
  readonly before: readonly number[];
  readonly after: readonly number[];
}

/** How the time changes from each measured size to the next. */
function jumpsOf(times: Times): Jump[] {
  const timed = times.filter(({ samples }) => samples.length > 0);
  return timed.slice(1).map(({ size, samples }, i) => {
    const before = timed[i].samples;
    return { from: timed[i].size, to: size, factor: median(samples) / median(before), before, after: samples };
  });
}

/** The gaps over which the time grows far faster than it does next to them: a cliff may lie within. */
export function suspectedCliffs(times: Times): Cliff[] {
  const jumps = jumpsOf(times);
  return jumps.filter(({ from, to, factor }, i) => {
    const beside = jumps[i - 1] ?? jumps[i + 1];
    const slope = beside ? Math.log(beside.factor) / Math.log(beside.to / beside.from) : 1;
    return factor >= 4 && factor >= 3.5 * (to / from) ** Math.min(1, Math.max(0, slope));
  });
}

/** The steepest jump within a gap, if it is still far steeper than linear growth. */
export function steepestWithin(times: Times, gap: Cliff): Cliff | undefined {
  const [steepest] = jumpsOf(times)
    .filter(({ from, to }) => from >= gap.from && to <= gap.to)
    .sort((a, b) => b.factor - a.factor);
  return steepest && steepest.factor >= Math.max(MIN_FACTOR, 1.8 * Math.min(2, steepest.to / steepest.from))
    ? steepest
    : undefined;
}

/** The jumps that were narrowed down, and that every process saw. */
export function cliffsOf(times: Times): Cliff[] {
  return jumpsOf(times)
    .filter(({ from, to, factor }) => (to / from <= MAX_WIDTH || to === from + 1) && factor >= MIN_FACTOR)
    .filter(
      ({ before, after }) =>
        Math.min(before.length, after.length) >= 2 && Math.min(...after) > 1.5 * Math.max(...before),
    )
    .map(({ from, to, factor }) => ({ from, to, factor }));
}
