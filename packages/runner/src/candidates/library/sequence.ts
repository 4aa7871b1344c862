import type * as Library from '#containers/sequence';
import type { Guarantee } from '../../base/vocabulary.js';
import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import { type Adapter, NUMBER_VALUES, type Purpose, type Recipe, type Usage } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import {
  type ArrayLikeSequence,
  SEQUENCE_OPERATIONS,
  SEQUENCE_USAGE,
  typedArrayOf,
  valueOrderText,
} from '../common.js';

interface Indexed extends ArrayLikeSequence {
  set(index: number, value: Value): unknown;
  insert(index: number, value: Value): void;
  removeAt(index: number): Value;
  indexOf(value: Value): number;
}

function removeValue(items: Indexed, value: Value): boolean {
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
};

const NO_BRACKETS = 'a[i] does not work: use at(i) and set(i, value).';

type Ours = Adapter<typeof Library>;
type Name = Exclude<keyof typeof Library, 'TypedVector' | 'FixedArray'>;

/** Numbers and strings are fastest in the default order. */
const sortUsage = (purpose: Purpose): string => `$.sort(${purpose.values === 'record' ? valueOrderText(purpose) : ''})`;

function sequence(
  id: string,
  guarantees: Guarantee[],
  build: Ours['build'],
  recipe: (purpose: Purpose) => Partial<Recipe> = () => ({}),
): Ours {
  return {
    id,
    kinds: ['sequence'],
    guarantees,
    build: (purpose, library) => {
      const built = build(purpose, library);
      const comparesRecords = purpose.values === 'record' && 'sort' in built.operations;
      return comparesRecords ? { ...built, operations: { ...built.operations, sort: sortBy } } : built;
    },
    recipe: (purpose) => {
      const { usage, ...own } = recipe(purpose);
      const whole = { ...USAGE, sort: sortUsage(purpose), ...usage };
      return { imports: [id], create: `new ${id}()`, usage: whole, caveats: [NO_BRACKETS], ...own };
    },
  };
}

/** One whose constructor takes no argument. */
function plain(
  id: Name,
  guarantees: Guarantee[],
  rest: Omit<Implementation, 'create'>,
  recipe?: Partial<Recipe>,
): Ours {
  const build: Ours['build'] = (_, { [id]: Class }) => ({ create: () => new (Class as new () => unknown)(), ...rest });
  return sequence(id, guarantees, build, () => recipe ?? {});
}

const sortBy: typeof INDEXED.sort = (items, compare) => items.sort(compare);
const BY_INDEX = { operations: INDEXED, emulated: ['removeHandle'] };
const { push, pop, shift, unshift, at, setAt, includes, sort, iterate } = INDEXED;

const linkedList = {
  operations: {
    ...INDEXED,
    push: (list, value) => list.pushNode(value),
    removeHandle: (list, node: Library.ListNode<Value>) => list.remove(node),
    remove: (list, value) => {
      const node = list.findNode((held) => held === value);
      if (node) list.remove(node);
      return node !== undefined;
    },
  } satisfies SequenceOperations<Library.LinkedList<Value>>,
};

const typedVector = sequence(
  'TypedVector',
  ['contiguous'],
  (purpose, { TypedVector }) => {
    const Type = typedArrayOf(purpose) as Int32ArrayConstructor;
    return { create: () => new TypedVector(Type), ...BY_INDEX };
  },
  (purpose) => ({
    create: `new TypedVector(${typedArrayOf(purpose).name})`,
    caveats: [
      `It holds only what fits its ${typedArrayOf(purpose).name}. If your elements are something else, say so with \`values\`.`,
      NO_BRACKETS,
    ],
  }),
);

const NO_INDEX = { caveats: ['It has no access by index.'] };

export const adapters: readonly Ours[] = [
  plain('Vector', ['contiguous'], BY_INDEX),
  { ...typedVector, values: NUMBER_VALUES },
  sequence(
    'FixedArray',
    ['contiguous'],
    (_, { FixedArray }) => ({
      create: () => new FixedArray(0, 0),
      load: (values) => ({ container: FixedArray.from(values) }),
      operations: { at, setAt, includes, sort, iterate },
    }),
    () => ({ create: 'new FixedArray(1000, 0)', caveats: ['Its length never changes.', NO_BRACKETS] }),
  ),
  plain('TieredVector', [], BY_INDEX),
  plain('Deque', [], BY_INDEX),
  plain('LinkedList', ['stable-handles'], linkedList, {
    usage: {
      push: 'const node = $.pushNode(value)',
      removeHandle: '$.remove(node)',
      remove: 'const found = $.findNode((held) => held === value); if (found) $.remove(found)',
    },
  }),
  plain('ForwardList', ['stable-handles'], {
    operations: { push, shift, unshift, at, setAt, includes, sort, iterate },
  }),
  plain('Stack', [], { operations: { push, pop, iterate } }, NO_INDEX),
  plain('Queue', [], { operations: { push, shift, iterate } }, NO_INDEX),
];
