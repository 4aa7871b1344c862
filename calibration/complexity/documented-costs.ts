// Reads the costs that the library's manual states out of its tables, for the operations that tapes can replay.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureComplexity } from '#runner/commands/complexity/complexity.js';
import type { ComplexityClass, SubjectResult } from '#runner/index.js';
import { ROOT } from '../paths.js';

export interface Claim {
  /** Such as `Deque.push`. */
  readonly id: string;
  readonly container: string;
  readonly cost: ComplexityClass;
  readonly isHidden: boolean;
  readonly isBoundOnly: boolean;
}

/** A row's name in the manual, with the operations that it speaks for. */
const SEQUENCE = {
  at: 'at setAt',
  push: 'push',
  pop: 'pop',
  unshift: 'unshift',
  shift: 'shift',
  insert: 'insertAt removeAt',
};
const { insert: _, pop: __, ...FORWARD } = SEQUENCE;
const ORDERED = {
  first: 'first last',
  shift: 'deleteFirst',
  floor: 'floor',
  ceiling: 'ceiling',
  range: 'range',
  forEach: 'iterate',
};
const ORDERED_MAP = { get: 'get has', set: 'set delete', ...ORDERED };
const ORDERED_SET = { has: 'has', add: 'add delete' };
const HASHED_MAP = { get: 'get has set delete', update: 'update', forEach: 'iterate' };
const HASHED_SET = { has: 'has add delete', forEach: 'iterate', union: 'union', intersection: 'intersection' };
const HEAP = { push: 'push', pop: 'pop', peek: 'peek' };

/** The container, its page, a row that only its table has, the column of its costs, and its rows. */
const TABLES: readonly [string, string, string, string, Record<string, string>][] = [
  ['Vector', 'sequences', 'unshift', 'Vector', SEQUENCE],
  ['TypedVector', 'sequences', 'unshift', 'TypedVector', SEQUENCE],
  ['FixedArray', 'sequences', 'unshift', 'FixedArray', { at: SEQUENCE.at }],
  ['TieredVector', 'sequences', 'unshift', 'TieredVector', SEQUENCE],
  ['Deque', 'sequences', 'unshift', 'Deque', SEQUENCE],
  ['LinkedList', 'sequences', 'unshift', 'LinkedList', { ...SEQUENCE, edit: 'removeHandle' }],
  ['ForwardList', 'sequences', 'unshift', 'ForwardList', FORWARD],
  ['OrderedMap', 'ordered', 'floor', 'tree', ORDERED_MAP],
  ['FlatMap', 'ordered', 'floor', 'Flat', ORDERED_MAP],
  ['RedBlackMap', 'ordered', 'floor', 'Red', ORDERED_MAP],
  ['OrderedSet', 'ordered', 'floor', 'tree', ORDERED_SET],
  ['FlatSet', 'ordered', 'floor', 'Flat', ORDERED_SET],
  ['RedBlackSet', 'ordered', 'floor', 'Red', ORDERED_SET],
  ['OrderedMultiSet', 'ordered', 'count', 'Cost', { add: 'add', count: 'count' }],
  ['HashMap', 'hashed', 'tryInsert', 'Cost', HASHED_MAP],
  ['IntHashMap', 'hashed', 'tryInsert', 'Cost', HASHED_MAP],
  ['LinkedHashMap', 'hashed', 'tryInsert', 'Cost', HASHED_MAP],
  ['HashSet', 'hashed', 'tryInsert', 'Cost', HASHED_SET],
  ['IntHashSet', 'hashed', 'tryInsert', 'Cost', HASHED_SET],
  ['LruCache', 'hashed', 'tryInsert', 'Cost', { get: 'get set', getOrInsert: 'getOrSet' }],
  ['HashMultiMap', 'hashed', 'count', 'Cost', { add: 'set', has: 'has', get: 'get', delete: 'delete' }],
  ['HashMultiSet', 'hashed', 'count', 'Cost', { add: 'add', has: 'has count', delete: 'delete' }],
  ['PriorityQueue', 'heaps', 'toSorted', 'Cost', HEAP],
  ['IndexedHeap', 'heaps', 'priorityOf', 'Cost', { ...HEAP, update: 'updatePriority', remove: 'remove' }],
];

/** These move elements with a builtin, so only time shows their cost. */
const HIDDEN = /^((Typed)?Vector\.(shift|unshift|insertAt|removeAt)|Flat(Map|Set)\.(set|add|delete|deleteFirst))$/;
/** The manual gives the worst case. On random priorities, or over a whole run of them, these average less. */
const BOUND_ONLY = /^((PriorityQueue|IndexedHeap)\.(push|updatePriority|remove)|OrderedMap\.deleteFirst)$/;

function tablesOf(page: string): string[][][] {
  const blocks = readFileSync(join(ROOT, 'docs', 'library', `${page}.md`), 'utf8').match(/(^\|.*\n?)+/gm) ?? [];
  const cellsOf = (line: string): string[] => line.split('|').slice(1, -1);
  return blocks.filter((block) => block.includes('O(')).map((block) => block.trim().split('\n').map(cellsOf));
}

/** A cell's first cost, as a class: a range's length is fixed, and the two operands of set algebra are equally large. */
function classIn(cell: string): ComplexityClass | undefined {
  const inner = /O\(((?:[^()]|\([^()]*\))*)\)/.exec(cell)?.[1];
  return inner === undefined
    ? undefined
    : (`O(${inner.replace(' + k', '').replace(/n \+ m|min\(n, m\)/, 'n')})` as ComplexityClass);
}

export function documentedCosts(): Claim[] {
  return TABLES.flatMap(([container, page, marker, heading, rows]) => {
    const names = (cell: string, word: string): boolean => new RegExp(`(^\\s*|\`)${word}\\b`).test(cell);
    const table = tablesOf(page).find((each) => each.some(([cell]) => names(cell, marker)));
    const column = table?.[0].findIndex((cell) => new RegExp(`\\b${heading}\\b`).test(cell)) ?? -1;
    return Object.entries(rows).flatMap(([row, operations]) => {
      const cost = classIn(table?.find(([cell]) => names(cell, row))?.[column] ?? '');
      if (!cost) throw new Error(`docs/library/${page}.md states no cost of ${row} for ${container}.`);
      return operations.split(' ').map((operation) => {
        const id = `${container}.${operation}`;
        return { id, container, cost, isHidden: HIDDEN.test(id), isBoundOnly: BOUND_ONLY.test(id) };
      });
    });
  });
}

/** Each claim's result, with the documented cost as `expected`. */
export async function measureClaims(
  claims: readonly Claim[],
  options: Parameters<typeof measureComplexity>[1] = {},
): Promise<SubjectResult[]> {
  if (claims.length === 0) return [];
  const claimOf = (subjectId: string): Claim | undefined => claims.find(({ id }) => id === subjectId);
  const { subjects } = await measureComplexity([], { ...options, filter: (id) => claimOf(id) !== undefined });
  return subjects.map((subject) => ({ ...subject, expected: claimOf(subject.id)!.cost }));
}
