import type { KeyType } from '../base/vocabulary.js';

/** What `create` is given. */
export interface CandidateContext<K = unknown> {
  readonly keys: KeyType;
  /** The size being measured. A cache must hold exactly this many entries. */
  readonly capacity: number;
  readonly compare: (a: K, b: K) => number;
  readonly hash: (key: K) => number;
  readonly equals: (a: K, b: K) => boolean;
}

// Operations are declared as methods so that a candidate may name its own key and handle types.

export interface SequenceOperations<C> {
  /** Returns what `removeHandle` takes. */
  push(container: C, value: number): unknown;
  pop(container: C): number | undefined;
  shift(container: C): number | undefined;
  unshift(container: C, value: number): unknown;
  at(container: C, index: number): number | undefined;
  setAt(container: C, index: number, value: number): unknown;
  insertAt(container: C, index: number, value: number): unknown;
  removeAt(container: C, index: number): number | undefined;
  includes(container: C, value: number): boolean;
  remove(container: C, value: number): boolean;
  removeHandle(container: C, handle: unknown): unknown;
  sort(container: C): unknown;
  iterate(container: C, visit: (value: number) => void): unknown;
}

interface KeyOperations<C, K> {
  has(container: C, key: K): boolean;
  delete(container: C, key: K): boolean;
  first(container: C): K | undefined;
  last(container: C): K | undefined;
  deleteFirst(container: C): K | undefined;
  floor(container: C, key: K): K | undefined;
  ceiling(container: C, key: K): K | undefined;
}

export interface SetOperations<C, K> extends KeyOperations<C, K> {
  add(container: C, key: K): unknown;
  count(container: C, key: K): number;
  iterate(container: C, visit: (key: K) => void): unknown;
  range(container: C, from: K, to: K, visit: (key: K) => void): unknown;
  union(container: C, other: C): C;
  intersection(container: C, other: C): C;
}

export interface MapOperations<C, K> extends KeyOperations<C, K> {
  get(container: C, key: K): number | undefined;
  set(container: C, key: K, value: number): unknown;
  /** Adds 1 to the value, from 0. In a multimap, to the oldest. */
  update(container: C, key: K): unknown;
  iterate(container: C, visit: (key: K, value: number) => void): unknown;
  range(container: C, from: K, to: K, visit: (key: K, value: number) => void): unknown;
}

export interface PriorityQueueOperations<C> {
  /** Returns what `updatePriority` and `remove` take. */
  push(container: C, item: number, priority: number): unknown;
  pop(container: C): number | undefined;
  peek(container: C): number | undefined;
  updatePriority(container: C, handle: unknown, priority: number): unknown;
  remove(container: C, handle: unknown): unknown;
}

export interface CacheOperations<C, K> {
  get(container: C, key: K): number | undefined;
  set(container: C, key: K, value: number): unknown;
  /** Returns the cached value, after storing `value` if there was none. */
  getOrSet(container: C, key: K, value: number): number;
}

export interface OwnershipOperations<C> {
  /** Makes a resource that holds `value`, and returns the first reference to it. */
  create(container: C, value: number): unknown;
  share(container: C, reference: unknown): unknown;
  deref(container: C, reference: unknown): number | undefined;
  release(container: C, reference: unknown): unknown;
}

export interface OperationsByKind<C, K> {
  sequence: SequenceOperations<C>;
  set: SetOperations<C, K>;
  multiset: SetOperations<C, K>;
  map: MapOperations<C, K>;
  multimap: MapOperations<C, K>;
  'priority-queue': PriorityQueueOperations<C>;
  cache: CacheOperations<C, K>;
  ownership: OwnershipOperations<C>;
}
