import { KEY_TYPES } from '../base/vocabulary.js';
import { OPERATIONS } from '../kinds/kinds.js';
import type { Adapter, Purpose } from './adapter.js';
import type { CandidateAddress, CandidateInfo, Implementation } from './candidate.js';
import { snippetOf } from './snippet.js';

/** The adapters, in groups that load on demand: a child process imports only its own candidate's. */
const GROUPS: Readonly<Record<string, () => Promise<{ adapters: readonly Adapter[] }>>> = {
  'builtin/sequence': () => import('./builtin/sequence.js'),
  'builtin/keyed': () => import('./builtin/keyed.js'),
  'builtin/keyed-array': () => import('./builtin/keyed-array.js'),
  'builtin/multi': () => import('./builtin/multi.js'),
  'builtin/priority-queue': () => import('./builtin/priority-queue.js'),
  'builtin/cache': () => import('./builtin/cache.js'),
  'builtin/ownership': () => import('./builtin/ownership.js'),
  'library/sequence': () => import('./library/sequence.js'),
  'library/hashed': () => import('./library/hashed.js'),
  'library/ordered': () => import('./library/ordered.js'),
  'library/heap': () => import('./library/heap.js'),
  'library/handles': () => import('./library/handles.js'),
};

/** One adapter for each id of the kind: the one that takes the key type, if any does. */
export function adaptersFor<A extends Adapter<never>>(adapters: readonly A[], purpose: Purpose): A[] {
  const chosen = new Map<string, A>();
  for (const adapter of adapters) {
    const takesKeys = adapter.keys?.includes(purpose.keys) ?? true;
    if (adapter.kinds.includes(purpose.kind) && (takesKeys || !chosen.has(adapter.id))) chosen.set(adapter.id, adapter);
  }
  return [...chosen.values()];
}

export function describeAdapter<Module>(
  adapter: Adapter<Module>,
  module: Module,
  address: Exclude<CandidateAddress, { source: 'harness' }>,
  purpose: Purpose,
  library?: string,
): CandidateInfo {
  const { operations, emulated = [], load } = adapter.build(purpose, module);
  const recipe = adapter.recipe(purpose);
  return {
    id: adapter.id,
    kind: purpose.kind,
    source: address.source,
    address,
    guarantees: adapter.guarantees ?? [],
    keys: adapter.keys ?? KEY_TYPES,
    operations: OPERATIONS[purpose.kind].filter((name) => name in operations),
    emulated: OPERATIONS[purpose.kind].filter((name) => emulated.includes(name)),
    loads: load !== undefined,
    snippet: snippetOf(recipe, purpose, library),
    caveats: recipe.caveats ?? [],
  };
}

/**
 * The builtins and our containers of the purpose's kind, whether or not they suit it. Their snippets import from
 * `library`: see `libraryPackageIn`. Default: `container-advisor/containers`.
 */
export async function standardCandidates(
  purpose: Purpose,
  { library }: { readonly library?: string } = {},
): Promise<CandidateInfo[]> {
  const candidates: CandidateInfo[] = [];
  for (const [group, load] of Object.entries(GROUPS)) {
    const source = group.startsWith('builtin') ? 'builtin' : 'library';
    for (const adapter of adaptersFor((await load()).adapters, purpose)) {
      candidates.push(describeAdapter(adapter, undefined, { source, id: adapter.id, group }, purpose, library));
    }
  }
  return candidates;
}

export async function standardImplementation(group: string, id: string, purpose: Purpose): Promise<Implementation> {
  const { adapters } = await GROUPS[group]();
  return adaptersFor(adapters, purpose)
    .find((adapter) => adapter.id === id)!
    .build(purpose, undefined);
}
