import type { PositionOperation } from '../keyed/operations.js';
import type { Kind } from '../kind.js';
import { ENTRY_OPERATIONS, type MapOperations, map } from '../map/kind.js';

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    multimap: Omit<MapOperations<C, K, V>, PositionOperation>;
  }
}

export const multimap: Kind<'multimap', keyof typeof ENTRY_OPERATIONS> = {
  name: 'multimap',
  operations: ENTRY_OPERATIONS,
  filling: 'set',
  hasKeys: true,
  guarantees: ['sorted', 'insertion-order'],
  snippet: { variable: 'index' },
  starter: { weights: { get: 70, set: 15, delete: 15 }, current: 'Map', requires: 'sorted' },
  model: async () => (await import('./model.js')).MultimapModel,
  replayer: map.replayer,
};
