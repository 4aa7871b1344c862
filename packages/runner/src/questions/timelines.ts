// A history of any type of document, as figures that can be followed from run to run.
import type { Estimate } from '../base/estimate.js';
import type { ComplexityClass } from '../base/vocabulary.js';
import type { BenchReport } from '../documents/bench.js';
import type { ComplexityReport, SubjectPoint } from '../documents/complexity.js';
import { type History, scenarioName, type Tracked } from '../documents/history.js';
import type { Environment } from '../documents/parts.js';
import type { Recommendation, RunReport, ScenarioResult } from '../documents/run.js';
import { estimateOf } from '../stats/intervals.js';

/** A candidate, a benchmark or a subject, at one size in one run. */
export interface Figures {
  readonly id: string;
  /** The size, where it is not the timeline's own. */
  readonly size?: number | null;
  /** No commit changes a builtin, so it shows what the machine did. */
  readonly isBuiltin: boolean;
  /** Why it could not be measured. */
  readonly failure: string | null;
  readonly time: Estimate | null;
  /** One time for each process. Empty where times cannot be compared. */
  readonly samples: readonly number[];
  readonly steps: number | null;
  /** How many operations the steps were counted over. */
  readonly stepOperations?: number | null;
  readonly bytes: number | null;
  /** The classes of growth that the data allows. */
  readonly classes?: readonly ComplexityClass[];
}

export interface Entry {
  readonly environment: Environment;
  readonly createdAt: string;
  /** Equal for two entries that did the same work. */
  readonly workload: string;
  readonly threshold: number | null;
  readonly recommendation: Recommendation | null;
  readonly figures: readonly Figures[];
}

/** What was measured side by side: the candidates of a scenario, or all the benchmarks or subjects of a document. */
export interface Timeline {
  /** Null but for a scenario. */
  readonly scenario: string | null;
  readonly entries: readonly Entry[];
}

const NONE: readonly number[] = [];

/** A scenario is followed at its target size. */
export function scenarioEntry(result: ScenarioResult, { environment, createdAt }: RunReport): Entry {
  return {
    environment: { ...(result.environment ?? environment), ...(result.runtime && { runtime: result.runtime }) },
    createdAt,
    workload: `${result.workloadId} ${result.targetSize}`,
    threshold: result.threshold,
    recommendation: result.recommendation,
    figures: result.candidates.flatMap(({ id, source, status, reason, measurements }): Figures | [] => {
      if (status === 'excluded') return [];
      const at = measurements.find(({ size }) => size === result.targetSize);
      // A lower bound moves with how much of the workload was replayed.
      const whole = at?.lowerBound ? undefined : at;
      return {
        id,
        isBuiltin: source === 'builtin',
        failure: status === 'failed' ? (reason ?? '') : null,
        time: at
          ? { value: at.nsPerOp.median, low: whole?.nsPerOp.low ?? null, high: whole?.nsPerOp.high ?? null }
          : null,
        samples: whole?.samples ?? NONE,
        steps: at?.stepsPerOp ?? null,
        stepOperations: at?.stepOperations,
        bytes: at?.bytesPerElement ?? null,
      };
    }),
  };
}

function runTimelines(runs: readonly RunReport[]): Timeline[] {
  const entries = new Map<string, Entry[]>();
  for (const run of runs) {
    for (const result of run.scenarios) {
      const name = scenarioName(result);
      if (!entries.has(name)) entries.set(name, []);
      entries.get(name)!.push(scenarioEntry(result, run));
    }
  }
  return Array.from(entries, ([scenario, own]) => ({ scenario, entries: own }));
}

function entryOf({ environment, createdAt, seed }: Tracked, figures: readonly Figures[]): Entry {
  return { environment, createdAt, workload: `seed ${seed}`, threshold: null, recommendation: null, figures };
}

function benchEntries(runs: readonly BenchReport[]): Entry[] {
  return runs.map((run) =>
    entryOf(
      run,
      run.benchmarks.map(({ id, size, status, reason, nsPerCall, samples, steps, peakBytes }) => ({
        id,
        size,
        isBuiltin: false,
        failure: status === 'failed' ? (reason ?? '') : null,
        time: nsPerCall && { value: nsPerCall.median, low: nsPerCall.low, high: nsPerCall.high },
        samples,
        steps,
        bytes: peakBytes,
      })),
    ),
  );
}

/** The sizes depend on the budget and the machine, so a subject is followed at the largest that the most runs have. */
function usualSizes(runs: readonly ComplexityReport[]): Map<string, number> {
  const weightOf = ({ samples, stepsPerOp }: SubjectPoint): number =>
    Number(samples.length > 0) + Number(stepsPerOp !== null);
  const weights = new Map<string, Map<number, number>>();
  for (const { id, points } of runs.flatMap(({ subjects }) => subjects)) {
    const own = weights.get(id) ?? new Map<number, number>();
    for (const point of points) own.set(point.size, (own.get(point.size) ?? 0) + weightOf(point));
    if (own.size > 0) weights.set(id, own);
  }
  return new Map(Array.from(weights, ([id, own]) => [id, [...own].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0]]));
}

function complexityEntries(runs: readonly ComplexityReport[]): Entry[] {
  const sizes = usualSizes(runs);
  return runs.map((run) =>
    entryOf(
      run,
      run.subjects.map(({ id, container, status, reason, complexity, points }) => {
        const { samples = NONE, stepsPerOp = null } = points.find(({ size }) => size === sizes.get(id)) ?? {};
        return {
          id,
          size: sizes.get(id),
          isBuiltin: container?.source === 'builtin',
          failure: status === 'ok' ? null : (reason ?? ''),
          time: samples.length > 0 ? estimateOf(samples) : null,
          samples,
          steps: stepsPerOp,
          bytes: null,
          classes: complexity?.plausible,
        };
      }),
    ),
  );
}

export function timelinesOf({ runs, latest }: History): Timeline[] {
  const alike = <Document>(_: Document): readonly Document[] => runs as Document[];
  if (latest.type === 'run') return runTimelines(alike(latest));
  const entries = latest.type === 'bench' ? benchEntries(alike(latest)) : complexityEntries(alike(latest));
  return [{ scenario: null, entries }];
}
