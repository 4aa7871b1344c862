import type { ComplexityClass } from '../base/vocabulary.js';

/** The user's own function, for `complexity`. */
export interface Subject<Input = unknown> {
  readonly id: string;
  /** An upper bound. The command exits 1 when the measured class is clearly worse. */
  readonly expect?: ComplexityClass;
  /** Makes a fresh input of size `n` for each call, unmeasured. `random` is seeded, and gives numbers in [0, 1). */
  setup(n: number, random: () => number): Input | Promise<Input>;
  /** The call to measure. It may change its input, and a promise that it returns is awaited. */
  run(input: Input): unknown;
}
