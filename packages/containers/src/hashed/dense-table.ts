import { DenseWalk } from './dense-walk.js';
import type { KeyIndex } from './key-index.js';
import { NONE, type Table, type Walk } from './table.js';

/** `Map` stores -0 as 0. */
export function storedKey<K>(key: K): K {
  return typeof key === 'number' && key === 0 ? (0 as K) : key;
}

/**
 * Keys of any type, in arrays with no gaps, under an index that finds them. The last entry fills the place of a
 * removed one. So a walk costs O(size), and its order owes nothing to the hash: copying never crowds another table.
 */
export class DenseTable<K, V> implements Table<K, V> {
  keys: K[] = [];
  /** Stays empty under a set. */
  values: V[] = [];
  version = 0;
  removed = NONE;
  protected index: KeyIndex<K>;
  private readonly valued: boolean;

  constructor(index: KeyIndex<K>, valued: boolean) {
    this.index = index;
    this.valued = valued;
  }

  get size(): number {
    return this.keys.length;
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

  insert(key: K, value: V, miss: number): void {
    this.index.add(key, this.keys.length, miss);
    this.keys.push(storedKey(key));
    if (this.valued) this.values.push(value);
    this.version++;
  }

  removeAt(slot: number): void {
    const { keys, values, index } = this;
    index.remove(keys[slot], slot);
    const key = keys.pop() as K;
    const value = values.pop() as V;
    if (slot < keys.length) {
      index.renumber(key, keys.length, slot);
      keys[slot] = key;
      if (this.valued) values[slot] = value;
    }
    this.removed = slot;
    this.version++;
  }

  walk(): Walk {
    return new DenseWalk(this);
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.index = this.index.emptyLike();
    this.removed = NONE;
    this.version++;
  }

  reserve(count: number): void {
    this.index.reserve(count);
    this.version++;
  }

  shrinkToFit(): void {
    this.keys = this.keys.slice();
    this.values = this.values.slice();
    this.index.shrinkToFit();
    this.version++;
  }

  /** An empty table with the same equality. */
  emptyLike(): DenseTable<K, V> {
    return new DenseTable(this.index.emptyLike(), this.valued);
  }

  clone(): this {
    const copy: this = Object.assign(this.emptyLike(), this);
    copy.keys = this.keys.slice();
    copy.values = this.values.slice();
    copy.index = this.index.clone();
    return copy;
  }
}
