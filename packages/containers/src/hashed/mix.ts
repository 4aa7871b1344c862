/** Drawn once for each process, so that no fixed list of keys collides everywhere. 30 bits keep it unboxed. */
export const SEED: number = /* @__PURE__ */ (() => Math.floor(Math.random() * 2 ** 30))();

/** The largest share of its slots that a table fills. Linear probing then misses in 4 probes on average. */
export const MAX_LOAD = 0.625;

/** Odd multipliers with no pattern in their bits: the fractions of the golden ratio and of the square root of 3. */
const GOLDEN = -0x61c88647;
const ROOT_3 = -0x4498517b;

/** Spreads an int32 over the high bits of the result. One multiplication alone clusters keys of some strides. */
export function spread(bits: number): number {
  const product = Math.imul(bits, GOLDEN);
  return Math.imul(product ^ (product >>> 15), ROOT_3);
}

/** Folds an int32 into a running hash. Every bit of the result depends on both. */
export function mix(hash: number, bits: number): number {
  const high = spread(hash ^ bits);
  return high ^ (high >>> 16);
}

/**
 * As `spread`, for a table that takes its slot straight from the high bits. Without the third multiplication, some
 * seeds crowd the keys of a power-of-two stride into runs several times as long as chance would.
 */
export function scatter(bits: number): number {
  const first = Math.imul(bits, GOLDEN);
  const second = Math.imul(first ^ (first >>> 15), ROOT_3);
  return Math.imul(second ^ (second >>> 16), GOLDEN);
}

/** Gives a running hash the third multiplication of `scatter`, for a table that takes its slot from the low bits. */
export function finish(hash: number): number {
  const high = Math.imul(hash, GOLDEN);
  return high ^ (high >>> 16);
}

export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** The number of slots, a power of two, that `count` keys need. */
export function slotsFor(count: number): number {
  let slots = 16;
  while (slots * MAX_LOAD < count) slots *= 2;
  return slots;
}
