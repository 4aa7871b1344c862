// What the advisor and its child processes say to each other.
import type { Purpose } from '../candidates/adapter.js';
import type { CandidateAddress, CandidateInfo } from '../candidates/candidate.js';
import type { Scenario } from '../scenario/scenario.js';
import type { SubjectJobs } from './subject-protocol.js';

/** A tape on disk. */
export interface TapeFile {
  readonly file: string;
  readonly size: number;
  readonly rows: number;
  readonly hitRate: number | null;
  /** Whether any operation gives a result that the checksums can verify. */
  readonly isCheckable: boolean;
  readonly digest: string;
}

/** One process's figure at one size. */
export interface Sample {
  readonly nsPerOp: number;
  /** The share of the tape that was timed. */
  readonly coverage: number;
}

/** A sample that needs more slices. */
export interface Unfinished {
  /** What a life would cost even if the rest of it took no time. 0 for a mix. */
  readonly leastNsPerOp: number;
}

/** What a child reports about one size, as soon as it knows it. */
export type Reading =
  | { readonly type: 'started'; readonly size: number }
  | { readonly type: 'steps'; readonly size: number; readonly perOp: number; readonly operations: number }
  | { readonly type: 'bytes'; readonly size: number; readonly perElement: number };

export type Emit = (reading: Reading) => void;

/** Each job's input and output. `allowanceMs` is how long a job may take before it gives up on the larger sizes. */
export interface Jobs extends SubjectJobs {
  generate: [{ scenario: Scenario; size: number; seed: number; file: string }, TapeFile | null];
  describe: [{ file: string; shown: string }, CandidateInfo[]];
  load: [{ address: CandidateAddress; purpose: Purpose; countSteps: boolean }, undefined];
  /** Gives the sizes that are ready to time. */
  warm: [{ tapes: readonly TapeFile[]; allowanceMs: number }, number[]];
  /** Plays a warmed size for `sliceMs`, towards a sample of `wantedMs`. This and `pause` give null when out of time. */
  slice: [{ size: number; sliceMs: number; wantedMs: number; allowanceMs: number }, Sample | Unfinished | null];
  pause: [{ size: number; allowanceMs: number }, { ns: number; coverage: number } | null];
  /** `most` caps the operations counted at a size, at a number where an earlier count stopped. */
  steps: [{ tapes: readonly TapeFile[]; allowanceMs: number; most?: ReadonlyMap<number, number> }, undefined];
  memory: [{ tapes: readonly TapeFile[]; allowanceMs: number; afterUse: boolean }, undefined];
}

export type JobName = keyof Jobs;

export interface Request {
  readonly job: JobName;
  readonly input: unknown;
}

/** Why a job gave no output. `detail` is text from the candidate's own code, and so may quote a key. */
export interface Failure {
  readonly cause: 'input' | 'threw' | 'wrong' | 'silent' | 'memory' | 'exited';
  readonly message: string;
  readonly detail?: string;
}

/** The tag keeps our messages apart from any that a user's module sends. */
export type Reply = { readonly advisor: true } & (
  | { readonly ready: true }
  | { readonly reading: Reading }
  | { readonly output: unknown }
  | { readonly failure: Failure }
);
