import type { Estimate } from '../base/estimate.js';
import type { BenchReport } from './bench.js';
import type { ComplexityReport } from './complexity.js';
import type { Environment } from './parts.js';
import type { RunReport, ScenarioResult } from './run.js';
import type { AnyDocument } from './schemas.js';

/** The documents that hold costs, which can be followed from commit to commit. */
export type Tracked = RunReport | BenchReport | ComplexityReport;

export function isTracked(document: AnyDocument): document is Tracked {
  return document.type === 'run' || document.type === 'bench' || document.type === 'complexity';
}

/** Several documents of one type, to be shown together. It is never saved. */
export interface History<Document extends Tracked = Tracked> {
  readonly type: 'history';
  /** In the order of their commits. Of a scenario, only the measurements at its target size are sure to be there. */
  readonly runs: readonly Document[];
  /** The last of `runs`, with the newest result of every scenario, benchmark or subject, whole. */
  readonly latest: Document;
  /** For each result in `latest`, its name and the index of its run. */
  readonly sources: readonly { readonly name: string; readonly run: number }[];
}

/** What a history knows a scenario's result by. Results of one name are followed as one. */
export function scenarioName({ name }: ScenarioResult): string {
  return name;
}

export const COSTS = ['time', 'steps', 'bytes'] as const;
export type Cost = (typeof COSTS)[number];

/** For each cost, a text that two environments share exactly when a history may compare their figures. */
export function likenessOf({ cpu, cores, arch, os, v8, runtime }: Environment): Record<Cost, string> {
  const engine = runtime && runtime.name !== 'node' ? `${runtime.name} ${runtime.version}` : v8;
  // A runner's kernel is patched every few weeks, so only the name of the system counts.
  return { time: [cpu, cores, arch, os.split(' ')[0], engine].join(), steps: v8, bytes: [engine, arch].join() };
}

/** Two runs, by their places in a timeline. */
interface Place {
  readonly before: number;
  readonly after: number;
}

export interface CostEvent extends Place {
  readonly what: Cost;
  readonly candidate: string;
  readonly ratio: Estimate;
  /** How many like runs it took: 1 for a jump, and more for a drift. */
  readonly runs: number;
  /** The builtins' ratio over the same runs, where they moved the same way by at least half as much. */
  readonly builtins: number | null;
  /** Why the commits are not to blame, or null if they may be. */
  readonly excuse: 'builtins' | 'same-commit' | null;
}

/** Something that differs between two runs. */
export type HistoryEvent =
  | CostEvent
  | (Place & { readonly what: 'machine' | 'workload' })
  | (Place & { readonly what: 'advice' | 'failure' | 'class'; readonly candidate: string });
