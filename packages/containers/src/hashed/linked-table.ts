import { IndexedTable } from './indexed-table.js';
import type { KeyIndex } from './key-index.js';
import { Ring } from './ring.js';
import { NONE, storedKey, type Table, type Walk } from './table.js';

/**
 * Keys of any type, in arrays with no gaps, under an index that finds them. The last entry fills the place of a
 * removed one. Their order is kept apart, in a ring, so that changing it costs no look-up.
 */
export abstract class LinkedTable<K, V> extends IndexedTable<K, V> implements Table<K, V> {
  order: Ring = new Ring();
  /** The slot that the last `removeAt` emptied. */
  removed = NONE;
  /** Goes up whenever the order changes while the slots do not. */
  moves = 0;

  abstract walk(): Walk;
  /** An empty table with the same options, over `index`. */
  protected abstract over(index: KeyIndex<K>): this;

  get size(): number {
    return this.keys.length;
  }

  // Repeated, so that V8's type feedback here knows no `DenseTable`: beside one, a cache hit takes a tenth longer.
  override find(key: K): number {
    return this.index.find(key, this);
  }

  moveToEnd(slot: number): void {
    if (this.order.moveToEnd(slot)) this.moves++;
  }

  insert(key: K, value: V, miss: number): void {
    const slot = this.keys.length;
    this.index.add(key, slot, miss);
    this.order.push(slot);
    this.keys.push(storedKey(key));
    this.values.push(value);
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
      values[slot] = value;
    }
    this.order.remove(slot, keys.length);
    this.removed = slot;
    this.version++;
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.order = new Ring();
    this.index = this.index.emptyLike();
    this.removed = NONE;
    this.version++;
  }

  reserve(count: number): void {
    this.index.reserve(count);
    this.order.reserve(count);
  }

  shrinkToFit(): void {
    this.trim();
    this.index.shrinkToFit();
    this.version++;
  }

  clone(): this {
    const arrays = { keys: this.keys.slice(), values: this.values.slice(), order: this.order.clone() };
    return Object.assign(this.over(this.index.clone()), this, arrays);
  }

  /** Gives back the spare room of all but the index. */
  protected trim(): void {
    this.keys = this.keys.slice();
    this.values = this.values.slice();
    this.order.resize(this.keys.length);
  }
}
