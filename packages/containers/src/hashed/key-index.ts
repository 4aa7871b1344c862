/** The entries that an index points into. */
export interface Entries<K> {
  readonly keys: readonly K[];
  readonly version: number;
}

/** Finds the number of a key's entry. Numbers start at 0, and a new one is under 1.5 times the larger of 10 and the size. */
export interface KeyIndex<K> {
  readonly loadFactor: number;
  /** The entry of `key`, or a negative miss to pass on to `add`. It stays good while other keys are removed. */
  find(key: K, entries: Entries<K>): number;
  add(key: K, entry: number, miss: number): void;
  remove(key: K, entry: number): void;
  /** Hands the entry of `old`, the oldest key of a cache, to `key`. */
  replace(old: K, key: K, entry: number, miss: number): void;
  /** Moves an entry down to a free number. */
  renumber(key: K, from: number, to: number): void;
  reserve(count: number): void;
  /** Needs entries that are numbered with no gaps. */
  shrinkToFit(): void;
  /** An empty index with the same equality. */
  emptyLike(): KeyIndex<K>;
  clone(): KeyIndex<K>;
}

/** A copy of `cells` that is cut or padded to `length`. */
export function resized(cells: Int32Array, length: number): Int32Array {
  const copy = new Int32Array(length);
  // A loop, as `set` and `subarray` cost more than a small table's whole life.
  for (let i = Math.min(cells.length, length) - 1; i >= 0; i--) copy[i] = cells[i];
  return copy;
}
