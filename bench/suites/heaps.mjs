import { LIST_LENGTH, randomKeys } from '../data.mjs';
import { library } from '../library.mjs';

function fillAndDrain(api, heap, inputs, size) {
  let sum = 0;
  for (let i = 0; i < size; i++) api.push(heap, inputs[i], i);
  for (let i = 0; i < size; i++) sum = (Math.imul(sum, 31) + api.pop(heap)) | 0;
  return sum;
}

/** A pass pushes `size` distinct priorities into a new heap, and pops them all. */
function suite(name, target, contenders, inputsOf = (priorities) => priorities) {
  return {
    name,
    rows: { 'push + pop': target },
    contenders,
    start(api, size) {
      const count = Math.ceil(LIST_LENGTH / size);
      const all = inputsOf(randomKeys(count * size));
      const lists = Array.from({ length: count }, (_, index) => all.slice(index * size, (index + 1) * size));
      return (time, pass) =>
        time('push + pop', size, () => fillAndDrain(api, api.create(size), lists[pass % count], size));
    },
  };
}

function queues(compare, isBefore, priorityOf) {
  return {
    PriorityQueue: async () => {
      const { PriorityQueue } = await library();
      return {
        create: () => new PriorityQueue([], { compare }),
        push: (heap, value) => heap.push(value),
        pop: (heap) => priorityOf(heap.pop()),
      };
    },
    fastpriorityqueue: async () => {
      const FastPriorityQueue = (await import('fastpriorityqueue')).default;
      return {
        create: () => new FastPriorityQueue(isBefore),
        push: (heap, value) => heap.add(value),
        pop: (heap) => priorityOf(heap.poll()),
      };
    },
  };
}

const BY_PRIORITY = { push: (heap, priority, item) => heap.push(item, priority), pop: (heap) => heap.pop() };

export const suites = [
  suite(
    'PriorityQueue, numbers',
    0.95,
    queues(undefined, undefined, (value) => value),
  ),
  suite(
    'PriorityQueue, objects',
    0.95,
    queues(
      (a, b) => a.priority - b.priority,
      (a, b) => a.priority < b.priority,
      (job) => job.priority,
    ),
    (priorities) => Array.from(priorities, (priority) => ({ priority })),
  ),
  suite('IndexedHeap', 0.8, {
    IndexedHeap: async () => {
      const { IndexedHeap } = await library();
      return { ...BY_PRIORITY, create: () => new IndexedHeap() };
    },
    flatqueue: async () => {
      const FlatQueue = (await import('flatqueue')).default;
      return { ...BY_PRIORITY, create: () => new FlatQueue() };
    },
    'flatqueue, fixed capacity': async () => {
      const FlatQueue = (await import('flatqueue')).default;
      return { ...BY_PRIORITY, create: (size) => new FlatQueue(size) };
    },
  }),
];
