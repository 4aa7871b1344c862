import type { Kind } from '../kind.js';

export interface SequenceOperations<C> {
  /** Returns what `removeHandle` takes. */
  push(container: C, value: number): unknown;
  pop(container: C): number | undefined;
  shift(container: C): number | undefined;
  unshift(container: C, value: number): unknown;
  at(container: C, index: number): number | undefined;
  setAt(container: C, index: number, value: number): unknown;
  insertAt(container: C, index: number, value: number): unknown;
  removeAt(container: C, index: number): number | undefined;
  includes(container: C, value: number): boolean;
  remove(container: C, value: number): boolean;
  removeHandle(container: C, handle: unknown): unknown;
  sort(container: C): unknown;
  iterate(container: C, visit: (value: number) => void): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K> {
    sequence: SequenceOperations<C>;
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
