// Where the level of a series changes: at once, or by a drift that no single point shows.
import type { Estimate } from '../base/estimate.js';
import { median, ratioOf } from './intervals.js';
import { bestRamp, scatter } from './ramp.js';
import { criticalT } from './student.js';

/** One run's positive figure, and those of its processes. */
export interface Point {
  readonly value: number;
  readonly samples: readonly number[];
}

/** Places in the series. The points from `start` to `from` have the old level, and those from `to` to `end` the new. */
export interface Span {
  readonly start: number;
  readonly from: number;
  /** Next to `from` for a jump, and further for a drift. */
  readonly to: number;
  readonly end: number;
}

export interface ChangePoint extends Span {
  /** The new level over the old. */
  readonly ratio: Estimate;
}

/** The most points to weigh on each side of a jump. */
const WINDOW = 20;
/** With this many on each side, a run is one sample, and the interval takes in the noise between runs. */
const ENOUGH_RUNS = 3;
/** With fewer, only the noise within runs is known, and a busy machine alone can add half. */
const FEW_RUNS_FACTOR = 1.5;
/** A ramp has four parameters, and its noise has to be estimated from what is left. */
const FEWEST_FOR_DRIFT = 8;
/** Twice the log of how much likelier a ramp has to be than jumps. 6 is "strong" on Kass and Raftery's scale. */
const RAMP_EVIDENCE = 6;
/** Figures such as bytes can repeat exactly, and no fit is taken to be closer than 0.1%. */
const LEAST_VARIANCE = 1e-6;

export function isBeyond({ low, high }: Estimate, factor: number): boolean {
  return low !== null && high !== null && (low > factor || high < 1 / factor);
}

/** The ratio of two stretches of points if they differ by more than `factor`, or else null. */
export function differenceOf(
  before: readonly Point[],
  after: readonly Point[],
  factor: number,
  confidence: number,
): Estimate | null {
  const hasEnough = Math.min(before.length, after.length) >= ENOUGH_RUNS;
  const side = (points: readonly Point[]): number[] =>
    points.flatMap(({ value, samples }) => (hasEnough ? value : samples));
  const ratio = ratioOf(side(after), side(before), confidence);
  return isBeyond(ratio, hasEnough ? factor : Math.max(factor, FEW_RUNS_FACTOR)) ? ratio : null;
}

/** What looks like a jump, the clearest first. A drift looks like a staircase of them. */
function jumpsIn(points: readonly Point[], factor: number, confidence: number): ChangePoint[] {
  const sums = [0];
  for (const { value } of points) sums.push(sums[sums.length - 1] + Math.log(value));
  const scoreOf = (start: number, at: number, end: number): number => {
    const [left, right] = [at - start, end + 1 - at];
    const gap = Math.abs((sums[end + 1] - sums[at]) / right - (sums[at] - sums[start]) / left);
    return gap > Math.log(factor) ? gap * Math.sqrt((left * right) / (left + right)) : 0;
  };
  const places = new Set<number>();
  // A jump bounds its neighbours' windows, so that it is not found twice.
  const windowOf = (at: number): [number, number] => windowAround(at, points.length, (place) => places.has(place));
  const weigh = (at: number): Span & { score: number; ratio: Estimate | null } => {
    const [start, end] = windowOf(at);
    const ratio = differenceOf(points.slice(start, at), points.slice(at, end + 1), factor, confidence);
    return { start, from: at - 1, to: at, end, ratio, score: scoreOf(start, at, end) };
  };
  const scores = points.map((_, at) => scoreOf(Math.max(0, at - WINDOW), at, Math.min(points.length, at + WINDOW) - 1));
  const peaks = [...scores.keys()].filter(
    (at) => scores[at] > 0 && scores[at] >= scores[at - 1] && scores[at] >= (scores[at + 1] ?? 0),
  );
  for (const at of peaks.sort((a, b) => scores[b] - scores[a])) if (weigh(at).ratio) places.add(at);

  // A window that held two jumps put its peak between them. So each moves to the best place between its neighbours,
  // and those that are then no jump go, the weakest first.
  for (;;) {
    for (const at of [...places]) {
      const [start, end] = windowOf(at);
      let best = at;
      for (let place = start + 1; place <= end; place++)
        if (scoreOf(start, place, end) > scoreOf(start, best, end)) best = place;
      places.delete(at);
      places.add(best);
    }
    const jumps = Array.from(places, weigh).sort((a, b) => b.score - a.score);
    const weakest = jumps.findLast(({ ratio }) => ratio === null);
    if (weakest === undefined) return jumps as ChangePoint[];
    places.delete(weakest.to);
  }
}

/** The first and last place within reach of a jump at `at`, short of any other that `isBound` names. */
function windowAround(at: number, count: number, isBound: (place: number) => boolean): [number, number] {
  let [start, next] = [at - 1, at + 1];
  while (start > Math.max(0, at - WINDOW) && !isBound(start)) start--;
  while (next < Math.min(count, at + WINDOW) && !isBound(next)) next++;
  return [start, next - 1];
}

/** Puts the median of its neighbours in the place of a run that a busy machine spoiled (Hampel's filter). */
function withoutOutliers(logs: readonly number[]): number[] {
  // The median gap between neighbours is 0.95 standard deviations, whatever the level does.
  const limit = 3.5 * median(logs.slice(1).map((value, i) => Math.abs(value - logs[i])));
  return logs.map((value, i) => {
    const start = Math.max(0, Math.min(i - 2, logs.length - 5));
    const usual = median(logs.slice(start, start + 5));
    return Math.abs(value - usual) > limit ? usual : value;
  });
}

/** Whether one ramp explains the values better than jumps at `places` do. */
function isGradual(logs: readonly number[], places: readonly number[]): boolean {
  const count = logs.length;
  if (count < FEWEST_FOR_DRIFT) return false;
  const clean = withoutOutliers(logs);
  const ramp = bestRamp(clean);
  const stairs = [0, ...places].reduce((sum, place, i) => sum + scatter(clean.slice(place, places[i])), 0);
  const floor = count * LEAST_VARIANCE;
  // Each further jump has a place and a height to pay for, as in the Bayesian information criterion.
  const price = 2 * (places.length - 1) * Math.log(count);
  return ramp.to - ramp.from > 2 && count * Math.log((stairs + floor) / (ramp.error + floor)) + price > RAMP_EVIDENCE;
}

/** The best ramp from `first` to `last` if it is more than noise, and then those on either side of it. */
function driftsIn(
  logs: readonly number[],
  first: number,
  last: number,
  factor: number,
  confidence: number,
): ChangePoint[] {
  const count = last - first + 1;
  if (count < FEWEST_FOR_DRIFT) return [];
  const ramp = bestRamp(withoutOutliers(logs.slice(first, last + 1)));
  const [from, to] = [first + ramp.from, first + ramp.to];
  // Two odd runs at an end would make a ramp of their own.
  if (Math.abs(ramp.height) <= Math.log(factor) || ramp.to < ENOUGH_RUNS || last - from < ENOUGH_RUNS) return [];
  const deviation = Math.sqrt((ramp.error / (count - 4)) * ramp.leverage);
  const reach = criticalT(Math.min(count - 4, 100), confidence) * deviation;
  const [value, low, high] = [0, -reach, reach].map((offset) => Math.exp(ramp.height + offset));
  const ratio = { value, low, high };
  if (!isBeyond(ratio, factor)) return [];
  return [
    ...driftsIn(logs, first, from, factor, confidence),
    { start: Math.max(first, from - WINDOW), from, to, end: Math.min(last, to + WINDOW), ratio },
    ...driftsIn(logs, to, last, factor, confidence),
  ];
}

/** The changes of more than `factor` in noisy points, in order. */
export function noisyChanges(points: readonly Point[], factor: number, confidence: number): ChangePoint[] {
  const logs = points.map(({ value }) => Math.log(value));
  const suspects = jumpsIn(points, factor, confidence);
  const jumps: ChangePoint[] = [];
  for (const jump of suspects) {
    const turns = suspects.filter(({ ratio }) => ratio.value > 1 !== jump.ratio.value > 1);
    const bounds = new Set([...jumps, ...turns].map(({ to }) => to));
    const [start, end] = windowAround(jump.to, logs.length, (place) => bounds.has(place));
    const places = suspects.flatMap(({ to }) => (to > start && to <= end ? to - start : [])).sort((a, b) => a - b);
    if (!isGradual(logs.slice(start, end + 1), places)) jumps.push(jump);
  }
  const cuts = jumps.map(({ to }) => to).sort((a, b) => a - b);
  const changes = [
    ...jumps,
    ...[0, ...cuts].flatMap((first, i) => driftsIn(logs, first, (cuts[i] ?? logs.length) - 1, factor, confidence)),
  ];
  // A gradual change that no ramp accounts for, such as one side of a hill, is known only to lie within its window.
  for (const { start, end, ratio } of suspects.filter((suspect) => !jumps.includes(suspect))) {
    if (!changes.some(({ from, to, ratio: { value } }) => from < end && to > start && value > 1 === ratio.value > 1))
      changes.push({ start, from: start, to: end, end, ratio });
  }
  return changes.sort((a, b) => a.to - b.to);
}

/** The changes of more than `factor` in values that have no noise, in order. */
export function exactChanges(values: readonly number[], factor: number): ChangePoint[] {
  const changes: ChangePoint[] = [];
  const differ = (a: number, b: number): boolean => Math.abs(Math.log(values[b] / values[a])) > Math.log(factor);
  const add = (from: number, to: number): void => {
    const value = values[to] / values[from];
    changes.push({ start: from, from, to, end: to, ratio: { value, low: value, high: value } });
  };
  // The extremes since the last change, and the drift under way. That ends at a jump, or once it has turned back.
  let [least, most] = [0, 0];
  let drift: { from: number; to: number } | null = null;
  for (let at = 1; at < values.length; at++) {
    if (differ(at - 1, at)) {
      if (drift) add(drift.from, drift.to);
      add(at - 1, at);
      [least, most, drift] = [at, at, null];
    } else if (drift === null) {
      if (values[at] <= values[least]) least = at;
      if (values[at] >= values[most]) most = at;
      if (differ(least, most)) drift = { from: Math.min(least, most), to: at };
    } else if ((values[at] - values[drift.to]) * (values[drift.to] - values[drift.from]) > 0) drift.to = at;
    else if (differ(drift.to, at)) {
      add(drift.from, drift.to);
      drift = { from: values.lastIndexOf(values[drift.to], at), to: at };
    }
  }
  if (drift) add(drift.from, drift.to);
  return changes;
}
