import type * as Library from '#containers/hashed';
import type { Guarantee } from '../../base/vocabulary.js';
import type { KindName } from '../../kinds/kinds.js';
import { type Adapter, INT_KEYS } from '../adapter.js';
import { MAP_SCAN, SET_SCAN } from '../common.js';
import { type Scannable, withOrderByScan } from '../emulations.js';
import { packed } from '../encodings.js';
import {
  type Hashing,
  hasherOf,
  type OurMultiMap,
  type OurSet,
  operationsOfKind,
  usageOf,
  withStringKeys,
} from './keyed.js';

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

const IN_ORDER: Guarantee[] = ['insertion-order'];

type Ours = Adapter<typeof Library>;

function hashed(id: keyof typeof Library, kind: KindName, guarantees: Guarantee[] = [], hashing?: Hashing): Ours {
  const isInt = id.startsWith('Int');
  return {
    id,
    kinds: [kind],
    keys: isInt ? INT_KEYS : undefined,
    guarantees,
    build: (purpose, library) => {
      const name = hasherOf(purpose, hashing);
      const [Class, hasher] = [library[id] as HashedClass, (name && library[name]) as never];
      const base = { create: () => new Class(undefined, hasher), operations: operationsOfKind(kind) };
      return withOrderByScan(base, SCANS[kind]!, purpose);
    },
    recipe: (purpose) => {
      const hasher = hasherOf(purpose, hashing);
      return {
        imports: hasher ? [id, hasher] : [id],
        create: `new ${id}(${hasher ? `[], ${hasher}` : ''})`,
        usage: usageOf(purpose),
        caveats: [
          ...(guarantees.includes('insertion-order') ? [] : ['It iterates in no particular order.']),
          ...(isInt ? ['Keys must be int32: inserting any other key throws.'] : []),
          ...(hasher === 'tupleKeys' ? ['Pairs are equal by value, and must not change once they are keys.'] : []),
        ],
      };
    },
  };
}

const bitSet: Ours = {
  id: 'BitSet',
  kinds: ['set'],
  keys: ['dense-int'],
  guarantees: ['sorted'],
  yieldsId: true,
  racesIn: () => true,
  build: (_, { BitSet }) => ({ create: () => new BitSet(), operations: operationsOfKind('set') }),
  recipe: (purpose) => ({
    imports: ['BitSet'],
    create: 'new BitSet()',
    usage: usageOf(purpose),
    caveats: ['Keys must be integers from 0 to 2^31 - 1: adding any other throws. Its memory follows the largest key.'],
  }),
};

const [intMap, intSet] = [hashed('IntHashMap', 'map'), hashed('IntHashSet', 'set')];

export const adapters: readonly Ours[] = [
  hashed('HashMap', 'map', IN_ORDER),
  intMap,
  hashed('LinkedHashMap', 'map', IN_ORDER),
  hashed('HashSet', 'set', IN_ORDER),
  intSet,
  bitSet,
  hashed('HashMultiMap', 'multimap'),
  hashed('HashMultiSet', 'multiset'),
  packed(intMap),
  packed(intSet),
  withStringKeys((hashing) => hashed('HashMap', 'map', IN_ORDER, hashing)),
  withStringKeys((hashing) => hashed('HashSet', 'set', IN_ORDER, hashing)),
];
