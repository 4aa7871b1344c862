import { KEY_TYPES, VALUE_TYPES } from '../base/vocabulary.js';
import { type KindName, OPERATIONS } from '../kinds/kinds.js';
import type { Adapter, Purpose } from './adapter.js';
import type { CandidateAddress, CandidateInfo, Implementation } from './candidate.js';
import { forKeys } from './encodings.js';
import { snippetOf } from './snippet.js';

interface Group {
  readonly kinds: readonly KindName[];
  adapters(): Promise<{ adapters: readonly Adapter<never>[] }>;
  /** The part of the library that its adapters are handed. To describe them takes none of it. */
  library?(): Promise<object>;
}

const PLAIN: readonly KindName[] = ['map', 'set'];
const MULTI: readonly KindName[] = ['multimap', 'multiset'];
const hashed = (): Promise<object> => import('#containers/hashed');
const ordered = (): Promise<object> => import('#containers/ordered');

/** The adapters, in groups that load on demand: a run imports those of its kind, and a worker only its candidate's. */
const GROUPS: Readonly<Record<string, Group>> = {
  'builtin/sequence': { kinds: ['sequence'], adapters: () => import('./builtin/sequence.js') },
  'builtin/ring': { kinds: ['sequence'], adapters: () => import('./builtin/ring.js') },
  'builtin/keyed': { kinds: PLAIN, adapters: () => import('./builtin/keyed.js') },
  'builtin/keyed-array': { kinds: PLAIN, adapters: () => import('./builtin/keyed-array.js') },
  'builtin/nested': { kinds: PLAIN, adapters: () => import('./builtin/nested.js') },
  'builtin/dense': { kinds: PLAIN, adapters: () => import('./builtin/dense.js') },
  'builtin/sorted': { kinds: PLAIN, adapters: () => import('./builtin/sorted.js') },
  'builtin/multi': { kinds: MULTI, adapters: () => import('./builtin/multi.js') },
  'builtin/priority-queue': { kinds: ['priority-queue'], adapters: () => import('./builtin/priority-queue.js') },
  'builtin/heap': { kinds: ['priority-queue'], adapters: () => import('./builtin/heap.js') },
  'builtin/cache': { kinds: ['cache'], adapters: () => import('./builtin/cache.js') },
  'builtin/ownership': { kinds: ['ownership'], adapters: () => import('./builtin/ownership.js') },
  'builtin/intervals': { kinds: ['intervals'], adapters: () => import('./builtin/intervals.js') },
  'library/sequence': {
    kinds: ['sequence'],
    adapters: () => import('./library/sequence.js'),
    library: () => import('#containers/sequence'),
  },
  'library/hashed': { kinds: [...PLAIN, ...MULTI], adapters: () => import('./library/hashed.js'), library: hashed },
  'library/ordered': { kinds: [...PLAIN, ...MULTI], adapters: () => import('./library/ordered.js'), library: ordered },
  'library/heap': {
    kinds: ['priority-queue'],
    adapters: () => import('./library/heap.js'),
    library: () => import('#containers/heap'),
  },
  'library/cache': { kinds: ['cache'], adapters: () => import('./library/cache.js'), library: hashed },
  'library/handles': { kinds: ['ownership'], adapters: () => import('./library/handles.js') },
  'library/intervals': { kinds: ['intervals'], adapters: () => import('./library/intervals.js'), library: ordered },
};

/** One adapter for each id of the kind: the one that takes the key type, if any does. */
export function adaptersFor<A extends Adapter<never>>(adapters: readonly A[], purpose: Purpose): A[] {
  const chosen = new Map<string, A>();
  for (const adapter of adapters.map((each) => forKeys(each, purpose.keys))) {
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
  const { keys = KEY_TYPES, values = VALUE_TYPES } = adapter;
  return {
    id: adapter.id,
    kind: purpose.kind,
    source: address.source,
    address,
    guarantees: adapter.guarantees ?? [],
    keys,
    values,
    expires: adapter.expires,
    yieldsId: adapter.yieldsId,
    isOnRequest: adapter.racesIn && !(keys.includes(purpose.keys) && adapter.racesIn(purpose)),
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
  const groups = Object.keys(GROUPS).filter((group) => GROUPS[group].kinds.includes(purpose.kind));
  const loaded = await Promise.all(groups.map((group) => GROUPS[group].adapters()));
  return groups.flatMap((group, index) => {
    const source = group.startsWith('builtin') ? 'builtin' : 'library';
    return adaptersFor(loaded[index].adapters, purpose).map((adapter) =>
      describeAdapter(adapter, {} as never, { source, id: adapter.id, group }, purpose, library),
    );
  });
}

export async function standardImplementation(group: string, id: string, purpose: Purpose): Promise<Implementation> {
  const [{ adapters }, library] = await Promise.all([GROUPS[group].adapters(), GROUPS[group].library?.()]);
  return adaptersFor(adapters, purpose)
    .find((adapter) => adapter.id === id)!
    .build(purpose, library as never);
}
