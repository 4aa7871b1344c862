import { changedDuring } from '../core/errors.js';
import { IteratorBase } from '../core/iterator.js';
import { Bucket } from './bucket.js';
import type { MultiTable } from './multi-table.js';
import { NONE, type Walk } from './table.js';

/** Gives `project(key, value)` for each value of a `MultiTable`, key by key, oldest first. */
export class MultiIterator<K, V, T> extends IteratorBase<T> {
  private readonly table: MultiTable<K, V>;
  private readonly project: (key: K, value: V) => T;
  private readonly walk: Walk;
  /** -1 before the first step and after the last. */
  private upheavals = -1;
  private key: K | undefined = undefined;
  private bucket: Bucket<V> | undefined = undefined;
  /** Of the next value, counting those that have left the bucket's front. */
  private position = 0;

  constructor(table: MultiTable<K, V>, project: (key: K, value: V) => T) {
    super();
    this.table = table;
    this.project = project;
    this.walk = table.groups.walk();
  }

  override next(): IteratorResult<T, undefined> {
    const { table, bucket } = this;
    if (this.upheavals !== table.upheavals && this.upheavals >= 0) throw changedDuring('iteration');
    if (bucket !== undefined && Math.max(0, this.position - bucket.shifted) < bucket.length)
      return this.giveFrom(bucket);
    const slot = this.walk.next();
    this.bucket = undefined;
    if (slot === NONE) {
      this.upheavals = -1;
      this.key = undefined;
      return { value: undefined, done: true };
    }
    const group = table.groups.values[slot];
    this.upheavals = table.upheavals;
    this.key = table.groups.keys[slot];
    if (!(group instanceof Bucket)) return { value: this.project(this.key, group), done: false };
    this.bucket = group;
    this.position = 0;
    return this.giveFrom(group);
  }

  private giveFrom(bucket: Bucket<V>): IteratorResult<T, undefined> {
    const index = Math.max(0, this.position - bucket.shifted);
    this.position = bucket.shifted + index + 1;
    return { value: this.project(this.key as K, bucket.at(index)), done: false };
  }
}
