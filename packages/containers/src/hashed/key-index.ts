/** The entries that an index points into. */
export interface Entries<K> {
  readonly keys: readonly K[];
  readonly version: number;
}

/** Finds the number of a key's entry. Entries are numbered from 0 with no gaps. */
export interface KeyIndex<K> {
  readonly loadFactor: number;
  /** The entry of `key`, or a negative miss to pass on to `add` or `replace`. */
  find(key: K, entries: Entries<K>): number;
  add(key: K, entry: number, miss: number): void;
  remove(key: K, entry: number): void;
  /** Hands the entry of `old` to `key`. */
  replace(old: K, key: K, entry: number, miss: number): void;
  renumber(key: K, from: number, to: number): void;
  reserve(count: number): void;
  shrinkToFit(): void;
  /** An empty index with the same equality. */
  emptyLike(): KeyIndex<K>;
  clone(): KeyIndex<K>;
}
