import type { CandidateInfo } from '../candidates/candidate.js';

/** What has been measured of one candidate at one size. */
export interface Cell {
  readonly size: number;
  /** Nanoseconds an operation, one for each process. */
  readonly samples: number[];
  /** The round in which each sample was taken. The samples of a round met the same noise. */
  readonly rounds: number[];
  readonly pauseSamples: number[];
  coverage: number;
  stepsPerOp: number | null;
  stepOperations: number | null;
  bytesPerElement: number | null;
}

/** What has been measured of one candidate. */
export interface Readings {
  readonly info: CandidateInfo;
  /** Why it cannot be recommended. Such a candidate is measured only when the code uses it now. */
  readonly exclusion: string | null;
  /** By size: the scenario's sizes, and those probed between them. */
  readonly cells: Map<number, Cell>;
  /** The least size that it was too slow for, and why. An outrun candidate is known to have lost there. */
  limit: { readonly size: number; readonly reason: string; readonly isOutrun: boolean } | null;
  failure: string | null;
}
