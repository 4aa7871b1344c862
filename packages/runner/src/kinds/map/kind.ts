import { type KeyOperations, ORDER_OPERATIONS } from '../keyed/operations.js';
import type { Kind } from '../kind.js';

export interface MapOperations<C, K> extends KeyOperations<C, K> {
  get(container: C, key: K): number | undefined;
  set(container: C, key: K, value: number): unknown;
  /** Adds 1 to the value, from 0. In a multimap, to the oldest. */
  update(container: C, key: K): unknown;
  iterate(container: C, visit: (key: K, value: number) => void): unknown;
  range(container: C, from: K, to: K, visit: (key: K, value: number) => void): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K> {
    map: MapOperations<C, K>;
  }
}

export const map: Kind<'map', keyof MapOperations<unknown, unknown>> = {
  name: 'map',
  synonyms: 'dict dictionary hashmap hashtable object',
  operations: {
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
  },
  filling: 'set',
  hasKeys: true,
  guarantees: ['sorted', 'insertion-order', 'stable-handles'],
  snippet: { variable: 'map' },
  starter: { weights: { get: 70, set: 15, delete: 15 }, current: 'Map', requires: 'sorted' },
  model: async () => (await import('./model.js')).MapModel,
  replayer: async () => (await import('./replay.js')).mapReplayer,
};
