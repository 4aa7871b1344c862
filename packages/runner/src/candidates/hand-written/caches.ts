export interface Cache<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): unknown;
}

export class MapCache<K, V> {
  // A Map keeps insertion order, so deleting a key and setting it again makes it the most recent.
  protected readonly map = new Map<K, V>();
  declare private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: K): V | undefined {
    const value = this.map.get(key);
    if (value === undefined) return undefined;
    this.map.delete(key);
    this.map.set(key, value);
    return value;
  }

  set(key: K, value: V): void {
    this.map.delete(key);
    this.insert(key, value);
  }

  getOrSet(key: K, value: V): V {
    return this.get(key) ?? this.insert(key, value);
  }

  delete(key: K): boolean {
    return this.map.delete(key);
  }

  private insert(key: K, value: V): V {
    if (this.map.set(key, value).size > this.capacity) this.map.delete(this.oldest());
    return value;
  }

  protected oldest(): K {
    return this.map.keys().next().value!;
  }
}

export class IteratorCache<K, V> extends MapCache<K, V> {
  private keys: Iterator<K> | undefined = undefined;

  // A new iterator would step over every deleted entry again.
  protected override oldest(): K {
    this.keys ??= this.map.keys();
    return this.keys.next().value;
  }
}

export class LinkedCache<K, V> {
  // Each entry has a slot, and the slots form a ring in order of use. Slot 0 closes it.
  private readonly slots = new Map<K, number>();
  private readonly free: number[] = [];
  declare private readonly keys: (K | undefined)[];
  declare private readonly values: (V | undefined)[];
  declare private readonly newer: Int32Array;
  declare private readonly older: Int32Array;

  constructor(capacity: number) {
    this.keys = new Array(capacity + 1);
    this.values = new Array(capacity + 1);
    this.newer = new Int32Array(capacity + 1);
    this.older = new Int32Array(capacity + 1);
  }

  get(key: K): V | undefined {
    const slot = this.slots.get(key);
    if (slot === undefined) return undefined;
    this.unlink(slot);
    this.append(slot);
    return this.values[slot];
  }

  set(key: K, value: V): void {
    const slot = this.slots.get(key);
    if (slot === undefined) this.insert(key, value);
    else {
      this.unlink(slot);
      this.append(slot);
      this.values[slot] = value;
    }
  }

  getOrSet(key: K, value: V): V {
    return this.get(key) ?? this.insert(key, value);
  }

  delete(key: K): boolean {
    const slot = this.slots.get(key);
    if (slot === undefined) return false;
    this.unlink(slot);
    this.free.push(slot);
    this.keys[slot] = this.values[slot] = undefined;
    return this.slots.delete(key);
  }

  private insert(key: K, value: V): V {
    let slot = this.free.pop() ?? this.slots.size + 1;
    if (slot === this.keys.length) {
      slot = this.newer[0];
      this.unlink(slot);
      this.slots.delete(this.keys[slot]!);
    }
    this.slots.set(key, slot);
    this.keys[slot] = key;
    this.values[slot] = value;
    this.append(slot);
    return value;
  }

  private unlink(slot: number): void {
    const { newer, older } = this;
    newer[older[slot]] = newer[slot];
    older[newer[slot]] = older[slot];
  }

  private append(slot: number): void {
    const { newer, older } = this;
    older[slot] = older[0];
    newer[slot] = 0;
    newer[older[0]] = slot;
    older[0] = slot;
  }
}

export class Expiring<K, V> {
  declare private readonly cache: Cache<K, { value: V; expires: number }>;
  declare private readonly ttl: number;
  declare private readonly now: () => number;

  constructor(cache: Cache<K, { value: V; expires: number }>, ttl: number, now: () => number) {
    this.cache = cache;
    this.ttl = ttl;
    this.now = now;
  }

  get(key: K): V | undefined {
    const entry = this.cache.get(key);
    if (entry === undefined || this.now() < entry.expires) return entry?.value;
    this.cache.delete(key);
    return undefined;
  }

  set(key: K, value: V): V {
    this.cache.set(key, { value, expires: this.now() + this.ttl });
    return value;
  }

  getOrSet(key: K, value: V): V {
    return this.get(key) ?? this.set(key, value);
  }

  delete(key: K): unknown {
    return this.cache.delete(key);
  }
}
