import { checkFunction, checkIterable } from '../core/errors.js';

const newGroup = <T>(): T[] => [];

/** Files each item in `groups`, in an array under the key that `select` gives it. */
export function groupInto<K, T, M extends { getOrInsertComputed(key: K, compute: () => T[]): T[] }>(
  groups: M,
  items: Iterable<T>,
  select: (item: T, index: number) => K,
): M {
  checkFunction('The callback', select);
  let index = 0;
  for (const item of checkIterable(items)) groups.getOrInsertComputed(select(item, index++), newGroup).push(item);
  return groups;
}
