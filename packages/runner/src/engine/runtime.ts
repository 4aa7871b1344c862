import type { Metric } from './benchmark.js';
import type { JobName, Jobs } from './protocol.js';

/** A process or a browser's frame that runs `worker/serve.ts`, and does one job at a time. */
export interface Worker {
  /**
   * Rejects with `Failed`. The worker is killed once it has reported nothing for `silenceMs`: no timer can stop it from
   * within.
   */
  request<Job extends JobName>(job: Job, input: Jobs[Job][0], silenceMs: number): Promise<Jobs[Job][1]>;
  /** Kills it and all that it has started, and resolves when it is gone. */
  stop(): Promise<void>;
}

export interface WorkerOptions {
  /** A plain worker measures nothing. */
  readonly mode: 'plain' | 'time' | 'steps';
  /** Stops code that leaks before it takes the machine's memory. */
  readonly heapBytes?: number;
}

export type StartWorker = (options: WorkerOptions) => Worker;

/** Where the measured code runs. */
export interface Runtime {
  /** How many workers may run side by side while none is timed, and the memory that all may take together. */
  readonly concurrency: number;
  readonly memoryBytes: number;
  /** What it cannot measure, and why. */
  readonly lacks: Readonly<Partial<Record<Metric, string>>>;
  /** Whether its steps are counted in another runtime, where the code may not run at all. */
  readonly countsElsewhere: boolean;
  /** How much longer than in Node a module may take to load. */
  readonly extraLoadMs: number;
  readonly start: StartWorker;
}
