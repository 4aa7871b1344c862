import type { Complexity } from '../model/report.js';
import { COMPLEXITY_CLASSES, type ComplexityClass } from '../model/vocabulary.js';
import { median } from './intervals.js';

/** The cost of one operation at one size. */
export interface GrowthPoint {
  readonly size: number;
  /** Nanoseconds, one for each process. */
  readonly samples: readonly number[];
  readonly stepsPerOp: number | null;
}

export const GROWTH: Readonly<Record<ComplexityClass, (size: number) => number>> = {
  'O(1)': () => 1,
  'O(log n)': (size) => Math.log2(size + 1),
  'O(sqrt n)': Math.sqrt,
  'O(n)': (size) => size,
  'O(n log n)': (size) => size * Math.log2(size + 1),
  'O(n^2)': (size) => size ** 2,
  'O(n^3)': (size) => size ** 3,
};

/** The class whose growth over the upper sizes is nearest to that of the times. Null with fewer than three sizes. */
export function classify(points: readonly GrowthPoint[]): Omit<Complexity, 'cliffs'> | null {
  if (points.length < 3) return null;
  const [from, to] = [points[points.length - 3], points[points.length - 1]];
  const slopeOf = (growth: number): number => Math.log(growth) / Math.log(to.size / from.size);
  const slope = slopeOf(median(to.samples) / median(from.samples));
  const distance = (name: ComplexityClass): number =>
    Math.abs(slopeOf(GROWTH[name](to.size) / GROWTH[name](from.size)) - slope);
  const best = COMPLEXITY_CLASSES.toSorted((a, b) => distance(a) - distance(b))[0];
  const plausible = COMPLEXITY_CLASSES.filter((name) => distance(name) <= distance(best) + 0.2);
  return { class: best, plausible, exponent: { value: slope, low: null, high: null }, basis: 'time' };
}
