import type { Workspace } from '../../engine/workspace.js';
import type { Finding } from '../../questions/comparison/verdict.js';
import type { Lockstep } from '../../questions/regression.js';
import type { Revision } from '../../system/revision.js';

import type { Gate } from '../gate.js';
import type { Settings } from '../settings.js';

/** What all the parts of a check share. */
export interface CheckSetup extends Gate, Settings {
  readonly workspace: Workspace;
  readonly revision: Revision;
  readonly cwd: string;
  /** How long a user's module may take to load. */
  readonly loadMs: number;
}

/** What has one budget: a scenario, a function, or a container's operations. */
export interface Part {
  readonly name: string;
  /** How many times it compares. */
  readonly comparisons: number;
  measure(family: Pick<Lockstep, 'comparisons' | 'parts'>): Promise<Finding[]>;
}

/** The parts to measure, and what is known without measuring. */
export interface Agenda {
  readonly parts: Part[];
  readonly findings: Finding[];
}
