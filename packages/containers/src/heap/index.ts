export { type HeapHandle, IndexedHeap } from './indexed-heap.js';
export { PriorityQueue, type PriorityQueueOptions } from './priority-queue.js';
