import { Bench } from 'tinybench';
import { host } from './host.js';

export interface Slice {
  readonly ms: number;
  /** The part of `ms` that the optimiser took. */
  readonly compileMs: number;
  readonly operations: number;
}

/** Times batches of work, one at a time. */
export class Stopwatch {
  private readonly bench: Bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true, now: host.now });
  private operations = 0;
  private compileMs = 0;
  private processorMs = Infinity;

  /** `run` gives the number of operations that it did; `prepare` comes before it, untimed. */
  constructor(prepare: () => void, run: () => number) {
    let readProcessorClock: () => number | null;
    const batch = (): void => {
      this.operations = run();
    };
    this.bench.add('batch', batch, {
      async: false,
      beforeEach: () => {
        prepare();
        host.takeCompileMs();
        readProcessorClock = host.startProcessorClock();
      },
      afterEach: () => {
        this.processorMs = readProcessorClock() ?? Infinity;
        this.compileMs = host.takeCompileMs();
      },
    });
  }

  time(): Slice {
    this.bench.reset();
    const { result } = this.bench.runSync()[0];
    if (result.state !== 'completed') throw new Error(`timing ended as ${result.state}`);
    return {
      ms: Math.min(result.totalTime || host.tickMs / 2, this.processorMs),
      compileMs: this.compileMs,
      operations: this.operations,
    };
  }
}
