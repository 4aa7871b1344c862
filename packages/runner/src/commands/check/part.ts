import type { Workspace } from '../../engine/workspace.js';
import type { Finding } from '../../questions/comparison/verdict.js';
import type { Lockstep } from '../../questions/regression.js';
import type { Adoption, Revision } from '../../system/revision.js';

import type { Gate } from '../gate.js';
import type { Settings } from '../settings.js';

/** What all the parts of a check share. */
export interface CheckSetup extends Gate, Settings {
  readonly workspace: Workspace;
  readonly revision: Revision;
  /** What became of each of the head's modules in the revision, by its path there. */
  readonly adoptions: ReadonlyMap<string | null, Adoption>;
  /** In the head. */
  readonly cwd: string;
  /** Whether `budgetMs` is the user's. Otherwise small benchmarks get less. */
  readonly isBudgetGiven: boolean;
  /** Those of `--sizes`. */
  readonly sizes: readonly number[];
  /** Whether a regression is profiled. */
  readonly locates: boolean;
  /** How long a user's module may take to load. */
  readonly loadMs: number;
}

/** All the parts of a check, which share one chance of a false alarm. */
export type Family = Pick<Lockstep, 'comparisons' | 'parts'>;

/** What has one budget: a scenario, a benchmark, or a container's operations. */
export interface Part {
  readonly name: string;
  readonly budgetMs: number;
  /** How many times it compares. */
  readonly comparisons: number;
  measure(family: Family): Promise<Finding[]>;
}

/** The parts to measure, and what is known without measuring. */
export interface Agenda {
  readonly parts: Part[];
  readonly findings: Finding[];
}
