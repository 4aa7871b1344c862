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
  /** The step of that clock, or 0 where it is too fine to matter. */
  readonly tickMs: number;
  nextTask(): Promise<unknown>;
  /** Moves what was just made out of the young generation, which would be done while timed otherwise. */
  promote(): void;
  /** What the heap and array buffers hold after two full collections. Rejects with `Failed` where nothing tells. */
  bytesInUse(): Promise<number>;
  processBytes(): number | null;
  /** Keeps the optimiser off a function of the harness, which it would compile with the candidate inlined, while timed. */
  neverOptimise(method: unknown): void;
  /** Stops the optimiser until the result is called: it would spend a fifth of a worker's start on the module loader. */
  holdOptimiser?(): () => void;
  /** The milliseconds that the optimiser has taken since the last call, as far as the runtime tells. */
  takeCompileMs(): number;
  /** Whether that account cannot show when the optimiser has finished. Then a task warms up for `BLIND_WARM_MS`. */
  readonly hidesOptimiser: boolean;
  /** Gives a function that tells the processor time since now, where that is truer than the clock's, or else null. */
  startProcessorClock(): () => number | null;
  /** Only Node has it. */
  startCounting?(): Promise<StepCounter>;
  /** Gives the function that stops the profiler. A runtime may have none. */
  startProfiling?(): Promise<() => FunctionSamples[]>;
  readTape(file: string): Tape;
  /** Where in the user's own code an error was thrown, such as `my-map.ts:12`. */
  placeOf(thrown: unknown): string | undefined;
}

/** Enough for every engine's last compiler to start on code that matters. */
export const BLIND_WARM_MS = 50;

export let host: Host;

export function useHost(given: Host): void {
  host = given;
}
