import { changedDuring, describe } from '../core/errors.js';
import { type Hasher, mixNumber } from './hashers.js';
import { type Entries, type KeyIndex, resized } from './key-index.js';
import { finish, MAX_LOAD, SEED, slotsFor } from './mix.js';

/** Shared by all empty indexes, and never written. */
const ONE_VACANT_SLOT = /* @__PURE__ */ new Int32Array(1);
const NO_HASHES = /* @__PURE__ */ new Int32Array(0);

/** With one more bit for subclasses, a hash and the miss made from it are still unboxed integers in every engine. */
export const HASH_BITS = 0x1fffffff;

function badHash(hash: unknown): TypeError {
  return new TypeError(`hash must return a number, but it returned ${describe(hash)}.`);
}

/**
 * Finds keys through the user's `hash` and `equals`, by linear probing. Removal closes the gap, so there are no
 * tombstones. A slot is 0 when vacant. Otherwise its bits within `mask` are the entry plus one, and those above are
 * the hash's own, which spare nearly every call of `equals` on a different key.
 */
export class HasherIndex<K> implements KeyIndex<K> {
  protected slots: Int32Array = ONE_VACANT_SLOT;
  /** By entry, so that growing and removing never call the user's code. 0 for a free number. */
  protected hashes: Int32Array = NO_HASHES;
  protected mask = 0;
  private size = 0;
  /** The size at which the next insert grows the table. */
  private limit = 0;
  private readonly hash: Hasher<K>['hash'];
  private readonly equals: Hasher<K>['equals'];

  constructor(hash: Hasher<K>['hash'], equals: Hasher<K>['equals']) {
    this.hash = hash;
    this.equals = equals;
  }

  get loadFactor(): number {
    return this.size / (this.mask + 1);
  }

  find(key: K, entries: Entries<K>): number {
    const { hash: hashOf, equals } = this;
    const version = entries.version;
    const raw = hashOf(key);
    if (typeof raw !== 'number') throw badHash(raw);
    if (entries.version !== version) throw changedDuring('a call of hash');
    const hash = finish(mixNumber(SEED, raw)) & HASH_BITS || 1;
    const { slots, mask } = this;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const held = slots[slot];
      if (held === 0) return ~hash;
      if ((held ^ hash) > mask) continue;
      const entry = (held & mask) - 1;
      const same = equals(entries.keys[entry], key);
      if (entries.version !== version) throw changedDuring('a call of equals');
      if (same) return entry;
    }
  }

  add(_key: K, entry: number, miss: number): void {
    if (this.size === this.limit) this.rebuild(slotsFor(this.size + 1));
    // Holes in the table push the numbers past `limit`, but never as far as `mask`.
    if (entry >= this.hashes.length) this.hashes = resized(this.hashes, this.mask);
    this.hashes[entry] = ~miss;
    this.place(entry);
    this.size++;
  }

  remove(_key: K, entry: number): void {
    const { slots, hashes, mask } = this;
    let gap = this.slotOf(entry);
    for (let next = (gap + 1) & mask; slots[next] !== 0; next = (next + 1) & mask) {
      const held = slots[next];
      if (((next - hashes[(held & mask) - 1]) & mask) < ((next - gap) & mask)) continue;
      slots[gap] = held;
      gap = next;
    }
    slots[gap] = 0;
    hashes[entry] = 0;
    this.size--;
  }

  replace(old: K, key: K, entry: number, miss: number): void {
    this.remove(old, entry);
    this.add(key, entry, miss);
  }

  renumber(_key: K, from: number, to: number): void {
    this.slots[this.slotOf(from)] += to - from;
    this.hashes[to] = this.hashes[from];
    this.hashes[from] = 0;
  }

  reserve(count: number): void {
    if (count > this.limit) this.rebuild(slotsFor(count));
  }

  shrinkToFit(): void {
    if (this.limit > 0) this.rebuild(slotsFor(this.size));
  }

  emptyLike(): HasherIndex<K> {
    return new HasherIndex(this.hash, this.equals);
  }

  clone(): this {
    const copy: this = Object.assign(this.emptyLike(), this);
    if (this.mask > 0) Object.assign(copy, { slots: this.slots.slice(), hashes: this.hashes.slice() });
    return copy;
  }

  private slotOf(entry: number): number {
    const { slots, mask } = this;
    let slot = this.hashes[entry] & mask;
    while ((slots[slot] & mask) !== entry + 1) slot = (slot + 1) & mask;
    return slot;
  }

  private place(entry: number): void {
    const { slots, mask } = this;
    const hash = this.hashes[entry];
    let slot = hash & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (hash & ~mask) | (entry + 1);
  }

  private rebuild(slots: number): void {
    const limit = (slots * MAX_LOAD) | 0;
    let end = this.hashes.length;
    while (end > 0 && this.hashes[end - 1] === 0) end--;
    const hashes = resized(this.hashes, Math.max(limit, end));
    this.slots = new Int32Array(slots);
    this.hashes = hashes;
    this.mask = slots - 1;
    this.limit = limit;
    for (let entry = 0; entry < end; entry++) if (hashes[entry] !== 0) this.place(entry);
  }
}
