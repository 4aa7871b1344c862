// Every name that the library exports at run time. A name added here is a promise to keep it.

export const SEQUENCES = ['Deque', 'ForwardList', 'LinkedList', 'Queue', 'Stack', 'TieredVector', 'Vector'];
export const SETS = ['BitSet', 'FlatSet', 'HashSet', 'IntHashSet', 'OrderedSet', 'RedBlackSet'];
export const MULTISETS = ['HashMultiSet', 'OrderedMultiSet'];
export const MAPS = ['FlatMap', 'HashMap', 'IntHashMap', 'LinkedHashMap', 'LruCache', 'OrderedMap', 'RedBlackMap'];
export const MULTIMAPS = ['HashMultiMap', 'OrderedMultiMap'];

export const CONTAINERS = [
  ...SEQUENCES,
  ...SETS,
  ...MULTISETS,
  ...MAPS,
  ...MULTIMAPS,
  'FixedArray',
  'IndexedHeap',
  'IntervalMap',
  'PriorityQueue',
  'QuickHeap',
  'SlotMap',
  'TypedVector',
];

export const HANDLES = [
  'Emitter',
  'IntrusiveHandle',
  'LeakTracker',
  'RefCounted',
  'SharedHandle',
  'Subscription',
  'Trackable',
  'TrackedRef',
  'UniqueHandle',
  'WeakHandle',
];

export const HELPERS = [
  'ascending',
  'compareBy',
  'compareTuples',
  'descending',
  'numberKeys',
  'stringKeys',
  'tupleKeys',
];

/**
 * A container of the class `name` that holds `values`; in a map, under the keys 0, 1, 2 and so on.
 * It refers to nothing outside itself, so that its source can be sent to another process or a browser.
 */
export function build(library, name: string, values: unknown[], options?: object) {
  const Class = library[name];
  if (name === 'FixedArray') return Class.from(values);
  if (name === 'TypedVector') return new Class(Int32Array, values);
  if (name === 'IndexedHeap') return new Class(values.map((value, index) => [value, index]));
  if (name === 'IntervalMap')
    return new Class(
      values.map((value, index) => [index, index + 2, value]),
      options,
    );
  if (name === 'LruCache') {
    const cache = new Class(values.length + 10, options);
    for (const [key, value] of values.entries()) cache.set(key, value);
    return cache;
  }
  return new Class(name.endsWith('Map') && name !== 'SlotMap' ? values.entries() : values, options);
}

/** An expression that fills every container of `library` and reads it back, and the value that it must have. */
export const SMOKE = `${JSON.stringify(CONTAINERS)}.map((name) =>
  name + ' ' + [...(${build})(library, name, [3, 1, 2]).clone().values()].sort())`;
export const SMOKE_RESULT = CONTAINERS.map((name) => `${name} 1,2,3`);
