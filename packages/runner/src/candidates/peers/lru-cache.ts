import { SIMULATED_CLOCK, TTL_LINE } from '../caches.js';
import type { Peer } from './peer.js';
import { cacheOf, cacheRecipe, type PeerCache } from './shared.js';

interface Options {
  readonly max: number;
  readonly ttl?: number;
  readonly ttlResolution?: number;
  readonly perf?: { now(): number };
}

const lruCache: Peer<new (options: Options) => PeerCache> = {
  id: 'lru-cache/LRUCache',
  exported: 'LRUCache',
  kinds: ['cache'],
  expires: true,
  // It expires an entry only once its age is above the ttl, which must be whole: so its clock counts halves.
  // With any other resolution it would keep the time until a real timer fired.
  build: (purpose, LRUCache) =>
    cacheOf(
      ({ capacity: max, ttl, now }) =>
        new LRUCache(
          ttl === null ? { max } : { max, ttl: 2 * ttl - 1, ttlResolution: 0, perf: { now: () => 2 * now() } },
        ),
      purpose,
    ),
  recipe: (purpose) => {
    const { expires } = purpose;
    const importLine = "import { LRUCache } from 'lru-cache';";
    const create = `new LRUCache({ max: capacity${expires ? ', ttl' : ''} })`;
    const recipe = cacheRecipe(importLine, create, purpose, expires ? [SIMULATED_CLOCK] : []);
    return { ...recipe, constants: expires ? [TTL_LINE] : [] };
  },
};

export const adapters: readonly Peer[] = [lruCache];
