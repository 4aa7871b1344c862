// Many containers of 8 elements, where making one is much of the cost. A size is the elements alive in all of them.
import { LIST_LENGTH, randomKeys } from '../data.js';
import { library } from '../library.js';
import type { Suite } from '../suite.js';

const EACH = 8;

/** A row's work on one container. Each contender writes out its own loops, so that no call sees two classes. */
interface Work<C = unknown> {
  /** Makes a container of the keys from `from` on. */
  fill(keys: Int32Array, from: number): C;
  /** Empties it, and gives a checksum. */
  drain(container: C): number;
}

type Api = Readonly<Record<string, Work>>;

const work = <C>(fill: Work<C>['fill'], drain: Work<C>['drain']): Work<C> => ({ fill, drain });
const mixed = (sum: number, value: number | undefined): number => (Math.imul(sum, 31) + value!) & 0xfffffff;

function fillAndDrain({ fill, drain }: Work, keys: Int32Array, from: number, alive: unknown[]): number {
  let sum = 0;
  for (let i = 0; i < alive.length; i++) alive[i] = fill(keys, from + i * EACH);
  for (let i = 0; i < alive.length; i++) sum = (sum + drain(alive[i])) & 0xfffffff;
  alive.fill(undefined);
  return sum;
}

const small: Suite<Api> = {
  name: 'Containers of 8',
  rows: ['Vector', 'Deque', 'PriorityQueue', 'IndexedHeap'],
  isVariant: true,
  contenders: {
    ours: async () => {
      const { Vector, Deque, PriorityQueue, IndexedHeap } = await library();
      return {
        Vector: work(
          (keys, from) => {
            const items = new Vector<number>();
            for (let i = 0; i < EACH; i++) items.push(keys[from + i]);
            return items;
          },
          (items) => {
            let sum = 0;
            for (let i = 0; i < EACH; i++) sum = mixed(sum, items.pop());
            return sum;
          },
        ),
        Deque: work(
          (keys, from) => {
            const items = new Deque<number>();
            for (let i = 0; i < EACH; i++) items.push(keys[from + i]);
            return items;
          },
          (items) => {
            let sum = 0;
            for (let i = 0; i < EACH; i++) sum = mixed(sum, items.shift());
            return sum;
          },
        ),
        PriorityQueue: work(
          (keys, from) => {
            const items = new PriorityQueue<number>();
            for (let i = 0; i < EACH; i++) items.push(keys[from + i]);
            return items;
          },
          (items) => {
            let sum = 0;
            for (let i = 0; i < EACH; i++) sum = mixed(sum, items.pop());
            return sum;
          },
        ),
        IndexedHeap: work(
          (keys, from) => {
            const items = new IndexedHeap<number>();
            for (let i = 0; i < EACH; i++) items.push(i, keys[from + i]);
            return items;
          },
          (items) => {
            let sum = 0;
            for (let i = 0; i < EACH; i++) sum = mixed(sum, items.pop());
            return sum;
          },
        ),
      };
    },
    Array: () => ({
      Vector: work(
        (keys, from) => {
          const items: number[] = [];
          for (let i = 0; i < EACH; i++) items.push(keys[from + i]);
          return items;
        },
        (items) => {
          let sum = 0;
          for (let i = 0; i < EACH; i++) sum = mixed(sum, items.pop());
          return sum;
        },
      ),
      Deque: work(
        (keys, from) => {
          const items: number[] = [];
          for (let i = 0; i < EACH; i++) items.push(keys[from + i]);
          return items;
        },
        (items) => {
          let sum = 0;
          for (let i = 0; i < EACH; i++) sum = mixed(sum, items.shift());
          return sum;
        },
      ),
    }),
    fastpriorityqueue: async () => {
      const FastPriorityQueue = (await import('fastpriorityqueue')).default;
      return {
        PriorityQueue: work(
          (keys, from) => {
            const items = new FastPriorityQueue<number>();
            for (let i = 0; i < EACH; i++) items.add(keys[from + i]);
            return items;
          },
          (items) => {
            let sum = 0;
            for (let i = 0; i < EACH; i++) sum = mixed(sum, items.poll());
            return sum;
          },
        ),
      };
    },
    flatqueue: async () => {
      const FlatQueue = (await import('flatqueue')).default;
      return {
        IndexedHeap: work(
          (keys, from) => {
            const items = new FlatQueue<number>();
            for (let i = 0; i < EACH; i++) items.push(i, keys[from + i]);
            return items;
          },
          (items) => {
            let sum = 0;
            for (let i = 0; i < EACH; i++) sum = mixed(sum, items.pop());
            return sum;
          },
        ),
      };
    },
  },
  start(api, size) {
    const alive = Array.from({ length: Math.ceil(size / EACH) });
    const length = alive.length * EACH;
    const count = Math.ceil(LIST_LENGTH / length);
    const keys = randomKeys(count * length);
    return (time, pass) => {
      for (const [row, work] of Object.entries(api)) {
        time(row, length, () => fillAndDrain(work, keys, (pass % count) * length, alive));
      }
    };
  },
};

export const suites: Suite[] = [small];
