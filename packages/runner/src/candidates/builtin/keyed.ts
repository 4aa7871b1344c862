import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, isMapKind, type Purpose, VALUE_KEYS } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import {
  increment,
  MAP_OPERATIONS,
  MAP_SCAN,
  mapUsage,
  nextText,
  SET_OPERATIONS,
  SET_SCAN,
  SET_USAGE,
} from '../common.js';
import { completeBuiltin, type Scannable } from '../emulations.js';
import { keyedRecipe, packed } from '../encodings.js';

const map: Adapter = {
  id: 'Map',
  kinds: ['map'],
  guarantees: ['insertion-order'],
  build: (purpose) => {
    const iterate: MapOperations<Map<Key, Value>, Key>['iterate'] = (entries, visit) => {
      for (const [key, value] of entries) visit(key, value);
    };
    const base = { create: () => new Map<Key, Value>(), operations: { ...MAP_OPERATIONS, iterate } };
    return completeBuiltin(base, MAP_SCAN, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: 'new Map()',
      usage: { ...mapUsage(purpose), iterate: 'for (const [key, value] of $) visit(key, value)' },
    }),
};

type NativeSet = Set<Key> & Record<'union' | 'intersection', (other: Set<Key>) => Set<Key>>;

const HAS_SET_METHODS = 'union' in Set.prototype;

const SET_ALGEBRA: Pick<SetOperations<Set<Key>, Key>, 'union' | 'intersection'> = HAS_SET_METHODS
  ? { union: (a, b) => (a as NativeSet).union(b), intersection: (a, b) => (a as NativeSet).intersection(b) }
  : {
      union: (a, b) => {
        const result = new Set(a);
        for (const key of b) result.add(key);
        return result;
      },
      intersection: (a, b) => {
        const result = new Set<Key>();
        for (const key of a) if (b.has(key)) result.add(key);
        return result;
      },
    };

const set: Adapter = {
  id: 'Set',
  kinds: ['set'],
  guarantees: ['insertion-order'],
  build: (purpose) => {
    const iterate: SetOperations<Set<Key>, Key>['iterate'] = (keys, visit) => {
      for (const key of keys) visit(key);
    };
    const base = {
      create: () => new Set<Key>(),
      operations: { ...SET_OPERATIONS, ...SET_ALGEBRA, iterate },
      emulated: HAS_SET_METHODS ? [] : ['union', 'intersection'],
    };
    return completeBuiltin(base, SET_SCAN, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: 'new Set()',
      usage: {
        ...SET_USAGE,
        iterate: 'for (const key of $) visit(key)',
        ...(!HAS_SET_METHODS && {
          union: 'const both = new Set($); for (const key of other) both.add(key)',
          intersection: 'const both = new Set(); for (const key of $) if (other.has(key)) both.add(key)',
        }),
      },
    }),
};

type Dictionary = Record<string | number, Value | undefined>;

function dictionary(purpose: Purpose): Implementation<Dictionary> {
  const isText = purpose.keys === 'string' || purpose.keys === 'pair';
  const keyOf: (name: string) => Key = isText ? (name) => name : purpose.keys === 'bigint' ? BigInt : Number;
  const operations = {
    get: (entries: Dictionary, key: string) => entries[key],
    set: (entries: Dictionary, key: string, value: Value) => {
      entries[key] = value;
    },
    add: (entries: Dictionary, key: string) => {
      entries[key] = 0;
    },
    has: (entries: Dictionary, key: string) => entries[key] !== undefined,
    delete: (entries: Dictionary, key: string) => entries[key] !== undefined && delete entries[key],
    update: (entries: Dictionary, key: string, next = increment) => {
      entries[key] = next(entries[key]);
    },
    iterate: (entries: Dictionary, visit: (key: Key, value: Value) => void) => {
      for (const name in entries) visit(keyOf(name), entries[name]!);
    },
    union: (a: Dictionary, b: Dictionary): Dictionary => Object.assign(Object.create(null), a, b),
    intersection: (a: Dictionary, b: Dictionary) => {
      const result: Dictionary = Object.create(null);
      for (const name in a) if (b[name] !== undefined) result[name] = 0;
      return result;
    },
  };
  const scan: Scannable<Dictionary> = {
    keys: (entries) => (isText ? Object.keys(entries) : Object.keys(entries).map(keyOf)),
    visitKey: (entries, key, visit) => visit(key, entries[key as string]!),
    deleteOne: (entries, key) => delete entries[key as string],
  };
  return completeBuiltin(
    { create: () => Object.create(null), operations, emulated: ['union', 'intersection'] },
    scan,
    purpose,
  );
}

const object: Adapter = {
  id: 'Object',
  kinds: ['map', 'set'],
  keys: VALUE_KEYS,
  build: dictionary,
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: 'Object.create(null)',
      usage: {
        get: '$[key]',
        set: '$[key] = value',
        add: '$[key] = 0',
        has: '$[key] !== undefined',
        delete: 'delete $[key]',
        update: `$[key] = ${nextText(purpose, '$[key]')}`,
        iterate: isMapKind(purpose.kind)
          ? 'for (const key in $) visit(key, $[key])'
          : 'for (const key in $) visit(key)',
        union: 'Object.assign(Object.create(null), $, other)',
      },
      caveats: [
        'Keys become strings, and those that look like integers come first when iterating.',
        'It has no size: Object.keys(x).length is O(n).',
        ...(purpose.keys === 'string' && !purpose.freshKeys
          ? [
              'The same strings came again and again, which suits an object. If yours are parsed or built afresh, measure with `freshKeys: true`.',
            ]
          : []),
      ],
    }),
};

export const adapters: readonly Adapter[] = [map, set, object, packed(map), packed(set)];
