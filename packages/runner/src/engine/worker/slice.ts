import { Bench } from 'tinybench';
import { takeCompileMs } from './compile-log.js';
import { now } from './player.js';

export interface Slice {
  readonly ms: number;
  /** The part of `ms` that V8's optimiser took. */
  readonly compileMs: number;
  readonly operations: number;
}

/**
 * The processor time used between two readings, if the system took the core away meanwhile and the code never waited
 * of its own accord; otherwise infinity. It is then a truer figure than the clock's.
 */
function processorMs(before: NodeJS.ResourceUsage, after: NodeJS.ResourceUsage): number {
  const wasPreempted = after.involuntaryContextSwitches > before.involuntaryContextSwitches;
  const hasWaited = after.voluntaryContextSwitches > before.voluntaryContextSwitches;
  const ms = (after.userCPUTime + after.systemCPUTime - before.userCPUTime - before.systemCPUTime) / 1000;
  // Elsewhere the processor's time is kept in ticks that are longer than a slice.
  return process.platform === 'linux' && wasPreempted && !hasWaited && ms > 0 ? ms : Infinity;
}

/** Times batches of work, one at a time. */
export class Stopwatch {
  private readonly bench: Bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true, now });
  private operations = 0;
  private compileMs = 0;
  private processorMs = Infinity;

  /** `run` gives the number of operations that it did; `prepare` comes before it, untimed. */
  constructor(prepare: () => void, run: () => number) {
    let before: NodeJS.ResourceUsage;
    const batch = (): void => {
      this.operations = run();
    };
    this.bench.add('batch', batch, {
      async: false,
      beforeEach: () => {
        prepare();
        takeCompileMs();
        before = process.resourceUsage();
      },
      afterEach: () => {
        this.processorMs = processorMs(before, process.resourceUsage());
        this.compileMs = takeCompileMs();
      },
    });
  }

  time(): Slice {
    this.bench.reset();
    const { result } = this.bench.runSync()[0];
    if (result.state !== 'completed') throw new Error(`timing ended as ${result.state}`);
    return { ms: Math.min(result.totalTime, this.processorMs), compileMs: this.compileMs, operations: this.operations };
  }
}
