import type { Adapter } from '../adapter.js';

/**
 * Makes another package's class a candidate. Each adapter spells out the few methods that it calls, so that the
 * package's types are no dependency of ours. `build` is also called with no class, to describe the candidate without
 * running the package's code: only `create` may use it.
 */
export interface Peer<Class = never> extends Adapter<Class> {
  /** What to load. Default: the package. */
  readonly entry?: string;
  /** The export that holds the class. Default: the default one. */
  readonly exported?: string;
}

export interface PeerPackage {
  readonly name: string;
  /** The versions that the adapters are written for: the leading part of a version, as npm reads it. */
  readonly series: string;
  load(): Promise<{ adapters: readonly Peer[] }>;
}

export const PEER_PACKAGES: readonly PeerPackage[] = [
  { name: 'js-sdsl', series: '4.4', load: () => import('./js-sdsl.js') },
  { name: 'sorted-btree', series: '2', load: () => import('./sorted-btree.js') },
  { name: 'mnemonist', series: '0.40', load: () => import('./mnemonist.js') },
  { name: 'denque', series: '2', load: () => import('./denque.js') },
  { name: 'flatqueue', series: '3', load: () => import('./flatqueue.js') },
  { name: 'fastpriorityqueue', series: '0.8', load: () => import('./fastpriorityqueue.js') },
  { name: 'yallist', series: '5', load: () => import('./yallist.js') },
  { name: 'lru-cache', series: '11', load: () => import('./lru-cache.js') },
  { name: 'typedfastbitset', series: '0.8', load: () => import('./typedfastbitset.js') },
  {
    name: '@flatten-js/interval-tree',
    series: '2',
    load: async () => ({ adapters: [(await import('./interval-trees.js')).flatten] }),
  },
  {
    name: 'node-interval-tree',
    series: '2',
    load: async () => ({ adapters: [(await import('./interval-trees.js')).node] }),
  },
];

/** The package that a candidate's id, `package/Class`, belongs to. */
export function packageOf(id: string): PeerPackage | undefined {
  return PEER_PACKAGES.find(({ name }) => id.startsWith(`${name}/`));
}
