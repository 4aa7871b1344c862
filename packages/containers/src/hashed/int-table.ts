import { describe } from '../core/errors.js';
import { IntWalk } from './int-walk.js';
import { isInt32, MAX_LOAD, mix, SEED, slotsFor, spread } from './mix.js';
import { NONE, type Table, type Walk } from './table.js';

/** Shared by all empty tables, and never written: their `limit` of 0 makes the first insert allocate. */
const NO_KEYS = /* @__PURE__ */ new Int32Array(3);

/** Up to this many slots, each growth takes a new seed. Beyond, keeping it lets a rehash write in order. */
const SMALL = 4096;

/** At `MAX_LOAD`, chance makes a probe longer than this, times log2(slots), less than once for each slot. */
const PROBES_PER_BIT = 8;

function badKey(key: unknown): Error {
  const message = `The key ${describe(key)} is not an integer from -2147483648 to 2147483647. Use a HashMap or HashSet.`;
  return typeof key === 'number' ? new RangeError(message) : new TypeError(message);
}

/**
 * Int32 keys by linear probing. Removal closes the gap, so churn leaves no tombstones behind.
 *
 *     keys    [ 0 | 17 | -4 | 0 | ... | 9 ][ 0 ]     0 marks a vacant slot,
 *     values  [   |  a |  b |   | ... | c ][ d ]     so the key 0 has a slot of its own, at mask + 1
 */
export class IntTable<V> implements Table<number, V> {
  keys: Int32Array = NO_KEYS;
  values: V[] = [];
  size = 0;
  version = 0;
  removed = NONE;
  hasZero = false;
  /** The number of slots, less one. */
  mask = 1;
  /** Leaves as many of a hash's high bits as `mask` has. */
  private shift = 31;
  private seed = SEED;
  /** The size at which the next insert grows the table. */
  private limit = 0;
  private readonly valued: boolean;

  constructor(valued: boolean) {
    this.valued = valued;
  }

  get loadFactor(): number {
    return this.size / (this.mask + 1);
  }

  /** The slot where the search for `key` starts. */
  home(key: number): number {
    return (spread(key ^ this.seed) >>> this.shift) | 0;
  }

  find(key: number): number {
    if (!isInt32(key)) return NONE;
    const { keys, mask } = this;
    if (key === 0) return this.hasZero ? mask + 1 : ~(mask + 1);
    for (let slot = this.home(key); ; slot = (slot + 1) & mask) {
      const held = keys[slot];
      if (held === key) return slot;
      if (held === 0) return ~slot;
    }
  }

  keyAt(slot: number): number {
    return this.keys[slot];
  }

  insert(key: number, value: V, miss: number): void {
    if (!isInt32(key)) throw badKey(key);
    let slot = ~miss;
    const crowded = key !== 0 && ((slot - this.home(key)) & this.mask) > PROBES_PER_BIT * (32 - this.shift);
    if (crowded || this.size >= this.limit) slot = this.makeRoom(key, crowded);
    if (key === 0) this.hasZero = true;
    else this.keys[slot] = key;
    if (this.valued) this.values[slot] = value;
    this.size++;
    this.version++;
  }

  removeAt(slot: number): void {
    const { keys, values, mask, valued } = this;
    let gap = slot;
    if (slot > mask) {
      this.hasZero = false;
    } else {
      for (let next = (gap + 1) & mask; keys[next] !== 0; next = (next + 1) & mask) {
        const key = keys[next];
        if (((next - this.home(key)) & mask) < ((next - gap) & mask)) continue;
        keys[gap] = key;
        if (valued) values[gap] = values[next];
        gap = next;
      }
      keys[gap] = 0;
    }
    // `undefined` would turn an array of numbers into one of boxed values.
    if (valued) values[gap] = 0 as V;
    this.removed = slot;
    this.size--;
    this.version++;
  }

  walk(): Walk {
    return new IntWalk(this);
  }

  clear(): void {
    if (this.keys === NO_KEYS) return;
    Object.assign(this, new IntTable(this.valued), { version: this.version + 1 });
  }

  reserve(count: number): void {
    if (count > this.limit) this.rehash(slotsFor(count), false);
  }

  shrinkToFit(): void {
    if (this.size === 0) this.clear();
    else if (slotsFor(this.size) <= this.mask) this.rehash(slotsFor(this.size), false);
  }

  clone(): IntTable<V> {
    const copy = Object.assign(new IntTable<V>(this.valued), this);
    if (this.keys !== NO_KEYS) copy.keys = this.keys.slice();
    copy.values = this.values.slice();
    return copy;
  }

  /** Keys crowd together when they come in the slot order of a table with the same seed. A new seed parts them. */
  private makeRoom(key: number, crowded: boolean): number {
    const slots = this.size >= this.limit ? slotsFor(this.size + 1) : this.mask + 1;
    this.rehash(slots, crowded || slots <= SMALL);
    return ~this.find(key);
  }

  private rehash(slots: number, reseed: boolean): void {
    const { keys: oldKeys, values: oldValues, mask: oldMask, valued } = this;
    const keys = new Int32Array(slots + 1);
    const values = valued ? new Array<V>(slots + 1) : oldValues;
    const mask = slots - 1;
    this.keys = keys;
    this.values = values;
    this.mask = mask;
    this.shift = Math.clz32(mask);
    this.limit = (slots * MAX_LOAD) | 0;
    this.version++;
    if (reseed) this.seed = mix(this.seed, this.version) >>> 2;
    for (let old = 0; old <= oldMask; old++) {
      const key = oldKeys[old];
      if (key === 0) continue;
      let slot = this.home(key);
      while (keys[slot] !== 0) slot = (slot + 1) & mask;
      keys[slot] = key;
      if (valued) values[slot] = oldValues[old];
    }
    if (valued && this.hasZero) values[slots] = oldValues[oldMask + 1];
  }
}
