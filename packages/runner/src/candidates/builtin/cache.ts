import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter } from '../adapter.js';
import { CACHE_OPERATIONS, CACHE_USAGE, expiring, expiringRecipe } from '../caches.js';
import type { Implementation } from '../candidate.js';
import { keyedRecipe, withPairsAsText } from '../encodings.js';
import { type Cache, IteratorCache, LinkedCache, MapCache } from '../hand-written/caches.js';
import { handWritten } from '../hand-written/source.js';

function cache(id: string, Class: new (capacity: number) => Cache<Key, Value>, caveats: string[] = []): Adapter {
  const create: Implementation['create'] = ({ capacity }) => new Class(capacity);
  const recipe = { create: `new ${Class.name}(capacity)`, usage: CACHE_USAGE, caveats };
  return {
    id,
    kinds: ['cache'],
    expires: true,
    build: (purpose) =>
      purpose.expires ? expiring(create, purpose) : withPairsAsText({ create, operations: CACHE_OPERATIONS }, purpose),
    recipe: (purpose) =>
      purpose.expires ? expiringRecipe([Class], recipe, purpose) : keyedRecipe(purpose, handWritten([Class], recipe)),
  };
}

export const adapters: readonly Adapter[] = [
  cache('Map', MapCache),
  cache('Map:iterator', IteratorCache, [
    'The kept iterator holds on to the Map’s old tables until the next eviction, so memory grows during a long run of hits.',
  ]),
  { ...cache('Map:linked', LinkedCache, ['It allocates its whole capacity at once.']), yieldsId: true },
];
