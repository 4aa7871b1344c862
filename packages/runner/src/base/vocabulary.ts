// The words that scenarios and reports are written in.

export const KEY_TYPES = [
  'int',
  'dense-int',
  'float',
  'string',
  'pair',
  'object',
  'uuid',
  'url',
  'bigint',
  'date',
] as const;
export type KeyType = (typeof KEY_TYPES)[number];
/** The key types that are strings. */
export const TEXT_KEYS: readonly KeyType[] = ['string', 'uuid', 'url'];

export const VALUE_TYPES = ['int', 'float', 'string', 'record'] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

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
