import { refuseDisposer } from '../core/dispose.js';
import { type AdaptedSequence, AdapterBase } from './adapter-base.js';
import { Vector } from './vector.js';

type StackSequence<T> = AdaptedSequence<T> & { pop(): T | undefined };

export interface StackOptions<T> {
  /** Holds the elements, and keeps those that it has. By default a new `Vector`. */
  readonly sequence?: StackSequence<T> | undefined;
}

/** Last in, first out. Each operation costs what it does on the sequence underneath: O(1) amortised by default. */
export class Stack<T> extends AdapterBase<T, StackSequence<T>> {
  constructor(values?: Iterable<T> | null, options?: StackOptions<T>) {
    super(options?.sequence ?? new Vector<T>(), 'pop', values);
    refuseDisposer(options);
  }

  get [Symbol.toStringTag](): string {
    return 'Stack';
  }

  /** Adds the values and returns the new length. */
  push(...values: T[]): number {
    for (let i = 0; i < values.length; i++) this.sequence.push(values[i]);
    return this.sequence.length;
  }

  /** Removes the newest element and returns it, or `undefined` when empty. */
  pop(): T | undefined {
    return this.sequence.pop();
  }

  /** The newest element, or `undefined` when empty. */
  peek(): T | undefined {
    return this.sequence.at(-1);
  }

  clone(): Stack<T> {
    return new Stack(null, { sequence: this.sequence.clone() as StackSequence<T> });
  }
}
