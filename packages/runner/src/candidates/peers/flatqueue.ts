import type { PriorityQueueOperations } from '../../kinds/priority-queue/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Entry, heapUsage, UNSTABLE, usesHandles, wholeHeap } from '../heaps.js';
import type { Peer } from './peer.js';

interface Queue<T> {
  push(item: T, priority: number): void;
  pop(): T | undefined;
  peek(): T | undefined;
  peekValue(): number | undefined;
}

const BARE_ITEMS: Partial<PriorityQueueOperations<Queue<Value>>> = {
  push: (queue, item, priority) => queue.push(item, priority),
  pop: (queue) => queue.pop(),
  peek: (queue) => queue.peek(),
  pushPop: (queue, item, priority) => {
    if (!(queue.peekValue()! < priority)) return item;
    const least = queue.pop();
    queue.push(item, priority);
    return least;
  },
};

// Its typed arrays take a fixed capacity, which a scenario does not promise, so this is the queue that grows.
const flatQueue: Peer<new <T>() => Queue<T>> = {
  id: 'flatqueue/FlatQueue',
  kinds: ['priority-queue'],
  build: (purpose, FlatQueue) => {
    const heap = wholeHeap(
      () => new FlatQueue<Entry>(),
      {
        push: (queue, entry: Entry) => queue.push(entry, entry.priority),
        pop: (queue) => queue.pop(),
        peek: (queue) => queue.peek(),
      },
      purpose,
    );
    // Items go in bare, unless an entry is needed to mark them as dead.
    return usesHandles(purpose) ? heap : { ...heap, operations: { ...heap.operations, ...BARE_ITEMS } };
  },
  recipe: (purpose) => ({
    importLine: "import FlatQueue from 'flatqueue';",
    create: 'new FlatQueue()',
    usage: usesHandles(purpose)
      ? {
          ...heapUsage(purpose, 'push', 'pop', 'peek'),
          push: '$.push({ item, priority }, priority)',
          pushPop: 'push the entry, and then pop',
        }
      : {
          push: '$.push(item, priority)',
          pop: '$.pop()',
          peek: '$.peek()',
          pushPop: 'if ($.peekValue() < priority) { $.pop(); $.push(item, priority); }',
        },
    caveats: ['Priorities must be numbers.', 'Popped items stay referenced until shrink() is called.', UNSTABLE],
  }),
};

export const adapters: readonly Peer[] = [flatQueue];
