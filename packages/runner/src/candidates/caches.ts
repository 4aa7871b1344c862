// What the adapters of caches share.
import type { CacheOperations } from '../kinds/cache/kind.js';
import type { CandidateContext } from '../kinds/operations.js';
import type { Key } from '../kinds/tape/tape.js';
import type { Value } from '../kinds/tape/values.js';
import type { Purpose, Recipe, Usage } from './adapter.js';
import type { Implementation } from './candidate.js';
import { keyedRecipe, withPairsAsText } from './encodings.js';
import { type Cache, Expiring } from './hand-written/caches.js';
import { handWritten } from './hand-written/source.js';

interface WholeCache extends Cache<Key, Value> {
  getOrSet(key: Key, value: Value): Value;
}

export const CACHE_OPERATIONS: CacheOperations<WholeCache, Key> = {
  get: (cache, key) => cache.get(key),
  set: (cache, key, value) => cache.set(key, value),
  getOrSet: (cache, key, value) => cache.getOrSet(key, value),
  delete: (cache, key) => cache.delete(key),
};

export const CACHE_USAGE: Usage = {
  get: '$.get(key)',
  set: '$.set(key, value)',
  getOrSet: '$.getOrSet(key, value)',
  delete: '$.delete(key)',
};

export const TTL_LINE = 'const ttl = 60_000; // milliseconds';
export const SIMULATED_CLOCK = 'Expiry was timed on a simulated clock. A real one adds its own cost to each operation.';

/** For a cache that has no expiry of its own: each value is kept with its time. */
export function expiring(create: (context: CandidateContext) => unknown, purpose: Purpose): Implementation {
  const base: Implementation<WholeCache> = {
    create: (context) => new Expiring<Key, Value>(create(context) as never, context.ttl!, context.now),
    operations: CACHE_OPERATIONS,
  };
  return withPairsAsText(base, purpose);
}

/** The same for its recipe. `classes` are those that it prints already. */
export function expiringRecipe(classes: Parameters<typeof handWritten>[0], recipe: Recipe, purpose: Purpose): Recipe {
  return keyedRecipe(
    purpose,
    handWritten([...classes, Expiring], {
      ...recipe,
      constants: [TTL_LINE],
      create: `new Expiring(${recipe.create}, ttl, () => performance.now())`,
      usage: CACHE_USAGE,
      caveats: [...(recipe.caveats ?? []), SIMULATED_CLOCK],
    }),
  );
}
