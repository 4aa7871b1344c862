import { Bench } from 'tinybench';
import { takeCompileMs } from './compile-log.js';
import { now } from './player.js';

/** A stretch in which the optimiser took more than this share ran partly on slow code, and is taken again. */
const MAX_COMPILE_SHARE = 0.15;
const MAX_ATTEMPTS = 4;

export interface Slice {
  readonly ms: number;
  readonly operations: number;
}

/** Work to time. `run` gives the number of operations that it did; `prepare` comes before each, untimed. */
export interface Timed {
  prepare(): void;
  run(): number;
}

function attempt(work: Timed, runs: number): Slice & { readonly compileMs: number } {
  let operations = 0;
  let compileMs = 0;
  const bench = new Bench({ time: 0, iterations: runs, warmup: false, throws: true, now });
  const run = (): void => {
    operations += work.run();
  };
  bench.add('replay', run, {
    async: false,
    beforeEach: () => {
      work.prepare();
      takeCompileMs();
    },
    afterEach: () => {
      compileMs += takeCompileMs();
    },
  });
  const { result } = bench.runSync()[0];
  if (result.state !== 'completed') throw new Error(`timing ended as ${result.state}`);
  return { ms: result.totalTime, operations, compileMs };
}

/**
 * Times optimised code. The optimiser's own time is taken out: a real program spends it once, and on another thread.
 * No new attempt starts after `lastChance`.
 */
export function timeSlice(work: Timed, runs: number, lastChance: number): Slice {
  for (let attempts = 1; ; attempts++) {
    const { ms, operations, compileMs } = attempt(work, runs);
    if (compileMs <= MAX_COMPILE_SHARE * ms || attempts === MAX_ATTEMPTS || now() > lastChance) {
      return { ms: Math.max(ms - compileMs, ms / 100), operations };
    }
  }
}
