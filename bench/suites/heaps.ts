import type FastQueue from 'fastpriorityqueue';
import type { Comparator } from '#containers';
import { LIST_LENGTH, type List, randomKeys, randomStrings } from '../data.js';
import { NumberHeap } from '../hand-written.js';
import { library } from '../library.js';
import { required } from '../required.js';
import type { Suite } from '../suite.js';

interface Job {
  readonly priority: number;
}

/** The calls on a heap of type `H`. `pop` gives a number that tells the elements apart. */
interface Api<T, H = unknown> {
  create(size: number): H;
  push(heap: H, input: T, index: number): unknown;
  pop(heap: H): number | undefined;
  /** Orders other elements with the same class, if it takes a comparator. */
  use?<U>(values: U[], compare: Comparator<U>): void;
}

interface Heap<T> {
  push(value: T): unknown;
  pop(): T | undefined;
}

interface Keyed<T> {
  push(item: T, priority: number): unknown;
  pop(): T | undefined;
}

type Contenders<T> = Suite<Api<T>>['contenders'];

function fill<T>(api: Api<T>, heap: unknown, inputs: List<T>): void {
  for (let i = 0; i < inputs.length; i++) api.push(heap, inputs[i], i);
}

function drain<T>(api: Api<T>, heap: unknown, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum = (Math.imul(sum, 31) + api.pop(heap)!) | 0;
  return sum;
}

/** A pass pushes `size` distinct priorities into a new heap, and pops them all. */
function suite<T>(name: string, generate: (count: number) => List<T>, contenders: Contenders<T>): Suite<Api<T>> {
  return {
    name,
    rows: ['fill and drain'],
    contenders,
    start(api, size) {
      const count = Math.ceil(LIST_LENGTH / size);
      const all = generate(count * size);
      const lists = Array.from({ length: count }, (_, index) => all.slice(index * size, (index + 1) * size));
      return (time, pass) =>
        time('fill and drain', size, () => {
          const heap = api.create(size);
          fill(api, heap, lists[pass % count]);
          return drain(api, heap, size);
        });
    },
  };
}

const randomJobs = (count: number): Job[] => Array.from(randomKeys(count), (priority) => ({ priority }));
const byPriority = (a: Job, b: Job): number => a.priority - b.priority;
const isBefore = (a: Job, b: Job): boolean => a.priority < b.priority;

const OF_NUMBERS = {
  push: (heap: Heap<number>, value: number): unknown => heap.push(value),
  pop: (heap: Heap<number>): number | undefined => heap.pop(),
};

const OF_INDICES = {
  push: (heap: Keyed<number>, priority: number, index: number): unknown => heap.push(index, priority),
  pop: (heap: Keyed<number>): number | undefined => heap.pop(),
};

type Name = 'PriorityQueue' | 'QuickHeap';

function numbers(name: Name): Suite<Api<number>> {
  return suite(`${name}, numbers`, randomKeys, {
    [name]: async () => {
      const Class = (await library())[name];
      return { ...OF_NUMBERS, create: () => new Class() };
    },
    'hand-written': () => ({ ...OF_NUMBERS, create: (size) => new NumberHeap(size) }),
    fastpriorityqueue: async (): Promise<Api<number, FastQueue<number>>> => {
      const FastPriorityQueue = (await import('fastpriorityqueue')).default;
      return {
        create: () => new FastPriorityQueue(),
        push: (heap, value) => heap.add(value),
        pop: (heap) => heap.poll(),
      };
    },
  });
}

const oursByComparator = (name: Name) => async (): Promise<Api<Job, Heap<Job>>> => {
  const Class = (await library())[name];
  return {
    create: () => new Class([], { compare: byPriority }),
    push: (heap, job) => heap.push(job),
    pop: (heap) => heap.pop()!.priority,
    use(values, compare) {
      const heap = new Class([], { compare });
      for (const value of values) heap.push(value);
      while (heap.size > 0) heap.pop();
    },
  };
};

async function fastpriorityqueue(): Promise<Api<Job, FastQueue<Job>>> {
  const FastPriorityQueue = (await import('fastpriorityqueue')).default;
  return {
    create: () => new FastPriorityQueue(isBefore),
    push: (heap, job) => heap.add(job),
    pop: (heap) => heap.poll()!.priority,
    use<U>(values: U[], compare: Comparator<U>) {
      const heap = new FastPriorityQueue<U>((a, b) => compare(a, b) < 0);
      for (const value of values) heap.add(value);
      while (heap.size > 0) heap.poll();
    },
  };
}

function objects(name: Name): Suite<Api<Job>> {
  return suite(`${name}, objects`, randomJobs, {
    [name]: oursByComparator(name),
    fastpriorityqueue,
    // It takes no comparator, and keeps a copy of each priority in an array of its own.
    flatqueue: async (): Promise<Api<Job, Keyed<Job>>> => {
      const FlatQueue = (await import('flatqueue')).default;
      return {
        create: () => new FlatQueue(),
        push: (heap, job) => heap.push(job, job.priority),
        pop: (heap) => heap.pop()!.priority,
      };
    },
  });
}

/** Shows the class other comparators first, as the rest of a program would. */
function useOtherOrders(api: Api<Job>): void {
  api.use!(randomStrings(3000), (a, b) => (a < b ? -1 : 1));
  api.use!(Array.from(randomKeys(3000)), (a, b) => b - a);
}

export const suites: Suite[] = [
  numbers('QuickHeap'),
  objects('QuickHeap'),
  {
    ...suite('QuickHeap, beside other comparators', randomJobs, {
      QuickHeap: oursByComparator('QuickHeap'),
      fastpriorityqueue,
    }),
    prepare: useOtherOrders,
    isVariant: true,
  },
  numbers('PriorityQueue'),
  objects('PriorityQueue'),
  suite<number>('IndexedHeap', randomKeys, {
    IndexedHeap: async () => {
      const { IndexedHeap } = await library();
      return { ...OF_INDICES, create: () => new IndexedHeap() };
    },
    flatqueue: async () => {
      const FlatQueue = (await import('flatqueue')).default;
      return { ...OF_INDICES, create: (size) => new FlatQueue(size, Uint32Array) };
    },
    heapify: async () => {
      const { MinQueue } = await required('heapify');
      return { ...OF_INDICES, create: (size) => new MinQueue(size) };
    },
  }),
];
