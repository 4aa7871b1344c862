import type { MapOperations } from '../../kinds/map/kind.js';
import type { CandidateContext } from '../../kinds/operations.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import { traitsOf } from '../../kinds/tape/key-types.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Purpose, type Usage, VALUE_KEYS } from '../adapter.js';
import { increment, nextText } from '../common.js';
import { completeBuiltin, type Scannable } from '../emulations.js';
import { keyedRecipe } from '../encodings.js';
import type { Peer } from './peer.js';
import { comparatorText, KEY_ORDER, KEYS_AS_TEXT } from './shared.js';

type Compare = CandidateContext<Key>['compare'];
type Pair = [Key, Value];

interface Place<T> {
  readonly pointer: T;
  readonly index: number;
  isAccessible(): boolean;
  equals(other: Place<T>): boolean;
  next(): unknown;
}

/** A set holds keys, and a map pairs. Only trees have the bounds. */
interface Keyed<T> {
  insert(key: Key): number;
  setElement(key: Key, value: Value): number;
  getElementByKey(key: Key): Value | undefined;
  eraseElementByKey(key: Key): boolean;
  find(key: Key): Place<T>;
  lowerBound(key: Key): Place<T>;
  reverseLowerBound(key: Key): Place<T>;
  size(): number;
  getElementByPos(index: number): T;
  front(): T | undefined;
  back(): T | undefined;
  forEach(visit: (element: T) => void): void;
}

const MAP = {
  get: (map, key) => map.getElementByKey(key),
  set: (map, key, value) => map.setElement(key, value),
  has: (map, key) => map.getElementByKey(key) !== undefined,
  delete: (map, key) => map.eraseElementByKey(key),
  update: (map, key, next = increment) => map.setElement(key, next(map.getElementByKey(key))),
  iterate: (map, visit) => map.forEach((pair) => void visit(pair[0], pair[1])),
} satisfies Partial<MapOperations<Keyed<Pair>, Key>>;

const SET = {
  add: (set, key) => set.insert(key),
  has: (set, key) => set.find(key).isAccessible(),
  delete: (set, key) => set.eraseElementByKey(key),
  iterate: (set, visit) => set.forEach((key) => void visit(key)),
} satisfies Partial<SetOperations<Keyed<Key>, Key>>;

const held = <T>(place: Place<T>): T | undefined => (place.isAccessible() ? place.pointer : undefined);

function erased<T>(tree: Keyed<T>, key: Key | undefined): Key | undefined {
  if (key !== undefined) tree.eraseElementByKey(key);
  return key;
}

function rank<T>(tree: Keyed<T>, key: Key): number {
  const place = tree.lowerBound(key);
  return place.isAccessible() ? place.index : tree.size();
}

const ORDERED_MAP: MapOperations<Keyed<Pair>, Key> = {
  ...MAP,
  rank,
  at: (map, index) => map.getElementByPos(index)[0],
  prefix: (map, text, visit) => {
    for (const place = map.lowerBound(text); place.isAccessible(); place.next()) {
      const { pointer } = place;
      if (!(pointer[0] as string).startsWith(text)) return;
      visit(pointer[0], pointer[1]);
    }
  },
  first: (map) => map.front()?.[0],
  last: (map) => map.back()?.[0],
  deleteFirst: (map) => erased(map, map.front()?.[0]),
  floor: (map, key) => held(map.reverseLowerBound(key))?.[0],
  ceiling: (map, key) => held(map.lowerBound(key))?.[0],
  range: (map, from, to, visit) => {
    for (const place = map.lowerBound(from), end = map.lowerBound(to); !place.equals(end); place.next()) {
      const { pointer } = place;
      visit(pointer[0], pointer[1]);
    }
  },
};

const ORDERED_SET: Partial<SetOperations<Keyed<Key>, Key>> = {
  ...SET,
  rank,
  at: (set, index) => set.getElementByPos(index),
  prefix: (set, text, visit) => {
    for (const place = set.lowerBound(text); (held(place) as string | undefined)?.startsWith(text); place.next())
      visit(place.pointer);
  },
  first: (set) => set.front(),
  last: (set) => set.back(),
  deleteFirst: (set) => erased(set, set.front()),
  floor: (set, key) => held(set.reverseLowerBound(key)),
  ceiling: (set, key) => held(set.lowerBound(key)),
  range: (set, from, to, visit) => {
    for (const place = set.lowerBound(from), end = set.lowerBound(to); !place.equals(end); place.next())
      visit(place.pointer);
  },
};

/** Its own `union` changes the receiver. */
function algebra(create: () => Keyed<Key>): Partial<SetOperations<Keyed<Key>, Key>> {
  return {
    union: (set, other) => {
      const result = create();
      set.forEach((key) => void result.insert(key));
      other.forEach((key) => void result.insert(key));
      return result;
    },
    intersection: (set, other) => {
      const result = create();
      set.forEach((key) => void (SET.has(other, key) && result.insert(key)));
      return result;
    },
  };
}

const mapUsage = (purpose: Purpose): Usage => ({
  get: '$.getElementByKey(key)',
  set: '$.setElement(key, value)',
  has: '$.getElementByKey(key) !== undefined',
  delete: '$.eraseElementByKey(key)',
  update: `$.setElement(key, ${nextText(purpose, '$.getElementByKey(key)')})`,
  iterate: '$.forEach(([key, value]) => visit(key, value))',
});

const SET_USAGE: Usage = {
  add: '$.insert(key)',
  has: '$.find(key).isAccessible()',
  delete: '$.eraseElementByKey(key)',
  iterate: '$.forEach((key) => void visit(key))',
};

const ORDER_USAGE: Usage = {
  rank: 'const it = $.lowerBound(key); it.isAccessible() ? it.index : $.size()',
  at: '$.getElementByPos(i)',
  prefix: 'step on from $.lowerBound(text) while the key starts with the text',
  first: '$.front()',
  last: '$.back()',
  deleteFirst: '$.eraseElementByIterator($.begin())',
  floor: '$.reverseLowerBound(key)',
  ceiling: '$.lowerBound(key)',
  range: 'for (const it = $.lowerBound(from), end = $.lowerBound(to); !it.equals(end); it.next()) visit(it.pointer)',
};

function ordered(
  name: string,
  kind: 'map' | 'set',
): Peer<new (items: [], compare: Compare, keepsIndex: boolean) => Keyed<Key>> {
  return {
    id: `js-sdsl/${name}`,
    exported: name,
    kinds: [kind],
    keys: VALUE_KEYS,
    guarantees: ['sorted'],
    build: (purpose, Class) => {
      const { compare } = traitsOf(purpose.keys);
      const keepsIndex = purpose.operations.includes('rank');
      const create = (): Keyed<Key> => new Class([], compare, keepsIndex);
      const operations = kind === 'map' ? ORDERED_MAP : { ...ORDERED_SET, ...algebra(create) };
      return { create, operations, emulated: ['union', 'intersection'] };
    },
    recipe: (purpose) => ({
      importLine: `import { ${name} } from 'js-sdsl';`,
      create: `new ${name}([], ${comparatorText(purpose.keys)}${purpose.operations.includes('rank') ? ', true' : ''})`,
      usage: { ...(kind === 'map' ? mapUsage(purpose) : SET_USAGE), ...ORDER_USAGE },
      caveats: [KEY_ORDER],
    }),
  };
}

function scanOf(kind: 'map' | 'set'): Scannable<Keyed<Key | Pair>> {
  return {
    keys: (table) => {
      const keys: Key[] = [];
      table.forEach((element) => void keys.push(kind === 'map' ? (element as Pair)[0] : (element as Key)));
      return keys;
    },
    visitKey: (table, key, visit) => visit(key, kind === 'map' ? table.getElementByKey(key)! : 0),
    deleteOne: (table, key) => table.eraseElementByKey(key),
  };
}

// Object keys are left out: it tags each with a property, so that one object cannot be in two containers.
function hashed(name: string, kind: 'map' | 'set'): Peer<new () => Keyed<Key>> {
  return {
    id: `js-sdsl/${name}`,
    exported: name,
    kinds: [kind],
    keys: VALUE_KEYS,
    guarantees: ['insertion-order'],
    build: (purpose, Class) => {
      const create = (): Keyed<Key> => new Class();
      const operations = kind === 'map' ? MAP : { ...SET, ...algebra(create) };
      return completeBuiltin({ create, operations, emulated: ['union', 'intersection'] }, scanOf(kind), purpose);
    },
    recipe: (purpose) =>
      keyedRecipe(purpose, {
        importLine: `import { ${name} } from 'js-sdsl';`,
        create: `new ${name}()`,
        usage: kind === 'map' ? mapUsage(purpose) : SET_USAGE,
        caveats: [KEYS_AS_TEXT],
      }),
  };
}

export const adapters: readonly Peer[] = [
  ordered('OrderedMap', 'map'),
  ordered('OrderedSet', 'set'),
  hashed('HashMap', 'map'),
  hashed('HashSet', 'set'),
];
