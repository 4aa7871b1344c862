import type { Entry } from '../common.js';
import type { Peer } from './peer.js';
import { entryHeap, heapUsage, UNSTABLE } from './shared.js';

interface Queue {
  add(entry: Entry): void;
  poll(): Entry | undefined;
  peek(): Entry | undefined;
}

const isBefore = (a: Entry, b: Entry): boolean => a.priority < b.priority;

const fastPriorityQueue: Peer<new (less: typeof isBefore) => Queue> = {
  id: 'fastpriorityqueue/FastPriorityQueue',
  kinds: ['priority-queue'],
  build: (purpose, FastPriorityQueue) =>
    entryHeap(
      () => new FastPriorityQueue(isBefore),
      { push: (queue, entry) => queue.add(entry), pop: (queue) => queue.poll(), peek: (queue) => queue.peek() },
      purpose,
    ),
  recipe: () => ({
    importLine: "import FastPriorityQueue from 'fastpriorityqueue';",
    create: 'new FastPriorityQueue((a, b) => a.priority < b.priority)',
    usage: heapUsage('add', 'poll', 'peek'),
    caveats: [UNSTABLE],
  }),
};

export const adapters: readonly Peer[] = [fastPriorityQueue];
