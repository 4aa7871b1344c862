import { refuseDisposer } from '../core/dispose.js';
import { type AdaptedSequence, AdapterBase } from './adapter-base.js';
import { Deque } from './deque.js';

type QueueSequence<T> = AdaptedSequence<T> & { shift(): T | undefined };

export interface QueueOptions<T> {
  /** Holds the elements, and keeps those that it has. By default a new `Deque`. */
  readonly sequence?: QueueSequence<T> | undefined;
}

/** First in, first out. Each operation costs what it does on the sequence underneath: O(1) amortised by default. */
export class Queue<T> extends AdapterBase<T, QueueSequence<T>> {
  constructor(values?: Iterable<T> | null, options?: QueueOptions<T>) {
    super(options?.sequence ?? new Deque<T>(), 'shift', values);
    refuseDisposer(options);
  }

  get [Symbol.toStringTag](): string {
    return 'Queue';
  }

  /** Adds the values and returns the new length. */
  push(...values: T[]): number {
    for (let i = 0; i < values.length; i++) this.sequence.push(values[i]);
    return this.sequence.length;
  }

  /** Removes the oldest element and returns it, or `undefined` when empty. */
  shift(): T | undefined {
    return this.sequence.shift();
  }

  /** The oldest element, or `undefined` when empty. */
  peek(): T | undefined {
    return this.sequence.at(0);
  }

  clone(): Queue<T> {
    return new Queue(null, { sequence: this.sequence.clone() as QueueSequence<T> });
  }
}
