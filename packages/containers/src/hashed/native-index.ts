/** Below this size a `Map` rebuilds itself often enough. */
const SMALL = 64;

/**
 * Entry numbers in the engine's `Map`, for keys whose hash only the engine can read.
 *
 * A `Map` keeps a deleted entry in its chain until it rebuilds itself, so deleting and adding one key again and again
 * costs O(n) each time. After a removal, new keys therefore wait in a second, small `Map`, which rebuilds often.
 */
export class NativeIndex<K> {
  private settled: Map<K, number> = new Map();
  private recent: Map<K, number> | undefined = undefined;

  find(key: K): number {
    return this.settled.get(key) ?? this.recent?.get(key) ?? -1;
  }

  add(key: K, entry: number): void {
    const { settled, recent } = this;
    if (recent === undefined) {
      settled.set(key, entry);
    } else if (recent.size ** 2 < settled.size) {
      recent.set(key, entry);
    } else {
      for (const [waiting, itsEntry] of recent) settled.set(waiting, itsEntry);
      this.recent = undefined;
      settled.set(key, entry);
    }
  }

  remove(key: K): void {
    this.evict(key);
    if (this.settled.size > SMALL) this.recent ??= new Map();
  }

  /** Removes the oldest key of a cache. That happens to a key once in n inserts at most, so no chain grows long. */
  evict(key: K): void {
    if (!this.recent?.delete(key)) this.settled.delete(key);
  }

  renumber(key: K, entry: number): void {
    (this.recent?.has(key) ? this.recent : this.settled).set(key, entry);
  }

  clone(): NativeIndex<K> {
    const copy = new NativeIndex<K>();
    copy.settled = new Map(this.settled);
    copy.recent = this.recent && new Map(this.recent);
    return copy;
  }
}
