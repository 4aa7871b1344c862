import { type Cost, slopeBetween } from './growth.js';

/** Doubling keeps a hash table's load the same. Powers of two are avoided: there, one insertion is a resize. */
const DOUBLINGS: readonly number[] = Array.from({ length: 17 }, (_, i) => 25 * 2 ** i);
export const FUNCTION_SIZES: readonly number[] = [2, 3, 6, 12, ...DOUBLINGS];
/** Each size of a container costs a tape, so there are half as many. */
export const CONTAINER_SIZES: readonly number[] = DOUBLINGS.filter((_, i) => i % 2 === 0);

/** Nothing exponential gets this far, so a steep slope here is a cliff. */
const LARGEST_EXPLOSIVE = 200;

/**
 * The size to measure after `costs`: the next of `sizes`, if its cost should stay within `limit`. A cost that grows
 * faster than every class is taken to be exponential, and gets a shorter stride instead.
 */
export function nextSize(sizes: readonly number[], costs: readonly Cost[], limit: number): number | undefined {
  const [last, before] = [costs.at(-1), costs.at(-2)];
  const rung = sizes.find((size) => size > (last?.size ?? 0));
  if (rung === undefined || last === undefined || before === undefined) return rung;
  const slope = slopeBetween(before, last);
  if (slope <= 3.6 || last.size > LARGEST_EXPLOSIVE) {
    return last.cost * (rung / last.size) ** Math.min(3, Math.max(0, slope)) <= limit ? rung : undefined;
  }
  const rate = (last.cost / before.cost) ** (1 / (last.size - before.size));
  return [rung, Math.ceil(1.4 * last.size), Math.ceil(1.2 * last.size), last.size + 1].find(
    (size) => size <= rung && last.cost * rate ** (size - last.size) <= limit,
  );
}

/** Two significant digits: a measured size is known no better. */
export function roundSize(size: number): number {
  return Math.round(Number(size.toPrecision(2)));
}

/** The round sizes that cut a gap into this many equal parts on a log scale. A narrow gap has fewer. */
export function sizesBetween(from: number, to: number, parts: number): number[] {
  const sizes = Array.from({ length: parts - 1 }, (_, i) => roundSize(from * (to / from) ** ((i + 1) / parts)));
  return [...new Set(sizes)].filter((size) => size > from && size < to);
}
