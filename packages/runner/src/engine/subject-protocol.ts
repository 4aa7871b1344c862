// The jobs of the `complexity` command. The advisor asks for one size at a time, and so chooses the next.
import type { Purpose } from '../candidates/adapter.js';
import type { CandidateAddress } from '../candidates/candidate.js';

/** Tells a child process where to find a function, or the one operation of `purpose`. */
export type SubjectAddress =
  { readonly file: string; readonly id: string } | { readonly candidate: CandidateAddress; readonly purpose: Purpose };

export interface SubjectInfo {
  readonly id: string;
  /** As it was written. */
  readonly expect: string | null;
}

export interface Trial {
  readonly size: number;
  readonly seed: number;
  /** The file of an operation's tape. */
  readonly tape: string | null;
  /** How long to time for. Counting stops after it only to keep the budget, and says so. */
  readonly ms: number;
}

/** What one call took, to foresee the next size. */
export interface Effort {
  readonly callNs: number;
  readonly setupNs: number;
  /** The memory of the whole process. */
  readonly bytes: number;
}

export interface Count extends Effort {
  /** The steps of one call at every size so far: a block that first shows at this size is added to the others. */
  readonly steps: ReadonlyMap<number, number>;
  readonly setupSteps: number;
  /** What one input of a function weighs, if its steps leave room for far more elements than its size says. */
  readonly inputBytes?: number;
  readonly wasCut: boolean;
}

export interface SubjectJobs {
  /** Gives null for a module of candidates. */
  describeSubjects: [{ file: string; shown: string }, SubjectInfo[] | null];
  loadSubject: [{ address: SubjectAddress; countSteps: boolean }, undefined];
  countSubject: [Trial, Count];
  timeSubject: [Trial, Effort];
}
