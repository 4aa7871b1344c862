import { refuseDisposer } from '../core/dispose.js';
import { checkCount, checkFunction, checkIterable, describe } from '../core/errors.js';
import { IteratorBase, type NativeIterator } from '../core/iterator.js';
import { SetBase, type SetLike } from '../core/set-base.js';
import { and, andNot, countBits, nextBit, or, wordsFor, xor } from './bit-words.js';
import { bound } from './table.js';

export interface BitSetOptions {
  /** Makes room at once for the values below this one. */
  readonly capacity?: number | undefined;
}

/** Shared by all empty sets. */
const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** One more than the largest value. */
const LIMIT = 2147483648;

/** A `count` that algebra has left for `size` to work out: counting bits costs more than combining them. */
const UNCOUNTED = -1;

const isInt32 = (value: unknown): value is number => typeof value === 'number' && (value | 0) === value;

function badValue(value: unknown): Error {
  const message = `The value ${describe(value)} is not an integer from 0 to ${LIMIT - 1}. Use an IntHashSet or HashSet.`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

/**
 * A set of small non-negative integers, with one bit for each number up to the largest. Adding any other value throws;
 * looking one up misses. It iterates in ascending order. Below, w is the number of 32-bit words: the largest value / 32.
 */
export class BitSet extends SetBase<number> {
  /** The value v is bit `v & 31` of word `v >>> 5`. */
  private words: Int32Array = NO_WORDS;
  /** Words from this one on are all 0. A multiple of 8, like the length of `words`. */
  private used = 0;
  private count = 0;

  constructor(values?: Iterable<number> | null, options?: BitSetOptions) {
    super();
    refuseDisposer(options);
    if (options?.capacity !== undefined) this.reserve(options.capacity);
    if (values !== undefined && values !== null) for (const value of checkIterable(values)) this.add(value);
  }

  get [Symbol.toStringTag](): string {
    return 'BitSet';
  }

  /** O(1), or O(w) the first time after algebra with another `BitSet`. */
  get size(): number {
    if (this.count === UNCOUNTED) this.count = countBits(this.words, this.used);
    return this.count;
  }

  /** O(1). */
  has(value: number): boolean {
    // A word past the end reads as `undefined`, which has no bits. That of a negative value is past any end.
    return isInt32(value) && (this.words[value >>> 5] & (1 << value)) !== 0;
  }

  /** O(1), or O(w) when it grows. */
  add(value: number): this {
    if (!isInt32(value) || value >>> 5 >= this.used) this.reach(value);
    const { words, count } = this;
    const word = words[value >>> 5];
    words[value >>> 5] = word | (1 << value);
    if (count !== UNCOUNTED) this.count = count + ((~word >>> value) & 1);
    return this;
  }

  /** Removes `value`, and returns whether it was there. O(1). */
  delete(value: number): boolean {
    if (!isInt32(value) || value >>> 5 >= this.used) return false;
    const { words, count } = this;
    const word = words[value >>> 5];
    const bit = (word >>> value) & 1;
    words[value >>> 5] = word & ~(1 << value);
    if (count !== UNCOUNTED) this.count = count - bit;
    return bit === 1;
  }

  /** Removes every value and gives the memory back. O(1). */
  clear(): void {
    this.words = NO_WORDS;
    this.used = 0;
    this.count = 0;
  }

  retain(predicate: (value: number, key: number, set: this) => unknown, thisArg?: unknown): number {
    checkFunction('The predicate', predicate);
    // Every verdict is in before anything is removed, so a predicate that throws leaves the set as it was.
    const refused = this.toArray().filter((value) => this.has(value) && !predicate.call(thisArg, value, value, this));
    let removed = 0;
    for (const value of refused) if (this.delete(value)) removed++;
    return removed;
  }

  /** Makes room for the values below `capacity`. O(capacity / 32). */
  reserve(capacity: number): void {
    const length = wordsFor(checkCount('The capacity', capacity, LIMIT));
    if (length > this.words.length) this.resize(length);
  }

  /** Gives back the words above the largest value. O(w). */
  shrinkToFit(): void {
    let used = this.used;
    while (used > 0 && this.words[used - 1] === 0) used--;
    this.used = wordsFor(32 * used);
    this.words = this.words.slice(0, this.used);
  }

  /** O(w). */
  clone(): this {
    return this.copy(this.words.length);
  }

  forEach(visit: (value: number, key: number, set: this) => void, thisArg?: unknown): void {
    const call = bound(visit, thisArg);
    for (let index = 0; index < this.used; index++) {
      for (let rest = this.words[index]; rest !== 0; ) {
        const lowest = rest & -rest;
        const value = (index << 5) | (31 - Math.clz32(lowest));
        call(value, value, this);
        // Read again, as the callback may have changed the set.
        rest = index < this.used ? this.words[index] & (-lowest << 1) : 0;
      }
    }
  }

  keys(): NativeIterator<number> {
    return new BitIterator(this, false);
  }

  entries(): NativeIterator<[number, number]> {
    return new BitIterator(this, true);
  }

  override union<U>(other: SetLike<U>): this & Set<number | U> {
    if (!(other instanceof BitSet)) return super.union(other);
    return this.copy(Math.max(this.used, other.used)).unionWith(other) as this & Set<number | U>;
  }

  override intersection<U>(other: SetLike<U>): this & Set<number & U> {
    if (!(other instanceof BitSet)) return super.intersection(other);
    return this.copy(Math.min(this.used, other.used)).intersectWith(other) as this & Set<number & U>;
  }

  override unionWith(other: SetLike<number>): this {
    if (!(other instanceof BitSet)) return super.unionWith(other);
    this.extend(other.used);
    or(this.words, other.words, other.used);
    return this.uncounted();
  }

  override intersectWith(other: SetLike<unknown>): this {
    if (!(other instanceof BitSet)) return super.intersectWith(other);
    if (other.used < this.used) {
      this.words.fill(0, other.used, this.used);
      this.used = other.used;
    }
    and(this.words, other.words, this.used);
    return this.uncounted();
  }

  override differenceWith(other: SetLike<unknown>): this {
    if (!(other instanceof BitSet)) return super.differenceWith(other);
    andNot(this.words, other.words, Math.min(this.used, other.used));
    return this.uncounted();
  }

  override symmetricDifferenceWith(other: SetLike<number>): this {
    if (!(other instanceof BitSet)) return super.symmetricDifferenceWith(other);
    this.extend(other.used);
    xor(this.words, other.words, other.used);
    return this.uncounted();
  }

  override isSubsetOf(other: SetLike<unknown>): boolean {
    if (!(other instanceof BitSet)) return super.isSubsetOf(other);
    const shared = Math.min(this.used, other.used);
    for (let i = 0; i < shared; i++) if ((this.words[i] & ~other.words[i]) !== 0) return false;
    for (let i = shared; i < this.used; i++) if (this.words[i] !== 0) return false;
    return true;
  }

  override isSupersetOf(other: SetLike<unknown>): boolean {
    return other instanceof BitSet ? other.isSubsetOf(this) : super.isSupersetOf(other);
  }

  override isDisjointFrom(other: SetLike<unknown>): boolean {
    if (!(other instanceof BitSet)) return super.isDisjointFrom(other);
    const shared = Math.min(this.used, other.used);
    for (let i = 0; i < shared; i++) if ((this.words[i] & other.words[i]) !== 0) return false;
    return true;
  }

  /** @internal The least value above `value`, or -1. */
  after(value: number): number {
    return nextBit(this.words, this.used, value);
  }

  protected emptyLike(): this {
    const empty = new (this.constructor as new () => this)();
    // A subclass's constructor may have added values.
    BitSet.prototype.clear.call(empty);
    return empty;
  }

  /** A set of `length` words, with the values that fit in them. */
  private copy(length: number): this {
    const copy = this.emptyLike();
    copy.words = this.words.slice(0, length);
    if (length > copy.words.length) copy.resize(length);
    copy.used = Math.min(this.used, length);
    copy.count = length < this.used ? UNCOUNTED : this.count;
    return copy;
  }

  private uncounted(): this {
    this.count = UNCOUNTED;
    return this;
  }

  private reach(value: number): void {
    if (!isInt32(value) || value < 0) throw badValue(value);
    this.extend(wordsFor(value + 1));
  }

  private extend(used: number): void {
    if (used > this.words.length) this.resize(Math.min(Math.max(used, 2 * this.words.length), LIMIT / 32));
    if (used > this.used) this.used = used;
  }

  private resize(length: number): void {
    const words = new Int32Array(length);
    words.set(this.words);
    this.words = words;
  }
}

/** Goes on after the last value given, whatever has changed since. */
class BitIterator<T> extends IteratorBase<T> {
  private readonly set: BitSet;
  private readonly paired: boolean;
  private given = -1;
  private done = false;

  constructor(set: BitSet, paired: boolean) {
    super();
    this.set = set;
    this.paired = paired;
  }

  override next(): IteratorResult<T, undefined> {
    const next = this.done === true ? -1 : this.set.after(this.given);
    const done = next < 0;
    this.given = next;
    this.done = done;
    const value = done ? undefined : this.paired === true ? [next, next] : next;
    return { value, done } as IteratorResult<T, undefined>;
  }
}
