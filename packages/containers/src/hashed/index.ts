export { HashMap } from './hash-map.js';
export { HashSet } from './hash-set.js';
export { type Hasher, numberKeys, stringKeys, tupleKeys } from './hashers.js';
export { IntHashMap } from './int-hash-map.js';
export { IntHashSet } from './int-hash-set.js';
export { LinkedHashMap } from './linked-hash-map.js';
export { LruCache } from './lru-cache.js';
export type { HashMapOptions, HashSetOptions, IntHashMapOptions, LruCacheOptions } from './options.js';
