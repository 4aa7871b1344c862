import {
  HashMap,
  HashMultiMap,
  HashMultiSet,
  HashSet,
  IntHashMap,
  IntHashSet,
  LinkedHashMap,
  LruCache,
} from '../../src/index.js';

const family = (Class) => ({ name: Class.name, create: (options) => new Class(undefined, options) });

export const MAPS = [
  ...[HashMap, IntHashMap, LinkedHashMap, HashMultiMap].map(family),
  { name: 'LruCache', create: (options) => new LruCache(2_000_000, options) },
];
export const ALL = [...MAPS, ...[HashSet, IntHashSet, HashMultiSet].map(family)];

export const takesAnyKey = ({ name }) => !name.startsWith('Int');

/** Inserts into a container of any family. A set ignores the value. */
export const put = (container, key, value = key) => (container.set ?? container.add).call(container, key, value);

export const range = (count) => Array.from({ length: count }, (_, i) => i);

export function filled(container, keys) {
  for (const key of keys) put(container, key);
  return container;
}
