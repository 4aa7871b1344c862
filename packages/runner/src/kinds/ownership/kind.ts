import type { Kind } from '../kind.js';
import type { Value } from '../tape/values.js';

export interface OwnershipOperations<C, V = Value> {
  /** Makes a resource that holds `value`, and returns the first reference to it. */
  create(container: C, value: V): unknown;
  share(container: C, reference: unknown): unknown;
  deref(container: C, reference: unknown): V | undefined;
  release(container: C, reference: unknown): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    ownership: OwnershipOperations<C, V>;
  }
}

export const ownership: Kind<'ownership', keyof OwnershipOperations<unknown>> = {
  name: 'ownership',
  synonyms: 'handle handles pointer',
  operations: {
    create: { result: 'none' },
    share: { result: 'none', synonyms: 'clone copy retain' },
    deref: { result: 'value', onlyReads: true, synonyms: 'read get index fetch' },
    release: { result: 'none', synonyms: 'dispose drop free' },
  },
  filling: 'create',
  hasKeys: false,
  guarantees: [],
  snippet: { variable: 'owner' },
  starter: { weights: { create: 10, share: 15, deref: 50, release: 25 } },
  model: async () => (await import('./model.js')).OwnershipModel,
  replayer: async () => (await import('./replay.js')).ownershipReplayer,
};
