import { Bucket } from './bucket.js';
import type { DenseTable } from './dense-table.js';

/** Any number of values for each key. A slot holds a key's only value as it is, and several in a `Bucket`. */
export class MultiTable<K, V> {
  readonly groups: DenseTable<K, V | Bucket<V>>;
  /** Values, over all keys. */
  size = 0;
  /** Goes up whenever a value comes or goes. */
  version = 0;
  /** Goes up at the changes that no iterator follows. */
  upheavals = 0;

  constructor(groups: DenseTable<K, V | Bucket<V>>) {
    this.groups = groups;
  }

  /** Takes a slot or a miss. */
  countAt(slot: number): number {
    if (slot < 0) return 0;
    const group = this.groups.values[slot];
    return group instanceof Bucket ? group.length : 1;
  }

  /** A new array. Takes a slot or a miss. */
  allAt(slot: number): V[] {
    if (slot < 0) return [];
    const group = this.groups.values[slot];
    return group instanceof Bucket ? group.toArray() : [group];
  }

  oldestAt(slot: number): V {
    const group = this.groups.values[slot];
    return group instanceof Bucket ? group.at(0) : group;
  }

  setOldestAt(slot: number, value: V): void {
    const group = this.groups.values[slot];
    if (group instanceof Bucket) group.setOldest(value);
    else this.groups.values[slot] = value;
  }

  /** Takes the slot or the miss of `key`. */
  addAt(slot: number, key: K, value: V): void {
    const groups = this.groups;
    if (slot < 0) {
      groups.insert(key, value, slot);
    } else {
      const group = groups.values[slot];
      if (group instanceof Bucket) group.push(value);
      else groups.values[slot] = new Bucket([group, value]);
    }
    this.size++;
    this.version++;
    this.upheavals++;
  }

  removeAllAt(slot: number): void {
    const group = this.groups.values[slot];
    this.size -= this.countAt(slot);
    this.version++;
    this.groups.removeAt(slot);
    // An iterator may be inside it.
    if (group instanceof Bucket) group.clear();
  }

  removeOldestAt(slot: number): void {
    const group = this.groups.values[slot];
    if (group instanceof Bucket && group.length > 1) {
      group.shift();
      this.size--;
      this.version++;
    } else {
      this.removeAllAt(slot);
    }
  }

  /** Leaves the key in `slot` with `values` alone. */
  replaceAt(slot: number, values: V[]): void {
    if (values.length === 0) {
      this.removeAllAt(slot);
      return;
    }
    this.size += values.length - this.countAt(slot);
    this.groups.values[slot] = values.length === 1 ? values[0] : new Bucket(values);
    this.version++;
    this.upheavals++;
  }

  clear(): void {
    this.groups.clear();
    this.size = 0;
    this.version++;
    this.upheavals++;
  }

  clone(): MultiTable<K, V> {
    const copy = new MultiTable<K, V>(this.groups.clone());
    const values = copy.groups.values;
    for (let slot = 0; slot < values.length; slot++) {
      const group = values[slot];
      if (group instanceof Bucket) values[slot] = group.clone();
    }
    copy.size = this.size;
    copy.version = this.version;
    copy.upheavals = this.upheavals;
    return copy;
  }
}
