import type * as Library from '#containers/heap';
import type { PriorityQueueOperations } from '../../kinds/priority-queue/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter, Purpose } from '../adapter.js';
import { type Compare, elementsOf, heapOrderOf, heapUsage, UNSTABLE, type WholeHeap, wholeHeap } from '../heaps.js';

type Ours = Adapter<typeof Library>;

const QUEUE: WholeHeap<Library.PriorityQueue<never> | Library.QuickHeap<never>> = {
  push: (queue, element: never) => queue.push(element),
  pop: (queue) => queue.pop(),
  peek: (queue) => queue.peek(),
  pushPop: (queue, element: never) => queue.pushPop(element),
};

/** Numbers are fastest in the default order. */
const compareOf = (purpose: Purpose): Compare | undefined =>
  elementsOf(purpose) === 'numbers' ? undefined : heapOrderOf(purpose);

function queue(id: 'PriorityQueue' | 'QuickHeap', caveats: string[] = []): Ours {
  return {
    id,
    kinds: ['priority-queue'],
    build: (purpose, { [id]: Class }) => {
      const compare = compareOf(purpose);
      return wholeHeap(() => (compare ? new Class<never>([], { compare }) : new Class<never>()), QUEUE, purpose);
    },
    recipe: (purpose) => ({
      imports: [id],
      create: `new ${id}(${compareOf(purpose) ? `[], { compare: ${compareOf(purpose)} }` : ''})`,
      usage: heapUsage(purpose, 'push', 'pop', 'peek', 'pushPop'),
      caveats: [...caveats, UNSTABLE],
    }),
  };
}

const INDEXED: PriorityQueueOperations<Library.IndexedHeap<Value>> = {
  push: (heap, item, priority) => heap.push(item, priority),
  pop: (heap) => heap.pop(),
  peek: (heap) => heap.peek(),
  updatePriority: (heap, handle: Library.HeapHandle, priority) => heap.update(handle, priority),
  remove: (heap, handle: Library.HeapHandle) => heap.remove(handle),
  pushPop: (heap, item, priority) => {
    if (!(heap.peekPriority()! < priority)) return item;
    const least = heap.pop();
    heap.push(item, priority);
    return least;
  },
};

const indexedHeap: Ours = {
  id: 'IndexedHeap',
  kinds: ['priority-queue'],
  guarantees: ['stable-handles'],
  build: (_, { IndexedHeap }) => ({ create: () => new IndexedHeap(), operations: INDEXED, emulated: ['pushPop'] }),
  recipe: () => ({
    imports: ['IndexedHeap'],
    create: 'new IndexedHeap()',
    usage: {
      push: 'const handle = $.push(item, priority)',
      pop: '$.pop()',
      peek: '$.peek()',
      updatePriority: '$.update(handle, priority)',
      remove: '$.remove(handle)',
      pushPop: 'if ($.peekPriority() < priority) { $.pop(); $.push(item, priority); }',
    },
    caveats: ['Priorities must be numbers.', UNSTABLE],
  }),
};

export const adapters: readonly Ours[] = [
  queue('PriorityQueue'),
  indexedHeap,
  {
    ...queue('QuickHeap', ['One pop can cost O(n): where each call has a deadline, take another heap.']),
    yieldsId: true,
  },
];
