// What the adapters of several packages share.

import type { KeyType } from '../../base/vocabulary.js';
import type { CacheOperations } from '../../kinds/cache/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Purpose, Recipe, Usage } from '../adapter.js';
import { keyedRecipe } from '../builtin/keyed.js';
import type { Implementation } from '../candidate.js';
import { type EntryHeap, LAZY_DELETION, lazyDeletion } from '../common.js';
import { withPairsAsText } from '../emulations.js';

export const UNSTABLE = 'Equal priorities come out in no particular order.';
export const NO_INDEX = 'It has no access by index.';
export const NO_BRACKETS = 'a[i] does not work.';
export const KEYS_AS_TEXT = 'Keys are compared as text: 1 and "1" are one key.';
export const KEY_ORDER = 'It iterates in key order, not in the order of insertion.';
export const BY_PRIORITY = '(a, b) => a.priority - b.priority';

export const ascending = (a: number, b: number): number => a - b;

/** The source of the comparator that the harness gives for a key type. */
export function comparatorText(keys: KeyType): string {
  if (keys === 'pair') return '(a, b) => a[0] - b[0] || a[1] - b[1]';
  return keys === 'string' ? '(a, b) => (a < b ? -1 : a > b ? 1 : 0)' : '(a, b) => a - b';
}

/** A heap of whole entries, which has no handles. */
export function entryHeap<C>(create: () => C, heap: EntryHeap<C>, { operations }: Purpose): Implementation<C> {
  return { create, emulated: ['updatePriority', 'remove'], operations: lazyDeletion(heap, operations) };
}

export function heapUsage(push: string, pop: string, peek: string): Usage {
  return {
    push: `$.${push}({ item, priority })`,
    pop: `$.${pop}()?.item`,
    peek: `$.${peek}()?.item`,
    ...LAZY_DELETION,
  };
}

export interface PeerCache {
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
}

const CACHE_OPERATIONS: CacheOperations<PeerCache, Key> = {
  get: (cache, key) => cache.get(key),
  set: (cache, key, value) => cache.set(key, value),
  getOrSet: (cache, key, value) => {
    const held = cache.get(key);
    if (held !== undefined) return held;
    cache.set(key, value);
    return value;
  },
};

export function cacheOf(create: (capacity: number) => PeerCache, { keys }: Purpose): Implementation<PeerCache> {
  const base: Implementation<PeerCache> = { create: ({ capacity }) => create(capacity), operations: CACHE_OPERATIONS };
  return keys === 'pair' ? withPairsAsText(base) : base;
}

export function cacheRecipe(importLine: string, create: string, purpose: Purpose, caveats: string[] = []): Recipe {
  return keyedRecipe(purpose, {
    importLine,
    create,
    usage: { get: '$.get(key)', set: '$.set(key, value)', getOrSet: 'if ($.get(key) === undefined) $.set(key, value)' },
    caveats: ['It allocates its whole capacity at once.', ...caveats],
  });
}
