/** An ordered set of the integers below a limit: a bitmap, under summary bitmaps that mark its non-empty words. */
export class IdSet {
  private readonly levels: Int32Array[] = [];

  constructor(limit: number) {
    let words = limit;
    do {
      words = (words >>> 5) + 1;
      this.levels.push(new Int32Array(words));
    } while (words > 1);
  }

  add(id: number): void {
    for (let level = 0, at = id; level < this.levels.length; level++, at >>>= 5) {
      this.levels[level][at >>> 5] |= 1 << at;
    }
  }

  delete(id: number): void {
    for (let level = 0, at = id; level < this.levels.length; level++, at >>>= 5) {
      this.levels[level][at >>> 5] &= ~(1 << at);
      if (this.levels[level][at >>> 5] !== 0) return;
    }
  }

  /** The least member at or above `id`, or -1. */
  ceiling(id: number, level = 0): number {
    if (level === this.levels.length || id >>> 5 >= this.levels[level].length) return -1;
    let word = id >>> 5;
    let bits = this.levels[level][word] & (-1 << id);
    if (bits === 0) {
      word = this.ceiling(word + 1, level + 1);
      if (word < 0) return -1;
      bits = this.levels[level][word];
    }
    return word * 32 + 31 - Math.clz32(bits & -bits);
  }

  /** The greatest member at or below `id`, which must be within the limit, or -1. */
  floor(id: number, level = 0): number {
    if (level === this.levels.length || id < 0) return -1;
    let word = id >>> 5;
    let bits = this.levels[level][word] & (-1 >>> (31 - (id & 31)));
    if (bits === 0) {
      word = this.floor(word - 1, level + 1);
      if (word < 0) return -1;
      bits = this.levels[level][word];
    }
    return word * 32 + 31 - Math.clz32(bits);
  }
}
