import {
  FlatMap,
  FlatSet,
  OrderedMap,
  OrderedMultiMap,
  OrderedMultiSet,
  OrderedSet,
  RedBlackMap,
  RedBlackSet,
} from '#containers/ordered';
import type { Guarantee } from '../../base/vocabulary.js';
import type { KindName } from '../../kinds/kinds.js';
import type { MapOperations } from '../../kinds/map/kind.js';
import type { CandidateContext } from '../../kinds/operations.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import { type Adapter, isMapKind, type Usage, VALUE_KEYS } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { type OurMultiMap, operationsOfKind, usageOfKind } from './keyed.js';

type SortedClass = new (items?: never, options?: { compare?: (a: Key, b: Key) => number }) => unknown;

const MAP_ORDER: Partial<MapOperations<OrderedMap<Key, number>, Key>> = {
  first: (map) => map.first()?.[0],
  last: (map) => map.last()?.[0],
  deleteFirst: (map) => map.shift()?.[0],
  floor: (map, key) => map.floor(key)?.[0],
  ceiling: (map, key) => map.ceiling(key)?.[0],
  range: (map, from, to, visit) => map.forEachInRange(from, to, (value, key) => visit(key, value)),
};

const SET_ORDER: Partial<SetOperations<OrderedSet<Key>, Key>> = {
  first: (set) => set.first(),
  last: (set) => set.last(),
  deleteFirst: (set) => set.shift(),
  floor: (set, key) => set.floor(key),
  ceiling: (set, key) => set.ceiling(key),
  range: (set, from, to, visit) => set.forEachInRange(from, to, visit),
};

const ORDER_USAGE: Usage = {
  first: '$.first()',
  last: '$.last()',
  deleteFirst: '$.shift()',
  floor: '$.floor(key)',
  ceiling: '$.ceiling(key)',
};

function updateOldest(map: OurMultiMap, key: Key): void {
  const [oldest = 0, ...rest] = map.getAll(key);
  map.delete(key);
  map.add(key, oldest + 1);
  for (const value of rest) map.add(key, value);
}

function ordered(id: string, Class: SortedClass, kind: KindName, extra: Guarantee[] = []): Adapter {
  const isMap = isMapKind(kind);
  const make = (items: unknown, { keys, compare }: CandidateContext): unknown =>
    new Class(items as never, keys === 'pair' ? { compare } : undefined);
  const load: Implementation['load'] = (keys, values, context) => ({
    container: make(isMap ? keys.map((key, index) => [key, values[index]]) : keys, context),
  });
  return {
    id,
    kinds: [kind],
    keys: VALUE_KEYS,
    guarantees: ['sorted', ...extra],
    build: () => ({
      create: (context) => make(undefined, context),
      load: id.startsWith('Flat') ? load : undefined,
      operations: {
        ...operationsOfKind(kind),
        ...(isMap ? MAP_ORDER : SET_ORDER),
        ...(kind === 'multimap' && { update: updateOldest }),
      },
      emulated: kind === 'multimap' ? ['update'] : [],
    }),
    recipe: ({ keys }) => ({
      imports: [id],
      create: `new ${id}(${keys === 'pair' ? '[], { compare: (a, b) => a[0] - b[0] || a[1] - b[1] }' : ''})`,
      usage: {
        ...usageOfKind(kind),
        ...ORDER_USAGE,
        range: `$.forEachInRange(from, to, ${isMap ? '(value, key) => visit(key, value)' : '(key) => visit(key)'})`,
        ...(kind === 'multimap' && { update: 'take the values with getAll, delete the key, and add them again' }),
      },
      caveats: [
        'It iterates in key order, not in the order of insertion, and all keys must be of one type.',
        ...(id.startsWith('Flat')
          ? ['Inserting and deleting move elements: build it from a whole list where you can.']
          : []),
      ],
    }),
  };
}

export const adapters: readonly Adapter[] = [
  ordered('OrderedMap', OrderedMap, 'map'),
  ordered('RedBlackMap', RedBlackMap, 'map', ['stable-handles']),
  ordered('FlatMap', FlatMap, 'map'),
  ordered('OrderedSet', OrderedSet, 'set'),
  ordered('RedBlackSet', RedBlackSet, 'set', ['stable-handles']),
  ordered('FlatSet', FlatSet, 'set'),
  ordered('OrderedMultiMap', OrderedMultiMap, 'multimap'),
  ordered('OrderedMultiSet', OrderedMultiSet, 'multiset'),
];
