import type * as Library from '#containers/hashed';
import type { CacheOperations } from '../../kinds/cache/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter } from '../adapter.js';
import { CACHE_OPERATIONS, CACHE_USAGE, SIMULATED_CLOCK, TTL_LINE } from '../caches.js';
import { type Hashing, hasherOf, withStringKeys } from './keyed.js';

const operations: CacheOperations<Library.LruCache<Key, Value>, Key> = {
  ...(CACHE_OPERATIONS as CacheOperations<unknown, Key>),
  getOrSet: (cache, key, value) => cache.getOrInsert(key, value),
};

const lruCache = (hashing?: Hashing): Adapter<typeof Library> => ({
  id: 'LruCache',
  kinds: ['cache'],
  expires: true,
  build: (purpose, library) => {
    const name = hasherOf(purpose, hashing);
    const hasher = name && library[name];
    return {
      create: ({ capacity, ttl, now }) =>
        new library.LruCache(capacity, (ttl === null ? hasher : { ...hasher, ttl, now }) as never),
      operations,
    };
  },
  recipe: (purpose) => {
    const hasher = hasherOf(purpose, hashing);
    const options = purpose.expires ? `{ ${hasher ? `...${hasher}, ` : ''}ttl }` : hasher;
    return {
      imports: hasher ? ['LruCache', hasher] : ['LruCache'],
      constants: purpose.expires ? [TTL_LINE] : [],
      create: `new LruCache(capacity${options ? `, ${options}` : ''})`,
      usage: { ...CACHE_USAGE, getOrSet: '$.getOrInsert(key, value)' },
      caveats: purpose.expires ? [SIMULATED_CLOCK] : [],
    };
  },
});

export const adapters: readonly Adapter<typeof Library>[] = [lruCache(), withStringKeys(lruCache)];
