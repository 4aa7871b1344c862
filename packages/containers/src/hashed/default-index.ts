import { IntTable } from './int-table.js';
import type { KeyIndex } from './key-index.js';
import { isInt32 } from './mix.js';
import { NONE } from './table.js';

/** V8 renumbers all the properties of an object at each insert once it has 2^23, so we stop well short of that. */
const MAX_PROPERTIES = 2 ** 22;

/**
 * Finds any key as `Map` does, each type where it is found fastest. Only the engine can read the hash that a string
 * or an object carries, so those go to its own tables. Each of the three is made when its first key comes.
 */
export class DefaultIndex<K> implements KeyIndex<K> {
  private ints: IntTable<number> | undefined = undefined;
  /** Has no prototype, so `__proto__` is a key like any other. */
  private strings: Record<string, number | undefined> | undefined = undefined;
  private stringCount = 0;
  /** All other keys, and the strings past `MAX_PROPERTIES`. */
  private others: Map<K, number> | undefined = undefined;
  /** Room asked for before it was known whether any key would be an int32. */
  private reserved = 0;

  get loadFactor(): number {
    return this.ints?.loadFactor ?? 0;
  }

  find(key: K): number {
    if (isInt32(key)) {
      const ints = this.ints;
      if (ints === undefined) return NONE;
      const slot = ints.find(key);
      return slot < 0 ? slot : ints.values[slot];
    }
    if (typeof key === 'string' && this.strings !== undefined) {
      const entry = this.strings[key];
      if (entry !== undefined) return entry;
    }
    return this.others?.get(key) ?? NONE;
  }

  add(key: K, entry: number, miss: number): void {
    if (isInt32(key)) {
      if (this.ints === undefined) this.addFirstInt(key, entry);
      else this.ints.insert(key, entry, miss);
    } else if (typeof key === 'string' && this.stringCount < MAX_PROPERTIES) {
      this.strings ??= Object.create(null) as Record<string, number>;
      this.strings[key] = entry;
      this.stringCount++;
    } else {
      this.others ??= new Map();
      this.others.set(key, entry);
    }
  }

  remove(key: K): void {
    if (isInt32(key)) {
      this.ints!.removeAt(this.ints!.find(key));
    } else if (!this.others?.delete(key)) {
      delete this.strings![key as string];
      this.stringCount--;
    }
  }

  replace(old: K, key: K, entry: number, miss: number): void {
    // In this order, because a removal would make the miss stale.
    this.add(key, entry, miss);
    this.remove(old);
  }

  renumber(key: K, _from: number, to: number): void {
    if (isInt32(key)) this.ints!.values[this.ints!.find(key)] = to;
    else if (typeof key === 'string' && !this.others?.has(key)) this.strings![key] = to;
    else this.others!.set(key, to);
  }

  reserve(count: number): void {
    if (this.ints === undefined) this.reserved = Math.max(this.reserved, count);
    else this.ints.reserve(count);
  }

  shrinkToFit(): void {
    this.reserved = 0;
    this.ints?.shrinkToFit();
    // The engine shrinks a Map by itself, but not the part of an object that holds keys such as "17".
    this.strings &&= Object.assign(Object.create(null), this.strings);
  }

  emptyLike(): DefaultIndex<K> {
    return new DefaultIndex();
  }

  clone(): DefaultIndex<K> {
    const copy = Object.assign(new DefaultIndex<K>(), this) as DefaultIndex<K>;
    copy.ints &&= copy.ints.clone();
    copy.strings &&= Object.assign(Object.create(null), copy.strings);
    copy.others &&= new Map(copy.others);
    return copy;
  }

  private addFirstInt(key: number, entry: number): void {
    const ints = new IntTable<number>(true);
    ints.reserve(this.reserved);
    ints.insert(key, entry, ints.find(key));
    this.ints = ints;
  }
}
