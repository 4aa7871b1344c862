import {
  Deque,
  FixedArray,
  ForwardList,
  LinkedList,
  type ListNode,
  Queue,
  Stack,
  TieredVector,
  TypedVector,
  Vector,
} from '#containers/sequence';
import type { Guarantee } from '../../base/vocabulary.js';
import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Adapter, Recipe, Usage } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import { type ArrayLikeSequence, SEQUENCE_OPERATIONS, SEQUENCE_USAGE } from '../common.js';

interface Indexed extends ArrayLikeSequence {
  set(index: number, value: number): unknown;
  insert(index: number, value: number): void;
  removeAt(index: number): number;
  indexOf(value: number): number;
}

function removeValue(items: Indexed, value: number): boolean {
  const index = items.indexOf(value);
  if (index >= 0) items.removeAt(index);
  return index >= 0;
}

const INDEXED: SequenceOperations<Indexed> = {
  ...SEQUENCE_OPERATIONS,
  setAt: (items, index, value) => items.set(index, value),
  insertAt: (items, index, value) => items.insert(index, value),
  removeAt: (items, index) => items.removeAt(index),
  remove: removeValue,
  removeHandle: removeValue,
  sort: (items) => items.sort(),
};

const REMOVE_USAGE = 'const i = $.indexOf(value); if (i >= 0) $.removeAt(i)';

const USAGE: Usage = {
  ...SEQUENCE_USAGE,
  setAt: '$.set(i, value)',
  insertAt: '$.insert(i, value)',
  removeAt: '$.removeAt(i)',
  remove: REMOVE_USAGE,
  removeHandle: REMOVE_USAGE,
  sort: '$.sort()',
};

const NO_BRACKETS = 'a[i] does not work: use at(i) and set(i, value).';

function sequence(
  id: string,
  guarantees: Guarantee[],
  implementation: Implementation,
  recipe: Partial<Recipe> = {},
): Adapter {
  return {
    id,
    kinds: ['sequence'],
    guarantees,
    build: () => implementation,
    recipe: () => ({ imports: [id], create: `new ${id}()`, usage: USAGE, caveats: [NO_BRACKETS], ...recipe }),
  };
}

function indexed(create: () => Indexed): Implementation {
  return { create, operations: INDEXED, emulated: ['removeHandle'] };
}

const { push, pop, shift, unshift, at, setAt, includes, sort, iterate } = INDEXED;

const linkedList: Implementation = {
  create: () => new LinkedList<number>(),
  operations: {
    ...INDEXED,
    push: (list, value) => list.pushNode(value),
    removeHandle: (list, node: ListNode<number>) => list.remove(node),
    remove: (list, value) => {
      const node = list.findNode((held) => held === value);
      if (node) list.remove(node);
      return node !== undefined;
    },
  } satisfies SequenceOperations<LinkedList<number>>,
};

export const adapters: readonly Adapter[] = [
  sequence(
    'Vector',
    ['contiguous'],
    indexed(() => new Vector<number>()),
  ),
  sequence(
    'TypedVector',
    ['contiguous'],
    indexed(() => new TypedVector(Int32Array)),
    {
      create: 'new TypedVector(Int32Array)',
      caveats: [
        'It holds only numbers of one type, here int32: for other values, see the next best in the table.',
        NO_BRACKETS,
      ],
    },
  ),
  sequence(
    'FixedArray',
    ['contiguous'],
    {
      create: () => new FixedArray(0, 0),
      load: (values) => ({ container: FixedArray.from(values) }),
      operations: { at, setAt, includes, sort, iterate },
    },
    { create: 'new FixedArray(1000, 0)', caveats: ['Its length never changes.', NO_BRACKETS] },
  ),
  sequence(
    'TieredVector',
    [],
    indexed(() => new TieredVector<number>()),
  ),
  sequence(
    'Deque',
    [],
    indexed(() => new Deque<number>()),
  ),
  sequence('LinkedList', ['stable-handles'], linkedList, {
    usage: {
      ...USAGE,
      push: 'const node = $.pushNode(value)',
      removeHandle: '$.remove(node)',
      remove: 'const found = $.findNode((held) => held === value); if (found) $.remove(found)',
    },
  }),
  sequence('ForwardList', ['stable-handles'], {
    create: () => new ForwardList<number>(),
    operations: { push, shift, unshift, at, setAt, includes, sort, iterate },
  }),
  sequence(
    'Stack',
    [],
    { create: () => new Stack<number>(), operations: { push, pop, iterate } },
    { caveats: ['It has no access by index.'] },
  ),
  sequence(
    'Queue',
    [],
    { create: () => new Queue<number>(), operations: { push, shift, iterate } },
    { caveats: ['It has no access by index.'] },
  ),
];
