import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter } from '../adapter.js';
import { ascending, SEQUENCE_OPERATIONS, SEQUENCE_USAGE, valueOrderText } from '../common.js';

function removeValue(items: Value[], value: Value): boolean {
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
    create: (): Value[] => [],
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
      sort: (items, compare = ascending) => items.sort(compare),
      iterate: (items, visit) => {
        for (let i = 0; i < items.length; i++) visit(items[i]);
      },
    } satisfies SequenceOperations<Value[]>,
  }),
  recipe: (purpose) => ({
    create: '[]',
    usage: {
      ...SEQUENCE_USAGE,
      at: '$[i]',
      setAt: '$[i] = value',
      insertAt: '$.splice(i, 0, value)',
      removeAt: '$.splice(i, 1)[0]',
      remove: REMOVE_USAGE,
      removeHandle: REMOVE_USAGE,
      sort: `$.sort(${valueOrderText(purpose)})`,
    },
  }),
};

export const adapters: readonly Adapter[] = [array];
