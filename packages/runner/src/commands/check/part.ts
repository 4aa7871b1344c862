import type { Workspace } from '../../engine/workspace.js';
import type { Finding } from '../../questions/comparison/verdict.js';
import type { Plan } from '../../questions/lockstep.js';
import type { Revision } from '../../system/revision.js';
import type { Gate } from '../gate.js';
import type { MeasureOptions } from '../run/measure-scenario.js';

/** What all the parts of a check share. */
export interface CheckSetup extends Gate, MeasureOptions {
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
  measure(family: Pick<Plan, 'comparisons' | 'parts'>): Promise<Finding[]>;
}

/** The parts to measure, and what is known without measuring. */
export interface Agenda {
  readonly parts: Part[];
  readonly findings: Finding[];
}

export const OUTSIDE = 'its module lies outside the repository, so there is no other version of it';

export function absentFrom({ label }: Revision): string {
  return `its module is not in ${label}; if a build makes it, add --prepare`;
}

export function unloadable(revision: Revision, problem: string): string {
  return `${revision.shorten(problem).replace(/\.$/, '')}. If it needs a build or other packages, add --prepare`;
}
