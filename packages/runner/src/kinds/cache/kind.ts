import type { Kind } from '../kind.js';
import type { Value } from '../tape/values.js';

export interface CacheOperations<C, K, V = Value> {
  get(container: C, key: K): V | undefined;
  set(container: C, key: K, value: V): unknown;
  /** Returns the cached value, after storing `value` if there was none. */
  getOrSet(container: C, key: K, value: V): V;
  delete(container: C, key: K): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    cache: CacheOperations<C, K, V>;
  }
}

export const cache: Kind<'cache', keyof CacheOperations<unknown, unknown>> = {
  name: 'cache',
  synonyms: 'lru lrucache',
  operations: {
    get: {
      result: 'value',
      synonyms: 'contains containskey exists member includes has indexof find lookup search read index fetch',
    },
    set: {
      result: 'none',
      synonyms:
        'enqueue append pushback offer addlast push add insert emplace splice put write store assign increment upsert modify update',
    },
    getOrSet: { result: 'value', synonyms: 'getorinsert memoize computeifabsent' },
    // Caches differ in what they answer for an entry that has expired.
    delete: { result: 'none', synonyms: 'erase del discard remove invalidate evict' },
  },
  filling: 'set',
  hasKeys: true,
  canExpire: true,
  guarantees: [],
  // Keys are drawn from size / hitRate keys, which must stay within reach.
  leastHitRate: 0.01,
  snippet: { variable: 'cache', prelude: 'const capacity = 10_000;' },
  starter: { weights: { getOrSet: 90, set: 10 }, current: 'Map' },
  model: async () => (await import('./model.js')).CacheModel,
  replayer: async () => (await import('./replay.js')).cacheReplayer,
};
