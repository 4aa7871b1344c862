// Intervals over processes. Noise multiplies a time, so everything is done on logarithms; and one process in a few
// is hit by something else on the machine, so the extremes are trimmed (Yuen's method).
import type { Estimate } from '../base/estimate.js';
import { criticalT } from './student.js';

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Centre {
  readonly mean: number;
  /** The squared standard error of `mean`. */
  readonly variance: number;
  readonly degreesOfFreedom: number;
}

/** The mean of two or more values, less a fifth at each end once there are six. */
export function trimmedCentre(values: readonly number[]): Centre {
  const sorted = values.toSorted((a, b) => a - b);
  const cut = sorted.length < 6 ? 0 : Math.floor(sorted.length / 5);
  const kept = sorted.slice(cut, sorted.length - cut);
  const average = (list: number[]): number => list.reduce((sum, value) => sum + value) / list.length;
  const clamped = sorted.map((value) => Math.min(Math.max(value, kept[0]), kept[kept.length - 1]));
  const clampedMean = average(clamped);
  const squares = clamped.reduce((sum, value) => sum + (value - clampedMean) ** 2, 0);
  return {
    mean: average(kept),
    variance: squares / (kept.length * (kept.length - 1)),
    degreesOfFreedom: kept.length - 1,
  };
}

function around(value: number, logCentre: number, reach: number): Estimate {
  return {
    value,
    low: Math.min(value, Math.exp(logCentre - reach)),
    high: Math.max(value, Math.exp(logCentre + reach)),
  };
}

/** The median of positive samples, with its interval. */
export function estimateOf(samples: readonly number[], confidence = 0.95): Estimate {
  if (samples.length < 2) return { value: samples[0], low: null, high: null };
  const { mean, variance, degreesOfFreedom } = trimmedCentre(samples.map(Math.log));
  return around(median(samples), mean, criticalT(degreesOfFreedom, confidence) * Math.sqrt(variance));
}

/** The median of `top` over that of `bottom`, with its interval. The two may differ in number and in spread. */
export function ratioOf(top: readonly number[], bottom: readonly number[], confidence = 0.95): Estimate {
  const value = median(top) / median(bottom);
  if (top.length < 2 || bottom.length < 2) return { value, low: null, high: null };
  const [a, b] = [trimmedCentre(top.map(Math.log)), trimmedCentre(bottom.map(Math.log))];
  const variance = a.variance + b.variance;
  const df = variance ** 2 / (a.variance ** 2 / a.degreesOfFreedom + b.variance ** 2 / b.degreesOfFreedom);
  return around(value, a.mean - b.mean, variance === 0 ? 0 : criticalT(df, confidence) * Math.sqrt(variance));
}
