// Its containers of a fixed capacity are left out, since a scenario promises no limit.

import type { MapOperations } from '../../kinds/map/kind.js';
import type { SequenceOperations } from '../../kinds/sequence/kind.js';
import type { SetOperations } from '../../kinds/set/kind.js';
import type { Key } from '../../kinds/tape/tape.js';
import type { Value } from '../../kinds/tape/values.js';
import { NUMBER_VALUES, type Recipe } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import {
  type ArrayLikeSequence,
  increment,
  mapUsage,
  nextText,
  SEQUENCE_OPERATIONS,
  SEQUENCE_USAGE,
  SET_OPERATIONS,
  SET_USAGE,
  type SetLike,
  typedArrayOf,
} from '../common.js';
import { completeBuiltin, type Scannable } from '../emulations.js';
import { keyedRecipe } from '../encodings.js';
import { type Compare, heapOrderOf, heapUsage, UNSTABLE, wholeHeap } from '../heaps.js';
import { adapters as caches } from './mnemonist-caches.js';
import { adapters as tries } from './mnemonist-tries.js';
import type { Peer } from './peer.js';
import { NO_BRACKETS, NO_INDEX } from './shared.js';

interface Sequence extends ArrayLikeSequence {
  readonly length: number;
  enqueue(value: Value): number;
  dequeue(): Value | undefined;
  get(index: number): Value | undefined;
  set(index: number, value: Value): unknown;
}

interface Heap {
  push(element: unknown): number;
  pushpop(element: unknown): unknown;
  pop(): unknown;
  peek(): unknown;
}

interface MultiSet extends SetLike {
  multiplicity(key: Key): number;
  remove(key: Key): void;
}

interface MultiMap {
  set(key: Key, value: Value): unknown;
  get(key: Key): Value[] | undefined;
  has(key: Key): boolean;
  delete(key: Key): boolean;
  remove(key: Key, value: Value): boolean;
  keys(): Iterable<Key>;
  forEachAssociation(visit: (values: Value[], key: Key) => void): void;
}

/** Each class is loaded from its own file, as the whole package takes long to load. */
const named = (name: string, file: string): Pick<Peer, 'id' | 'entry'> => ({
  id: `mnemonist/${name}`,
  entry: `mnemonist/${file}`,
});

const importOf = (name: string): string => `import { ${name} } from 'mnemonist';`;

function sequence(
  name: string,
  file: string,
  operations: Partial<SequenceOperations<Sequence>>,
  recipe: Partial<Recipe> = {},
): Peer<new () => Sequence> {
  return {
    ...named(name, file),
    kinds: ['sequence'],
    build: (_, Class) => ({ create: () => new Class(), operations }),
    recipe: () => ({
      importLine: importOf(name),
      create: `new ${name}()`,
      usage: SEQUENCE_USAGE,
      caveats: [NO_INDEX],
      ...recipe,
    }),
  };
}

const { push, pop, shift, unshift, iterate } = SEQUENCE_OPERATIONS;

const TYPED: Partial<SequenceOperations<Sequence>> = {
  push,
  pop,
  at: (items, index) => items.get(index),
  setAt: (items, index, value) => items.set(index, value),
  includes: (items, value) => {
    for (let i = 0; i < items.length; i++) if (items.get(i) === value) return true;
    return false;
  },
  iterate: (items, visit) => {
    for (let i = 0; i < items.length; i++) visit(items.get(i)!);
  },
};

function typed(
  name: string,
  file: string,
): Peer<new (type: ReturnType<typeof typedArrayOf>, capacity: number) => Sequence> {
  return {
    ...named(name, file),
    kinds: ['sequence'],
    guarantees: name === 'Vector' ? ['contiguous'] : [],
    values: NUMBER_VALUES,
    build: (purpose, Class) => ({
      create: () => new Class(typedArrayOf(purpose), 0),
      operations: TYPED,
      emulated: ['includes'],
    }),
    recipe: (purpose) => ({
      importLine: importOf(name),
      create: `new ${name}(${typedArrayOf(purpose).name}, 0)`,
      usage: { push: '$.push(value)', pop: '$.pop()', at: '$.get(i)', setAt: '$.set(i, value)' },
      caveats: [`It holds only what fits its ${typedArrayOf(purpose).name}.`, NO_BRACKETS],
    }),
  };
}

function heap(name: string, file: string): Peer<new (compare: Compare) => Heap> {
  return {
    ...named(name, file),
    kinds: ['priority-queue'],
    build: (purpose, Class) =>
      wholeHeap(
        () => new Class(heapOrderOf(purpose)),
        {
          push: (queue, entry) => queue.push(entry),
          pop: (queue) => queue.pop(),
          peek: (queue) => queue.peek(),
          ...(name === 'Heap' && { pushPop: (queue, element) => queue.pushpop(element) }),
        },
        purpose,
      ),
    recipe: (purpose) => ({
      importLine: importOf(name),
      create: `new ${name}(${heapOrderOf(purpose)})`,
      usage: heapUsage(purpose, 'push', 'pop', 'peek', name === 'Heap' ? 'pushpop' : undefined),
      caveats: [UNSTABLE],
    }),
  };
}

const multiSet: Peer<new () => MultiSet> = {
  ...named('MultiSet', 'multi-set'),
  kinds: ['multiset'],
  guarantees: ['insertion-order'],
  build: (purpose, Class) => {
    const operations: Partial<SetOperations<MultiSet, Key>> = {
      ...SET_OPERATIONS,
      count: (set, key) => set.multiplicity(key),
      iterate: (set, visit) => set.forEach((key) => void visit(key)),
    };
    const scan: Scannable<MultiSet> = {
      keys: (set) => set.keys(),
      visitKey: (set, key, visit) => {
        for (let left = set.multiplicity(key); left > 0; left--) visit(key, 0);
      },
      deleteOne: (set, key) => set.remove(key),
    };
    return completeBuiltin({ create: () => new Class(), operations }, scan, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, { importLine: importOf('MultiSet'), create: 'new MultiSet()', usage: SET_USAGE }),
};

const multiMap: Peer<new () => MultiMap> = {
  ...named('MultiMap', 'multi-map'),
  kinds: ['multimap'],
  guarantees: ['insertion-order'],
  build: (purpose, Class) => {
    const operations: Partial<MapOperations<MultiMap, Key>> = {
      set: (map, key, value) => map.set(key, value),
      get: (map, key) => map.get(key)?.[0],
      has: (map, key) => map.has(key),
      delete: (map, key) => map.delete(key),
      update: (map, key, next = increment) => {
        const values = map.get(key);
        if (values) values[0] = next(values[0]);
        else map.set(key, next(undefined));
      },
      iterate: (map, visit) =>
        map.forEachAssociation((values, key) => {
          for (const value of values) visit(key, value);
        }),
    };
    const scan: Scannable<MultiMap> = {
      keys: (map) => map.keys(),
      visitKey: (map, key, visit) => {
        for (const value of map.get(key)!) visit(key, value);
      },
      deleteOne: (map, key) => map.remove(key, map.get(key)![0]),
    };
    const base: Implementation<MultiMap> = { create: () => new Class(), operations };
    return completeBuiltin(base, scan, purpose);
  },
  recipe: (purpose) =>
    keyedRecipe(purpose, {
      importLine: importOf('MultiMap'),
      create: 'new MultiMap()',
      usage: {
        ...mapUsage(purpose),
        get: '$.get(key)?.[0]',
        update: `const values = $.get(key), value = ${nextText(purpose, 'values?.[0]')}; if (values) values[0] = value; else $.set(key, value)`,
      },
    }),
};

export const adapters: readonly Peer[] = [
  typed('Vector', 'vector'),
  typed('HashedArrayTree', 'hashed-array-tree'),
  sequence('LinkedList', 'linked-list', { push, shift, unshift, iterate }),
  // Its forEach runs from the top, which is not a sequence's order.
  sequence('Stack', 'stack', { push, pop }),
  sequence(
    'Queue',
    'queue',
    { push: (queue, value) => queue.enqueue(value), shift: (queue) => queue.dequeue(), iterate },
    { usage: { ...SEQUENCE_USAGE, push: '$.enqueue(value)', shift: '$.dequeue()' } },
  ),
  heap('Heap', 'heap'),
  heap('FibonacciHeap', 'fibonacci-heap'),
  ...caches,
  ...tries,
  multiSet,
  multiMap,
];
