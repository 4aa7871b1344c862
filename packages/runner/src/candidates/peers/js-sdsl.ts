import { type Compare, heapOrderOf, heapUsage, UNSTABLE, wholeHeap } from '../heaps.js';
import { adapters as keyed } from './js-sdsl-keyed.js';
import { adapters as sequences } from './js-sdsl-sequence.js';
import type { Peer } from './peer.js';

interface Heap {
  push(element: unknown): void;
  pop(): unknown;
  top(): unknown;
}

// Its own remove and updateItem search the whole heap, so marking an entry as dead is faster.
const priorityQueue: Peer<new (elements: [], compare: Compare) => Heap> = {
  id: 'js-sdsl/PriorityQueue',
  exported: 'PriorityQueue',
  kinds: ['priority-queue'],
  build: (purpose, PriorityQueue) =>
    wholeHeap(
      () => new PriorityQueue([], heapOrderOf(purpose)),
      { push: (queue, entry) => queue.push(entry), pop: (queue) => queue.pop(), peek: (queue) => queue.top() },
      purpose,
    ),
  recipe: (purpose) => ({
    importLine: "import { PriorityQueue } from 'js-sdsl';",
    create: `new PriorityQueue([], ${heapOrderOf(purpose)})`,
    usage: heapUsage(purpose, 'push', 'pop', 'top'),
    caveats: [UNSTABLE],
  }),
};

export const adapters: readonly Peer[] = [...sequences, ...keyed, priorityQueue];
