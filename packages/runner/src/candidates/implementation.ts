import { OPERATIONS } from '../kinds/kinds.js';
import type { Purpose } from './adapter.js';
import type { CandidateAddress, Implementation } from './candidate.js';

/** The code behind an address. Each source is imported on demand, since every child pays for its imports. */
export async function implementationAt(address: CandidateAddress, purpose: Purpose): Promise<Implementation> {
  switch (address.source) {
    case 'harness':
      return {
        create: () => null,
        operations: Object.fromEntries(OPERATIONS[purpose.kind].map((name) => [name, () => {}])),
      };
    case 'builtin':
    case 'library':
      return (await import('./registry.js')).standardImplementation(address.group, address.id, purpose);
    case 'npm':
      return (await import('./peers/load.js')).peerImplementation(address.file, address.id, purpose);
    default:
      return (await import('./custom.js')).customImplementation(address.file, address.id, purpose.kind);
  }
}
