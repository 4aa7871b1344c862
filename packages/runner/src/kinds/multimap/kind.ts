import type { Kind } from '../kind.js';
import { type MapOperations, map } from '../map/kind.js';

declare module '../operations.js' {
  interface OperationsByKind<C, K> {
    multimap: MapOperations<C, K>;
  }
}

export const multimap: Kind<'multimap', keyof MapOperations<unknown, unknown>> = {
  name: 'multimap',
  operations: map.operations,
  filling: 'set',
  hasKeys: true,
  guarantees: ['sorted', 'insertion-order'],
  snippet: { variable: 'index' },
  starter: { weights: { get: 70, set: 15, delete: 15 }, current: 'Map', requires: 'sorted' },
  model: async () => (await import('./model.js')).MultimapModel,
  replayer: map.replayer,
};
