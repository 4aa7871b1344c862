// All that a worker needs of the runtime that it runs in. Nothing else in this folder may use a runtime's own API.
import type { Tape } from '../../kinds/tape/tape.js';
import type { FunctionSamples } from '../benchmark.js';

/** For each function, how often its ranges of source ran. */
export type Tally = ReadonlyMap<
  string,
  readonly { readonly startOffset: number; readonly endOffset: number; readonly count: number }[]
>;

/** Counts the blocks of JavaScript that run outside the harness, in code that is loaded after it was made. */
export interface StepCounter {
  /** The blocks that ran since the last call of this or of `take`. */
  tally(): Tally;
  /** The steps of a tally, over every block that any tally has shown. */
  stepsIn(tally: Tally): number;
  /** The steps since the last call, over the blocks seen so far. Keep a `tally` to add those that show later. */
  take(): number;
  /** Runs long work whose steps are not wanted, at full speed. What was counted before is dropped too. */
  skip(work: () => void): void;
}

export interface Host {
  /** In milliseconds. A user's fake clock does not replace it. */
  now(): number;
  nextTask(): Promise<unknown>;
  /** Moves what was just made out of the young generation, which would be done while timed otherwise. */
  promote(): void;
  /** What the heap and array buffers hold after a full collection. */
  bytesInUse(): Promise<number>;
  processBytes(): number;
  /** Keeps the optimiser off a function of the harness, which it would compile with the candidate inlined, while timed. */
  neverOptimise(method: unknown): void;
  /** The milliseconds that the optimiser has taken since the last call. */
  takeCompileMs(): number;
  /** Gives a function that tells the processor time since now, where that is truer than the clock's, or else null. */
  startProcessorClock(): () => number | null;
  startCounting(): Promise<StepCounter>;
  /** Gives the function that stops the profiler. A runtime may have none. */
  startProfiling?(): Promise<() => FunctionSamples[]>;
  readTape(file: string): Tape;
  /** Where in the user's own code an error was thrown, such as `my-map.ts:12`. */
  placeOf(thrown: unknown): string | undefined;
}

export let host: Host;

export function useHost(given: Host): void {
  host = given;
}
