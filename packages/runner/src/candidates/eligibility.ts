import type { Guarantee } from '../base/vocabulary.js';
import { FILLING_OPERATION, KINDS } from '../kinds/kinds.js';
import type { Purpose } from './adapter.js';
import type { CandidateInfo } from './candidate.js';

const LACKING: Readonly<Record<Guarantee, string>> = {
  sorted: 'does not keep its keys sorted',
  'insertion-order': 'does not keep the order of insertion',
  'stable-handles': 'has no stable handles',
  contiguous: 'does not store its elements contiguously',
};

/** Why the candidate cannot run the workload at all, or null. */
export function inabilityOf(candidate: CandidateInfo, purpose: Purpose): string | null {
  if (!candidate.keys.includes(purpose.keys)) return `does not take ${purpose.keys} keys`;
  const { values = 'int' } = purpose;
  const unless = (field: string): string => (candidate.source === 'custom' ? `, unless you give it ${field}` : '');
  if (!KINDS[purpose.kind].hasOnlyKeys && !candidate.values.includes(values))
    return `does not hold ${values} values${unless(`values: ['${values}']`)}`;
  if (purpose.expires && !candidate.expires) return `does not expire its entries${unless('expires: true')}`;
  const needed = new Set(
    candidate.loads ? purpose.operations : [...purpose.operations, FILLING_OPERATION[purpose.kind]],
  );
  const missing = [...needed].filter((name) => !candidate.operations.includes(name));
  return missing.length > 0 ? `has no ${missing.join(', ')}` : null;
}

/** Which of the scenario's requirements the candidate does not meet, or null. */
export function shortcomingOf(candidate: CandidateInfo, purpose: Purpose): string | null {
  const lacking = purpose.requires.filter((guarantee) => !candidate.guarantees.includes(guarantee));
  return lacking.length > 0 ? lacking.map((guarantee) => LACKING[guarantee]).join(' and ') : null;
}
