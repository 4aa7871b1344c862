import { type HeapHandle, IndexedHeap, PriorityQueue } from '#containers/heap';
import type { PriorityQueueOperations } from '../../kinds/priority-queue/kind.js';
import type { Adapter } from '../adapter.js';
import { byPriority, type Entry, LAZY_DELETION, lazyDeletion } from '../common.js';

const UNSTABLE = 'Equal priorities come out in no particular order.';

const priorityQueue: Adapter = {
  id: 'PriorityQueue',
  kinds: ['priority-queue'],
  build: ({ operations }) => ({
    create: () => new PriorityQueue<Entry>([], { compare: byPriority }),
    emulated: ['updatePriority', 'remove'],
    operations: lazyDeletion<PriorityQueue<Entry>>(
      { push: (queue, entry) => queue.push(entry), pop: (queue) => queue.pop(), peek: (queue) => queue.peek() },
      operations,
    ),
  }),
  recipe: () => ({
    imports: ['PriorityQueue'],
    create: 'new PriorityQueue([], { compare: (a, b) => a.priority - b.priority })',
    usage: { push: '$.push({ item, priority })', pop: '$.pop()?.item', peek: '$.peek()?.item', ...LAZY_DELETION },
    caveats: [UNSTABLE],
  }),
};

const indexedHeap: Adapter = {
  id: 'IndexedHeap',
  kinds: ['priority-queue'],
  guarantees: ['stable-handles'],
  build: () => ({
    create: () => new IndexedHeap<number>(),
    operations: {
      push: (heap, item, priority) => heap.push(item, priority),
      pop: (heap) => heap.pop(),
      peek: (heap) => heap.peek(),
      updatePriority: (heap, handle: HeapHandle, priority) => heap.update(handle, priority),
      remove: (heap, handle: HeapHandle) => heap.remove(handle),
    } satisfies PriorityQueueOperations<IndexedHeap<number>>,
  }),
  recipe: () => ({
    imports: ['IndexedHeap'],
    create: 'new IndexedHeap()',
    usage: {
      push: 'const handle = $.push(item, priority)',
      pop: '$.pop()',
      peek: '$.peek()',
      updatePriority: '$.update(handle, priority)',
      remove: '$.remove(handle)',
    },
    caveats: ['Priorities must be numbers.', UNSTABLE],
  }),
};

export const adapters: readonly Adapter[] = [priorityQueue, indexedHeap];
