import type { ScenarioResult } from '../documents/run.js';

export interface Progress {
  /** The scenario that is about to be measured, and its place among `total`, from 0. */
  readonly name: string;
  readonly index: number;
  readonly total: number;
  readonly budgetMs: number;
  /** Whether the default budget has grown with a large size, so that the user should be told. */
  readonly isAnnounced?: boolean;
}

export interface RunOptions {
  /** The time for each scenario: `'500ms'`, `'2m'`, or a number of seconds. Default: 15 s, and more for sizes over 200k. */
  readonly budget?: string | number;
  /** Fixes the workload. Default: 1. */
  readonly seed?: number;
  /** The most processes to time each candidate in. Default: as many as the budget allows and the answer needs. */
  readonly rounds?: number;
  /** The ids of the candidates to measure. Default: all. */
  readonly only?: readonly string[];
  /** Paths of modules with your own candidates. */
  readonly candidates?: readonly string[];
  /** Also measures the npm packages that are installed in `cwd`, such as sorted-btree and lru-cache. */
  readonly peers?: boolean;
  /**
   * Where to measure: `'node'`, `'bun'`, `'deno'`, `'chromium'`, `'firefox'` or a program's path, or a list of these.
   * Default: the runtime that calls.
   */
  readonly runtime?: string | readonly string[];
  /** Measures only one part of the scenarios, such as `'2/4'`. Every shard has to be given the same scenarios. */
  readonly shard?: string;
  /** What relative paths start from. Default: the working directory. */
  readonly cwd?: string;
  /** Stops the run and its child processes, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onStart?: (progress: Progress) => void;
  /** Called with each answer as soon as it is known. */
  readonly onResult?: (result: ScenarioResult) => void;
  readonly onWarning?: (message: string) => void;
}
