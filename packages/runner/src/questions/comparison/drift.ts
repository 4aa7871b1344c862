// Times from two saved reports. They were taken at different moments, and all the samples of a run share much of the
// machine's speed at the time, so their scatter understates the doubt. Code that cannot have changed shows the rest.
import type { Estimate } from '../../base/estimate.js';
import { sum } from '../../stats/growth.js';
import { median } from '../../stats/intervals.js';
import { criticalT } from '../../stats/student.js';
import { exactly } from './verdict.js';

/** Standard deviations of a log time, assumed at least: of drift between two runs, and of one process. */
const LEAST_DRIFT = 0.1;
const LEAST_SCATTER = 0.1;
/** How many samples the scatter of a whole run counts for. */
const RUN_WEIGHT = 3;
/** Turns the median absolute deviation of a normal distribution into its standard deviation. */
const MAD_TO_DEVIATION = 1.4826;
/** Interference has heavier tails than a normal distribution. */
const DEGREES_OF_FREEDOM = 20;

/** How many times too long a time may read besides, when one process or two cannot outvote a disturbed one. */
const SPIKES: readonly number[] = [2, 1.4];

export interface Timing {
  readonly value: number;
  readonly samples: readonly number[];
  /** That of the run which it comes from: see `scatterOf`. */
  readonly scatter: number;
}

export interface Drift {
  /** The log ratio that unchanged code shows, and its standard deviation. */
  readonly shift: number;
  readonly deviation: number;
}

/** `controls` are ratios, head over base, of code that is the same in both. */
export function driftOf(controls: readonly number[]): Drift {
  if (controls.length === 0) return { shift: 0, deviation: 1.5 * LEAST_DRIFT };
  const logs = controls.map(Math.log);
  const shift = median(logs);
  const deviation = MAD_TO_DEVIATION * median(logs.map((log) => Math.abs(log - shift)));
  return { shift, deviation: Math.max(LEAST_DRIFT, deviation) };
}

function squaresOf(samples: readonly number[]): number {
  const logs = samples.map(Math.log);
  const mean = sum(logs) / logs.length;
  return sum(logs.map((log) => (log - mean) ** 2));
}

/** How far one process's log time strays, pooled over all of a run's figures. It tells a quiet machine from a busy one. */
export function scatterOf(figures: readonly (readonly number[])[]): number {
  const freedom = sum(figures.map(({ length }) => Math.max(0, length - 1)));
  return freedom === 0 ? 2 * LEAST_SCATTER : Math.max(LEAST_SCATTER, Math.sqrt(sum(figures.map(squaresOf)) / freedom));
}

/** The squared standard error of a log time. A few samples that happen to agree do not make it small. */
function varianceOf({ samples, scatter }: Timing): number {
  const count = Math.max(1, samples.length);
  return (squaresOf(samples) + RUN_WEIGHT * scatter ** 2) / (count - 1 + RUN_WEIGHT) / count;
}

function spikeOf({ samples }: Timing): number {
  return SPIKES[Math.max(1, samples.length) - 1] ?? 1;
}

/** The interval covers the ratio both as it was measured and with the shift taken out, since either may be the truth. */
export function driftingRatio(base: Timing, head: Timing, { shift, deviation }: Drift, confidence: number): Estimate {
  const value = head.value / base.value;
  // One measurement, read twice.
  if (value === 1 && base.samples.join() === head.samples.join()) return exactly(1);
  const reach =
    criticalT(DEGREES_OF_FREEDOM, confidence) * Math.sqrt(varianceOf(base) + varianceOf(head) + deviation ** 2);
  return {
    value,
    low: (value * Math.exp(-reach - Math.max(0, shift))) / spikeOf(head),
    high: value * Math.exp(reach - Math.min(0, shift)) * spikeOf(base),
  };
}
