export class BitArray {
  private words = new Int32Array(4);

  has(key: number): boolean {
    // A word past the end reads as undefined, which has no bits.
    return (this.words[key >>> 5] & (1 << key)) !== 0;
  }

  add(key: number): void {
    if (key >>> 5 >= this.words.length) this.words = this.copy(2 * (key >>> 5));
    this.words[key >>> 5] |= 1 << key;
  }

  delete(key: number): boolean {
    if (!this.has(key)) return false;
    this.words[key >>> 5] ^= 1 << key;
    return true;
  }

  iterate(visit: (key: number) => void): void {
    for (let i = 0; i < this.words.length; i++) {
      for (let bits = this.words[i]; bits !== 0; bits &= bits - 1) visit(32 * i + 31 - Math.clz32(bits & -bits));
    }
  }

  union({ words: theirs }: BitArray): BitArray {
    const both = new BitArray();
    both.words = this.copy(Math.max(this.words.length, theirs.length));
    for (let i = 0, { words } = both; i < theirs.length; i++) words[i] |= theirs[i];
    return both;
  }

  intersection({ words: theirs }: BitArray): BitArray {
    const both = new BitArray();
    both.words = this.words.slice(0, theirs.length);
    for (let i = 0, { words } = both; i < words.length; i++) words[i] &= theirs[i];
    return both;
  }

  private copy(length: number): Int32Array<ArrayBuffer> {
    const words = new Int32Array(length);
    words.set(this.words);
    return words;
  }
}

export class FlagArray {
  private flags = new Uint8Array(64);

  has(key: number): boolean {
    return key < this.flags.length && this.flags[key] === 1;
  }

  add(key: number): void {
    if (key >= this.flags.length) {
      const flags = new Uint8Array(2 * key);
      flags.set(this.flags);
      this.flags = flags;
    }
    this.flags[key] = 1;
  }

  delete(key: number): boolean {
    if (!this.has(key)) return false;
    this.flags[key] = 0;
    return true;
  }

  iterate(visit: (key: number) => void): void {
    for (let key = 0; key < this.flags.length; key++) if (this.flags[key] === 1) visit(key);
  }
}

export class TypedTable {
  declare private values: Int32Array | Float64Array;
  declare private readonly absent: number;

  constructor(Type: Int32ArrayConstructor | Float64ArrayConstructor, absent: number) {
    this.values = new Type(8).fill(absent);
    this.absent = absent;
  }

  has(key: number): boolean {
    return key < this.values.length && this.values[key] !== this.absent;
  }

  get(key: number): number | undefined {
    return this.has(key) ? this.values[key] : undefined;
  }

  set(key: number, value: number): void {
    if (key >= this.values.length) {
      const values = new (this.values.constructor as Int32ArrayConstructor)(2 * key).fill(this.absent);
      values.set(this.values);
      this.values = values;
    }
    this.values[key] = value;
  }

  delete(key: number): boolean {
    if (!this.has(key)) return false;
    this.values[key] = this.absent;
    return true;
  }

  iterate(visit: (key: number, value: number) => void): void {
    for (let key = 0; key < this.values.length; key++) if (this.has(key)) visit(key, this.values[key]);
  }
}
