import { IntTable } from './int-table.js';
import type { KeyIndex } from './key-index.js';
import { isInt32 } from './mix.js';
import { NativeIndex } from './native-index.js';

type Properties = Record<string, number | undefined>;

/** With no prototype, `__proto__` is a key like any other. */
function copyOf(properties: Properties | undefined): Properties {
  return Object.assign(Object.create(null), properties);
}

/** Finds any key as `Map` does, each type where it is found fastest. Each part is made when its first key comes. */
export class DefaultIndex<K> implements KeyIndex<K> {
  private ints: IntTable<number> | undefined = undefined;
  private strings: Properties | undefined = undefined;
  private others: NativeIndex<K> | undefined = undefined;
  /** Room asked for before it was known whether any key would be an int32. */
  private reserved = 0;
  /** Whether strings go to `strings` or to `others`. */
  private readonly stringsAsProperties: boolean;

  constructor(stringsAsProperties: boolean) {
    this.stringsAsProperties = stringsAsProperties;
  }

  get loadFactor(): number {
    return this.ints?.loadFactor ?? 0;
  }

  find(key: K): number {
    if (isInt32(key)) {
      const ints = this.ints;
      if (ints === undefined) return -1;
      const slot = ints.find(key);
      return slot < 0 ? slot : ints.cells[slot | 1];
    }
    if (this.isProperty(key)) return this.strings?.[key] ?? -1;
    return this.others === undefined ? -1 : this.others.find(key);
  }

  add(key: K, entry: number, miss: number): void {
    if (isInt32(key)) {
      if (this.ints === undefined) this.addFirstInt(key, entry);
      else this.ints.insert(key, entry, miss);
    } else if (this.isProperty(key)) {
      this.strings ??= copyOf(undefined);
      this.strings[key] = entry;
    } else {
      this.others ??= new NativeIndex();
      this.others.add(key, entry);
    }
  }

  remove(key: K): void {
    if (isInt32(key)) this.ints!.removeAt(this.ints!.find(key));
    else if (this.isProperty(key)) delete this.strings![key];
    else this.others!.remove(key);
  }

  replace(old: K, key: K, entry: number, miss: number): void {
    // In this order, because a removal would make the miss stale.
    this.add(key, entry, miss);
    if (isInt32(old) || this.isProperty(old)) this.remove(old);
    else this.others!.evict(old);
  }

  renumber(key: K, _from: number, to: number): void {
    if (isInt32(key)) this.ints!.setValueAt(this.ints!.find(key), to);
    else if (this.isProperty(key)) this.strings![key] = to;
    else this.others!.renumber(key, to);
  }

  reserve(count: number): void {
    if (this.ints === undefined) this.reserved = Math.max(this.reserved, count);
    else this.ints.reserve(count);
  }

  shrinkToFit(): void {
    this.reserved = 0;
    this.ints?.shrinkToFit();
    // The engine shrinks a Map by itself, but not the part of an object that holds keys such as "17".
    this.strings &&= copyOf(this.strings);
  }

  emptyLike(): DefaultIndex<K> {
    return new DefaultIndex(this.stringsAsProperties);
  }

  clone(): DefaultIndex<K> {
    const copy: DefaultIndex<K> = Object.assign(this.emptyLike(), this);
    copy.ints &&= copy.ints.clone();
    copy.strings &&= copyOf(copy.strings);
    copy.others &&= copy.others.clone();
    return copy;
  }

  private isProperty(key: K): key is K & string {
    return this.stringsAsProperties === true && typeof key === 'string';
  }

  private addFirstInt(key: number, entry: number): void {
    const ints = new IntTable<number>(true);
    ints.reserve(this.reserved);
    ints.insert(key, entry, ints.find(key));
    this.ints = ints;
  }
}
