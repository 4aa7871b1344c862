// Loops over the words of a `BitSet`. Each operator has its own, and takes eight words a turn, because V8 checks both
// arrays again at every turn. So every `length` here is a multiple of 8.

/** The number of words that hold the values below `limit`. */
export function wordsFor(limit: number): number {
  return Math.ceil(limit / 256) << 3;
}

/** The lowest set bit above bit `after`, or -1. */
export function nextBit(words: Int32Array, length: number, after: number): number {
  const from = (after + 1) | 0;
  let index = from >>> 5;
  if (index >= length) return -1;
  let rest = words[index] & (-1 << from);
  while (rest === 0) {
    if (++index === length) return -1;
    rest = words[index];
  }
  return (index << 5) | (31 - Math.clz32(rest & -rest));
}

export function countBits(words: Int32Array, length: number): number {
  let count = 0;
  for (let i = 0; i < length; i++) {
    // Sums of 2 bits, then of 4 and of 8. The multiplication adds the four bytes up in the highest.
    const twos = (words[i] - ((words[i] >>> 1) & 0x55555555)) | 0;
    const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
    count += Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

export function or(target: Int32Array, source: Int32Array, length: number): void {
  for (let i = 0; i < length; i += 8) {
    target[i] |= source[i];
    target[i | 1] |= source[i | 1];
    target[i | 2] |= source[i | 2];
    target[i | 3] |= source[i | 3];
    target[i | 4] |= source[i | 4];
    target[i | 5] |= source[i | 5];
    target[i | 6] |= source[i | 6];
    target[i | 7] |= source[i | 7];
  }
}

export function and(target: Int32Array, source: Int32Array, length: number): void {
  for (let i = 0; i < length; i += 8) {
    target[i] &= source[i];
    target[i | 1] &= source[i | 1];
    target[i | 2] &= source[i | 2];
    target[i | 3] &= source[i | 3];
    target[i | 4] &= source[i | 4];
    target[i | 5] &= source[i | 5];
    target[i | 6] &= source[i | 6];
    target[i | 7] &= source[i | 7];
  }
}

export function andNot(target: Int32Array, source: Int32Array, length: number): void {
  for (let i = 0; i < length; i += 8) {
    target[i] &= ~source[i];
    target[i | 1] &= ~source[i | 1];
    target[i | 2] &= ~source[i | 2];
    target[i | 3] &= ~source[i | 3];
    target[i | 4] &= ~source[i | 4];
    target[i | 5] &= ~source[i | 5];
    target[i | 6] &= ~source[i | 6];
    target[i | 7] &= ~source[i | 7];
  }
}

export function xor(target: Int32Array, source: Int32Array, length: number): void {
  for (let i = 0; i < length; i += 8) {
    target[i] ^= source[i];
    target[i | 1] ^= source[i | 1];
    target[i | 2] ^= source[i | 2];
    target[i | 3] ^= source[i | 3];
    target[i | 4] ^= source[i | 4];
    target[i | 5] ^= source[i | 5];
    target[i | 6] ^= source[i | 6];
    target[i | 7] ^= source[i | 7];
  }
}
