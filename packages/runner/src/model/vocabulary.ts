// The words that scenarios and reports are written in.

const ORDERED = ['first', 'last', 'deleteFirst', 'floor', 'ceiling', 'range'] as const;
const SET = ['add', 'has', 'delete', 'iterate', ...ORDERED] as const;
const MAP = ['get', 'set', 'has', 'delete', 'update', 'iterate', ...ORDERED] as const;

export const OPERATIONS = {
  sequence: [
    'push',
    'pop',
    'shift',
    'unshift',
    'at',
    'setAt',
    'insertAt',
    'removeAt',
    'includes',
    'remove',
    'removeHandle',
    'sort',
    'iterate',
  ],
  set: [...SET, 'union', 'intersection'],
  multiset: [...SET, 'count'],
  map: MAP,
  multimap: MAP,
  'priority-queue': ['push', 'pop', 'peek', 'updatePriority', 'remove'],
  cache: ['get', 'set', 'getOrSet'],
  ownership: ['create', 'share', 'deref', 'release'],
} as const;

export type KindName = keyof typeof OPERATIONS;
export type OperationName<K extends KindName = KindName> = (typeof OPERATIONS)[K][number];
export const KIND_NAMES = Object.keys(OPERATIONS) as KindName[];

/** The kinds that have keys. The others hold int32 values, whatever `keys` says. */
export const KEYED_KINDS: readonly KindName[] = ['set', 'multiset', 'map', 'multimap', 'cache'];

export const KEY_TYPES = ['int', 'dense-int', 'float', 'string', 'pair', 'object'] as const;
export type KeyType = (typeof KEY_TYPES)[number];

export const ACCESS_PATTERNS = ['uniform', 'zipf', 'ascending'] as const;
export type Access = (typeof ACCESS_PATTERNS)[number];

export const GUARANTEES = ['sorted', 'insertion-order', 'stable-handles', 'contiguous'] as const;
export type Guarantee = (typeof GUARANTEES)[number];

export const OBJECTIVES = ['time', 'memory', 'worst-pause'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** From the cheapest to the dearest. */
export const COMPLEXITY_CLASSES = ['O(1)', 'O(log n)', 'O(sqrt n)', 'O(n)', 'O(n log n)', 'O(n^2)', 'O(n^3)'] as const;
export type ComplexityClass = (typeof COMPLEXITY_CLASSES)[number];

/** `Map` holds no more entries than this. */
export const MAX_SIZE = 2 ** 24;
