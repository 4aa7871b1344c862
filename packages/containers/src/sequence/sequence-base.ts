import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import { IteratorBase, type NativeIterator } from '../core/iterator.js';
import { relative } from './indices.js';

/** A callback with the arguments of `Array`'s `forEach`. */
export type Visitor<T, S, R = unknown> = (value: T, index: number, sequence: S) => R;

/** The sequences being joined right now. As with arrays, one that contains itself adds nothing the second time. */
const joining: object[] = [];

/** Numbers the values of another iterator. */
class NumberingIterator<T, R> extends IteratorBase<R> {
  private index = 0;

  constructor(
    private readonly source: Iterator<T>,
    private readonly project: (index: number, value: T) => R,
  ) {
    super();
  }

  override next(): IteratorResult<R, undefined> {
    const { value, done } = this.source.next();
    return { value: done ? undefined : this.project(this.index++, value), done } as IteratorResult<R, undefined>;
  }
}

/**
 * `Array`'s reading methods, derived from a sequence's iterator. Each costs O(n). As on an array, a callback is not
 * given the elements that were pushed after the call began. Methods that make a new sequence return a plain array.
 */
export abstract class SequenceBase<T> {
  /** @internal */
  count = 0;
  /** Counts the changes that move or remove elements, so that iterators notice them. @internal */
  version = 0;

  abstract get length(): number;
  abstract get [Symbol.toStringTag](): string;
  abstract values(): NativeIterator<T>;
  abstract forEach(callback: Visitor<T, this>, thisArg?: unknown): void;
  abstract indexOf(value: T, from?: number): number;

  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  keys(): NativeIterator<number> {
    return new NumberingIterator(this.values(), (index) => index);
  }

  entries(): NativeIterator<[number, T]> {
    return new NumberingIterator(this.values(), (index, value): [number, T] => [index, value]);
  }

  findIndex(predicate: Visitor<T, this>, thisArg?: unknown): number {
    const length = this.count;
    let index = 0;
    for (const value of this.values()) {
      if (index === length) break;
      if (predicate.call(thisArg, value, index, this)) return index;
      index++;
    }
    return -1;
  }

  find<S extends T>(
    predicate: (value: T, index: number, sequence: this) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: Visitor<T, this>, thisArg?: unknown): T | undefined;
  find(predicate: Visitor<T, this>, thisArg?: unknown): T | undefined {
    let last: T | undefined;
    const found = this.some((value, index) => {
      last = value;
      return predicate.call(thisArg, value, index, this);
    });
    return found ? last : undefined;
  }

  some(predicate: Visitor<T, this>, thisArg?: unknown): boolean {
    return this.findIndex(predicate, thisArg) >= 0;
  }

  every(predicate: Visitor<T, this>, thisArg?: unknown): boolean {
    return !this.some((value, index) => !predicate.call(thisArg, value, index, this));
  }

  map<U>(callback: Visitor<T, this, U>, thisArg?: unknown): U[] {
    const results: U[] = [];
    this.forEach((value, index) => {
      results.push(callback.call(thisArg, value, index, this));
    });
    return results;
  }

  filter<S extends T>(predicate: (value: T, index: number, sequence: this) => value is S, thisArg?: unknown): S[];
  filter(predicate: Visitor<T, this>, thisArg?: unknown): T[];
  filter(predicate: Visitor<T, this>, thisArg?: unknown): T[] {
    const results: T[] = [];
    this.forEach((value, index) => {
      if (predicate.call(thisArg, value, index, this)) results.push(value);
    });
    return results;
  }

  reduce(callback: (total: T, value: T, index: number, sequence: this) => T): T;
  reduce<U>(callback: (total: U, value: T, index: number, sequence: this) => U, initial: U): U;
  reduce(callback: (total: T, value: T, index: number, sequence: this) => T, ...initial: T[]): T {
    if (this.count + initial.length === 0) throw new TypeError('Reducing an empty sequence needs an initial value.');
    let total = initial[0];
    this.forEach((value, index) => {
      total = index + initial.length === 0 ? value : callback(total, value, index, this);
    });
    return total;
  }

  lastIndexOf(value: T, from = -1): number {
    const end = relative(from, this.count);
    return end < 0 ? -1 : this.slice(0, end + 1).lastIndexOf(value);
  }

  includes(value: T, from = 0): boolean {
    return Number.isNaN(value) ? this.slice(from).includes(value) : this.indexOf(value, from) >= 0;
  }

  /** The elements from `from` up to, but not including, `to`, as a plain array. Negative bounds count from the end. */
  abstract slice(from?: number, to?: number): T[];

  join(separator?: string): string {
    if (joining.includes(this)) return '';
    joining.push(this);
    try {
      return this.slice().join(separator);
    } finally {
      joining.pop();
    }
  }

  toString(): string {
    return this.join();
  }

  toArray(): T[] {
    return this.slice();
  }

  toJSON(): T[] {
    return this.slice();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.count, depth, options, inspect);
  }

  /** Finishes a clone. It gets the version too, so that the two are deeply equal. @internal */
  protected matched<S extends SequenceBase<T>>(copy: S): S {
    copy.count = this.count;
    copy.version = this.version;
    return copy;
  }
}
