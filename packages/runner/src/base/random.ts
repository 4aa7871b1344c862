/** Gives numbers in [0, 1). */
export type Random = () => number;

/** Scatters the bits of an int32. No two inputs share an output. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** A scrambled counter: the same seeds always give the same numbers. */
export function seededRandom(...seeds: number[]): Random {
  let state = seeds.reduce((mixed, seed) => scramble(mixed + seed + 1), 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

/** An integer from 0 up to, but not including, `limit`. */
export function below(random: Random, limit: number): number {
  return Math.floor(random() * limit);
}

/** Like `below`, but rank `r` comes with a chance of about 1 / (r + 1): Zipf's law. */
export function zipfBelow(random: Random, limit: number): number {
  return Math.min(limit - 1, Math.floor(0.5 * (2 * limit + 1) ** random() - 0.5));
}
