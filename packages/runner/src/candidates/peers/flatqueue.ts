import type { PriorityQueueOperations } from '../../kinds/priority-queue/kind.js';
import type { Purpose } from '../adapter.js';
import type { Entry } from '../common.js';
import type { Peer } from './peer.js';
import { entryHeap, heapUsage, UNSTABLE } from './shared.js';

interface Queue<T> {
  push(item: T, priority: number): void;
  pop(): T | undefined;
  peek(): T | undefined;
}

const BARE_ITEMS: Partial<PriorityQueueOperations<Queue<number>>> = {
  push: (queue, item, priority) => queue.push(item, priority),
  pop: (queue) => queue.pop(),
  peek: (queue) => queue.peek(),
};

/** Items go in bare, unless an entry is needed to mark them as dead. */
const needsEntries = ({ operations }: Purpose): boolean =>
  operations.includes('updatePriority') || operations.includes('remove');

// Its typed arrays take a fixed capacity, which a scenario does not promise, so this is the queue that grows.
const flatQueue: Peer<new <T>() => Queue<T>> = {
  id: 'flatqueue/FlatQueue',
  kinds: ['priority-queue'],
  build: (purpose, FlatQueue) => {
    const heap = entryHeap(
      () => new FlatQueue<Entry>(),
      {
        push: (queue, entry) => queue.push(entry, entry.priority),
        pop: (queue) => queue.pop(),
        peek: (queue) => queue.peek(),
      },
      purpose,
    );
    return needsEntries(purpose) ? heap : { ...heap, operations: { ...heap.operations, ...BARE_ITEMS } };
  },
  recipe: (purpose) => ({
    importLine: "import FlatQueue from 'flatqueue';",
    create: 'new FlatQueue()',
    usage: needsEntries(purpose)
      ? { ...heapUsage('push', 'pop', 'peek'), push: '$.push({ item, priority }, priority)' }
      : { push: '$.push(item, priority)', pop: '$.pop()', peek: '$.peek()' },
    caveats: ['Priorities must be numbers.', 'Popped items stay referenced until shrink() is called.', UNSTABLE],
  }),
};

export const adapters: readonly Peer[] = [flatQueue];
