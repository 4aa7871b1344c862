// The operations of containers that read like Array, Map or Set. A process sees one container, so sharing is free.

import type { MapOperations } from '../kinds/map/kind.js';
import type { SequenceOperations } from '../kinds/sequence/kind.js';
import type { SetOperations } from '../kinds/set/kind.js';
import type { Key } from '../kinds/tape/tape.js';
import { type Value, valueTraitsOf } from '../kinds/tape/values.js';
import { NUMBER_VALUES, type Purpose, type Usage } from './adapter.js';
import type { Scannable } from './emulations.js';

export interface MapLike {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  has(key: Key): boolean;
  delete(key: Key): boolean;
  keys(): Iterable<Key>;
  forEach(callback: (value: Value, key: Key) => void): void;
}

/** What `update` does to an int. */
export const increment = (old: Value | undefined): Value => ((old as number | undefined) ?? 0) + 1;

export const MAP_OPERATIONS = {
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  has: (map, key) => map.has(key),
  delete: (map, key) => map.delete(key),
  update: (map, key, next = increment) => map.set(key, next(map.get(key))),
  iterate: (map, visit) => map.forEach((value, key) => void visit(key, value)),
} satisfies Partial<MapOperations<MapLike, Key>>;

export const MAP_SCAN: Scannable<MapLike> = {
  keys: (map) => map.keys(),
  visitKey: (map, key, visit) => visit(key, map.get(key)!),
  deleteOne: (map, key) => map.delete(key),
};

/** The value that `update` stores, where `old` is the code of the one before. */
export function nextText({ values = 'int' }: Purpose, old: string): string {
  return NUMBER_VALUES.includes(values) ? `(${old} ?? 0) + 1` : `next(${old})`;
}

/** For a map that has an `update` of its own. */
export function updateUsage({ values = 'int' }: Purpose): string {
  return `$.update(key, ${NUMBER_VALUES.includes(values) ? '(old = 0) => old + 1' : 'next'})`;
}

export function mapUsage(purpose: Purpose): Usage {
  return {
    get: '$.get(key)',
    set: '$.set(key, value)',
    has: '$.has(key)',
    delete: '$.delete(key)',
    update: `$.set(key, ${nextText(purpose, '$.get(key)')})`,
    iterate: '$.forEach((value, key) => visit(key, value))',
  };
}

export interface SetLike {
  add(key: Key): unknown;
  has(key: Key): boolean;
  delete(key: Key): boolean;
  keys(): Iterable<Key>;
  forEach(callback: (key: Key) => void): void;
}

export const SET_OPERATIONS = {
  add: (set, key) => set.add(key),
  has: (set, key) => set.has(key),
  delete: (set, key) => set.delete(key),
  iterate: (set, visit) => set.forEach(visit),
} satisfies Partial<SetOperations<SetLike, Key>>;

export const SET_SCAN: Scannable<SetLike> = {
  keys: (set) => set.keys(),
  visitKey: (_, key, visit) => visit(key, 0),
  deleteOne: (set, key) => set.delete(key),
};

export const SET_USAGE: Usage = {
  add: '$.add(key)',
  has: '$.has(key)',
  delete: '$.delete(key)',
  iterate: '$.forEach((key) => visit(key))',
  union: '$.union(other)',
  intersection: '$.intersection(other)',
  count: '$.count(key)',
};

export interface ArrayLikeSequence {
  push(value: Value): unknown;
  pop(): Value | undefined;
  shift(): Value | undefined;
  unshift(value: Value): unknown;
  at(index: number): Value | undefined;
  includes(value: Value): boolean;
  sort(compare?: (a: Value, b: Value) => number): unknown;
  forEach(callback: (value: Value) => void): void;
}

export const SEQUENCE_OPERATIONS = {
  push: (items, value) => {
    items.push(value);
    return value;
  },
  pop: (items) => items.pop(),
  shift: (items) => items.shift(),
  unshift: (items, value) => items.unshift(value),
  at: (items, index) => items.at(index),
  includes: (items, value) => items.includes(value),
  iterate: (items, visit) => items.forEach(visit),
} satisfies Partial<SequenceOperations<ArrayLikeSequence>>;

export const SEQUENCE_USAGE: Usage = {
  push: '$.push(value)',
  pop: '$.pop()',
  shift: '$.shift()',
  unshift: '$.unshift(value)',
  at: '$.at(i)',
  includes: '$.includes(value)',
  iterate: '$.forEach((value) => visit(value))',
};

/** What `sort` does to ints. */
export const ascending = (a: Value, b: Value): number => (a as number) - (b as number);

/** The code of the comparator that `sort` is handed. */
export function valueOrderText({ values = 'int' }: Purpose): string {
  return String(valueTraitsOf(values).compare ?? ascending);
}

export function typedArrayOf({ values }: Purpose): Int32ArrayConstructor | Float64ArrayConstructor {
  return values === 'float' ? Float64Array : Int32Array;
}
