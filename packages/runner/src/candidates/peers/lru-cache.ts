import type { Peer } from './peer.js';
import { cacheOf, cacheRecipe, type PeerCache } from './shared.js';

const lruCache: Peer<new (options: { max: number }) => PeerCache> = {
  id: 'lru-cache/LRUCache',
  exported: 'LRUCache',
  kinds: ['cache'],
  build: (purpose, LRUCache) => cacheOf((max) => new LRUCache({ max }), purpose),
  recipe: (purpose) => cacheRecipe("import { LRUCache } from 'lru-cache';", 'new LRUCache({ max: capacity })', purpose),
};

export const adapters: readonly Peer[] = [lruCache];
