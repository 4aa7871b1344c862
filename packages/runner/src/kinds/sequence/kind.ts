import type { Kind } from '../kind.js';
import type { Value } from '../tape/values.js';

export interface SequenceOperations<C, V = Value> {
  /** Returns what `removeHandle` takes. */
  push(container: C, value: V): unknown;
  pop(container: C): V | undefined;
  shift(container: C): V | undefined;
  unshift(container: C, value: V): unknown;
  at(container: C, index: number): V | undefined;
  setAt(container: C, index: number, value: V): unknown;
  insertAt(container: C, index: number, value: V): unknown;
  removeAt(container: C, index: number): V | undefined;
  includes(container: C, value: V): boolean;
  remove(container: C, value: V): boolean;
  removeHandle(container: C, handle: unknown): unknown;
  /** Ints come with no `compare`, and ascend. */
  sort(container: C, compare?: (a: V, b: V) => number): unknown;
  iterate(container: C, visit: (value: V) => void): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    sequence: SequenceOperations<C, V>;
  }
}

export const sequence: Kind<'sequence', keyof SequenceOperations<unknown>> = {
  name: 'sequence',
  synonyms: 'array list vector queue deque stack',
  operations: {
    push: { result: 'none', synonyms: 'enqueue append pushback offer addlast add' },
    pop: { result: 'value', synonyms: 'popback removelast' },
    shift: {
      result: 'value',
      synonyms: 'dequeue popfront popleft poll removefirst popmin extractmin deletemin deletefirst',
    },
    unshift: { result: 'none', synonyms: 'prepend pushfront appendleft addfirst' },
    at: { result: 'value', onlyReads: true, synonyms: 'read get index fetch' },
    setAt: { result: 'none', synonyms: 'put write store assign set increment upsert modify update' },
    insertAt: { result: 'none', synonyms: 'insert emplace splice' },
    removeAt: { result: 'value' },
    includes: {
      result: 'boolean',
      onlyReads: true,
      synonyms: 'contains containskey exists member has indexof find lookup search',
    },
    remove: { result: 'boolean', synonyms: 'erase del discard delete' },
    removeHandle: { result: 'none' },
    sort: { result: 'none' },
    iterate: { result: 'visit', onlyReads: true, synonyms: 'foreach scan traverse loop entries values keys' },
  },
  filling: 'push',
  hasKeys: false,
  guarantees: ['stable-handles', 'contiguous'],
  snippet: { variable: 'items' },
  starter: { weights: { push: 40, shift: 40, at: 20 }, current: 'Array', requires: 'contiguous' },
  model: async () => (await import('./model.js')).SequenceModel,
  replayer: async () => (await import('./replay.js')).sequenceReplayer,
};
