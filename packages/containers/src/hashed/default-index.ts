import { type Entries, type KeyIndex, resized } from './key-index.js';
import { isInt32, MAX_LOAD, SEED, scatter, slotsFor } from './mix.js';
import { NativeIndex } from './native-index.js';

/** Shared by all empty indexes, and never written: their `limit` of 0 makes the first insert allocate. */
const NO_CELLS = /* @__PURE__ */ new Int32Array(4);
const NO_HASHES = /* @__PURE__ */ new Int32Array(0);

/** The miss of a key that belongs in `others`. */
const OTHER = -1;
/** The miss of an int32. That of a string is its hash, made negative: one with these two values counts as `OTHER`. */
const INT = -2;

// V8 folds a module's own constants into optimised code, but loads and checks an import at each use.
const isInt = isInt32;
const scatterInt = scatter;
const seed = SEED;

/** One to one, so that an int32 is known by its hash alone. */
const hashInt = (key: number): number => scatterInt(key ^ seed);

/**
 * The weight of the second character of each two. With a fixed one, a text could flip the top bit of the running hash
 * and flip it back in the next step, so that a fixed list of keys would collide under every seed.
 */
const SECOND = /* @__PURE__ */ (() => scatter(~SEED) | 1)();

/** A negative number of 31 bits, which every engine keeps unboxed. */
function hashText(text: string): number {
  const length = text.length;
  let hash = seed ^ length;
  let i = 1;
  for (; i < length; i += 2) {
    hash = Math.imul(hash ^ (text.charCodeAt(i - 1) + Math.imul(text.charCodeAt(i), SECOND)), -0x61c88647);
    hash ^= hash >>> 15;
  }
  if (i === length) hash ^= text.charCodeAt(i - 1);
  return (scatterInt(hash) >> 2) | -0x40000000;
}

/**
 * Finds any key as `Map` does. Int32 keys, and strings of up to `longest` characters, are found by linear probing,
 * and all others in a `Map`. A slot is two cells: the hash, which is 0 when it is vacant, and the entry. A string's
 * entry is complemented, so that it is never taken for an int32 with the same hash.
 */
export class DefaultIndex<K> implements KeyIndex<K> {
  private cells: Int32Array = NO_CELLS;
  /** By entry, so that removing never reads a string. It is 0, or absent, for a key in `others`. Unused if none is hashed. */
  private hashes: Int32Array = NO_HASHES;
  /** Wraps an index of `cells`, and rounds it down to a slot. */
  private mask = 2;
  /** Leaves as many of a hash's high bits as an index has. */
  private shift = 30;
  /** Keys in `cells`, and how many fit. */
  private size = 0;
  private limit = 0;
  /** Room asked for before it was known whether any key would go into `cells`. */
  private reserved = 0;
  private others: NativeIndex<K> | undefined = undefined;
  /** -1 to hash no strings. */
  private readonly longest: number;

  constructor(longest: number) {
    this.longest = longest;
  }

  get loadFactor(): number {
    return (2 * this.size) / this.cells.length;
  }

  find(key: K, entries: Entries<K>): number {
    if (isInt(key)) return this.findInt(key);
    return typeof key === 'string' && key.length <= this.longest ? this.findText(key, entries) : this.findOther(key);
  }

  add(key: K, entry: number, miss: number): void {
    if (miss === OTHER) {
      this.others ??= new NativeIndex();
      this.others.add(key, entry);
      return;
    }
    if (this.size >= this.limit) this.rehash(slotsFor(Math.max(this.size + 1, this.reserved)));
    const hash = miss === INT ? hashInt(key as number) : miss << 2;
    const { cells, mask } = this;
    let slot = (hash >>> this.shift) & mask;
    while (cells[slot] !== 0) slot = (slot + 2) & mask;
    cells[slot] = hash;
    cells[slot | 1] = miss === INT ? entry : ~entry;
    this.noteHash(entry, hash);
    this.size++;
  }

  remove(key: K, entry: number): void {
    const hash = this.hashAt(key, entry);
    if (hash !== 0) this.vacate(hash, entry);
    else this.others!.remove(key);
  }

  replace(old: K, key: K, entry: number, miss: number): void {
    const hash = this.hashAt(old, entry);
    if (hash !== 0) this.vacate(hash, entry);
    else this.others!.evict(old);
    this.add(key, entry, miss);
  }

  renumber(key: K, from: number, to: number): void {
    const hash = this.hashAt(key, from);
    if (hash === 0) {
      this.others!.renumber(key, to);
      return;
    }
    const cells = this.cells;
    const cell = this.slotOf(hash, from) | 1;
    cells[cell] = cells[cell] < 0 ? ~to : to;
    this.noteHash(to, hash);
    this.noteHash(from, 0);
  }

  reserve(count: number): void {
    if (this.limit === 0) this.reserved = Math.max(this.reserved, count);
    else if (count > this.limit) this.rehash(slotsFor(count));
  }

  shrinkToFit(): void {
    this.reserved = 0;
    if (this.limit === 0) return;
    this.rehash(slotsFor(this.size));
    let length = this.hashes.length;
    while (length > 0 && this.hashes[length - 1] === 0) length--;
    this.hashes = resized(this.hashes, length);
  }

  emptyLike(): DefaultIndex<K> {
    return new DefaultIndex(this.longest);
  }

  clone(): DefaultIndex<K> {
    const copy: DefaultIndex<K> = Object.assign(this.emptyLike(), this);
    if (this.limit > 0) Object.assign(copy, { cells: this.cells.slice(), hashes: this.hashes.slice() });
    copy.others &&= copy.others.clone();
    return copy;
  }

  private findInt(key: number): number {
    const { cells, mask } = this;
    const hash = hashInt(key);
    for (let slot = this.start(hash); ; slot = (slot + 2) & mask) {
      const held = cells[slot];
      if (held === 0) return hash === 0 ? this.findOther(key as K) : INT;
      if (held === hash && cells[slot | 1] >= 0) return cells[slot | 1];
    }
  }

  private findText(key: K & string, entries: Entries<K>): number {
    const { cells, mask } = this;
    const miss = hashText(key);
    const hash = miss << 2;
    for (let slot = this.start(hash); ; slot = (slot + 2) & mask) {
      const held = cells[slot];
      if (held === 0) return hash === 0 || miss >= INT ? this.findOther(key) : miss;
      if (held !== hash) continue;
      const entry = ~cells[slot | 1];
      if (entry >= 0 && entries.keys[entry] === key) return entry;
    }
  }

  /** The home of `hash`, or the next slot if another key is there: a coin toss, and so taken with no branch. */
  private start(hash: number): number {
    const home = (hash >>> this.shift) & this.mask;
    const held = this.cells[home];
    return (home + ((+(held !== hash) & +(held !== 0)) << 1)) & this.mask;
  }

  private findOther(key: K): number {
    return this.others === undefined ? OTHER : this.others.find(key);
  }

  /** The hash of a key that is there, or 0 if it is in `others`. */
  private hashAt(key: K, entry: number): number {
    if (this.longest < 0) return isInt(key) ? hashInt(key) : 0;
    return entry < this.hashes.length ? this.hashes[entry] : 0;
  }

  private noteHash(entry: number, hash: number): void {
    if (this.longest < 0) return;
    if (entry >= this.hashes.length) this.hashes = resized(this.hashes, 1 << (32 - Math.clz32(entry | 15)));
    this.hashes[entry] = hash;
  }

  private slotOf(hash: number, entry: number): number {
    const { cells, mask } = this;
    let slot = (hash >>> this.shift) & mask;
    // No slot on the way is vacant, so the entry alone tells.
    while ((cells[slot | 1] ^ (cells[slot | 1] >> 31)) !== entry) slot = (slot + 2) & mask;
    return slot;
  }

  /** Closes the gap, so that churn leaves no tombstones behind. */
  private vacate(hash: number, entry: number): void {
    const { cells, mask, shift } = this;
    let gap = this.slotOf(hash, entry);
    for (let next = (gap + 2) & mask; cells[next] !== 0; next = (next + 2) & mask) {
      const held = cells[next];
      // As in `IntTable`: each key is copied to the gap, which moves on only if the key may stay there.
      cells[gap] = held;
      cells[gap | 1] = cells[next | 1];
      gap ^= (gap ^ next) & (0 - +(((next - ((held >>> shift) & mask)) & mask) >= ((next - gap) & mask)));
    }
    cells[gap] = 0;
    this.noteHash(entry, 0);
    this.size--;
  }

  private rehash(slots: number): void {
    const old = this.cells;
    const cells = new Int32Array(2 * slots);
    const mask = 2 * slots - 2;
    const shift = Math.clz32(mask);
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from];
      if (hash === 0) continue;
      let slot = (hash >>> shift) & mask;
      while (cells[slot] !== 0) slot = (slot + 2) & mask;
      cells[slot] = hash;
      cells[slot | 1] = old[from | 1];
    }
    this.cells = cells;
    this.mask = mask;
    this.shift = shift;
    this.limit = (slots * MAX_LOAD) | 0;
  }
}
