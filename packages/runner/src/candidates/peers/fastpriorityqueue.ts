import type { Purpose } from '../adapter.js';
import { type Entry, elementsOf, heapUsage, UNSTABLE, wholeHeap } from '../heaps.js';
import type { Peer } from './peer.js';

interface Queue {
  add(element: unknown): void;
  replaceTop(element: unknown): unknown;
  poll(): unknown;
  peek(): unknown;
}

const isBefore = (a: Entry, b: Entry): boolean => a.priority < b.priority;
const isLess = (a: number, b: number): boolean => a < b;

type Less = (a: never, b: never) => boolean;

const lessOf = (purpose: Purpose): Less => (elementsOf(purpose) === 'numbers' ? isLess : isBefore);

const fastPriorityQueue: Peer<new (less: Less) => Queue> = {
  id: 'fastpriorityqueue/FastPriorityQueue',
  kinds: ['priority-queue'],
  build: (purpose, FastPriorityQueue) =>
    wholeHeap(
      () => new FastPriorityQueue(lessOf(purpose)),
      {
        push: (queue, entry) => queue.add(entry),
        pop: (queue) => queue.poll(),
        peek: (queue) => queue.peek(),
        replace: (queue, element) => queue.replaceTop(element),
      },
      purpose,
    ),
  recipe: (purpose) => ({
    importLine: "import FastPriorityQueue from 'fastpriorityqueue';",
    create: `new FastPriorityQueue(${lessOf(purpose)})`,
    usage: heapUsage(purpose, 'add', 'poll', 'peek', 'replaceTop'),
    caveats: [UNSTABLE],
  }),
};

export const adapters: readonly Peer[] = [fastPriorityQueue];
