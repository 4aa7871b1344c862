import { byPriority, type Entry } from '../common.js';
import { adapters as keyed } from './js-sdsl-keyed.js';
import { adapters as sequences } from './js-sdsl-sequence.js';
import type { Peer } from './peer.js';
import { BY_PRIORITY, entryHeap, heapUsage, UNSTABLE } from './shared.js';

interface Heap {
  push(entry: Entry): void;
  pop(): Entry | undefined;
  top(): Entry | undefined;
}

// Its own remove and updateItem search the whole heap, so marking an entry as dead is faster.
const priorityQueue: Peer<new (entries: Entry[], compare: typeof byPriority) => Heap> = {
  id: 'js-sdsl/PriorityQueue',
  exported: 'PriorityQueue',
  kinds: ['priority-queue'],
  build: (purpose, PriorityQueue) =>
    entryHeap(
      () => new PriorityQueue([], byPriority),
      { push: (queue, entry) => queue.push(entry), pop: (queue) => queue.pop(), peek: (queue) => queue.top() },
      purpose,
    ),
  recipe: () => ({
    importLine: "import { PriorityQueue } from 'js-sdsl';",
    create: `new PriorityQueue([], ${BY_PRIORITY})`,
    usage: heapUsage('push', 'pop', 'top'),
    caveats: [UNSTABLE],
  }),
};

export const adapters: readonly Peer[] = [...sequences, ...keyed, priorityQueue];
