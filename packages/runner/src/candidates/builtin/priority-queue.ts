// The three ways in which people use an array as a priority queue.

import type { PriorityQueueOperations } from '../../kinds/priority-queue/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter, Usage } from '../adapter.js';
import type { Implementation } from '../candidate.js';
import type { Entry } from '../heaps.js';

const greatestFirst = (a: Entry, b: Entry): number => b.priority - a.priority;

/** Where `priority` belongs in entries that are sorted with the greatest first. */
function placeOf(entries: Entry[], priority: number): number {
  let low = 0;
  for (let high = entries.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (entries[middle].priority > priority) low = middle + 1;
    else high = middle;
  }
  return low;
}

function arrayQueue(operations: PriorityQueueOperations<Entry[]>, isSorted: boolean): Implementation<Entry[], Value> {
  return {
    create: () => [],
    load: (items, priorities) => {
      const handles = items.map((item, index) => ({ item, priority: priorities[index] as number }));
      return { container: isSorted ? handles.toSorted(greatestFirst) : handles.slice(), handles };
    },
    operations,
    emulated: ['pushPop'],
  };
}

/** The operations of an array that `insert` keeps sorted, with the least last so that `pop` moves nothing. */
function sortedBy(insert: (entries: Entry[], entry: Entry) => void): PriorityQueueOperations<Entry[]> {
  return {
    push: (entries, item, priority) => {
      const entry = { item, priority };
      insert(entries, entry);
      return entry;
    },
    pop: (entries) => entries.pop()?.item,
    peek: (entries) => entries.at(-1)?.item,
    pushPop: (entries, item, priority) => {
      if (entries.length === 0 || entries[entries.length - 1].priority > priority) return item;
      insert(entries, { item, priority });
      return entries.pop()!.item;
    },
    remove: (entries, entry: Entry) => entries.splice(placeOf(entries, entry.priority), 1),
    updatePriority: (entries, entry: Entry, priority) => {
      entries.splice(placeOf(entries, entry.priority), 1);
      entry.priority = priority;
      insert(entries, entry);
    },
  };
}

const sortedUsage = (push: string): Usage => ({
  push,
  pushPop: `if ($.at(-1)?.priority < priority) { ${push}; $.pop(); }`,
  pop: '$.pop()?.item',
  peek: '$.at(-1)?.item',
  remove: 'find the entry by binary search, and splice it out',
  updatePriority: 'remove the entry, and push it again',
});

const sorted: Adapter = {
  id: 'Array',
  kinds: ['priority-queue'],
  build: () =>
    arrayQueue(
      sortedBy((entries, entry) => entries.splice(placeOf(entries, entry.priority), 0, entry)),
      true,
    ),
  recipe: () => ({
    create: '[]',
    prelude: [
      'function placeOf(priority) {',
      '  let low = 0, high = $.length;',
      '  while (low < high) { const mid = (low + high) >>> 1; if ($[mid].priority > priority) low = mid + 1; else high = mid; }',
      '  return low;',
      '}',
    ],
    usage: sortedUsage('$.splice(placeOf(priority), 0, { item, priority })'),
  }),
};

const resorted: Adapter = {
  id: 'Array:sort',
  kinds: ['priority-queue'],
  build: () =>
    arrayQueue(
      sortedBy((entries, entry) => {
        entries.push(entry);
        entries.sort(greatestFirst);
      }),
      true,
    ),
  recipe: () => ({
    create: '[]',
    usage: sortedUsage('$.push({ item, priority }); $.sort((a, b) => b.priority - a.priority)'),
  }),
};

function placeOfLeast(entries: Entry[]): number {
  let least = 0;
  for (let i = 1; i < entries.length; i++) if (entries[i].priority < entries[least].priority) least = i;
  return least;
}

function swapRemove(entries: Entry[], index: number): Entry {
  const entry = entries[index];
  entries[index] = entries[entries.length - 1];
  entries.pop();
  return entry;
}

const scanned: Adapter = {
  id: 'Array:scan',
  kinds: ['priority-queue'],
  build: () =>
    arrayQueue(
      {
        push: (entries, item, priority) => entries[entries.push({ item, priority }) - 1],
        pop: (entries) => (entries.length === 0 ? undefined : swapRemove(entries, placeOfLeast(entries)).item),
        peek: (entries) => entries[placeOfLeast(entries)]?.item,
        pushPop: (entries, item, priority) => {
          entries.push({ item, priority });
          return swapRemove(entries, placeOfLeast(entries)).item;
        },
        remove: (entries, entry: Entry) => swapRemove(entries, entries.indexOf(entry)),
        updatePriority: (_, entry: Entry, priority) => {
          entry.priority = priority;
        },
      },
      false,
    ),
  recipe: () => ({
    create: '[]',
    usage: {
      push: '$.push({ item, priority })',
      pop: 'scan for the least priority, and move the last entry into its place',
      peek: 'scan for the least priority',
      pushPop: 'push the entry, and then pop',
      updatePriority: 'entry.priority = priority',
      remove: 'find the entry with indexOf, and move the last entry into its place',
    },
  }),
};

export const adapters: readonly Adapter[] = [sorted, resorted, scanned];
