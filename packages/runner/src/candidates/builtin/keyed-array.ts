// An array used as a set or a map: searched from the front, or indexed by small whole numbers.

import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter, Purpose } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { increment, nextText } from '../common.js';
import { completeBuiltin, type Scannable } from '../emulations.js';
import { keyedRecipe } from '../encodings.js';

type Visit = (key: Key, value: Value) => void;

function removeKey(keys: Key[], key: Key): boolean {
  const index = keys.indexOf(key);
  if (index >= 0) keys.splice(index, 1);
  return index >= 0;
}

const searchedSet: Adapter = {
  id: 'Array',
  kinds: ['set'],
  guarantees: ['insertion-order'],
  build: (purpose) => {
    const base: Implementation<Key[]> = {
      create: () => [],
      load: (keys) => ({ container: keys as Key[] }),
      emulated: ['union', 'intersection'],
      operations: {
        add: (keys: Key[], key: Key) => keys.includes(key) || keys.push(key),
        has: (keys: Key[], key: Key) => keys.includes(key),
        delete: removeKey,
        iterate: (keys: Key[], visit: (key: Key) => void) => {
          for (let i = 0; i < keys.length; i++) visit(keys[i]);
        },
        union: (a: Key[], b: Key[]) => a.concat(b.filter((key) => !a.includes(key))),
        intersection: (a: Key[], b: Key[]) => a.filter((key) => b.includes(key)),
      },
    };
    return completeBuiltin(
      base,
      { keys: (keys) => keys, visitKey: (_, key, visit) => visit(key, 0), deleteOne: removeKey },
      purpose,
    );
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: '[]',
      usage: {
        add: 'if (!$.includes(key)) $.push(key)',
        has: '$.includes(key)',
        delete: 'const i = $.indexOf(key); if (i >= 0) $.splice(i, 1)',
        iterate: 'for (const key of $) visit(key)',
        union: '$.concat(other.filter((key) => !$.includes(key)))',
        intersection: '$.filter((key) => other.includes(key))',
      },
      caveats: ['Every look-up scans the array, so it slows down as it grows.'],
    }),
};

interface Columns {
  readonly keys: Key[];
  readonly values: Value[];
}

function getIn({ keys, values }: Columns, key: Key): Value | undefined {
  const index = keys.indexOf(key);
  return index < 0 ? undefined : values[index];
}

function placeIn({ keys }: Columns, key: Key): number {
  const index = keys.indexOf(key);
  if (index >= 0) return index;
  return keys.push(key) - 1;
}

function deleteIn({ keys, values }: Columns, key: Key): boolean {
  const index = keys.indexOf(key);
  if (index < 0) return false;
  keys.splice(index, 1);
  values.splice(index, 1);
  return true;
}

const searchedMap: Adapter = {
  id: 'Array',
  kinds: ['map'],
  keys: ['int', 'float', 'string', 'pair', 'object', 'bigint'],
  guarantees: ['insertion-order'],
  build: (purpose) => {
    const base: Implementation<Columns> = {
      create: () => ({ keys: [], values: [] }),
      load: (keys, values) => ({ container: { keys: keys as Key[], values } }),
      operations: {
        get: getIn,
        has: (map: Columns, key: Key) => map.keys.includes(key),
        set: (map: Columns, key: Key, value: Value) => {
          map.values[placeIn(map, key)] = value;
        },
        update: (map: Columns, key: Key, next = increment) => {
          const place = placeIn(map, key);
          map.values[place] = next(map.values[place]);
        },
        delete: deleteIn,
        iterate: ({ keys, values }: Columns, visit: Visit) => {
          for (let i = 0; i < keys.length; i++) visit(keys[i], values[i]);
        },
      },
    };
    const scan: Scannable<Columns> = {
      keys: (map) => map.keys,
      visitKey: (map, key, visit) => visit(key, getIn(map, key)!),
      deleteOne: deleteIn,
    };
    return completeBuiltin(base, scan, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      create: '{ keys: [], values: [] }',
      prelude: [
        'const placeOf = (key) => { const i = $.keys.indexOf(key); return i < 0 ? $.keys.push(key) - 1 : i; };',
      ],
      usage: {
        get: '$.values[$.keys.indexOf(key)]',
        has: '$.keys.includes(key)',
        set: '$.values[placeOf(key)] = value',
        update: `const i = placeOf(key); $.values[i] = ${nextText(purpose, '$.values[i]')}`,
        delete: 'const i = $.keys.indexOf(key); if (i >= 0) { $.keys.splice(i, 1); $.values.splice(i, 1); }',
        iterate: '$.keys.forEach((key, i) => visit(key, $.values[i]))',
      },
      caveats: ['Every look-up scans the array, so it slows down as it grows.'],
    }),
};

type Slots = (Value | undefined)[];

function indexed(purpose: Purpose): Implementation<Slots> {
  const put = (slots: Slots, key: number, value: Value): void => {
    // Writing far past the end would turn the array into a dictionary.
    while (slots.length < key) slots.push(undefined);
    slots[key] = value;
  };
  const remove = (slots: Slots, key: Key): boolean => {
    if (slots[key as number] === undefined) return false;
    slots[key as number] = undefined;
    return true;
  };
  const visitRange = (slots: Slots, from: number, to: number, visit: Visit): void => {
    for (let key = from; key < to; key++) if (slots[key] !== undefined) visit(key, slots[key]!);
  };
  const ceiling = (slots: Slots, from: number): number | undefined => {
    for (let key = from; key < slots.length; key++) if (slots[key] !== undefined) return key;
    return undefined;
  };
  const floor = (slots: Slots, from: number): number | undefined => {
    for (let key = Math.min(from, slots.length - 1); key >= 0; key--) if (slots[key] !== undefined) return key;
    return undefined;
  };
  return {
    create: () => [],
    emulated: ['first', 'last', 'deleteFirst', 'floor', 'ceiling', 'range'],
    operations: {
      get: (slots: Slots, key: number) => slots[key],
      has: (slots: Slots, key: number) => slots[key] !== undefined,
      ...(purpose.kind === 'map' ? { set: put } : { add: (slots: Slots, key: number) => put(slots, key, 0) }),
      update: (slots: Slots, key: number, next = increment) => put(slots, key, next(slots[key])),
      delete: remove,
      iterate: (slots: Slots, visit: Visit) => visitRange(slots, 0, slots.length, visit),
      range: visitRange,
      floor,
      ceiling,
      first: (slots: Slots) => ceiling(slots, 0),
      last: (slots: Slots) => floor(slots, slots.length),
      deleteFirst: (slots: Slots) => {
        const key = ceiling(slots, 0);
        if (key !== undefined) remove(slots, key);
        return key;
      },
    },
  };
}

const indexedMap: Adapter = {
  id: 'Array',
  kinds: ['map'],
  keys: ['dense-int'],
  guarantees: ['sorted'],
  build: indexed,
  recipe: (purpose) => ({
    create: '[]',
    prelude: ['const put = (key, value) => { while ($.length < key) $.push(undefined); $[key] = value; };'],
    usage: {
      get: '$[key]',
      has: '$[key] !== undefined',
      set: 'put(key, value)',
      add: 'put(key, true)',
      update: `put(key, ${nextText(purpose, '$[key]')})`,
      delete: '$[key] = undefined',
      iterate: '$.forEach((value, key) => value === undefined || visit(key, value))',
      range: 'for (let key = from; key < to; key++) if ($[key] !== undefined) visit(key, $[key])',
      floor: 'step down from the key to the first slot in use',
      ceiling: 'step up from the key to the first slot in use',
    },
    caveats: ['Its memory follows the largest key, not the number of keys.'],
  }),
};

export const adapters: readonly Adapter[] = [
  searchedSet,
  searchedMap,
  indexedMap,
  { ...indexedMap, id: 'Array:indexed', kinds: ['set'] },
];
