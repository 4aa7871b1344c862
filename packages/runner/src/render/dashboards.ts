// The formats of services that track figures over commits.

import type { Estimate } from '../base/estimate.js';
import { figure } from '../base/figures.js';
import { printable } from '../base/quote.js';
import { estimateOf } from '../stats/intervals.js';

const METRICS = {
  time: { unit: 'ns/op', measure: 'latency' },
  steps: { unit: 'steps/op', measure: 'steps' },
  bytes: { unit: 'bytes/element', measure: 'bytes-per-element' },
  memory: { unit: 'bytes', measure: 'peak-memory' },
  pause: { unit: 'ns', measure: 'latency' },
} as const;

type Metric = keyof typeof METRICS;

/** A figure, which may be known only to be at least `value`. */
type Reading = Estimate & { readonly lowerBound?: boolean };

export interface Series extends Reading {
  readonly name: string;
  readonly metric: Metric;
}

/** What was not measured is left out, as a dashboard would draw it as zero. */
export function seriesAt(place: string, readings: Partial<Record<Metric, Reading | number | null>>): Series[] {
  return (Object.keys(readings) as Metric[]).flatMap((metric) => {
    const reading = readings[metric] ?? null;
    if (reading === null) return [];
    const estimate = typeof reading === 'number' ? { value: reading, low: null, high: null } : reading;
    return { ...estimate, name: printable(`${place}/${metric}`), metric };
  });
}

export function sampled(samples: readonly number[]): Estimate | null {
  return samples.length > 0 ? estimateOf(samples) : null;
}

/** For github-action-benchmark's `customSmallerIsBetter`, whose `range` and `extra` are text. */
export function githubBenchmark(series: readonly Series[]): object {
  return series.map(({ name, metric, value, low, high, lowerBound }) => ({
    name,
    unit: METRICS[metric].unit,
    value,
    ...(low !== null &&
      high !== null && {
        range: `± ${Number(Math.max(high - value, value - low).toPrecision(3))}`,
        extra: `95% interval: ${figure(low)} to ${figure(high)}`,
      }),
    ...(lowerBound && { extra: 'A lower bound: the true figure may be higher' }),
  }));
}

/** Bencher Metric Format, for its `json` adapter. */
export function bencher(series: readonly Series[]): object {
  return Object.fromEntries(
    series.map(({ name, metric, value, low, high }) => [
      name,
      {
        [METRICS[metric].measure]: {
          value,
          ...(low !== null && high !== null && { lower_value: low, upper_value: high }),
        },
      },
    ]),
  );
}
