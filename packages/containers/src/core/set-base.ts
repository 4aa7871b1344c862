import { INSPECT, type Inspect, type InspectOptions, show } from './inspect.js';
import type { NativeIterator } from './iterator.js';

/** What ES2025's set methods take: a `Set`, a `Map`, one of ours, or any object with these three members. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

export function checkSetLike<T>(other: SetLike<T>): void {
  if (typeof other?.has !== 'function' || typeof other.keys !== 'function' || !(Number(other.size) >= 0)) {
    throw new TypeError('Expected a set-like object, with size, has() and keys(). Wrap an array in new Set(array).');
  }
}

function keysOf<T>(other: SetLike<T>): Iterable<T> {
  return { [Symbol.iterator]: () => other.keys() };
}

/**
 * Set algebra and the other methods that every set derives from its few own. As in ES2025, an operation walks the
 * smaller side where it may. Results have the receiver's class and options.
 */
export abstract class SetBase<T> {
  abstract get size(): number;
  abstract get [Symbol.toStringTag](): string;
  abstract has(value: T): boolean;
  abstract add(value: T): this;
  abstract delete(value: T): boolean;
  abstract clear(): void;
  abstract clone(): this;
  abstract keys(): NativeIterator<T>;
  abstract entries(): NativeIterator<[T, T]>;
  /** Keeps the values for which `predicate` holds, and returns how many it removed. */
  abstract retain(predicate: (value: T, key: T, set: this) => unknown, thisArg?: unknown): number;
  /** An empty set with this one's class and options. */
  protected abstract emptyLike(): this;

  values(): NativeIterator<T> {
    return this.keys();
  }

  [Symbol.iterator](): NativeIterator<T> {
    return this.keys();
  }

  toArray(): T[] {
    return Array.from(this.keys());
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** A new set of the values in either. */
  union<U>(other: SetLike<U>): this & Set<T | U> {
    return this.clone().unionWith(other as SetLike<unknown> as SetLike<T>) as this & Set<T | U>;
  }

  /** A new set of the values in both. */
  intersection<U>(other: SetLike<U>): this & Set<T & U> {
    const values = other as SetLike<unknown> as SetLike<T>;
    checkSetLike(values);
    const result = this.emptyLike();
    if (this.size <= values.size) {
      for (const value of this.keys()) if (values.has(value)) result.add(value);
    } else {
      for (const value of keysOf(values)) if (this.has(value)) result.add(value);
    }
    return result as this & Set<T & U>;
  }

  /** A new set of the values that are not in `other`. */
  difference(other: SetLike<unknown>): this {
    return this.clone().differenceWith(other);
  }

  /** A new set of the values in exactly one of the two. */
  symmetricDifference<U>(other: SetLike<U>): this & Set<T | U> {
    return this.clone().symmetricDifferenceWith(other as SetLike<unknown> as SetLike<T>) as this & Set<T | U>;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    checkSetLike(other);
    if (this.size > other.size) return false;
    for (const value of this.keys()) if (!other.has(value)) return false;
    return true;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    checkSetLike(other);
    if (this.size < other.size) return false;
    for (const value of keysOf(other)) if (!this.has(value as T)) return false;
    return true;
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    checkSetLike(other);
    if (this.size <= other.size) {
      for (const value of this.keys()) if (other.has(value)) return false;
    } else {
      for (const value of keysOf(other)) if (this.has(value as T)) return false;
    }
    return true;
  }

  /** Adds the values of `other`. */
  unionWith(other: SetLike<T>): this {
    checkSetLike(other);
    if (other !== this) for (const value of keysOf(other)) this.add(value);
    return this;
  }

  /** Removes the values that are not in `other`. */
  intersectWith(other: SetLike<unknown>): this {
    checkSetLike(other);
    if (other !== this) this.retain((value) => other.has(value));
    return this;
  }

  /** Removes the values that are in `other`. */
  differenceWith(other: SetLike<unknown>): this {
    checkSetLike(other);
    if (other === this) this.clear();
    else if (this.size <= other.size) this.retain((value) => !other.has(value));
    else for (const value of keysOf(other)) this.delete(value as T);
    return this;
  }

  /** Removes the values that are in both, and adds those that only `other` has. */
  symmetricDifferenceWith(other: SetLike<T>): this {
    checkSetLike(other);
    // Values that `other` tells apart may be equal here, and must not cancel each other out.
    const distinct = this.emptyLike().unionWith(other);
    for (const value of distinct.keys()) if (!this.delete(value)) this.add(value);
    return this;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return show(this, this.size, depth, options, inspect);
  }
}
