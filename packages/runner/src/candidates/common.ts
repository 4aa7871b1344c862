// The operations of containers that read like Array, Map or Set. A process sees one container, so sharing is free.
import type { MapOperations } from '../kinds/map/kind.js';
import type { SequenceOperations } from '../kinds/sequence/kind.js';
import type { SetOperations } from '../kinds/set/kind.js';
import type { Key } from '../kinds/tape/tape.js';
import type { Usage } from './adapter.js';
import type { Scannable } from './emulations.js';

export interface MapLike {
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
  has(key: Key): boolean;
  delete(key: Key): boolean;
  keys(): Iterable<Key>;
  forEach(callback: (value: number, key: Key) => void): void;
}

export const MAP_OPERATIONS = {
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  has: (map, key) => map.has(key),
  delete: (map, key) => map.delete(key),
  update: (map, key) => map.set(key, (map.get(key) ?? 0) + 1),
  iterate: (map, visit) => map.forEach((value, key) => void visit(key, value)),
} satisfies Partial<MapOperations<MapLike, Key>>;

export const MAP_SCAN: Scannable<MapLike> = {
  keys: (map) => map.keys(),
  visitKey: (map, key, visit) => visit(key, map.get(key)!),
  deleteOne: (map, key) => map.delete(key),
};

export const MAP_USAGE: Usage = {
  get: '$.get(key)',
  set: '$.set(key, value)',
  has: '$.has(key)',
  delete: '$.delete(key)',
  update: '$.set(key, ($.get(key) ?? 0) + 1)',
  iterate: '$.forEach((value, key) => visit(key, value))',
};

export interface SetLike {
  add(key: Key): unknown;
  has(key: Key): boolean;
  delete(key: Key): boolean;
  keys(): Iterable<Key>;
  forEach(callback: (key: Key) => void): void;
}

export const SET_OPERATIONS = {
  add: (set, key) => set.add(key),
  has: (set, key) => set.has(key),
  delete: (set, key) => set.delete(key),
  iterate: (set, visit) => set.forEach(visit),
} satisfies Partial<SetOperations<SetLike, Key>>;

export const SET_SCAN: Scannable<SetLike> = {
  keys: (set) => set.keys(),
  visitKey: (_, key, visit) => visit(key, 0),
  deleteOne: (set, key) => set.delete(key),
};

export const SET_USAGE: Usage = {
  add: '$.add(key)',
  has: '$.has(key)',
  delete: '$.delete(key)',
  iterate: '$.forEach((key) => visit(key))',
  union: '$.union(other)',
  intersection: '$.intersection(other)',
  count: '$.count(key)',
};

export interface ArrayLikeSequence {
  push(value: number): unknown;
  pop(): number | undefined;
  shift(): number | undefined;
  unshift(value: number): unknown;
  at(index: number): number | undefined;
  includes(value: number): boolean;
  sort(compare?: (a: number, b: number) => number): unknown;
  forEach(callback: (value: number) => void): void;
}

export const SEQUENCE_OPERATIONS = {
  push: (items, value) => {
    items.push(value);
    return value;
  },
  pop: (items) => items.pop(),
  shift: (items) => items.shift(),
  unshift: (items, value) => items.unshift(value),
  at: (items, index) => items.at(index),
  includes: (items, value) => items.includes(value),
  iterate: (items, visit) => items.forEach(visit),
} satisfies Partial<SequenceOperations<ArrayLikeSequence>>;

export const SEQUENCE_USAGE: Usage = {
  push: '$.push(value)',
  pop: '$.pop()',
  shift: '$.shift()',
  unshift: '$.unshift(value)',
  at: '$.at(i)',
  includes: '$.includes(value)',
  iterate: '$.forEach((value) => visit(value))',
};

/** An item with its priority, for the heaps that order whole values. */
export interface Entry {
  item: number;
  priority: number;
}

export const byPriority = (a: Entry, b: Entry): number => a.priority - b.priority;

/** The least that a heap needs in order to be a candidate. */
export interface EntryHeap<C> {
  push(heap: C, entry: Entry): unknown;
  pop(heap: C): Entry | undefined;
  peek(heap: C): Entry | undefined;
}

export const LAZY_DELETION: Usage = {
  updatePriority: 'mark the entry as dead and push a new one; pop and peek skip dead entries',
  remove: 'mark the entry as dead; pop and peek skip dead entries',
};

/** Priority-queue operations on a heap without handles: a changed entry is marked dead, and skipped when it surfaces. */
export function lazyDeletion<C>(heap: EntryHeap<C>, operations: readonly string[]): object {
  if (!operations.includes('updatePriority') && !operations.includes('remove')) {
    return {
      push: (queue: C, item: number, priority: number) => heap.push(queue, { item, priority }),
      pop: (queue: C) => heap.pop(queue)?.item,
      peek: (queue: C) => heap.peek(queue)?.item,
    };
  }
  const DEAD = -1;
  return {
    push: (queue: C, item: number, priority: number) => {
      const entry = { item, priority };
      heap.push(queue, entry);
      return { entry };
    },
    pop: (queue: C) => {
      let entry = heap.pop(queue);
      while (entry?.item === DEAD) entry = heap.pop(queue);
      return entry?.item;
    },
    peek: (queue: C) => {
      while (heap.peek(queue)?.item === DEAD) heap.pop(queue);
      return heap.peek(queue)?.item;
    },
    updatePriority: (queue: C, handle: { entry: Entry }, priority: number) => {
      const { item } = handle.entry;
      handle.entry.item = DEAD;
      handle.entry = { item, priority };
      heap.push(queue, handle.entry);
    },
    remove: (_: C, handle: { entry: Entry }) => {
      handle.entry.item = DEAD;
    },
  };
}
