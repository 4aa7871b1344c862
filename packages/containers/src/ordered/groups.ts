import { checkFunction, checkIterable } from '../core/errors.js';
import type { Comparator } from '../core/order.js';
import { BTree } from './b-tree.js';
import { found } from './store.js';
import { ENTRIES, Walk } from './walk.js';

/** The groups of `groupBy`, by ascending key. They gather in a tree, where a flat map would take O(n) for each key. */
export function groupsOf<K, T>(
  items: Iterable<T>,
  select: (item: T, index: number) => K,
  compare: Comparator<K> | undefined,
): Iterable<[K, T[]]> {
  checkFunction('The callback', select);
  const groups = new BTree<K, T[]>(compare, true, false);
  let index = 0;
  for (const item of checkIterable(items)) {
    const key = select(item, index++);
    const run = groups.find(key);
    if (run === undefined) groups.add(key, [item]);
    else groups.valueAt(run, found.slot).push(item);
  }
  return new Walk(groups, ENTRIES);
}
