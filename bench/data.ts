// Seeded inputs, the same in every process.

/** Lists are at least this long, so that a branch predictor cannot learn one by heart at a small size. */
export const LIST_LENGTH = 200_000;

const BITS = 2 ** 30 - 1;

/** A permutation of the 30-bit integers, which V8 keeps unboxed. */
function scramble(index: number): number {
  let bits = Math.imul(index ^ (index >>> 15), 0x2c1b3c6d) & BITS;
  bits = Math.imul(bits ^ (bits >>> 13), 0x297a2d39) & BITS;
  return bits ^ (bits >>> 16);
}

export const KEY_RANGE = BITS + 1;

/** Distinct integers in random order. */
export function randomKeys(count: number): Int32Array {
  const keys = new Int32Array(count);
  for (let i = 0; i < count; i++) keys[i] = scramble(i + 1);
  return keys;
}

/** Distinct strings of about 11 characters. */
export function randomStrings(count: number): string[] {
  return Array.from(randomKeys(count), (key) => `user:${key.toString(36)}`);
}

/** Distinct strings in the form of a UUID. They are flat, as parsed ones are, and not ropes of their parts. */
export function randomUuids(count: number): string[] {
  const words = randomKeys(4 * count).map((bits) => Math.imul(bits, 0x2c1b3c6d));
  const digits = Buffer.from(words.buffer).toString('hex');
  return Array.from({ length: count }, (_, index) => {
    const part = (from: number, to: number): string => digits.slice(32 * index + from, 32 * index + to);
    return [part(0, 8), part(8, 12), part(12, 16), part(16, 20), part(20, 32)].join('-');
  });
}

/** Random integers below `limit`. */
export function randomBelow(limit: number, count = LIST_LENGTH): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = scramble(BITS - i) % limit;
  return numbers;
}

/** An array or a typed array. */
export interface List<T> extends Iterable<T> {
  [index: number]: T;
  readonly length: number;
  slice(from?: number, to?: number): List<T>;
}

/** The items in another random order. */
export function shuffled<T>(items: List<T>): List<T> {
  const copy = items.slice();
  for (let i = copy.length - 1; i > 0; i--) {
    const other = scramble(BITS - i) % (i + 1);
    const item = copy[i];
    copy[i] = copy[other];
    copy[other] = item;
  }
  return copy;
}

/** Enough different key lists of one size to fill `LIST_LENGTH`, each with a second order to look its keys up in. */
export function keyLists<K>(size: number, generate: (count: number) => List<K>): { keys: List<K>; probes: List<K> }[] {
  const count = Math.ceil(LIST_LENGTH / size);
  const all = generate(count * size);
  return Array.from({ length: count }, (_, index) => {
    const keys = all.slice(index * size, (index + 1) * size);
    return { keys, probes: shuffled(keys) };
  });
}
