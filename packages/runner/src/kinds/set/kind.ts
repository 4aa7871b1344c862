import { type KeyOperations, ORDER_OPERATIONS, POSITION_OPERATIONS } from '../keyed/operations.js';
import type { Kind } from '../kind.js';

export interface SetOperations<C, K> extends KeyOperations<C, K> {
  add(container: C, key: K): unknown;
  count(container: C, key: K): number;
  iterate(container: C, visit: (key: K) => void): unknown;
  range(container: C, from: K, to: K, visit: (key: K) => void): unknown;
  prefix(container: C, text: string, visit: (key: K) => void): unknown;
  union(container: C, other: C): C;
  intersection(container: C, other: C): C;
}

/** What a multiset has too. */
export const MEMBER_OPERATIONS = {
  add: {
    result: 'none',
    synonyms: 'enqueue append pushback offer addlast push insert emplace splice put write store assign set',
  },
  has: {
    result: 'boolean',
    onlyReads: true,
    synonyms: 'contains containskey exists member includes indexof find lookup search read get index fetch',
  },
  delete: { result: 'boolean', synonyms: 'erase del discard remove' },
  iterate: { result: 'visit', onlyReads: true, synonyms: 'foreach scan traverse loop entries values keys' },
  ...ORDER_OPERATIONS,
} as const;

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    set: SetOperations<C, K>;
  }
}

export const set: Kind<'set', Exclude<keyof SetOperations<unknown, unknown>, 'count'>> = {
  name: 'set',
  synonyms: 'hashset',
  operations: {
    ...MEMBER_OPERATIONS,
    union: { result: 'set', onlyReads: true },
    intersection: { result: 'set', onlyReads: true },
    ...POSITION_OPERATIONS,
  },
  filling: 'add',
  hasKeys: true,
  hasOnlyKeys: true,
  guarantees: ['sorted', 'insertion-order', 'stable-handles'],
  snippet: { variable: 'set' },
  starter: { weights: { has: 70, add: 15, delete: 15 }, current: 'Set', requires: 'sorted' },
  model: async () => (await import('./model.js')).SetModel,
  replayer: async () => (await import('./replay.js')).setReplayer,
};
