import { checkFunction } from '../core/errors.js';

/** The slot before the first and after the last. */
export const NONE = -1;

/** `Map` stores -0 as 0. */
export function storedKey<K>(key: K): K {
  return typeof key === 'number' && key === 0 ? (0 as K) : key;
}

/** `visit` with its `this`. V8 inlines a plain call of it, but not one through `call`. */
export function bound<A extends unknown[]>(visit: (...parameters: A) => void, thisArg: unknown): typeof visit {
  checkFunction('The callback', visit);
  return thisArg === undefined ? visit : visit.bind(thisArg);
}

/** A pass over the slots of a table. */
export interface Walk {
  /** The next slot, or `NONE` from the end on. Throws after a change that it cannot follow. */
  next(): number;
}

/**
 * The storage under a hashed map or set. An entry is known by its slot, which holds until `version` changes.
 * The user's code, such as `hash`, only runs while the table is whole.
 */
export interface Table<K, V> {
  readonly size: number;
  /** Goes up whenever an entry comes, goes or changes its slot. */
  readonly version: number;
  readonly loadFactor: number;
  /** The slot of `key`, or else a negative number, the miss, that spares `insert` a second search. */
  find(key: K): number;
  keyAt(slot: number): K;
  valueAt(slot: number): V;
  setValueAt(slot: number, value: V): void;
  /** Adds a key that `find` has missed at this `version`. */
  insert(key: K, value: V, miss: number): void;
  removeAt(slot: number): void;
  walk(): Walk;
  clear(): void;
  reserve(count: number): void;
  shrinkToFit(): void;
  clone(): Table<K, V>;
}
