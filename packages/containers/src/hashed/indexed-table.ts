import type { KeyIndex } from './key-index.js';

/** Keys of any type and their values, in parallel arrays, under an index that finds them. A slot is an index of both. */
export abstract class IndexedTable<K, V> {
  keys: K[] = [];
  /** Stays empty under a set. */
  values: V[] = [];
  version = 0;
  declare protected index: KeyIndex<K>;

  constructor(index: KeyIndex<K>) {
    // Out of the sight of deep equality. Where keys lie in an index depends on the process's seed, so a comparison of
    // two would pass in some processes and fail in others.
    Object.defineProperty(this, 'index', { value: index, writable: true });
  }

  get loadFactor(): number {
    return this.index.loadFactor;
  }

  find(key: K): number {
    return this.index.find(key, this);
  }

  keyAt(slot: number): K {
    return this.keys[slot];
  }

  valueAt(slot: number): V {
    return this.values[slot];
  }

  setValueAt(slot: number, value: V): void {
    this.values[slot] = value;
  }
}
