// The engine's terms. docs/architecture.md has the flow.
import type { Runtime } from './runtime.js';
import type { Results, Samples } from './samples.js';

/** Steps are counted in a process of their own. The others can share one. */
export type Metric = 'time' | 'pause' | 'bytes' | 'steps' | 'profile';

/** The one size of a benchmark that takes none. */
export const UNSIZED = 0;

/** One process's time at one size. */
export interface Sample {
  /** For one operation or call. */
  readonly ns: number;
  /** The share of the workload that was timed. */
  readonly coverage: number;
  /** Whether the part that was left out may cost more. */
  readonly isLowerBound?: boolean;
  /** What it took to make one input, and the memory of the whole process, to foresee the next size. */
  readonly setupNs?: number;
  readonly processBytes?: number | null;
  /** The step of a coarse clock. A single call that is shorter was not really timed. */
  readonly tickNs?: number;
  /** For a workload that times several things apart: each one's time, and a checksum of its results. */
  readonly parts?: Readonly<Record<string, { readonly ns: number; readonly checksum: number }>>;
}

/** A sample that needs more turns, with its time so far if that means anything. */
export interface Unfinished {
  readonly nsSoFar: number | null;
}

export interface Count {
  /** The steps of one operation or call, and how many of them that is the mean of. */
  readonly steps: number;
  readonly operations: number;
  /** New figures for the smaller sizes: a block of code that first shows at this size is counted in them too. */
  readonly revised?: readonly (readonly [size: number, steps: number])[];
  /** What a subject's call and its setup took, to foresee the next size. */
  readonly effort?: Effort;
}

export interface Effort {
  readonly callNs: number;
  readonly setupNs: number;
  readonly setupSteps: number;
  readonly processBytes: number | null;
  /** What one input of a function weighs, if its steps leave room for far more elements than its size says. */
  readonly inputBytes?: number;
  /** Whether the clock ended the count. */
  readonly wasCut: boolean;
}

/** How often a profiler found one function running. Those with no file are the runtime's own work. */
export interface FunctionSamples {
  readonly file: string | null;
  /** Where the function starts. */
  readonly line: number;
  readonly function: string;
  samples: number;
}

/** How to time one size. */
export interface Pace {
  /** The least that a sample is timed for. */
  readonly sampleMs: number;
  /** How long a process runs before the next has its turn. */
  readonly turnMs: number;
  /** A sample goes on to the end of its workload if that takes no longer than this. */
  readonly wholeMs: number;
}

export interface Turn extends Pace {
  readonly allowanceMs: number;
  /** The best rival's time so far, for a benchmark that may stop once it is far behind. */
  readonly bestNs: number | null;
}

export interface CountRequest {
  readonly allowanceMs: number;
  /** Of the whole budget. */
  readonly leftMs: number;
  /** Counts exactly this many operations, so that two counts cover the same ones. */
  readonly operations?: number;
}

/** One fresh process. Each method rejects with `Failed` when the code fails or runs out of its allowance. */
export interface Session {
  /** Runs these ascending sizes until the optimiser is idle. Gives those that it had the time for. */
  warm(sizes: readonly number[], allowanceMs: number): Promise<number[]>;
  slice(size: number, turn: Turn): Promise<Sample | Unfinished>;
  /** The longest single operation. */
  pause(size: number, allowanceMs: number): Promise<Sample>;
  /** The bytes for each element, at as many of these ascending sizes as it has the time for. Nothing is timed after it. */
  weigh(sizes: readonly number[], allowanceMs: number): Promise<number[]>;
  count(size: number, request: CountRequest): Promise<Count>;
  /** Where the time goes. Empty if the runtime has no profiler. */
  profile?(size: number, turn: Turn): Promise<FunctionSamples[]>;
  close(): Promise<void>;
}

export interface Start {
  /** How many processes the benchmark has had. A function draws other inputs in each. */
  readonly index: number;
  readonly counts: boolean;
  /** The sizes that it will hold at once. */
  readonly sizes: readonly number[];
  readonly allowanceMs: number;
}

/** Something to measure: a candidate on a workload, a function or a command. Its results are kept by its identity. */
export interface Benchmark {
  readonly id: string;
  /** It may throw at sizes below this, which are then left out. */
  readonly mayRefuseBelow?: number;
  /** About how much memory a process needs for these sizes. */
  bytesFor?(sizes: readonly number[]): number;
  start(runtime: Runtime, start: Start): Promise<Session>;
}

/** A fresh process for each of some benchmarks, and a reading at each of its sizes. */
export interface Round {
  readonly benchmarks: readonly Benchmark[];
  /** Either steps alone, or any of the others. A pause is taken with a time. */
  readonly metrics: readonly Metric[];
  /** Ascending. */
  sizes(benchmark: Benchmark): readonly number[];
  /** The size to go on with in the same process, chosen from the readings so far. `taken` are this process's sizes. */
  next?(results: Results, taken: readonly number[], leftMs: number): number | undefined;
  /** Runs even if the budget is spent. */
  readonly required?: boolean;
  /** How long a process may take over one job before it gives up on that size. */
  readonly allowanceMs: number | ((benchmark: Benchmark) => number);
  /** Default: `sizes`. */
  warmSizes?(benchmark: Benchmark): readonly number[];
  pace?(size: number): Pace;
  /** Whether the same processes take another sample of a size, after `count` in `ms`. Default: never. */
  repeats?(count: number, ms: number): boolean;
  /** Each of `droppable` may stop early once it is far behind the best of `rivals`. */
  readonly race?: { readonly rivals: readonly Benchmark[]; readonly droppable: readonly Benchmark[] };
  /** For steps: see `CountRequest`. */
  operations?(size: number): number | undefined;
}

/** What to measure next, the most urgent first. No round with any work in it means that the answer is known. */
export type Question = (seen: Samples) => readonly Round[];
