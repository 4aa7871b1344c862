// Work inside a builtin takes time and no steps, so it shows as a rise in the time that one step takes. Caches raise
// that too, but only so far: a step can wait for memory once, and a builtin's work has no bound.
import type { ComplexityClass } from '../model/vocabulary.js';
import { type Cost, lastSlope, POWER, slopeBetween, slopesOf, upper } from './growth.js';
import { median } from './intervals.js';

/** `suspected` is worth larger sizes, `possible` could be either cause, and `likely` is more than caches explain. */
export type Evidence = 'none' | 'suspected' | 'possible' | 'likely' | 'certain';

/** Up to this size, the elements fit a core's own caches. */
const CACHED_SIZE = 16_000;

/** A step of JavaScript takes a nanosecond or two. One that takes this long spends most of it in a builtin. */
const BUILTIN_STEP_NS = 12;
/** Beyond this size a builtin's work would be plain to see, so what is not is the caches'. */
const TELLING_SIZE = 400_000;

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The longest that caches alone make a step at this size, if it takes `bestNs` at best. */
function slowestStepNs(size: number, bestNs: number): number {
  return bestNs * clamp(size / 7000, 4, 24) + clamp(size / 900, 6, 250);
}

/** Of an even number of values, the lower middle one: noise, caches and cliffs mostly steepen a slope. */
function lowerMedian(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

/** Times set against the steps at the same sizes. */
export class HiddenWork {
  private readonly perStep: readonly Cost[];
  private readonly bestNs: number;

  constructor(
    private readonly times: readonly Cost[],
    private readonly stepsAt: (size: number) => number,
    private readonly slackNs: number,
  ) {
    this.perStep = times.map(({ size, cost }) => ({ size, cost: cost / stepsAt(size) }));
    this.bestNs = Math.min(...this.perStep.map(({ cost }) => cost));
  }

  get evidence(): Evidence {
    const { size, cost } = this.times[this.times.length - 1];
    const stepNs = (cost - this.slackNs) / this.stepsAt(size);
    const excess = stepNs / slowestStepNs(size, this.bestNs);
    const slope = lastSlope(this.perStep, 3);
    if (excess > 4) return 'certain';
    if (excess > 1 && slope > 0.6) return 'likely';
    if (size > TELLING_SIZE) return 'none';
    if (excess > 0.4 && slope > 0.75 && stepNs > 8 * this.bestNs) return 'possible';
    return excess > 0.2 && slope > 0.35 && stepNs > 1.8 * this.bestNs ? 'suspected' : 'none';
  }

  /** The class of the hidden work, then any that the times cannot tell from it. `seen` is the class of the steps. */
  classes(seen: ComplexityClass): ComplexityClass[] {
    const hidden = this.times
      .filter((_, i) => this.perStep.slice(i).every(({ cost }) => cost > 2.5 * this.bestNs))
      .filter(({ cost }) => cost > this.slackNs / 10)
      .map(({ size, cost }) => ({ size, cost: cost - 0.8 * this.bestNs * this.stepsAt(size) }));
    const slopes = hidden.length > 1 ? slopesOf(upper(hidden, 150, 4)) : [lastSlope(this.times, 1.5)];
    // Few builtins are worse than linear, and a single steeper slope is more likely to span a cliff.
    const linear = POWER[seen] + 1;
    const isSteeper = slopes.filter((slope) => slope > linear + 0.5).length > 1;
    const power = Math.min(lowerMedian(slopes), isSteeper ? Infinity : linear);
    if (power > 2.6) return ['O(n^3)'];
    if (power > 2.4) return ['O(n^2)', 'O(n^3)'];
    if (power > 1.6) return ['O(n^2)'];
    if (power > 1.4) return ['O(n^2)', 'O(n log n)'];
    if (power < 0.62) return power < 0.3 ? ['O(sqrt n)', 'O(log n)'] : ['O(sqrt n)'];
    if (power < 0.75) return ['O(n)', 'O(sqrt n)'];
    const logs = logFactors(hidden);
    if (logs.length === 0 || median(logs) < 0.35) return ['O(n)'];
    if (median(logs) < 0.6 || logs.length < 2) return ['O(n)', 'O(n log n)'];
    return logs.length > 2 && Math.min(...logs) > 0.5 ? ['O(n log n)'] : ['O(n log n)', 'O(n)'];
  }

  /** Whether linear steps hide a sort. It adds less than caches can, so only the cached sizes can show it. */
  get sortEvidence(): Evidence {
    const logs = logFactors(this.times.filter(({ size }) => size >= 100));
    const stepNs = median(this.perStep.filter(({ size }) => size <= CACHED_SIZE).map(({ cost }) => cost));
    if (logs.length < 2 || stepNs < BUILTIN_STEP_NS) return 'none';
    if (logs.length > 3 && Math.min(...logs) > 0.5) return 'likely';
    // The more of the time the steps miss, the smaller the sort that could lie in it.
    const isBlind = stepNs > 8 * BUILTIN_STEP_NS;
    if (median(logs) > (isBlind ? 0.1 : 0.5)) return 'possible';
    return isBlind ? 'suspected' : 'none';
  }
}

/**
 * For each stretch of cached sizes, the power of log n that the cost has beyond n: 0 for a scan and 1 for a sort.
 * Stretches span a factor of 4, as over less the noise is as large as the logarithm's growth.
 */
function logFactors(costs: readonly Cost[]): number[] {
  const cached = costs.filter(({ size }) => size >= 50 && size <= CACHED_SIZE);
  return cached.flatMap((from) => {
    const to = cached.find(({ size }) => size >= 4 * from.size);
    return to ? [((slopeBetween(from, to) - 1) * Math.log(from.size * to.size)) / 2] : [];
  });
}
