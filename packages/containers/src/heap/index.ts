export { type HeapHandle, IndexedHeap } from './indexed-heap.js';
export { PriorityQueue } from './priority-queue.js';
export type { PriorityQueueOptions } from './queue-base.js';
export { QuickHeap } from './quick-heap.js';
