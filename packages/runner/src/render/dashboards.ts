// The formats of services that track figures over commits.

import type { Estimate } from '../base/estimate.js';
import { figure } from '../base/figures.js';
import { printable } from '../base/quote.js';
import type { ComplexityReport } from '../documents/complexity.js';
import type { RunReport } from '../documents/run.js';
import { estimateOf } from '../stats/intervals.js';
import { timeOf } from './run-summary.js';

const METRICS = {
  time: { unit: 'ns/op', measure: 'latency' },
  steps: { unit: 'steps/op', measure: 'steps' },
  bytes: { unit: 'bytes/element', measure: 'bytes-per-element' },
  pause: { unit: 'ns', measure: 'latency' },
} as const;

type Metric = keyof typeof METRICS;

interface Series extends Estimate {
  readonly name: string;
  readonly metric: Metric;
}

/** What was not measured is left out, as a dashboard would draw it as zero. */
function seriesAt(place: string, readings: Partial<Record<Metric, Estimate | number | null>>): Series[] {
  return (Object.keys(readings) as Metric[]).flatMap((metric) => {
    const reading = readings[metric] ?? null;
    if (reading === null) return [];
    const estimate = typeof reading === 'number' ? { value: reading, low: null, high: null } : reading;
    return { ...estimate, name: printable(`${place}/${metric}`), metric };
  });
}

function sampled(samples: readonly number[]): Estimate | null {
  return samples.length > 0 ? estimateOf(samples) : null;
}

function seriesOf(report: RunReport | ComplexityReport): Series[] {
  if (report.type === 'complexity') {
    return report.subjects.flatMap(({ id, points }) =>
      points.flatMap(({ size, samples, stepsPerOp }) =>
        seriesAt(`complexity/${id}/${size}`, { time: sampled(samples), steps: stepsPerOp }),
      ),
    );
  }
  return report.scenarios.flatMap(({ name, candidates }) =>
    candidates.flatMap(({ id, measurements }) =>
      measurements.flatMap((at) =>
        seriesAt(`${name}/${id}/${at.size}`, {
          time: timeOf(at),
          steps: at.stepsPerOp,
          bytes: at.bytesPerElement,
          pause: sampled(at.pauseSamples),
        }),
      ),
    ),
  );
}

/** For github-action-benchmark's `customSmallerIsBetter`, whose `range` and `extra` are text. */
export function githubBenchmark(report: RunReport | ComplexityReport): object {
  return seriesOf(report).map(({ name, metric, value, low, high }) => ({
    name,
    unit: METRICS[metric].unit,
    value,
    ...(low !== null &&
      high !== null && {
        range: `± ${Number(Math.max(high - value, value - low).toPrecision(3))}`,
        extra: `95% interval: ${figure(low)} to ${figure(high)}`,
      }),
  }));
}

/** Bencher Metric Format, for its `json` adapter. */
export function bencher(report: RunReport | ComplexityReport): object {
  return Object.fromEntries(
    seriesOf(report).map(({ name, metric, value, low, high }) => [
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
