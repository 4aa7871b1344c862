// Finds the changes in one scenario's history. Runs are compared only with runs that are alike: the same workload and
// V8, and for time the same machine too.

import type { Estimate } from '../base/estimate.js';
import type { HistoryEvent } from '../documents/history.js';
import type { Environment } from '../documents/parts.js';
import type { Measurement, ScenarioResult } from '../documents/run.js';
import { adviceChange } from '../documents/undecided.js';
import { ratioOf } from '../stats/intervals.js';

export interface Entry {
  readonly result: ScenarioResult;
  readonly environment: Environment;
}

interface Point {
  readonly entry: number;
  readonly value: number;
  readonly samples: readonly number[];
}

const DEFAULT_THRESHOLD = 0.05;
/** The most runs to weigh on each side of a change. */
const WINDOW = 20;
/** With this many on each side, a run is one sample, and the interval takes in the noise between runs. */
const ENOUGH_RUNS = 3;
/** With fewer, only the noise within runs is known, and a busy machine alone can add half. */
const FEW_RUNS_FACTOR = 1.5;

export function targetMeasurement({ candidates, targetSize }: ScenarioResult, id: string): Measurement | undefined {
  return candidates.find((candidate) => candidate.id === id)?.measurements.find(({ size }) => size === targetSize);
}

const machineOf = ({ environment: { cpu, cores, arch, os, v8 } }: Entry): string =>
  [cpu, cores, arch, os.split(' ')[0], v8].join();
const workloadOf = ({ result }: Entry): string => `${result.workloadId} ${result.targetSize}`;

function isBeyond({ low, high }: Estimate, factor: number): boolean {
  return low !== null && high !== null && (low > factor || high < 1 / factor);
}

/** The places where the level of noisy points shifts, each with the ratio of after to before. */
function shiftsIn(points: readonly Point[], factor: number, confidence: number): Map<number, Estimate> {
  const sums = [0];
  for (const { value } of points) sums.push(sums[sums.length - 1] + Math.log(value));
  const scores = points.map((_, at) => {
    const [left, right] = [Math.min(WINDOW, at), Math.min(WINDOW, points.length - at)];
    const gap = Math.abs((sums[at + right] - sums[at]) / right - (sums[at] - sums[at - left]) / left);
    return gap > Math.log(factor) ? gap * Math.sqrt((left * right) / (left + right)) : 0;
  });
  const peaks = [...scores.keys()].filter(
    (at) => scores[at] > 0 && scores[at] >= scores[at - 1] && scores[at] >= (scores[at + 1] ?? 0),
  );
  const shifts = new Map<number, Estimate>();
  // The clearest first: it then bounds its neighbours' windows, so that one shift is not found twice.
  for (const at of peaks.sort((a, b) => scores[b] - scores[a])) {
    let [from, to] = [at - 1, at + 1];
    while (from > Math.max(0, at - WINDOW) && !shifts.has(from)) from--;
    while (to < Math.min(points.length, at + WINDOW) && !shifts.has(to)) to++;
    const hasEnough = Math.min(at - from, to - at) >= ENOUGH_RUNS;
    const side = (start: number, end: number): number[] =>
      points.slice(start, end).flatMap(({ value, samples }) => (hasEnough ? value : samples));
    const ratio = ratioOf(side(at, to), side(from, at), confidence);
    if (isBeyond(ratio, hasEnough ? factor : Math.max(factor, FEW_RUNS_FACTOR))) shifts.set(at, ratio);
  }
  return shifts;
}

function exactShiftsIn(points: readonly Point[], factor: number): Map<number, Estimate> {
  const shifts = new Map<number, Estimate>();
  for (let at = 1; at < points.length; at++) {
    const value = points[at].value / points[at - 1].value;
    const ratio = { value, low: value, high: value };
    if (isBeyond(ratio, factor)) shifts.set(at, ratio);
  }
  return shifts;
}

function changesOf(history: readonly Entry[], candidate: string, factor: number, confidence: number): HistoryEvent[] {
  const tracks = {
    time: new Map<string, Point[]>(),
    steps: new Map<string, Point[]>(),
    bytes: new Map<string, Point[]>(),
  };
  for (const [index, entry] of history.entries()) {
    const at = targetMeasurement(entry.result, candidate);
    if (at === undefined) continue;
    const add = (what: keyof typeof tracks, likeness: string, value: number | null, samples: number[] = []): void => {
      if (!value) return;
      const key = `${workloadOf(entry)} ${likeness}`;
      if (!tracks[what].has(key)) tracks[what].set(key, []);
      tracks[what].get(key)!.push({ entry: index, value, samples });
    };
    const { v8, arch } = entry.environment;
    // A lower bound moves with how much of the workload was replayed.
    if (!at.lowerBound) add('time', machineOf(entry), at.nsPerOp.median, at.samples);
    add('steps', `${v8} ${at.stepOperations}`, at.stepsPerOp);
    add('bytes', `${v8} ${arch}`, at.bytesPerElement, [at.bytesPerElement ?? 0]);
  }
  return (['time', 'steps', 'bytes'] as const).flatMap((what) =>
    [...tracks[what].values()].flatMap((points) =>
      [...(what === 'steps' ? exactShiftsIn(points, factor) : shiftsIn(points, factor, confidence))].map(
        ([at, ratio]): HistoryEvent => ({
          what,
          candidate,
          ratio,
          before: points[at - 1].entry,
          after: points[at].entry,
        }),
      ),
    ),
  );
}

function eventsBetween(earlier: Entry, later: Entry, after: number): HistoryEvent[] {
  const place = { before: after - 1, after };
  const events: HistoryEvent[] = [];
  if (machineOf(earlier) !== machineOf(later)) events.push({ ...place, what: 'machine' });
  if (workloadOf(earlier) !== workloadOf(later)) events.push({ ...place, what: 'workload' });
  const [was, is] = [earlier.result.recommendation, later.result.recommendation];
  if (was && is && adviceChange(was, is) === 'changed')
    events.push({ ...place, what: 'advice', candidate: is.candidate });
  for (const { id, status } of later.result.candidates) {
    if (status === 'failed' && earlier.result.candidates.some((old) => old.id === id && old.status === 'ok'))
      events.push({ ...place, what: 'failure', candidate: id });
  }
  return events;
}

/** What changed over the entries of one scenario, at its target size, oldest first. */
export function historyEvents(entries: readonly Entry[]): HistoryEvent[] {
  const ids = new Set(
    entries.flatMap(({ result }) => result.candidates.flatMap(({ id, status }) => (status === 'ok' ? id : []))),
  );
  const factor = 1 + (entries[entries.length - 1].result.threshold ?? DEFAULT_THRESHOLD);
  // Corrected for every place where a change is looked for. A power of two lets scenarios share their t values.
  const confidence = 1 - 0.05 / 2 ** Math.ceil(Math.log2(Math.max(1, ids.size * (entries.length - 1))));
  return [
    ...entries.slice(1).flatMap((entry, i) => eventsBetween(entries[i], entry, i + 1)),
    ...[...ids].flatMap((id) => changesOf(entries, id, factor, confidence)),
  ].sort((a, b) => a.after - b.after);
}
