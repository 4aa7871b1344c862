// A Map keeps insertion order, so deleting a key and setting it again makes it the most recent.
import type { CacheOperations } from '../../kinds/cache/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Adapter, Purpose, Recipe } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { withPairsAsText } from '../emulations.js';
import { keyedRecipe } from './keyed.js';

interface Cache {
  readonly map: Map<Key, number>;
  readonly capacity: number;
  oldest?: Iterator<Key>;
}

function mapCache(purpose: Purpose, oldestKey: (cache: Cache) => Key): Implementation<Cache> {
  const get = ({ map }: Cache, key: Key): number | undefined => {
    const value = map.get(key);
    if (value !== undefined) {
      map.delete(key);
      map.set(key, value);
    }
    return value;
  };
  const insert = (cache: Cache, key: Key, value: number): number => {
    cache.map.set(key, value);
    if (cache.map.size > cache.capacity) cache.map.delete(oldestKey(cache));
    return value;
  };
  const operations: CacheOperations<Cache, Key> = {
    get,
    set: (cache, key, value) => {
      cache.map.delete(key);
      insert(cache, key, value);
    },
    getOrSet: (cache, key, value) => get(cache, key) ?? insert(cache, key, value),
  };
  const base: Implementation<Cache> = {
    create: ({ capacity }) => ({ map: new Map(), capacity, oldest: undefined }),
    operations,
  };
  return purpose.keys === 'pair' ? withPairsAsText(base) : base;
}

function recipeWith(prelude: string[], oldestKey: string, caveats: string[]): Recipe {
  return {
    create: 'new Map()',
    prelude: [
      ...prelude,
      'function get(key) {',
      '  const value = $.get(key);',
      '  if (value !== undefined) { $.delete(key); $.set(key, value); }',
      '  return value;',
      '}',
      'function set(key, value) {',
      '  $.delete(key);',
      `  if ($.set(key, value).size > capacity) $.delete(${oldestKey});`,
      '  return value;',
      '}',
    ],
    usage: { get: 'get(key)', set: 'set(key, value)', getOrSet: 'get(key) ?? set(key, value)' },
    caveats,
  };
}

const freshIterator: Adapter = {
  id: 'Map',
  kinds: ['cache'],
  build: (purpose) => mapCache(purpose, ({ map }) => map.keys().next().value!),
  recipe: (purpose) => keyedRecipe(purpose, recipeWith([], '$.keys().next().value', [])),
};

const keptIterator: Adapter = {
  id: 'Map:iterator',
  kinds: ['cache'],
  build: (purpose) =>
    mapCache(purpose, (cache) => {
      cache.oldest ??= cache.map.keys();
      return cache.oldest.next().value;
    }),
  recipe: (purpose) =>
    keyedRecipe(
      purpose,
      recipeWith(['let oldest;'], '(oldest ??= $.keys()).next().value', [
        'The kept iterator holds on to the Map’s old tables until the next eviction, so memory grows during a long run of hits.',
      ]),
    ),
};

export const adapters: readonly Adapter[] = [freshIterator, keptIterator];
