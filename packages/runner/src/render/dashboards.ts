// The formats of services that track figures over commits.

import type { Estimate } from '../base/estimate.js';
import { figure } from '../base/figures.js';
import { grouped, printable } from '../base/quote.js';
import { estimateOf } from '../stats/intervals.js';
import type { Format } from './formats.js';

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
  /** What was measured, with its size after the last slash if it has one. */
  readonly place: string;
  readonly metric: Metric;
  /** Whether it is at the size that matters most. */
  readonly isMain: boolean;
}

/** What was not measured is left out, as a dashboard would draw it as zero. */
export function seriesAt(
  place: string,
  readings: Partial<Record<Metric, Reading | number | null>>,
  isMain = true,
): Series[] {
  return (Object.keys(readings) as Metric[]).flatMap((metric) => {
    const reading = readings[metric] ?? null;
    if (reading === null) return [];
    const estimate = typeof reading === 'number' ? { value: reading, low: null, high: null } : reading;
    return { ...estimate, place: printable(place), metric, isMain };
  });
}

export function sampled(samples: readonly number[]): Estimate | null {
  return samples.length > 0 ? estimateOf(samples) : null;
}

const nameOf = ({ place, metric }: Series): string => `${place}/${metric}`;

function rangeOf({ value, low, high }: Series): string | null {
  return low === null || high === null ? null : `± ${Number(Math.max(high - value, value - low).toPrecision(3))}`;
}

/** For github-action-benchmark's `customSmallerIsBetter`, whose `range` and `extra` are text. */
function githubBenchmark(series: readonly Series[]): object {
  return series.map((one) => ({
    name: nameOf(one),
    unit: METRICS[one.metric].unit,
    value: one.value,
    ...(one.low !== null &&
      one.high !== null && { range: rangeOf(one), extra: `95% interval: ${figure(one.low)} to ${figure(one.high)}` }),
    ...(one.lowerBound && { extra: 'A lower bound: the true figure may be higher' }),
  }));
}

/** GitHub refuses a comment over 65,536 characters. The rest is for its frame, and for longer figures in the last run. */
const COMMENT_ROOM = 60_000;

/** The length of a series' row in that action's comment: its name, this run's figure, the last run's, and their ratio. */
function rowLength(one: Series): number {
  const range = rangeOf(one);
  const cell = `\`${one.value}\` ${METRICS[one.metric].unit}${range === null ? '' : ` (\`${range}\`)`}`;
  return `| \`${nameOf(one)}\` | ${cell} | ${cell} | \`0.00\` |\n`.length;
}

/** That action alerts on the bare ratio of two values, so a time that has no interval would raise false alarms. */
const isSteady = ({ metric, low }: Series): boolean => low !== null || METRICS[metric].measure !== 'latency';

/**
 * The steady series that fit that action's comment. Kinds of series go in whole, the most telling first, so that the
 * choice does not depend on who won and a chart has no gaps.
 */
function forComment(series: readonly Series[]): Series[] {
  const steady = series.filter(isSteady);
  const main = steady.filter(({ isMain }) => isMain);
  const kinds = [
    ...Object.keys(METRICS).map((metric) => main.filter((one) => one.metric === metric)),
    steady.filter(({ isMain }) => !isMain),
  ];
  const kept = new Set<Series>();
  let room = COMMENT_ROOM;
  for (const kind of kinds) {
    if (kept.size > 0 && kind.reduce((sum, one) => sum + rowLength(one), 0) > room) continue;
    for (const one of kind) {
      room -= rowLength(one);
      if (room >= 0) kept.add(one);
    }
  }
  return steady.filter((one) => kept.has(one));
}

/** Says what `github-benchmark` leaves out, if anything. */
export function leftOutOfComment(series: readonly Series[]): string | null {
  const steady = series.filter(isSteady).length;
  const [unsteady, surplus] = [series.length - steady, steady - forComment(series).length];
  const reasons = [
    ...(unsteady > 0 ? [`${grouped(unsteady)} for a time with no interval`] : []),
    ...(surplus > 0 ? [`${grouped(surplus)} to fit the action's comment`] : []),
  ];
  return reasons.length === 0
    ? null
    : `Series left out: ${reasons.join(', and ')}. --format github-benchmark-all has all ${grouped(series.length)}.`;
}

function bencherMetric({ value, low, high }: Series): object {
  return { value, ...(low !== null && high !== null && { lower_value: low, upper_value: high }) };
}

/** Version 0 of the Bencher Metric Format: a benchmark for each series. */
function bencher(series: readonly Series[]): object {
  return Object.fromEntries(series.map((one) => [nameOf(one), { [METRICS[one.metric].measure]: bencherMetric(one) }]));
}

/** Version 1: a benchmark has an entry for each size, which holds all its measures. */
function bencherV1(series: readonly Series[]): object {
  const benchmarks = new Map<string, Map<string | undefined, Record<string, object>>>();
  for (const one of series) {
    const [, name, size] = /^(.*?)(?:\/(\d+))?$/s.exec(one.place)!;
    const sizes = benchmarks.get(name) ?? new Map();
    const measure = one.metric === 'pause' ? 'worst-pause' : METRICS[one.metric].measure;
    benchmarks.set(name, sizes.set(size, { ...sizes.get(size), [measure]: bencherMetric(one) }));
  }
  return Object.fromEntries(
    Array.from(benchmarks, ([name, sizes]) => [
      name,
      Array.from(sizes, ([size, measures]) => ({ ...(size && { parameters: { size: Number(size) } }), measures })),
    ]),
  );
}

type Dashboard = Extract<Format, `github-benchmark${string}` | `bencher${string}`>;

export const DASHBOARDS: Readonly<Record<Dashboard, (series: readonly Series[]) => object>> = {
  'github-benchmark': (series) => githubBenchmark(forComment(series)),
  'github-benchmark-all': githubBenchmark,
  bencher,
  'bencher-v1': bencherV1,
};

export function isDashboard(format: Format): format is Dashboard {
  return format in DASHBOARDS;
}
