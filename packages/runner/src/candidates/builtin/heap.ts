import type { PriorityQueueOperations } from '../../kinds/priority-queue/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter, Purpose } from '../adapter.js';
import { HandleHeap, type HeapEntry, MinHeap, NumberHeap } from '../hand-written/heaps.js';
import { handWritten } from '../hand-written/source.js';
import { UNSTABLE, usesHandles } from '../heaps.js';

const operations: PriorityQueueOperations<HandleHeap<Value>> = {
  push: (heap, item, priority) => heap.push(item, priority),
  pop: (heap) => heap.pop(),
  peek: (heap) => heap.peek(),
  pushPop: (heap, item, priority) => heap.pushPop(item, priority),
  updatePriority: (heap, entry: HeapEntry<Value>, priority) => heap.update(entry, priority),
  remove: (heap, entry: HeapEntry<Value>) => heap.remove(entry),
};

/** The simplest of the three that has the operations. */
function classFor(purpose: Purpose): new () => unknown {
  if (usesHandles(purpose) || purpose.requires.includes('stable-handles')) return HandleHeap;
  return purpose.values === 'float' ? NumberHeap : MinHeap;
}

const heap: Adapter = {
  id: 'Array:heap',
  kinds: ['priority-queue'],
  guarantees: ['stable-handles'],
  yieldsId: true,
  build: (purpose) => {
    const Class = classFor(purpose);
    return { create: () => new Class(), operations };
  },
  recipe: (purpose) => {
    const Class = classFor(purpose);
    const given = Class === NumberHeap ? 'item' : 'item, priority';
    return handWritten([Class], {
      create: `new ${Class.name}()`,
      usage: {
        push: `${Class === HandleHeap ? 'const handle = ' : ''}$.push(${given})`,
        pop: '$.pop()',
        peek: '$.peek()',
        pushPop: `$.pushPop(${given})`,
        updatePriority: '$.update(handle, priority)',
        remove: '$.remove(handle)',
      },
      caveats: [UNSTABLE, ...(Class === HandleHeap ? ['Using a handle after its item has left breaks the heap.'] : [])],
    });
  },
};

export const adapters: readonly Adapter[] = [heap];
