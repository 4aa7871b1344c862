import { type KeyOperations, ORDER_OPERATIONS, POSITION_OPERATIONS } from '../keyed/operations.js';
import type { Kind } from '../kind.js';
import type { Value } from '../tape/values.js';

export interface MapOperations<C, K, V = Value> extends KeyOperations<C, K> {
  get(container: C, key: K): V | undefined;
  set(container: C, key: K, value: V): unknown;
  /** Stores `next(old)`. Ints come with no `next`: it adds 1, from 0. In a multimap it changes the oldest value. */
  update(container: C, key: K, next?: (old: V | undefined) => V): unknown;
  iterate(container: C, visit: (key: K, value: V) => void): unknown;
  prefix(container: C, text: string, visit: (key: K, value: V) => void): unknown;
  range(container: C, from: K, to: K, visit: (key: K, value: V) => void): unknown;
}

/** What a multimap has too. */
export const ENTRY_OPERATIONS = {
  get: { result: 'value', onlyReads: true, synonyms: 'find lookup search read index fetch' },
  set: {
    result: 'none',
    synonyms: 'enqueue append pushback offer addlast push add insert emplace splice put write store assign',
  },
  has: { result: 'boolean', onlyReads: true, synonyms: 'contains containskey exists member includes indexof' },
  delete: { result: 'boolean', synonyms: 'erase del discard remove' },
  update: { result: 'none', synonyms: 'increment upsert modify' },
  iterate: { result: 'visit', onlyReads: true, synonyms: 'foreach scan traverse loop entries values keys' },
  ...ORDER_OPERATIONS,
} as const;

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    map: MapOperations<C, K, V>;
  }
}

export const map: Kind<'map', keyof MapOperations<unknown, unknown>> = {
  name: 'map',
  synonyms: 'dict dictionary hashmap hashtable object',
  operations: { ...ENTRY_OPERATIONS, ...POSITION_OPERATIONS },
  filling: 'set',
  hasKeys: true,
  guarantees: ['sorted', 'insertion-order', 'stable-handles'],
  snippet: { variable: 'map' },
  starter: { weights: { get: 70, set: 15, delete: 15 }, current: 'Map', requires: 'sorted' },
  model: async () => (await import('./model.js')).MapModel,
  replayer: async () => (await import('./replay.js')).mapReplayer,
};
