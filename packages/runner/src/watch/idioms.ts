// Each idiom with its cures, and the scenario that measures them against it.

import type { KeyType } from '../base/vocabulary.js';
import type { Pattern } from '../documents/recording.js';
import type { KindName } from '../kinds/kinds.js';

export interface Cure {
  /** The candidate that stands for it. */
  readonly candidate: string;
  readonly text: string;
  readonly caveats?: readonly string[];
}

export interface Trial {
  readonly kind: KindName;
  readonly keys?: KeyType;
  readonly access?: 'zipf';
  readonly hitRate?: number;
  readonly operations: Readonly<Record<string, number>>;
  /** The candidate that stands for the idiom. */
  readonly current: string;
  /** The scenario's operations that one call of the line stands for. */
  readonly operationsPerCall: number;
  /** The largest size that can be measured in a moment. A smaller size than the real one only understates the gain. */
  readonly largest: number;
}

export interface Idiom {
  readonly pattern: Pattern;
  readonly why: string;
  readonly trial: Trial;
  /** The cheapest to adopt first: a builtin before the library. */
  readonly cures: readonly Cure[];
  /** Cures that fit only some programs, and are not measured. */
  readonly hints?: readonly string[];
  readonly caveats: readonly string[];
}

const ours = (name: string): string => `${name} from container-advisor/containers`;

const NO_BRACKETS = 'There is no a[i]: use at(i).';
const DEQUE: Cure = { candidate: 'Deque', text: ours('Deque'), caveats: [`A Deque is not an Array. ${NO_BRACKETS}`] };
const SET_CAVEATS = [
  'A Set keeps the order of arrival, but holds no duplicates and has no indices.',
  'Objects match by identity.',
];
const MAP_CAVEATS = [
  'The Map must follow every change to the array and to its elements’ keys.',
  'Keys match by identity, and of duplicates the last one set wins, where a search finds the first.',
];
const HEAP: Cure = {
  candidate: 'PriorityQueue',
  text: `${ours('PriorityQueue')}, a binary heap`,
  caveats: ['A heap gives only its least element: it has no indices, and equal priorities come out in any order.'],
};
const FIXED_PRIORITY = 'A priority must not change while its element waits: add the element again, or use IndexedHeap.';
const SORT_ONCE = `If all of it is read in order: sort once after the last insert, or use ${ours('OrderedMultiSet')}`;
const SHARED_COPY = 'Whoever holds the old collection sees the change, and a test of identity no longer shows one.';

const LOOK_UP: Trial = { kind: 'map', operations: { get: 1 }, current: 'Array', operationsPerCall: 1, largest: 20_000 };
const REMOVAL: Trial = {
  kind: 'set',
  operations: { add: 1, delete: 1 },
  current: 'Array',
  operationsPerCall: 2,
  largest: 20_000,
};
const RANKING: Trial = {
  kind: 'priority-queue',
  operations: { push: 1, pop: 1 },
  current: 'Array:sort',
  operationsPerCall: 2,
  largest: 20_000,
};
const LISTING: Trial = { ...LOOK_UP, keys: 'string', current: 'Object:keys', largest: 5000 };
const SEQUENCE = { kind: 'sequence', current: 'Array', operationsPerCall: 2, largest: 100_000 } as const;
const CACHE: Trial = {
  kind: 'cache',
  hitRate: 0.1,
  operations: { getOrSet: 1 },
  current: 'Map',
  operationsPerCall: 1,
  largest: 20_000,
};
const LRU: Cure = {
  candidate: 'LruCache',
  text: ours('LruCache'),
  caveats: ['An LruCache evicts by itself, and its get counts as a use: peek does not.'],
};

const idioms = {
  shift: {
    pattern: 'array-queue',
    why: 'Taking the first element of a long array moves all the others.',
    trial: { ...SEQUENCE, operations: { push: 1, shift: 1 } },
    cures: [
      {
        candidate: 'Array:head',
        text: 'An index that moves along the array',
        caveats: [
          'With an index, length and a[0] still count the used elements, which stay alive until they are cut off.',
        ],
      },
      DEQUE,
    ],
    caveats: [],
  },
  unshift: {
    pattern: 'array-queue',
    why: 'Adding at the front of a long array moves all its elements.',
    trial: { ...SEQUENCE, operations: { unshift: 1, pop: 1 } },
    cures: [DEQUE],
    hints: ['If it is only read once it is complete: push, and reverse at the end'],
    caveats: [],
  },
  search: {
    pattern: 'linear-search',
    why: 'Each search goes through the array. If the position is needed, use a Map from element to index.',
    trial: { ...LOOK_UP, kind: 'set', operations: { has: 1 } },
    cures: [{ candidate: 'Set', text: 'Set' }],
    caveats: SET_CAVEATS,
  },
  find: {
    pattern: 'linear-search',
    why: 'Each search goes through the elements one by one.',
    trial: LOOK_UP,
    cures: [{ candidate: 'Map', text: 'A Map by the key that is compared, or a Set' }],
    caveats: MAP_CAVEATS,
  },
  group: {
    pattern: 'linear-search',
    why: 'Each filter goes through the whole array to keep a few elements.',
    trial: LOOK_UP,
    cures: [{ candidate: 'Map', text: 'A Map from the key to its elements, built once' }],
    caveats: [MAP_CAVEATS[0], 'Keys match by identity, and a group is shared where filter gave a new array.'],
  },
  'remove-found': {
    pattern: 'array-removal',
    why: 'Each removal searches the array, and then moves the elements after the gap.',
    trial: REMOVAL,
    cures: [{ candidate: 'Set', text: 'A Set, or a Map by key' }],
    caveats: SET_CAVEATS,
  },
  'filter-out': {
    pattern: 'array-removal',
    why: 'Each removal tests and copies every element.',
    trial: { ...REMOVAL, current: 'Array:filter', largest: 10_000 },
    cures: [{ candidate: 'Set', text: 'A Set, or a Map by key' }],
    caveats: [...SET_CAVEATS, SHARED_COPY],
  },
  splice: {
    pattern: 'array-removal',
    why: 'Each splice moves all the elements after it.',
    trial: { ...SEQUENCE, operations: { insertAt: 1, removeAt: 1 }, operationsPerCall: 1 },
    cures: [{ candidate: 'TieredVector', text: ours('TieredVector') }],
    hints: ['To remove many at once: one filter', 'If the order is free: move the last element into the gap'],
    caveats: [NO_BRACKETS, 'Reading by index is slower than in an Array.'],
  },
  sort: {
    pattern: 'sort-after-insert',
    why: 'Each sort compares every element, though few are new.',
    trial: RANKING,
    cures: [{ candidate: 'Array', text: 'Binary search and splice in the same array' }, HEAP],
    hints: [SORT_ONCE],
    caveats: [FIXED_PRIORITY],
  },
  'sorted-insert': {
    pattern: 'sort-after-insert',
    why: 'Each insert walks to its place, and then moves the elements after it.',
    trial: { ...RANKING, current: 'Array:scan' },
    cures: [{ candidate: 'Array', text: 'Binary search for the place' }, HEAP],
    hints: [SORT_ONCE],
    caveats: [FIXED_PRIORITY],
  },
  least: {
    pattern: 'scan-for-least',
    why: 'Each scan looks at every element to pick one.',
    trial: { ...RANKING, current: 'Array:scan' },
    cures: [HEAP],
    hints: ['If elements are only added: keep the best so far in a variable'],
    caveats: [FIXED_PRIORITY],
  },
  copy: {
    pattern: 'copy-on-update',
    why: 'Each update copies every element.',
    trial: { ...SEQUENCE, operations: { push: 1, pop: 1 }, current: 'Array:copy', operationsPerCall: 1, largest: 3000 },
    cures: [{ candidate: 'Array', text: 'One Array, changed in place with push and pop' }],
    hints: [`If the front changes: an index that moves along the array, or ${ours('Deque')}`],
    caveats: [SHARED_COPY],
  },
  'copy-keyed': {
    pattern: 'copy-on-update',
    why: 'Each update copies every entry.',
    trial: { ...LISTING, operations: { set: 9, get: 1 }, current: 'Object:copy', largest: 300 },
    cures: [{ candidate: 'Map', text: 'One Map, Set or object, changed in place' }],
    caveats: [SHARED_COPY],
  },
  count: {
    pattern: 'count-keys',
    why: 'Each count makes an array of all the keys.',
    trial: LISTING,
    cures: [{ candidate: 'Map', text: 'A Map and its size, or a counter beside the object' }],
    caveats: ['A Map tells 1 from "1", keeps numeric keys in order of arrival, and is not written by JSON.stringify.'],
  },
  'oldest-listed': {
    pattern: 'map-as-queue',
    why: 'All the keys are listed to take the first.',
    trial: LISTING,
    cures: [{ candidate: 'Map', text: 'A Map, and one iterator over its keys that is kept' }],
    hints: [`For a cache: ${ours('LruCache')}`],
    caveats: [
      'A Map keeps numeric keys in order of arrival, where an object sorts them.',
      'An iterator that has run out must be made anew.',
    ],
  },
  oldest: {
    pattern: 'map-as-queue',
    why: 'Each new iterator first steps over the entries that were deleted.',
    trial: CACHE,
    cures: [
      {
        candidate: 'Map:iterator',
        text: 'One iterator over the Map’s keys, kept between evictions',
        caveats: [
          'A kept iterator must be made anew once it has run out, and holds on to old tables until its next step.',
        ],
      },
      LRU,
    ],
    hints: [`For a plain queue: ${ours('Deque')}`],
    caveats: [],
  },
  touch: {
    pattern: 'map-as-queue',
    why: 'Deleting a key and setting it again leaves a hole that later look-ups of that key must pass.',
    trial: { ...CACHE, access: 'zipf', hitRate: 1 },
    cures: [LRU],
    caveats: [],
  },
  key: {
    pattern: 'string-key',
    why: 'Each look-up builds a string and hashes it.',
    trial: { ...LOOK_UP, keys: 'pair', operations: { get: 4, set: 1 }, current: 'Map', largest: 20_000 },
    cures: [
      { candidate: 'Map:nested', text: 'A Map of Maps', caveats: ['Nested Maps iterate grouped by the first part.'] },
      {
        candidate: 'HashMap',
        text: `${ours('HashMap')}, with tupleKeys`,
        caveats: ['A HashMap iterates in no set order.'],
      },
    ],
    hints: ['If the parts are small whole numbers: one number, such as x * width + y'],
    caveats: [
      'Parts are no longer turned into text, so 1 and "1" differ.',
      'The gain was measured on pairs of integers.',
    ],
  },
} satisfies Record<string, Idiom>;

export type IdiomName = keyof typeof idioms;
export const IDIOMS: Readonly<Record<IdiomName, Idiom>> = idioms;
