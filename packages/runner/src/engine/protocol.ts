// What the advisor and its workers say to each other.
import type { Count, CountRequest, FunctionSamples, Sample, Turn, Unfinished } from './benchmark.js';
import type { Failure } from './failure.js';

/** A size, with the file of its tape if the task plays tapes. */
export interface Input {
  readonly size: number;
  readonly tape: string | null;
}

/** Each job's input and output. All but the first three are the methods of the loaded `Task`. */
export interface Jobs {
  /** Calls a function that the module at this URL exports. */
  call: [{ module: string; name: string; args: readonly unknown[] }, unknown];
  /** Makes the task, by the `createTask` of the module at this URL. A light one does no work as it loads. */
  load: [{ module: string; setup: unknown; counts: boolean; isLight?: boolean }, undefined];
  /** Takes slices under the profiler for `turn.wholeMs`. */
  profile: [{ input: Input; turn: Turn }, FunctionSamples[]];
  warm: [{ inputs: readonly Input[]; allowanceMs: number }, number[]];
  slice: [{ input: Input; turn: Turn }, Sample | Unfinished];
  pause: [{ input: Input; allowanceMs: number }, Sample];
  weigh: [{ inputs: readonly Input[]; allowanceMs: number }, number[]];
  count: [{ input: Input; request: CountRequest }, Count];
  /** Runs the user's own clean-up. */
  finish: [undefined, undefined];
}

export type JobName = keyof Jobs;

export interface Request {
  readonly job: JobName;
  readonly input: unknown;
}

/** The tag keeps our messages apart from any that a user's module sends. `size` is the one that a job has turned to. */
export type Reply = { readonly advisor: true } & (
  | { readonly ready: true }
  | { readonly size: number }
  | { readonly output: unknown }
  | { readonly failure: Failure }
);
