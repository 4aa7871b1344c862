import type { LinkedList, ListNode } from '#containers';
import { LIST_LENGTH, randomBelow, randomKeys, randomStrings } from '../data.js';
import { ArrayWithHead } from '../hand-written.js';
import { library } from '../library.js';
import { required } from '../required.js';
import type { Pass, Suite } from '../suite.js';

interface Queue<T = number> {
  push(value: T): unknown;
  shift(): T | undefined;
}

interface Api<Q extends Queue = Queue> {
  create(): Q;
  /** It keeps every slot that it has used, and so cannot run at a steady size. */
  readonly onlyGrows?: boolean;
}

interface ListApi<Q extends Queue = Queue, N extends { value: number } = { value: number }> extends Api<Q> {
  pushNode(list: Q, value: number): N;
  remove(list: Q, node: N): unknown;
}

function filled(api: Api, size: number): Queue {
  const queue = api.create();
  for (let i = 0; i < size; i++) queue.push(i);
  return queue;
}

function drain(queue: Queue, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum = (sum + queue.shift()!) & 0xfffffff;
  return sum;
}

function pushAndShift(queue: Queue, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    queue.push(i);
    sum = (sum + queue.shift()!) & 0xfffffff;
  }
  return sum;
}

function replaceNodes(api: ListApi, list: Queue, nodes: { value: number }[], picks: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < picks.length; i++) {
    const node = nodes[picks[i]];
    sum = (sum + node.value) & 0xfffffff;
    api.remove(list, node);
    nodes[picks[i]] = api.pushNode(list, i);
  }
  return sum;
}

function steady(api: Api, size: number): Pass {
  if (api.onlyGrows) return () => {};
  const queue = filled(api, size);
  return (time) => time('push + shift', LIST_LENGTH, () => pushAndShift(queue, LIST_LENGTH));
}

/** Shows the class other elements first, as the rest of a program would. */
function useOtherTypes(api: Api): void {
  const keys = Array.from(randomKeys(3000));
  for (const values of [keys.map((key) => key / 7), randomStrings(3000), keys.map((id) => ({ id }))]) {
    const queue: Queue<unknown> = api.create();
    for (const value of values) queue.push(value);
    for (const _ of values) queue.shift();
  }
}

const rings: Suite<Api>['contenders'] = {
  Deque: async () => {
    const { Deque } = await library();
    return { create: () => new Deque() };
  },
  denque: async () => {
    const Denque = (await import('denque')).default;
    return { create: () => new Denque() };
  },
  'fast-fifo': async () => {
    const Fifo = await required('fast-fifo');
    return { create: () => new Fifo() };
  },
};

const deque: Suite<Api> = {
  name: 'Deque',
  rows: ['push + shift', 'fill and drain'],
  contenders: { ...rings, 'hand-written': () => ({ create: () => new ArrayWithHead(), onlyGrows: true }) },
  start: (api, size) => [
    steady(api, size),
    (time) => time('fill and drain', size, () => drain(filled(api, size), size)),
  ],
  filled,
};

const mixed: Suite<Api> = {
  name: 'Deque, beside other types',
  rows: ['push + shift'],
  contenders: rings,
  prepare: useOtherTypes,
  isVariant: true,
  start: steady,
};

const list: Suite<ListApi> = {
  name: 'LinkedList',
  rows: ['push + shift', 'remove + push, by node'],
  contenders: {
    LinkedList: async (): Promise<ListApi<LinkedList<number>, ListNode<number>>> => {
      const { LinkedList } = await library();
      return {
        create: () => new LinkedList(),
        pushNode: (list, value) => list.pushNode(value),
        remove: (list, node) => list.remove(node),
      };
    },
    yallist: async (): Promise<ListApi<import('yallist').Yallist<number>, import('yallist').Node<number>>> => {
      const { Yallist } = await import('yallist');
      return {
        create: () => new Yallist(),
        pushNode: (list, value) => {
          list.push(value);
          return list.tail!;
        },
        remove: (list, node) => list.removeNode(node),
      };
    },
  },
  start(api, size) {
    const list = api.create();
    const nodes = Array.from({ length: size }, (_, i) => api.pushNode(list, i));
    const picks = randomBelow(size);
    return [
      steady(api, size),
      (time) => time('remove + push, by node', picks.length, () => replaceNodes(api, list, nodes, picks)),
    ];
  },
};

export const suites: Suite[] = [deque, mixed, list];
