import { OPERATIONS, type OperationName } from '../kinds.js';
import type { Mix, Workload } from '../workload.js';

/** The operations that a workload uses, in its kind's order. */
export function operationsOf(workload: Pick<Workload, 'kind' | 'operations' | 'phases'>): OperationName[] {
  const mixes = workload.phases?.map((phase) => phase.operations) ?? [workload.operations];
  return OPERATIONS[workload.kind].filter((name) => mixes.some((mix) => mix?.[name] !== undefined));
}

/** The shortest stretch in which every operation comes up within 5% of its share. */
export function periodOf(mix: Mix): number {
  const shares = Object.values(mix);
  let period = Math.round(1 / Math.min(...shares));
  while (shares.some((share) => Math.abs(Math.round(share * period) / (share * period) - 1) > 0.05)) period++;
  return period;
}
