import { VACANT } from '../core/vacant.js';
import { DenseWalk, type Epoch, HOLE } from './dense-walk.js';
import { IndexedTable } from './indexed-table.js';
import type { KeyIndex } from './key-index.js';
import { storedKey, type Table, type Walk } from './table.js';

/** Fewer holes than this are not worth closing. `KeyIndex` counts on it being no larger. */
const FEW_HOLES = 5;

/**
 * Keys of any type, in arrays in the order of their insertion, under an index that finds them. A removal leaves a
 * hole, and holes are closed together once there are many. So a walk costs O(size), and can follow any change.
 */
export class DenseTable<K, V> extends IndexedTable<K, V> implements Table<K, V> {
  size = 0;
  /** The slots below this one are holes. */
  first = 0;
  /** Ends when entries next change their slots. */
  epoch: Epoch = { holes: undefined, next: undefined };
  private readonly valued: boolean;

  constructor(index: KeyIndex<K>, valued: boolean) {
    super(index);
    this.valued = valued;
  }

  insert(key: K, value: V, miss: number): void {
    const holes = this.keys.length - this.size;
    if (holes >= FEW_HOLES && 2 * holes >= this.size) this.closeHoles();
    this.index.add(key, this.keys.length, miss);
    this.keys.push(storedKey(key));
    if (this.valued === true) this.values.push(value);
    this.size++;
    this.version++;
  }

  removeAt(slot: number): void {
    const keys = this.keys;
    this.index.remove(keys[slot], slot);
    keys[slot] = HOLE;
    if (this.valued === true) this.values[slot] = VACANT;
    this.size--;
    this.version++;
    while (this.first < keys.length && keys[this.first] === HOLE) this.first++;
    // Later than an insert would, as emptying a table then moves each entry a third of a time, on average.
    if (keys.length > 4 * this.size + FEW_HOLES) this.closeHoles();
  }

  walk(): Walk {
    return new DenseWalk(this);
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.index = this.index.emptyLike();
    this.size = 0;
    this.endEpoch(undefined);
  }

  reserve(count: number): void {
    this.index.reserve(count);
  }

  shrinkToFit(): void {
    this.closeHoles();
    this.keys = this.keys.slice();
    this.values = this.values.slice();
    this.index.shrinkToFit();
  }

  /** An empty table with the same equality. */
  emptyLike(): DenseTable<K, V> {
    return new DenseTable(this.index.emptyLike(), this.valued);
  }

  clone(): DenseTable<K, V> {
    const copy = new DenseTable<K, V>(this.index.clone(), this.valued);
    return Object.assign(copy, this, { keys: this.keys.slice(), values: this.values.slice(), epoch: copy.epoch });
  }

  private closeHoles(): void {
    const { keys, values, index, valued } = this;
    const holes: number[] = [];
    for (let from = 0, to = 0; from < keys.length; from++) {
      const key = keys[from];
      if (key === HOLE) {
        holes.push(from);
        continue;
      }
      if (to < from) {
        index.renumber(key, from, to);
        keys[to] = key;
        if (valued) values[to] = values[from];
      }
      to++;
    }
    keys.length = this.size;
    if (valued) values.length = this.size;
    this.endEpoch(holes);
  }

  private endEpoch(holes: number[] | undefined): void {
    const next = { holes: undefined, next: undefined };
    this.epoch.holes = holes;
    this.epoch.next = next;
    this.epoch = next;
    this.first = 0;
    this.version++;
  }
}
