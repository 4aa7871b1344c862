// What sets, maps and their multi forms share.

export interface KeyOperations<C, K> {
  has(container: C, key: K): boolean;
  delete(container: C, key: K): boolean;
  first(container: C): K | undefined;
  last(container: C): K | undefined;
  deleteFirst(container: C): K | undefined;
  floor(container: C, key: K): K | undefined;
  ceiling(container: C, key: K): K | undefined;
  /** How many keys are less than this one. */
  rank(container: C, key: K): number;
  /** The key with that many below it. */
  at(container: C, index: number): K | undefined;
}

/** The operations that need keys with an order. */
export const ORDER_OPERATIONS = {
  first: { result: 'key', onlyReads: true, synonyms: 'min front top head peek' },
  last: { result: 'key', onlyReads: true, synonyms: 'max back tail' },
  deleteFirst: {
    result: 'key',
    synonyms: 'dequeue popfront popleft poll removefirst popmin extractmin deletemin shift popback removelast pop',
  },
  floor: { result: 'key', onlyReads: true, synonyms: 'predecessor lower' },
  ceiling: { result: 'key', onlyReads: true, synonyms: 'lowerbound ceil successor higher' },
  range: { result: 'visit', onlyReads: true, synonyms: 'between slice submap' },
} as const;

/** These need an order too. The multi kinds lack them. */
export const POSITION_OPERATIONS = {
  prefix: { result: 'visit', onlyReads: true, synonyms: 'startswith complete autocomplete suggest' },
  rank: { result: 'number', onlyReads: true, synonyms: 'position bisect countbelow' },
  at: { result: 'key', onlyReads: true, synonyms: 'select nth kth median percentile' },
} as const;

export type PositionOperation = keyof typeof POSITION_OPERATIONS;
