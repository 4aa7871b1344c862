// What the adapters of several packages share.

import type { KeyType } from '../../base/vocabulary.js';
import type { CacheOperations } from '../../kinds/cache/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Purpose, Recipe } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { keyedRecipe, withPairsAsText } from '../encodings.js';

export const WHOLE_CAPACITY = 'It allocates its whole capacity at once.';
export const NO_INDEX = 'It has no access by index.';
export const NO_BRACKETS = 'a[i] does not work.';
export const KEYS_AS_TEXT = 'Keys are compared as text: 1 and "1" are one key.';
export const KEY_ORDER = 'It iterates in key order, not in the order of insertion.';

/** The source of the comparator that the harness gives for a key type. */
export function comparatorText(keys: KeyType): string {
  if (keys === 'pair') return '(a, b) => a[0] - b[0] || a[1] - b[1]';
  return keys === 'string' || keys === 'bigint' ? '(a, b) => (a < b ? -1 : a > b ? 1 : 0)' : '(a, b) => a - b';
}

export interface PeerCache {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
}

const CACHE_OPERATIONS: CacheOperations<PeerCache, Key> = {
  get: (cache, key) => cache.get(key),
  set: (cache, key, value) => cache.set(key, value),
  delete: (cache, key) => cache.delete(key),
  getOrSet: (cache, key, value) => {
    const held = cache.get(key);
    if (held !== undefined) return held;
    cache.set(key, value);
    return value;
  },
};

export function cacheOf(create: Implementation<PeerCache>['create'], purpose: Purpose, deletes = true): Implementation {
  const { delete: _, ...others } = CACHE_OPERATIONS;
  return withPairsAsText({ create, operations: deletes ? CACHE_OPERATIONS : others }, purpose);
}

export function cacheRecipe(importLine: string, create: string, purpose: Purpose, caveats: string[] = []): Recipe {
  return keyedRecipe(purpose, {
    importLine,
    create,
    usage: {
      get: '$.get(key)',
      set: '$.set(key, value)',
      getOrSet: 'if ($.get(key) === undefined) $.set(key, value)',
      delete: '$.delete(key)',
    },
    caveats: [WHOLE_CAPACITY, ...caveats],
  });
}
