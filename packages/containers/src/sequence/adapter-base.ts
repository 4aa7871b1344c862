import { checkIterable } from '../core/errors.js';
import { INSPECT, type Inspect, type InspectOptions, show } from '../core/inspect.js';
import type { NativeIterator } from '../core/iterator.js';
import type { Visitor } from './sequence-base.js';

/** What `Stack` and `Queue` ask of the sequence under them, besides `pop` or `shift`. */
export interface AdaptedSequence<T> {
  readonly length: number;
  at(index: number): T | undefined;
  push(value: T): unknown;
  clear(): void;
  clone(): AdaptedSequence<T>;
  values(): NativeIterator<T>;
  forEach(callback: (value: T, index: number) => void): void;
  retain(predicate: (value: T, index: number) => unknown): number;
}

const METHODS = ['at', 'push', 'clear', 'clone', 'values', 'forEach', 'retain'];

/** What `Stack` and `Queue` share. Both iterate from the oldest element to the newest. */
export abstract class AdapterBase<T, S extends AdaptedSequence<T>> {
  protected readonly sequence: S;

  protected constructor(sequence: S, removal: 'pop' | 'shift', values: Iterable<T> | null | undefined) {
    for (const method of [removal, ...METHODS]) {
      if (typeof sequence[method as keyof S] !== 'function') {
        throw new TypeError(`The sequence option has no ${method}(). Pass an instance, such as new Deque().`);
      }
    }
    this.sequence = sequence;
    // A copy, in case `values` is the sequence itself.
    if (values != null) for (const value of [...checkIterable(values)]) sequence.push(value);
  }

  abstract get [Symbol.toStringTag](): string;

  get length(): number {
    return this.sequence.length;
  }

  clear(): void {
    this.sequence.clear();
  }

  /** Keeps the elements for which `predicate` holds, and returns how many it removed. O(n). */
  retain(predicate: Visitor<T, this>, thisArg?: unknown): number {
    return this.sequence.retain((value, index) => predicate.call(thisArg, value, index, this));
  }

  forEach(callback: Visitor<T, this>, thisArg?: unknown): void {
    this.sequence.forEach((value, index) => {
      callback.call(thisArg, value, index, this);
    });
  }

  values(): NativeIterator<T> {
    return this.sequence.values();
  }

  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  toArray(): T[] {
    return [...this.values()];
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.length, depth, options, inspect);
  }
}
