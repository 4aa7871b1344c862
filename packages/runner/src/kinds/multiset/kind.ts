import type { PositionOperation } from '../keyed/operations.js';
import type { Kind } from '../kind.js';
import { MEMBER_OPERATIONS, type SetOperations } from '../set/kind.js';

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    multiset: Omit<SetOperations<C, K>, PositionOperation>;
  }
}

export const multiset: Kind<'multiset', keyof typeof MEMBER_OPERATIONS | 'count'> = {
  name: 'multiset',
  synonyms: 'bag counter',
  operations: { ...MEMBER_OPERATIONS, count: { result: 'number', onlyReads: true } },
  filling: 'add',
  hasKeys: true,
  hasOnlyKeys: true,
  guarantees: ['sorted', 'insertion-order'],
  snippet: { variable: 'bag' },
  starter: { weights: { count: 70, add: 15, delete: 15 }, current: 'Map', requires: 'sorted' },
  model: async () => (await import('./model.js')).MultisetModel,
  replayer: async () => (await import('../set/replay.js')).setReplayer,
};
