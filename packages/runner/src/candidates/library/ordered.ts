import type * as Library from '#containers/ordered';
import type { Guarantee } from '../../base/vocabulary.js';
import type { KindName } from '../../kinds/kinds.js';
import type { MapOperations } from '../../kinds/map/kind.js';
import type { CandidateContext } from '../../kinds/operations.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, isMapKind, needsOrder, type Usage, VALUE_KEYS } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { packed } from '../encodings.js';
import { operationsOfKind, usageOf } from './keyed.js';

type SortedClass = new (items?: never, options?: { compare?: (a: Key, b: Key) => number }) => unknown;

const MAP_ORDER: Partial<MapOperations<Library.OrderedMap<Key, Value>, Key>> = {
  first: (map) => map.first()?.[0],
  last: (map) => map.last()?.[0],
  deleteFirst: (map) => map.shift()?.[0],
  floor: (map, key) => map.floor(key)?.[0],
  ceiling: (map, key) => map.ceiling(key)?.[0],
  range: (map, from, to, visit) => map.forEachInRange(from, to, (value, key) => visit(key, value)),
  rank: (map, key) => map.rank(key),
  at: (map, index) => map.at(index)?.[0],
  prefix: (map, text, visit) => {
    for (const entry of map.prefix(text)) visit(entry[0], entry[1]);
  },
};

const SET_ORDER: Partial<SetOperations<Library.OrderedSet<Key>, Key>> = {
  first: (set) => set.first(),
  last: (set) => set.last(),
  deleteFirst: (set) => set.shift(),
  floor: (set, key) => set.floor(key),
  ceiling: (set, key) => set.ceiling(key),
  range: (set, from, to, visit) => set.forEachInRange(from, to, visit),
  rank: (set, key) => set.rank(key),
  at: (set, index) => set.at(index),
  prefix: (set, text, visit) => {
    for (const key of set.prefix(text)) visit(key);
  },
};

const ORDER_USAGE: Usage = {
  first: '$.first()',
  last: '$.last()',
  deleteFirst: '$.shift()',
  floor: '$.floor(key)',
  ceiling: '$.ceiling(key)',
  rank: '$.rank(key)',
  at: '$.at(i)',
};

function ordered(id: keyof typeof Library, kind: KindName, extra: Guarantee[] = []): Adapter<typeof Library> {
  const isMap = isMapKind(kind);
  const make = (Class: unknown, items: unknown, { keys, compare }: CandidateContext): unknown =>
    new (Class as SortedClass)(items as never, keys === 'pair' ? { compare } : undefined);
  const loader =
    (Class: unknown): Implementation['load'] =>
    (keys, values, context) => ({
      container: make(Class, isMap ? keys.map((key, index) => [key, values[index]]) : keys, context),
    });
  return {
    id,
    kinds: [kind],
    keys: VALUE_KEYS,
    guarantees: ['sorted', ...extra],
    build: (_, { [id]: Class }) => ({
      create: (context) => make(Class, undefined, context),
      load: id.startsWith('Flat') ? loader(Class) : undefined,
      operations: {
        ...operationsOfKind(kind),
        ...(isMap ? MAP_ORDER : SET_ORDER),
      },
    }),
    recipe: (purpose) => ({
      imports: [id],
      create: `new ${id}(${purpose.keys === 'pair' ? '[], { compare: (a, b) => a[0] - b[0] || a[1] - b[1] }' : ''})`,
      usage: {
        ...usageOf(purpose),
        ...ORDER_USAGE,
        prefix: `for (const ${isMap ? '[key, value]' : 'key'} of $.prefix(text)) visit(${isMap ? 'key, value' : 'key'})`,
        range: `$.forEachInRange(from, to, ${isMap ? '(value, key) => visit(key, value)' : '(key) => visit(key)'})`,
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

export const adapters: readonly Adapter<typeof Library>[] = [
  ordered('OrderedMap', 'map'),
  ordered('RedBlackMap', 'map', ['stable-handles']),
  ordered('FlatMap', 'map'),
  ordered('OrderedSet', 'set'),
  ordered('RedBlackSet', 'set', ['stable-handles']),
  ordered('FlatSet', 'set'),
  ordered('OrderedMultiMap', 'multimap'),
  ordered('OrderedMultiSet', 'multiset'),
  packed(ordered('OrderedMap', 'map'), needsOrder),
  packed(ordered('OrderedSet', 'set'), needsOrder),
];
