import { describe } from '../core/errors.js';
import { IteratorBase } from '../core/iterator.js';
import { ascending } from './comparators.js';
import type { RangeOptions } from './options.js';
import { found, type RunView, type Store } from './store.js';

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;
/** What an iterator gives. */
export type Part = typeof KEYS | typeof VALUES | typeof ENTRIES;

/**
 * An iteration over the keys from `from` up to `to`, which only `inclusive` includes. It reads a run at a time without
 * comparing keys, and when the store has changed it looks up the last key given, to go on after it.
 */
export class Walk<K, V, T> extends IteratorBase<T> implements RunView<K, V> {
  start = 0;
  ints: Int32Array | undefined = undefined;
  floats: Float64Array | undefined = undefined;
  numbers: K[] | undefined = undefined;
  keys: K[] | undefined = undefined;
  values: V[] | undefined = undefined;
  stamps: ArrayLike<number> | undefined = undefined;
  /** `undefined` once finished: a finished iterator stays so, and holds on to nothing. */
  private store: Store<K, V> | undefined;
  private readonly givesKeys: boolean;
  private readonly givesPairs: boolean;
  private readonly from: K | undefined;
  private to: K | undefined;
  private readonly inclusive: boolean;
  private readonly step: 1 | -1;
  /** The indices of the arrays from `slot` until `stop` are still to come, if the store is at `version`. */
  private run: unknown = undefined;
  private slot = 0;
  private stop = 0;
  private version = -1;
  /** The last entry given, if `started`. */
  private key: K | undefined = undefined;
  private stamp = 0;
  private started = false;

  constructor(store: Store<K, V>, part: Part, from?: K, to?: K, reverse?: boolean, inclusive?: boolean) {
    super();
    if (from !== undefined) store.check(from);
    if (to !== undefined) store.check(to);
    this.store = store;
    this.givesKeys = part === KEYS;
    this.givesPairs = part === ENTRIES;
    this.from = from;
    this.to = to;
    this.inclusive = Boolean(inclusive);
    this.step = reverse ? -1 : 1;
  }

  override next(): IteratorResult<T, undefined> {
    let value: unknown;
    let done = true;
    if ((this.slot !== this.stop && this.version === this.store!.version) || this.refill() === true) {
      const { slot, ints, values, stamps } = this;
      const key = ints === undefined ? this.keyAt(slot) : (ints[slot] as K);
      this.key = key;
      if (stamps !== undefined) this.stamp = stamps[slot]!;
      this.slot = (slot + this.step) | 0;
      if (this.givesPairs === true) value = [key, values === undefined ? key : values[slot]];
      else value = this.givesKeys === true || values === undefined ? key : values[slot];
      done = false;
    }
    // One literal for both outcomes lets V8 leave it out of a for...of loop.
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** Calls `visit` for each entry of a forward walk, with the arguments of `forEach`. */
  visit<C>(visit: (value: V, key: K, container: C) => void, container: C): void {
    const store = this.store!;
    while (this.refill()) {
      const { ints, values, stamps, stop, version } = this;
      let slot = this.slot;
      let key: K;
      do {
        key = ints === undefined ? this.keyAt(slot) : (ints[slot] as K);
        if (stamps !== undefined) this.stamp = stamps[slot]!;
        visit(values === undefined ? (key as unknown as V) : values[slot]!, key, container);
      } while (++slot < stop && version === store.version);
      this.key = key;
      this.slot = slot;
    }
  }

  /** Makes a new, forward walk of unique keys go on as if it had just given `key`. */
  resumeAfter(key: K, to: K | undefined): this {
    this.key = key;
    this.to = to;
    this.started = true;
    return this;
  }

  /** The stamp of the last entry given. */
  get lastStamp(): number {
    return this.stamp;
  }

  /** A key that is not in `ints`. Each type of array has its own read. */
  private keyAt(index: number): K {
    const { floats, numbers } = this;
    if (floats !== undefined) return floats[index] as K;
    return numbers === undefined ? this.keys![index]! : numbers[index]!;
  }

  /** Finds the next slots to read, of which the caller must read one at once. Returns whether there are any. */
  private refill(): boolean {
    const store = this.store;
    if (store === undefined) return false;
    const forward = this.step === 1;
    let run = this.run;
    let slot = this.slot - this.start;
    if (this.version !== store.version) {
      if (store.size === 0) return this.finish();
      run = this.resume(store, forward);
      slot = forward ? found.slot : found.slot - 1;
    } else if (slot >= 0 && slot < store.lengthOf(run)) {
      return this.finish();
    }
    if (slot < 0 || slot === store.lengthOf(run)) {
      run = store.neighbour(run, forward);
      if (run === undefined) return this.finish();
      slot = forward ? 0 : store.lengthOf(run) - 1;
    }
    const bound = forward ? this.to : this.from;
    let edge = forward ? store.lengthOf(run) : 0;
    if (bound !== undefined) {
      store.check(bound);
      // Most runs of a long range lie wholly inside it, which their last key shows.
      const inside = forward && slot === 0 && edge > 1 && store.compareKeys(store.keyAt(run, edge - 1), bound) < 0;
      if (!inside) edge = store.searchRun(run, bound, forward && this.inclusive);
    }
    if (forward ? slot >= edge : slot < edge) return this.finish();
    store.open(run, this);
    this.run = run;
    this.slot = this.start + slot;
    this.stop = this.start + (forward ? edge : edge - 1);
    this.version = store.version;
    this.started = true;
    return true;
  }

  /** The place that parts the entries given from those to come. */
  private resume(store: Store<K, V>, forward: boolean): unknown {
    const key = this.started ? this.key : forward ? this.from : this.to;
    if (!this.started && key === undefined) return placeAt(store, forward ? 0 : store.size);
    if (this.started && store.multi) return placeAt(store, store.rankStamp(key as K, this.stamp + (forward ? 1 : 0)));
    store.check(key as K);
    return store.seek(key as K, this.started ? forward : !forward && this.inclusive);
  }

  private finish(): false {
    this.store = undefined;
    this.slot = this.stop = 0;
    this.run = this.ints = this.floats = this.keys = this.numbers = this.values = this.stamps = undefined;
    this.key = undefined;
    return false;
  }
}

/** As `seekIndex`, but `index` may be the size. */
function placeAt<K, V>(store: Store<K, V>, index: number): unknown {
  if (index < store.size) return store.seekIndex(index);
  const run = store.seekIndex(index - 1);
  found.slot++;
  return run;
}

/** `range` for every sorted container. */
export function walkRange<K, V, T>(store: Store<K, V>, from?: K, to?: K, options?: RangeOptions): Walk<K, V, T> {
  return new Walk(store, store.hasValues ? ENTRIES : KEYS, from, to, options?.reverse, options?.inclusive);
}

/** `prefix` for every sorted container. */
export function walkPrefix<K, V, T>(store: Store<K, V>, text: unknown, reverse: boolean | undefined): Walk<K, V, T> {
  if (typeof text !== 'string') throw new TypeError(`prefix takes a string, not ${describe(text)}.`);
  if (store.compare !== undefined && store.compare !== (ascending as unknown)) {
    throw new TypeError('prefix needs the default order: under { compare }, its keys may lie apart. Use range.');
  }
  // The least string above all that start with the text. None is above a text of nothing but the last code unit.
  let last = text.length - 1;
  while (last >= 0 && text.charCodeAt(last) === 0xffff) last--;
  const end = last < 0 ? undefined : text.slice(0, last) + String.fromCharCode(text.charCodeAt(last) + 1);
  return walkRange(store, text as K, end as K | undefined, { reverse });
}
