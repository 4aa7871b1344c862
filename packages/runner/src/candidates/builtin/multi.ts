// A Map of counts is a multiset, and a Map of arrays a multimap.

import type { MapOperations } from '../../kinds/map/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter } from '../adapter.js';
import { increment, nextText } from '../common.js';
import { completeBuiltin, type Scannable } from '../emulations.js';
import { keyedRecipe } from '../encodings.js';

type Counts = Map<Key, number>;
type Groups = Map<Key, Value[]>;

const counts: Adapter = {
  id: 'Map',
  kinds: ['multiset'],
  guarantees: ['insertion-order'],
  build: (purpose) => {
    const operations: Partial<SetOperations<Counts, Key>> = {
      add: (map, key) => map.set(key, (map.get(key) ?? 0) + 1),
      has: (map, key) => map.has(key),
      count: (map, key) => map.get(key) ?? 0,
      delete: (map, key) => map.delete(key),
      iterate: (map, visit) => {
        for (const [key, count] of map) for (let i = 0; i < count; i++) visit(key);
      },
    };
    const scan: Scannable<Counts> = {
      keys: (map) => map.keys(),
      visitKey: (map, key, visit) => {
        for (let left = map.get(key)!; left > 0; left--) visit(key, 0);
      },
      deleteOne: (map, key) => (map.get(key) === 1 ? map.delete(key) : map.set(key, map.get(key)! - 1)),
    };
    return completeBuiltin({ create: () => new Map(), operations }, scan, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: 'new Map()',
      usage: {
        add: '$.set(key, ($.get(key) ?? 0) + 1)',
        has: '$.has(key)',
        count: '$.get(key) ?? 0',
        delete: '$.delete(key)',
        iterate: 'for (const [key, count] of $) for (let i = 0; i < count; i++) visit(key)',
      },
    }),
};

const groups: Adapter = {
  id: 'Map',
  kinds: ['multimap'],
  guarantees: ['insertion-order'],
  build: (purpose) => {
    const operations: Partial<MapOperations<Groups, Key>> = {
      set: (map, key, value) => map.get(key)?.push(value) ?? map.set(key, [value]),
      get: (map, key) => map.get(key)?.[0],
      has: (map, key) => map.has(key),
      delete: (map, key) => map.delete(key),
      update: (map, key, next = increment) => {
        const values = map.get(key);
        if (values) values[0] = next(values[0]);
        else map.set(key, [next(undefined)]);
      },
      iterate: (map, visit) => {
        for (const [key, values] of map) for (const value of values) visit(key, value);
      },
    };
    const scan: Scannable<Groups> = {
      keys: (map) => map.keys(),
      visitKey: (map, key, visit) => {
        for (const value of map.get(key)!) visit(key, value);
      },
      deleteOne: (map, key) => (map.get(key)!.length === 1 ? map.delete(key) : map.get(key)!.shift()),
    };
    return completeBuiltin({ create: () => new Map(), operations }, scan, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: 'new Map()',
      usage: {
        set: '$.get(key)?.push(value) ?? $.set(key, [value])',
        get: '$.get(key)?.[0]',
        has: '$.has(key)',
        delete: '$.delete(key)',
        update: `const values = $.get(key) ?? $.set(key, []).get(key); values[0] = ${nextText(purpose, 'values[0]')}`,
        iterate: 'for (const [key, values] of $) for (const value of values) visit(key, value)',
      },
    }),
};

export const adapters: readonly Adapter[] = [counts, groups];
