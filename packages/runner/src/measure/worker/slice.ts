import { Bench } from 'tinybench';
import { takeCompileMs } from './compile-log.js';
import { now } from './player.js';

export interface Slice {
  readonly ms: number;
  /** The part of `ms` that V8's optimiser took. */
  readonly compileMs: number;
  readonly operations: number;
}

/** Times batches of work, one at a time. */
export class Stopwatch {
  private readonly bench: Bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true, now });
  private operations = 0;
  private compileMs = 0;

  /** `run` gives the number of operations that it did; `prepare` comes before it, untimed. */
  constructor(prepare: () => void, run: () => number) {
    const batch = (): void => {
      this.operations = run();
    };
    this.bench.add('batch', batch, {
      async: false,
      beforeEach: () => {
        prepare();
        takeCompileMs();
      },
      afterEach: () => {
        this.compileMs = takeCompileMs();
      },
    });
  }

  time(): Slice {
    this.bench.reset();
    const { result } = this.bench.runSync()[0];
    if (result.state !== 'completed') throw new Error(`timing ended as ${result.state}`);
    return { ms: result.totalTime, compileMs: this.compileMs, operations: this.operations };
  }
}
