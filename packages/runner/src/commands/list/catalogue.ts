import type { Purpose } from '../../candidates/adapter.js';
import type { CandidateInfo } from '../../candidates/candidate.js';
import { findPeers, installCommand } from '../../candidates/peers/find.js';
import { standardCandidates } from '../../candidates/registry.js';
import { KIND_NAMES, OPERATIONS } from '../../kinds/kinds.js';

export interface CatalogueEntry
  extends Pick<CandidateInfo, 'id' | 'kind' | 'source' | 'guarantees' | 'operations' | 'emulated'> {
  /** The command that installs a peer which the project lacks, or null. */
  readonly install: string | null;
}

function entryOf(info: CandidateInfo, install: string | null): CatalogueEntry {
  const { id, kind, source, guarantees, operations, emulated } = info;
  return { id, kind, source, guarantees, operations, emulated, install };
}

/** Every builtin, library and npm candidate of every kind, as it is with `int` keys. */
export async function catalogue(cwd: string = process.cwd()): Promise<CatalogueEntry[]> {
  const entries: CatalogueEntry[] = [];
  for (const kind of KIND_NAMES) {
    const purpose: Purpose = { kind, keys: 'int', operations: OPERATIONS[kind], requires: [] };
    const { candidates, skipped } = await findPeers(purpose, cwd);
    for (const info of [...(await standardCandidates(purpose)), ...candidates]) entries.push(entryOf(info, null));
    for (const peer of skipped) for (const info of peer.candidates) entries.push(entryOf(info, installCommand([peer])));
  }
  return entries;
}
