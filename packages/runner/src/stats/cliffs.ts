import type { Readings } from '../engine/samples.js';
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

interface Step extends Cliff {
  readonly before: readonly number[];
  readonly after: readonly number[];
}

/** How the time changes from each measured size to the next. */
function stepsOf({ cells }: Readings): Step[] {
  const timed = [...cells.values()].filter(({ samples }) => samples.length > 0).sort((a, b) => a.size - b.size);
  return timed.slice(1).map(({ size, samples }, i) => {
    const before = timed[i].samples;
    return { from: timed[i].size, to: size, factor: median(samples) / median(before), before, after: samples };
  });
}

/** The gaps over which the time grows far faster than it does next to them: a cliff may lie within. */
export function suspectedCliffs(readings: Readings): Cliff[] {
  const steps = stepsOf(readings);
  return steps.filter(({ from, to, factor }, i) => {
    const beside = steps[i - 1] ?? steps[i + 1];
    const slope = beside ? Math.log(beside.factor) / Math.log(beside.to / beside.from) : 1;
    return factor >= 4 && factor >= 3.5 * (to / from) ** Math.min(1, Math.max(0, slope));
  });
}

/** The steepest step within a gap, if it is still far steeper than linear growth. */
export function steepestWithin(readings: Readings, gap: Cliff): Cliff | undefined {
  const [steepest] = stepsOf(readings)
    .filter(({ from, to }) => from >= gap.from && to <= gap.to)
    .sort((a, b) => b.factor - a.factor);
  return steepest && steepest.factor >= Math.max(MIN_FACTOR, (1.8 * steepest.to) / steepest.from)
    ? steepest
    : undefined;
}

/** The jumps that were narrowed down, and that every process saw. */
export function cliffsOf(readings: Readings): Cliff[] {
  return stepsOf(readings)
    .filter(({ from, to, factor }) => (to / from <= MAX_WIDTH || to === from + 1) && factor >= MIN_FACTOR)
    .filter(
      ({ before, after }) =>
        Math.min(before.length, after.length) >= 2 && Math.min(...after) > 1.5 * Math.max(...before),
    )
    .map(({ from, to, factor }) => ({ from, to, factor }));
}
