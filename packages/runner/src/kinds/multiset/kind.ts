import type { Kind } from '../kind.js';
import { MEMBER_OPERATIONS, type SetOperations } from '../set/kind.js';

declare module '../operations.js' {
  interface OperationsByKind<C, K> {
    multiset: SetOperations<C, K>;
  }
}

export const multiset: Kind<'multiset', keyof typeof MEMBER_OPERATIONS | 'count'> = {
  name: 'multiset',
  synonyms: 'bag counter',
  operations: { ...MEMBER_OPERATIONS, count: { result: 'value', onlyReads: true } },
  filling: 'add',
  hasKeys: true,
  guarantees: ['sorted', 'insertion-order'],
  snippet: { variable: 'bag' },
  starter: { weights: { count: 70, add: 15, delete: 15 }, current: 'Map', requires: 'sorted' },
  model: async () => (await import('./model.js')).MultisetModel,
  replayer: async () => (await import('../set/replay.js')).setReplayer,
};
