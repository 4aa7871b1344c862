// Joins the two instruments: steps decide where they see the work, and time where a builtin hides it.
import type { Estimate } from '../base/estimate.js';
import { COMPLEXITY_CLASSES, type ComplexityClass } from '../base/vocabulary.js';
import type { Cliff } from './cliffs.js';
import { type Cost, exponentOf, lastSlope, POWER, upper } from './growth.js';
import { elementsFrom, HiddenWork } from './hidden-work.js';
import { stepGrowthOf } from './step-growth.js';

export { GROWTH } from './growth.js';

export interface Complexity {
  class: ComplexityClass;
  /** The classes that the data cannot tell apart, cheapest first. `class` is one of them. */
  plausible: ComplexityClass[];
  /** The slope of cost against size on log axes. */
  exponent: Estimate;
  basis: 'steps' | 'time';
  cliffs: Cliff[];
}

/** The cost of one operation at one size. */
export interface GrowthPoint {
  readonly size: number;
  /** Nanoseconds, one for each process. */
  readonly samples: readonly number[];
  readonly stepsPerOp: number | null;
}

type Growth = Omit<Complexity, 'cliffs'>;

export interface Verdict {
  readonly growth: Growth;
  /** What could still change it. */
  readonly wants: 'nothing' | 'samples' | 'sizes';
}

function seriesOf(points: readonly GrowthPoint[]): { counts: Cost[]; times: Cost[] } {
  const sorted = points.toSorted((a, b) => a.size - b.size);
  return {
    // A bare builtin takes no steps at all.
    counts: sorted.flatMap(({ size, stepsPerOp }) =>
      stepsPerOp === null ? [] : { size, cost: Math.max(0.5, stepsPerOp) },
    ),
    // Interference only ever adds time, so a low sample is the truest.
    times: sorted.flatMap(({ size, samples }) =>
      samples.length === 0 ? [] : { size, cost: samples.toSorted((a, b) => a - b)[(samples.length - 1) >> 2] },
    ),
  };
}

/** A slope between sizes within a tenth of each other is all noise, so only the quickest of them is kept. */
function spacedOut(times: readonly Cost[]): Cost[] {
  return times.filter(({ size, cost }) =>
    times.every((other) => other.cost >= cost || Math.abs(Math.log(other.size / size)) > 0.1),
  );
}

/** The first of `classes` is the likeliest. */
function growthOf(classes: readonly ComplexityClass[], basis: Growth['basis'], costs: readonly Cost[]): Growth {
  const plausible = COMPLEXITY_CLASSES.filter((name) => classes.includes(name));
  return { class: classes[0], plausible, exponent: exponentOf(costs), basis };
}

/** Without steps, a logarithm cannot be told from caches filling up. */
function byTimeAlone(times: readonly Cost[], slackNs: number): Verdict {
  const hidden = new HiddenWork(times, () => 1, slackNs);
  const { evidence } = hidden;
  const rise = times[times.length - 1].cost / times[0].cost;
  const slow: ComplexityClass[] = rise < 1.3 ? ['O(1)'] : rise < 4 ? ['O(1)', 'O(log n)'] : ['O(log n)', 'O(1)'];
  const fast = evidence === 'none' || evidence === 'suspected' ? [] : hidden.classes('O(1)');
  const classes = evidence === 'certain' || evidence === 'likely' ? fast : [...slow, ...fast.slice(0, 1)];
  return { growth: growthOf(classes, 'time', upper(times, 30, 3)), wants: 'samples' };
}

/**
 * `slackNs` is the most that a call may lose to starting cold, and `inputBytes` what the inputs weighed, if they were
 * weighed. Null when neither instrument has three sizes.
 */
export function judgeGrowth(
  points: readonly GrowthPoint[],
  slackNs = 0,
  inputBytes: readonly Cost[] = [],
): Verdict | null {
  const { counts, times: allTimes } = seriesOf(points);
  const times = spacedOut(allTimes);
  if (counts.length < 3) return times.length < 3 ? null : byTimeAlone(times, slackNs);
  const steps = stepGrowthOf(counts);
  const bySteps = (wants: Verdict['wants'], ...others: ComplexityClass[]): Verdict => ({
    growth: growthOf([steps.class, ...steps.plausible, ...others], 'steps', steps.judged),
    wants,
  });
  if (times.length < 3) return bySteps('samples');
  const hidden = new HiddenWork(times, steps.at, slackNs, elementsFrom(inputBytes));
  const { evidence } = hidden;
  const wants = evidence === 'certain' ? 'samples' : 'sizes';
  const byTime = (classes: ComplexityClass[]): Verdict => ({
    growth: growthOf(classes, 'time', upper(times, 30, 3)),
    // Two powers of n are told apart by larger sizes, and not by more samples.
    wants: new Set(classes.map((name) => POWER[name])).size > 1 ? 'sizes' : evidence === 'none' ? 'samples' : wants,
  });
  if (evidence !== 'none' && evidence !== 'suspected') {
    // Steps are work that was done, so time can only raise the class.
    const above = (name: ComplexityClass): number =>
      COMPLEXITY_CLASSES.indexOf(name) - COMPLEXITY_CLASSES.indexOf(steps.class);
    const classes = hidden.classes(steps.class).filter((name) => above(name) >= 0);
    if (classes.length === 0 || above(classes[0]) === 0) return bySteps(wants, ...classes);
    // One process may have met a busy neighbour, which makes memory several times slower.
    const isLone = points.some(({ size, samples }) => size === times[times.length - 1].size && samples.length < 2);
    return evidence === 'possible' || (evidence === 'likely' && isLone) ? bySteps(wants, classes[0]) : byTime(classes);
  }
  const sort = steps.class === 'O(n)' ? hidden.sortEvidence : 'none';
  if (sort === 'likely') return byTime(['O(n log n)', 'O(n)']);
  // Here too it is time that chooses between the two, and another run may choose otherwise.
  if (sort === 'possible') return byTime(['O(n)', 'O(n log n)']);
  return bySteps(evidence === 'suspected' ? 'sizes' : sort === 'none' ? 'nothing' : 'samples');
}

/** The class of the cost, and those that the points cannot tell from it. Null with fewer than three sizes. */
export function classify(points: readonly GrowthPoint[]): Growth | null {
  return judgeGrowth(points)?.growth ?? null;
}

/** The last slope of a cost that clearly grows faster than n^3, or else null. */
export function slopeBeyondClasses(points: readonly GrowthPoint[]): number | null {
  const { counts, times } = seriesOf(points);
  const beyond = (costs: readonly Cost[], slope: number, leastCost: number): number | null =>
    costs.length >= 3 &&
    costs[costs.length - 1].cost > leastCost &&
    Math.min(lastSlope(costs, 1.4), lastSlope(costs, 3)) > slope
      ? lastSlope(costs, 1.4)
      : null;
  // Nothing that steep reaches a large size, not even to be counted, so there a jump in time is a cliff or a stall.
  const isSmall = points.every(({ size }) => size <= 1000);
  return beyond(counts, 3.5, 1000) ?? (isSmall ? beyond(times, 4.2, 100_000) : null);
}
