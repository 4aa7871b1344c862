import type { Kind } from '../kind.js';
import type { Value } from '../tape/values.js';

export interface PriorityQueueOperations<C, V = Value> {
  /** Returns what `updatePriority` and `remove` take. */
  push(container: C, item: V, priority: number): unknown;
  pop(container: C): V | undefined;
  peek(container: C): V | undefined;
  updatePriority(container: C, handle: unknown, priority: number): unknown;
  remove(container: C, handle: unknown): unknown;
  /** `push`, then `pop`, so that the greatest stay. The new item gets no handle. */
  pushPop(container: C, item: V, priority: number): V | undefined;
}

declare module '../operations.js' {
  interface OperationsByKind<C, K, V> {
    'priority-queue': PriorityQueueOperations<C, V>;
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
    pushPop: { result: 'value', synonyms: 'topk replace replacetop heappushpop keepbest' },
  },
  filling: 'push',
  hasKeys: false,
  guarantees: ['stable-handles'],
  snippet: { variable: 'queue' },
  starter: { weights: { push: 45, pop: 45, peek: 10 }, current: 'Array', requires: 'stable-handles' },
  model: async () => (await import('./model.js')).PriorityQueueModel,
  replayer: async () => (await import('./replay.js')).priorityQueueReplayer,
};
