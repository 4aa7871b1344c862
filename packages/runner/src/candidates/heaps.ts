// Priority-queue operations on a heap that orders whole values, and has no handles.
import type { PriorityQueueOperations } from '../kinds/priority-queue/kind.js';
import type { Value } from '../kinds/tape/values.js';
import type { Purpose, Usage } from './adapter.js';
import type { Implementation } from './candidate.js';

/** An item with its priority. */
export interface Entry {
  item: Value;
  priority: number;
}

export const UNSTABLE = 'Equal priorities come out in no particular order.';

export function usesHandles({ operations }: Purpose): boolean {
  return operations.includes('updatePriority') || operations.includes('remove');
}

/** What the heap holds. A float is its own priority and a record has its own, so neither needs an entry. */
export function elementsOf(purpose: Purpose): 'entries' | 'records' | 'numbers' {
  if (usesHandles(purpose)) return 'entries';
  return purpose.values === 'float' ? 'numbers' : purpose.values === 'record' ? 'records' : 'entries';
}

const byPriority = (a: Entry, b: Entry): number => a.priority - b.priority;
const ascending = (a: number, b: number): number => a - b;

export type Compare = (a: never, b: never) => number;

/** The comparator of those elements. A snippet prints it. */
export function heapOrderOf(purpose: Purpose): Compare {
  return elementsOf(purpose) === 'numbers' ? ascending : byPriority;
}

/** The least that a heap needs in order to be a candidate. */
export interface WholeHeap<C> {
  push(heap: C, element: unknown): unknown;
  pop(heap: C): unknown;
  peek(heap: C): unknown;
  pushPop?(heap: C, element: unknown): unknown;
  /** `pop`, then `push`. */
  replace?(heap: C, element: unknown): unknown;
}

type Operations<C> = Partial<PriorityQueueOperations<C>>;

/** Takes the least element, for one that is known to come after it. */
function replacerOf<C>(heap: WholeHeap<C>): (queue: C, element: unknown) => unknown {
  return (
    heap.replace ??
    heap.pushPop ??
    ((queue, element) => {
      const least = heap.pop(queue);
      heap.push(queue, element);
      return least;
    })
  );
}

function bareOperations<C>(heap: WholeHeap<C>, compare: Compare): Operations<C> {
  const replace = replacerOf(heap);
  const pushPop = (queue: C, item: Value): unknown => {
    const least = heap.peek(queue);
    return least !== undefined && compare(least as never, item as never) < 0 ? replace(queue, item) : item;
  };
  return { push: heap.push, pop: heap.pop, peek: heap.peek, pushPop: heap.pushPop ?? pushPop } as Operations<C>;
}

function entryOperations<C>(heap: WholeHeap<C>): Operations<C> {
  const replace = replacerOf(heap);
  return {
    push: (queue, item, priority) => heap.push(queue, { item, priority }),
    pop: (queue) => (heap.pop(queue) as Entry | undefined)?.item,
    peek: (queue) => (heap.peek(queue) as Entry | undefined)?.item,
    pushPop: (queue, item, priority) => {
      const least = heap.peek(queue) as Entry | undefined;
      return least && least.priority < priority ? (replace(queue, { item, priority }) as Entry).item : item;
    },
  };
}

const DEAD = -1;

/** A changed entry is marked dead, and skipped when it surfaces. */
function lazyOperations<C>(heap: WholeHeap<C>): Operations<C> {
  const { pushPop } = entryOperations(heap);
  const peek = (queue: C): Value | undefined => {
    while ((heap.peek(queue) as Entry | undefined)?.item === DEAD) heap.pop(queue);
    return (heap.peek(queue) as Entry | undefined)?.item;
  };
  return {
    push: (queue, item, priority) => {
      const entry = { item, priority };
      heap.push(queue, entry);
      return { entry };
    },
    pop: (queue) => {
      let entry = heap.pop(queue) as Entry | undefined;
      while (entry?.item === DEAD) entry = heap.pop(queue) as Entry | undefined;
      return entry?.item;
    },
    peek,
    pushPop: (queue, item, priority) => (peek(queue) === undefined ? item : pushPop!(queue, item, priority)),
    updatePriority: (queue, handle: { entry: Entry }, priority) => {
      const { item } = handle.entry;
      handle.entry.item = DEAD;
      handle.entry = { item, priority };
      heap.push(queue, handle.entry);
    },
    remove: (_, handle: { entry: Entry }) => {
      handle.entry.item = DEAD;
    },
  };
}

export function wholeHeap<C>(create: () => C, heap: WholeHeap<C>, purpose: Purpose): Implementation<C> {
  const operations = usesHandles(purpose)
    ? lazyOperations(heap)
    : elementsOf(purpose) === 'entries'
      ? entryOperations(heap)
      : bareOperations(heap, heapOrderOf(purpose));
  return { create, operations, emulated: ['updatePriority', 'remove', ...(heap.pushPop ? [] : ['pushPop'])] };
}

/** The arguments are the names of the heap's methods. */
export function heapUsage(purpose: Purpose, push: string, pop: string, peek: string, pushPop?: string): Usage {
  const elements = elementsOf(purpose);
  const [element, field] = elements === 'entries' ? ['{ item, priority }', '?.item'] : ['item', ''];
  const isAfterLeast = {
    entries: `$.${peek}()?.priority < priority`,
    records: `$.${peek}()?.priority < item.priority`,
    numbers: `$.${peek}() < item`,
  }[elements];
  const isGuarded = elements === 'entries' || pushPop?.startsWith('replace');
  const own = isGuarded ? `if (${isAfterLeast}) $.${pushPop}(${element})` : `$.${pushPop}(item)`;
  return {
    push: `$.${push}(${element})`,
    pop: `$.${pop}()${field}`,
    peek: `$.${peek}()${field}`,
    pushPop: pushPop ? own : `if (${isAfterLeast}) { $.${pop}(); $.${push}(${element}); }`,
    updatePriority: 'mark the entry as dead and push a new one; pop and peek skip dead entries',
    remove: 'mark the entry as dead; pop and peek skip dead entries',
  };
}
