import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, uses } from '../adapter.js';
import { SEQUENCE_USAGE } from '../common.js';
import { RingQueue } from '../hand-written/ring-queue.js';
import { handWritten } from '../hand-written/source.js';

const operations: Partial<SequenceOperations<RingQueue<Value>>> = {
  push: (items, value) => items.push(value),
  pop: (items) => items.pop(),
  shift: (items) => items.shift(),
  unshift: (items, value) => items.unshift(value),
  at: (items, index) => items.at(index),
  setAt: (items, index, value) => items.set(index, value),
  iterate: (items, visit) => items.forEach(visit),
};

const ring: Adapter = {
  id: 'Array:ring',
  kinds: ['sequence'],
  yieldsId: true,
  racesIn: uses('shift', 'unshift'),
  build: () => ({ create: () => new RingQueue(), operations }),
  recipe: () =>
    handWritten([RingQueue], {
      create: 'new RingQueue()',
      usage: { ...SEQUENCE_USAGE, setAt: '$.set(i, value)' },
      caveats: ['It checks no index, and never gives memory back.'],
    }),
};

export const adapters: readonly Adapter[] = [ring];
