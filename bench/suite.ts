/** Above this size a pass takes too long to throw one away, or to insist on several. */
export const LARGE = 100_000;

/**
 * Times `work`, which makes `operations` operations of a row and returns an integer checksum. A sum is masked to 28
 * bits: one that first overflows at a large size makes V8 throw away the code that the warm-up gave it.
 */
export type Time = (row: string, operations: number, work: () => number) => void;

/** Does a suite's work once. `pass` counts from 0, so that each pass can take other inputs. */
export type Pass = (time: Time, pass: number) => void;

/** One workload. Each contender runs it in a process of its own, through the calls of `Api`. */
export interface Suite<Api = unknown> {
  readonly name: string;
  /** The timed parts. Ours times them all; a rival may leave out a row that it has no way to do. */
  readonly rows: readonly string[];
  /** The rows that only compare two algorithms. They are shown, and stay out of the mean. */
  readonly outsideMean?: readonly string[];
  /** It only varies another suite, and so leaves out the sizes above `LARGE`, which take most of the time. */
  readonly isVariant?: boolean;
  /** Ours first. Each loads its own package, so that no process holds another's. */
  readonly contenders: Readonly<Record<string, () => Api | Promise<Api>>>;
  /** Runs once, before anything else. */
  prepare?(api: Api): void;
  /** Builds the inputs of a size. Several passes are stages: one is measured to its end before the next starts. */
  start(api: Api, size: number): Pass | Pass[];
  /** A container of `size` small integers, to weigh. */
  filled?(api: Api, size: number): unknown;
}

/** What one process measured for one row at one size. */
export interface Reading {
  readonly suite: string;
  readonly row: string;
  readonly size: number;
  readonly contender: string;
  readonly ns: number;
  readonly checksum: number;
}

/** The bytes that a contender takes for each element. */
export interface Weight {
  readonly name: string;
  readonly bytes: number;
}
