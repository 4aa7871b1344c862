// What the two instruments' analyses share.
import type { Estimate } from '../base/estimate.js';
import type { ComplexityClass } from '../base/vocabulary.js';
import { criticalT } from './student.js';

/** What one instrument read at one size. Lists of them ascend by size, and every cost is above 0. */
export interface Cost {
  readonly size: number;
  readonly cost: number;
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

/** The power of n in each class. */
export const POWER: Readonly<Record<ComplexityClass, number>> = {
  'O(1)': 0,
  'O(log n)': 0,
  'O(sqrt n)': 0.5,
  'O(n)': 1,
  'O(n log n)': 1,
  'O(n^2)': 2,
  'O(n^3)': 3,
};

/** The slope on log axes. */
export function slopeBetween(from: Cost, to: Cost): number {
  return Math.log(to.cost / from.cost) / Math.log(to.size / from.size);
}

/** The slope from each size to the next. */
export function slopesOf(costs: readonly Cost[]): number[] {
  return costs.slice(1).map((to, i) => slopeBetween(costs[i], to));
}

/** The slope over the last stretch in which the size grows at least `span` times, or over all there is. */
export function lastSlope(costs: readonly Cost[], span: number): number {
  const top = costs[costs.length - 1];
  return slopeBetween(costs.findLast(({ size }) => size * span <= top.size) ?? costs[0], top);
}

/** The sizes within a factor of `span` of the largest, and at least `least` of them. */
export function upper(costs: readonly Cost[], span: number, least: number): Cost[] {
  const top = costs[costs.length - 1].size;
  return costs.filter(({ size }, i) => size * span >= top || i >= costs.length - least);
}

/** Of an even number of values, the lower of the middle two. */
export function lowerMedian(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The slope of the best line on log axes through three or more costs, with its interval. */
export function exponentOf(costs: readonly Cost[]): Estimate {
  const centred = (values: number[]): number[] => values.map((value) => value - sum(values) / values.length);
  const xs = centred(costs.map(({ size }) => Math.log(size)));
  const ys = centred(costs.map(({ cost }) => Math.log(cost)));
  const spread = sum(xs.map((x) => x * x));
  const value = sum(xs.map((x, i) => x * ys[i])) / spread;
  const variance = sum(xs.map((x, i) => (ys[i] - value * x) ** 2)) / (costs.length - 2) / spread;
  const reach = criticalT(costs.length - 2) * Math.sqrt(variance);
  return { value, low: value - reach, high: value + reach };
}
