// Work inside a builtin takes time and no steps, so it shows as a rise in the time that one step takes. Caches raise
// that too, but only so far: a step can wait for memory once, and a builtin's work has no bound.
import type { ComplexityClass } from '../base/vocabulary.js';
import { type Cost, lastSlope, lowerMedian, POWER, slopeBetween, slopesOf, upper } from './growth.js';
import { median } from './intervals.js';

/** `suspected` is worth more measuring, `possible` could be either cause, and `likely` is more than caches explain. */
export type Evidence = 'none' | 'suspected' | 'possible' | 'likely' | 'certain';

/** Up to this size, the elements fit a core's own caches. */
const CACHED_SIZE = 16_000;
/** Up to this size caches explain next to nothing, and a builtin's fast scan has only begun to show. */
const TINY_SIZE = 2000;
/** Beyond this size a builtin's work would be plain to see, so what is not plain is the caches'. */
const TELLING_SIZE = 400_000;
/** The weight of an element for which the sizes above were chosen: a small object and a pointer to it. */
const ELEMENT_BYTES = 64;
/** A step of JavaScript takes a nanosecond or two. One that takes longer is in part a builtin's. */
const BUILTIN_STEP_NS = { partly: 6, sorting: 40, wholly: 100 } as const;
/**
 * The most that a change of representation is taken to raise the cost of one element. Copying an object costs about
 * 8 times as much for each property once it has become a dictionary, and the rise is spread over sizes 100 to 1,600.
 */
const MOST_CONSTANT_RISE = 16;
/** A power of log n that no sort has. A stretch this steep holds a cliff or a change of representation. */
const STEEP_LOG_POWER = 3;

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The elements that press on the caches at a size. A matrix of size n has far more than n, which its weight shows. */
export function elementsFrom(inputBytes: readonly Cost[]): (size: number) => number {
  const weighed = inputBytes.filter(({ size, cost }) => cost > ELEMENT_BYTES * size);
  if (weighed.length < 2) return (size) => size;
  const last = weighed[weighed.length - 1];
  const slope = lastSlope(weighed, 1.4);
  return (size) => Math.max(size, (last.cost / ELEMENT_BYTES) * (size / last.size) ** slope);
}

/**
 * The longest that caches alone make a step among this many elements, if it takes `bestNs` at best: a factor for a builtin that
 * follows several pointers, and one wait for memory. Both lie above what the calibration's worst subjects show.
 */
function slowestStepNs(elements: number, bestNs: number): number {
  return bestNs * clamp(elements / 7000, 4, 24) + clamp(elements / 900, 6, 250);
}

/**
 * For each stretch of cached sizes, the power of log n that the cost has beyond n: 0 for a scan and 1 for a sort.
 * Stretches span a factor of 4, as over less the noise is as large as the logarithm's growth.
 */
function allLogPowers(costs: readonly Cost[]): number[] {
  const cached = costs.filter(({ size }) => size >= 50 && size <= CACHED_SIZE);
  return cached.flatMap((from) => {
    const to = cached.find(({ size }) => size >= 4 * from.size);
    return to ? [((slopeBetween(from, to) - 1) * Math.log(from.size * to.size)) / 2] : [];
  });
}

function logPowers(costs: readonly Cost[]): number[] {
  return allLogPowers(costs).filter((power) => power < STEEP_LOG_POWER);
}

/** A stretch far steeper than any class is a cliff. It is flattened to speak neither for n^3 nor for n^2. */
function withoutCliffs(costs: readonly Cost[]): Cost[] {
  const flattened = [costs[0]];
  for (const [i, slope] of slopesOf(costs).entries()) {
    const [{ size }, last] = [costs[i + 1], flattened[i]];
    flattened.push({ size, cost: last.cost * (size / last.size) ** (slope > 4 ? 2.5 : slope) });
  }
  return flattened;
}

/** Whether the times have risen further than this power of n does with a constant that changes on the way. */
function outgrows(times: readonly Cost[], power: number): boolean {
  const constants = times.map(({ size, cost }) => cost / size ** power);
  return constants[constants.length - 1] > MOST_CONSTANT_RISE * Math.min(...constants);
}

/** Tells a scan from a sort. */
function nearLinear(costs: readonly Cost[]): ComplexityClass[] {
  const powers = logPowers(costs);
  if (powers.length === 0 || median(powers) < 0.35) return ['O(n)'];
  // A cliff steepens two stretches. More of them show a constant that is changing, and its tail looks like a logarithm.
  const isChanging = allLogPowers(costs).length - powers.length > 2;
  if (median(powers) < 0.6 || powers.length < 2 || isChanging) return ['O(n)', 'O(n log n)'];
  return powers.length > 2 && Math.min(...powers) > 0.5 ? ['O(n log n)'] : ['O(n log n)', 'O(n)'];
}

/** Times set against the steps at the same sizes. */
export class HiddenWork {
  private readonly perStep: readonly Cost[];
  private readonly bestNs: number;

  constructor(
    private readonly times: readonly Cost[],
    private readonly stepsAt: (size: number) => number,
    private readonly slackNs: number,
    private readonly elementsAt: (size: number) => number = (size) => size,
  ) {
    this.perStep = times.map(({ size, cost }) => ({ size, cost: cost / stepsAt(size) }));
    this.bestNs = Math.min(...this.perStep.map(({ cost }) => cost));
  }

  /** Whether the time holds work of a higher power than the steps. */
  get evidence(): Evidence {
    const top = this.times[this.times.length - 1];
    const excess = this.excessOf(top);
    const rise = (top.cost - this.slackNs) / this.stepsAt(top.size) / this.bestNs;
    const slope = lastSlope(this.perStep, 3);
    if (excess > 4 && lastSlope(this.perStep, 8) > 0.3) return 'certain';
    if (excess > 1 && slope > 0.6) return 'likely';
    if (top.size > TELLING_SIZE) return 'none';
    if ((excess > 0.4 && slope > 0.75 && rise > 8) || this.levelsOffAt() !== undefined) return 'possible';
    const isRising = slope > 0.35 || lastSlope(this.perStep, 8) > 0.35;
    if (this.elementsAt(top.size) <= TINY_SIZE && isRising && rise > 2.5) return 'possible';
    return excess > 0.2 && slope > 0.35 && rise > 1.8 ? 'suspected' : 'none';
  }

  /** Whether linear steps hide a sort. It adds less than caches can, so only the cached sizes can show it. */
  get sortEvidence(): Evidence {
    const powers = logPowers(this.times.filter(({ size }) => size >= 100));
    const stepNs = median(this.perStep.filter(({ size }) => size <= CACHED_SIZE).map(({ cost }) => cost));
    if (powers.length < 2 || stepNs < BUILTIN_STEP_NS.partly) return 'none';
    // Caches raise the time over a few stretches, and a sort over all. Steps as slow as a sort's may have one exception.
    const least = powers.toSorted((a, b) => a - b)[stepNs > BUILTIN_STEP_NS.sorting ? 1 : 0];
    if (powers.length > 3 && least > 0.4) return 'likely';
    // The more of the time the steps miss, the smaller the share that a sort could have in it.
    const isBlind = stepNs > BUILTIN_STEP_NS.wholly;
    if (median(powers) > (isBlind ? 0.1 : stepNs > BUILTIN_STEP_NS.sorting ? 0.25 : 0.5)) return 'possible';
    if (!isBlind) return 'none';
    // Times that rise like a sort's over any stretch are too uneven to rule one out.
    return Math.max(...powers) > 0.3 ? 'possible' : 'suspected';
  }

  /** The class of the hidden work, then any that the times cannot tell from it. `seen` is the class of the steps. */
  classes(seen: ComplexityClass): ComplexityClass[] {
    const end = this.levelsOffAt();
    if (end !== undefined)
      return new HiddenWork(this.times.slice(0, end + 1), this.stepsAt, this.slackNs, this.elementsAt).classes(seen);
    const hidden = this.hiddenTimes();
    const last = lastSlope(hidden.length > 1 ? hidden : this.times, 3);
    const slopes = hidden.length > 1 ? slopesOf(upper(hidden, 150, 4)) : [last];
    // Few builtins are worse than linear, and a single steeper slope is more likely to span a cliff.
    const linear = POWER[seen] + 1;
    const isSteeper = slopes.filter((slope) => slope > linear + 0.5).length > 1;
    // Noise, caches and cliffs mostly steepen a slope; but a scan's fixed cost flattens all slopes but the last.
    const power = Math.max(Math.min(lowerMedian(slopes), isSteeper ? Infinity : linear), Math.min(last, linear));
    // So steep a cost ends at small sizes. A changing constant can match a cube's pace there, but not at every doubling.
    const evened = withoutCliffs(this.times);
    const isSteady = Math.min(...slopesOf(upper(evened, 8, 4))) > 2.6;
    if (power > 2.6 && (isSteady || outgrows(evened, 2))) return ['O(n^3)'];
    if (power > 2.4) return ['O(n^2)', 'O(n^3)'];
    const keepsPace = lastSlope(hidden.length > 1 ? hidden : this.times, 8) > 1.75;
    if (power > 1.4 && !keepsPace && !outgrows(this.times, 1)) return [nearLinear(hidden)[0], 'O(n^2)'];
    if (power > 1.6) return ['O(n^2)'];
    if (power > 1.4) return ['O(n^2)', 'O(n log n)'];
    if (power > 0.75) return nearLinear(hidden);
    if (power > 0.6 || slopes.length < 2) return ['O(n)', 'O(sqrt n)'];
    return power > 0.3 ? ['O(sqrt n)'] : ['O(sqrt n)', 'O(log n)'];
  }

  /** A time over the most that caches explain. */
  private excessOf({ size, cost }: Cost): number {
    return (cost - this.slackNs) / this.stepsAt(size) / slowestStepNs(this.elementsAt(size), this.bestNs);
  }

  /**
   * The index of the last size but one, if the time rose past what caches explain and then no further. That is a
   * cliff, or a cost that builds up for longer than the largest size was timed.
   */
  private levelsOffAt(): number | undefined {
    const index = this.times.length - 2;
    if (index < 2 || this.excessOf(this.times[index]) < 2.5) return undefined;
    return lastSlope(this.perStep, 8) < 0.3 ? index : undefined;
  }

  /** The times that the hidden work dominates, less what the steps take. */
  private hiddenTimes(): Cost[] {
    const { perStep } = this;
    // The smallest sizes may take a faster path, so the floor is that of the last level stretch.
    const level = perStep.findLast((to, i) => {
      const from = perStep.slice(0, i).findLast(({ size }) => 4 * size <= to.size);
      return from !== undefined && to.cost < 1.5 * from.cost && 4 * to.cost < perStep[perStep.length - 1].cost;
    });
    const floorNs = level?.cost ?? this.bestNs;
    return this.times
      .filter(({ cost }, i) => cost > this.slackNs / 10 && perStep.slice(i).every((each) => each.cost > 2.5 * floorNs))
      .map(({ size, cost }) => ({ size, cost: cost - 0.8 * floorNs * this.stepsAt(size) }));
  }
}
