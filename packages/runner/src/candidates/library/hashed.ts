import {
  HashMap,
  HashMultiMap,
  HashMultiSet,
  HashSet,
  IntHashMap,
  IntHashSet,
  LinkedHashMap,
  LruCache,
  tupleKeys,
} from '#containers/hashed';
import type { Guarantee, KeyType } from '../../base/vocabulary.js';
import type { CacheOperations } from '../../kinds/cache/kind.js';
import type { KindName } from '../../kinds/kinds.js';
import type { Key } from '../../kinds/tape/tape.js';
import { type Adapter, INT_KEYS } from '../adapter.js';
import { MAP_SCAN, SET_SCAN } from '../common.js';
import { type Scannable, withOrderByScan } from '../emulations.js';
import { type OurMultiMap, type OurSet, operationsOfKind, usageOfKind } from './keyed.js';

type HashedClass = new (items?: undefined, options?: never) => unknown;

const MULTIMAP_SCAN: Scannable<OurMultiMap> = {
  keys: (map) => new Set(map.keys()),
  visitKey: (map, key, visit) => {
    for (const value of map.getAll(key)) visit(key, value);
  },
  deleteOne: (map, key) => map.deleteOne(key),
};

const MULTISET_SCAN: Scannable<OurSet> = {
  keys: (set) => set.keys(),
  visitKey: (_, key, visit) => visit(key, 0),
  deleteOne: (set, key) => set.deleteOne(key),
};

const SCANS: Partial<Record<KindName, Scannable<unknown>>> = {
  map: MAP_SCAN,
  set: SET_SCAN,
  multimap: MULTIMAP_SCAN,
  multiset: MULTISET_SCAN,
};

const hasherFor = (keys: KeyType): never => (keys === 'pair' ? tupleKeys : undefined) as never;

function hashed(id: string, Class: HashedClass, kind: KindName, guarantees: Guarantee[] = []): Adapter {
  const isInt = id.startsWith('Int');
  return {
    id,
    kinds: [kind],
    keys: isInt ? INT_KEYS : undefined,
    guarantees,
    build: (purpose) => {
      const hasher = hasherFor(purpose.keys);
      return withOrderByScan(
        { create: () => new Class(undefined, hasher), operations: operationsOfKind(kind) },
        SCANS[kind]!,
        purpose,
      );
    },
    recipe: ({ keys }) => ({
      imports: keys === 'pair' ? [id, 'tupleKeys'] : [id],
      create: `new ${id}(${keys === 'pair' ? '[], tupleKeys' : ''})`,
      usage: usageOfKind(kind),
      caveats: [
        ...(guarantees.includes('insertion-order') ? [] : ['It iterates in no particular order.']),
        ...(isInt ? ['Keys must be int32: inserting any other key throws.'] : []),
        ...(keys === 'pair' ? ['Pairs are equal by value, and must not change once they are keys.'] : []),
      ],
    }),
  };
}

const lruCache: Adapter = {
  id: 'LruCache',
  kinds: ['cache'],
  build: () => ({
    create: ({ capacity, keys }) => new LruCache<Key, number>(capacity, hasherFor(keys)),
    operations: {
      get: (cache, key) => cache.get(key),
      set: (cache, key, value) => cache.set(key, value),
      getOrSet: (cache, key, value) => cache.getOrInsert(key, value),
    } satisfies CacheOperations<LruCache<Key, number>, Key>,
  }),
  recipe: ({ keys }) => ({
    imports: keys === 'pair' ? ['LruCache', 'tupleKeys'] : ['LruCache'],
    create: `new LruCache(capacity${keys === 'pair' ? ', tupleKeys' : ''})`,
    usage: { get: '$.get(key)', set: '$.set(key, value)', getOrSet: '$.getOrInsert(key, value)' },
  }),
};

export const adapters: readonly Adapter[] = [
  hashed('HashMap', HashMap, 'map'),
  hashed('IntHashMap', IntHashMap, 'map'),
  hashed('LinkedHashMap', LinkedHashMap, 'map', ['insertion-order']),
  hashed('HashSet', HashSet, 'set'),
  hashed('IntHashSet', IntHashSet, 'set'),
  hashed('HashMultiMap', HashMultiMap, 'multimap'),
  hashed('HashMultiSet', HashMultiSet, 'multiset'),
  lruCache,
];
