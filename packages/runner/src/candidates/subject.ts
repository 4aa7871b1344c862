import type { ComplexityClass } from '../base/vocabulary.js';

/** The user's own function, for `complexity`, `bench` and `check`. */
export interface Subject<Input = unknown> {
  readonly id: string;
  /** An upper bound. The command exits 1 when the measured class is clearly worse. */
  readonly expect?: ComplexityClass;
  /** Sizes that matter to you. `bench` measures these, and `check` adds them to its own. */
  readonly sizes?: readonly (number | string)[];
  /** The least change that fails a check, such as `'10%'`. It goes before `--threshold`. */
  readonly threshold?: string | number;
  /**
   * Makes a fresh input of size `n` for each call, unmeasured. `random` is seeded, and gives numbers in [0, 1).
   * Without it, `run` gets the size if there are `sizes`, and else nothing.
   */
  setup?(n: number, random: () => number): Input | Promise<Input>;
  /** The call to measure. It may change its input, and a promise that it returns is awaited. */
  run(input: Input): unknown;
}
