// What a browser gets for required.ts. It is served only the packages that an import spells out.

const PEERS: Readonly<Record<string, () => Promise<{ default?: unknown }>>> = {
  'fast-fifo': () => import('fast-fifo' as string),
  heapify: () => import('heapify' as string),
  'mnemonist/lru-cache': () => import('mnemonist/lru-cache' as string),
  'mnemonist/lru-map': () => import('mnemonist/lru-map' as string),
  'mnemonist/vector': () => import('mnemonist/vector' as string),
  'sorted-btree': () => import('sorted-btree' as string),
  typedfastbitset: () => import('typedfastbitset' as string),
};

export async function required(name: string): Promise<unknown> {
  const all = await PEERS[name]();
  return all.default ?? all;
}
