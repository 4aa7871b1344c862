import { LIST_LENGTH, type List, randomKeys } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';

interface Api<T, H = unknown> {
  create(size: number): H;
  push(heap: H, input: T, index: number): unknown;
  pop(heap: H): number | undefined;
}

type Contenders<T> = Suite<Api<T>>['contenders'];

function fillAndDrain<T>(api: Api<T>, heap: unknown, inputs: List<T>, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) api.push(heap, inputs[i], i);
  for (let i = 0; i < size; i++) sum = (Math.imul(sum, 31) + api.pop(heap)!) | 0;
  return sum;
}

/** A pass pushes `size` distinct priorities into a new heap, and pops them all. */
function suite<T>(
  name: string,
  contenders: Contenders<T>,
  inputsOf = (priorities: Int32Array) => priorities as List<unknown> as List<T>,
): Suite<Api<T>> {
  return {
    name,
    rows: ['push + pop'],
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

function queues<T>(
  compare: ((a: T, b: T) => number) | undefined,
  isBefore: ((a: T, b: T) => boolean) | undefined,
  priorityOf: (value: T) => number,
): Contenders<T> {
  return {
    PriorityQueue: async () => {
      const { PriorityQueue } = await library();
      return {
        create: () => new PriorityQueue([], { compare }),
        push: (heap: { push(value: T): unknown }, value) => heap.push(value),
        pop: (heap: { pop(): T }) => priorityOf(heap.pop()),
      };
    },
    fastpriorityqueue: async () => {
      const FastPriorityQueue = (await import('fastpriorityqueue')).default;
      return {
        create: () => new FastPriorityQueue(isBefore),
        push: (heap: { add(value: T): unknown }, value) => heap.add(value),
        pop: (heap: { poll(): T }) => priorityOf(heap.poll()),
      };
    },
  };
}

const BY_PRIORITY = {
  push: (heap: { push(item: number, priority: number): unknown }, priority: number, item: number) =>
    heap.push(item, priority),
  pop: (heap: { pop(): number }) => heap.pop(),
};

export const suites: Suite[] = [
  suite(
    'PriorityQueue, numbers',
    queues<number>(undefined, undefined, (value) => value),
  ),
  suite(
    'PriorityQueue, objects',
    queues<{ priority: number }>(
      (a, b) => a.priority - b.priority,
      (a, b) => a.priority < b.priority,
      (job) => job.priority,
    ),
    (priorities) => Array.from(priorities, (priority) => ({ priority })),
  ),
  suite<number>('IndexedHeap', {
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
