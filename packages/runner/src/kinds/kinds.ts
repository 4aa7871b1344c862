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

export const FILLING_OPERATION: Readonly<Record<KindName, OperationName>> = {
  sequence: 'push',
  set: 'add',
  multiset: 'add',
  map: 'set',
  multimap: 'set',
  'priority-queue': 'push',
  cache: 'set',
  ownership: 'create',
};
