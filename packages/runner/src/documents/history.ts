import type { Estimate } from '../base/estimate.js';
import type { RunReport, ScenarioResult } from './run.js';

/** Several runs, to be shown together. It is never saved. */
export interface History {
  readonly type: 'history';
  /** Oldest first. Only the measurements at each scenario's target size are sure to be there. */
  readonly runs: readonly RunReport[];
  /** The newest result of each scenario, whole, and the index of its run. */
  readonly latest: readonly { readonly result: ScenarioResult; readonly run: number }[];
}

/** Something that differs between two runs, which are given by their places in the scenario's own history. */
export type HistoryEvent = { readonly before: number; readonly after: number } & (
  | { readonly what: 'machine' | 'workload' }
  | { readonly what: 'time' | 'steps' | 'bytes'; readonly candidate: string; readonly ratio: Estimate }
  | { readonly what: 'advice' | 'failure'; readonly candidate: string }
);
