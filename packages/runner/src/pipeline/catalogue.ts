import { standardCandidates } from '../candidates/registry.js';
import type { CandidateInfo } from '../model/candidate.js';
import { KIND_NAMES } from '../model/vocabulary.js';

export type CatalogueEntry = Pick<CandidateInfo, 'id' | 'kind' | 'source' | 'guarantees' | 'operations' | 'emulated'>;

/** Every builtin and library candidate of every kind, as it is with `int` keys. */
export async function catalogue(): Promise<CatalogueEntry[]> {
  const kinds = await Promise.all(
    KIND_NAMES.map((kind) => standardCandidates({ kind, keys: 'int', operations: [], requires: [] })),
  );
  return kinds.flat().map(({ id, kind, source, guarantees, operations, emulated }) => ({
    id,
    kind,
    source,
    guarantees,
    operations,
    emulated,
  }));
}
