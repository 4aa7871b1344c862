import type { Kind } from '../kind.js';

export interface PriorityQueueOperations<C> {
  /** Returns what `updatePriority` and `remove` take. */
  push(container: C, item: number, priority: number): unknown;
  pop(container: C): number | undefined;
  peek(container: C): number | undefined;
  updatePriority(container: C, handle: unknown, priority: number): unknown;
  remove(container: C, handle: unknown): unknown;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K> {
    'priority-queue': PriorityQueueOperations<C>;
  }
}

export const priorityQueue: Kind<'priority-queue', keyof PriorityQueueOperations<unknown>> = {
  name: 'priority-queue',
  synonyms: 'heap pq',
  operations: {
    push: {
      result: 'none',
      synonyms: 'enqueue append pushback offer addlast add insert emplace splice put write store assign set',
    },
    pop: {
      result: 'value',
      synonyms:
        'dequeue popfront popleft poll removefirst popmin extractmin deletemin shift deletefirst popback removelast',
    },
    peek: { result: 'value', onlyReads: true, synonyms: 'read get index fetch min front top head first' },
    updatePriority: {
      result: 'none',
      synonyms: 'increment upsert modify update decreasekey increasekey changepriority reschedule',
    },
    remove: { result: 'none', synonyms: 'erase del discard delete' },
  },
  filling: 'push',
  hasKeys: false,
  guarantees: ['stable-handles'],
  snippet: { variable: 'queue' },
  starter: { weights: { push: 45, pop: 45, peek: 10 }, current: 'Array', requires: 'stable-handles' },
  model: async () => (await import('./model.js')).PriorityQueueModel,
  replayer: async () => (await import('./replay.js')).priorityQueueReplayer,
};
