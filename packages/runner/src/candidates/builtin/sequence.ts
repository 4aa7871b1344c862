import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Adapter } from '../adapter.js';
import { SEQUENCE_OPERATIONS, SEQUENCE_USAGE } from '../common.js';

function removeValue(items: number[], value: number): boolean {
  const index = items.indexOf(value);
  if (index >= 0) items.splice(index, 1);
  return index >= 0;
}

const REMOVE_USAGE = 'const i = $.indexOf(value); if (i >= 0) $.splice(i, 1)';

const array: Adapter = {
  id: 'Array',
  kinds: ['sequence'],
  guarantees: ['contiguous'],
  build: () => ({
    create: (): number[] => [],
    emulated: ['removeHandle'],
    operations: {
      ...SEQUENCE_OPERATIONS,
      at: (items, index) => items[index],
      setAt: (items, index, value) => {
        items[index] = value;
      },
      insertAt: (items, index, value) => items.splice(index, 0, value),
      removeAt: (items, index) => items.splice(index, 1)[0],
      remove: removeValue,
      removeHandle: removeValue,
      sort: (items) => items.sort((a, b) => a - b),
      iterate: (items, visit) => {
        for (let i = 0; i < items.length; i++) visit(items[i]);
      },
    } satisfies SequenceOperations<number[]>,
  }),
  recipe: () => ({
    create: '[]',
    usage: {
      ...SEQUENCE_USAGE,
      at: '$[i]',
      setAt: '$[i] = value',
      insertAt: '$.splice(i, 0, value)',
      removeAt: '$.splice(i, 1)[0]',
      remove: REMOVE_USAGE,
      removeHandle: REMOVE_USAGE,
      sort: '$.sort((a, b) => a - b)',
    },
  }),
};

export const adapters: readonly Adapter[] = [array];
