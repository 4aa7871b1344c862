import { DenseTable } from './dense-table.js';
import { GrowingMap } from './growing-map.js';
import { indexFor } from './index-for.js';
import type { HashMapOptions } from './options.js';

/**
 * A map whose keys can be compared by value: `new HashMap([], tupleKeys)`. With no `hash` it takes any key as `Map`
 * does. Look-ups, inserts and deletes cost O(1). The order of iteration is unspecified.
 */
export class HashMap<K, V> extends GrowingMap<K, V, DenseTable<K, V>> {
  // The first form lets the type that the result is assigned to, not the hasher's wider one, give the key type.
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<NoInfer<K>, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>);
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: HashMapOptions<K, V>) {
    super(new DenseTable(indexFor(options), true), entries, options);
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }
}
