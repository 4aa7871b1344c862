import { type Cost, sum } from './growth.js';

export interface Curve {
  /** The multiple of the last term. */
  readonly leading: number;
  /** The typical relative miss, corrected for the number of terms. */
  readonly error: number;
  at(size: number): number;
}

function dot(a: readonly number[], b: readonly number[]): number {
  return sum(a.map((value, i) => value * b[i]));
}

/**
 * The sum of multiples of `terms` with the least squared relative error, by Gram-Schmidt. By absolute error, the
 * largest size alone would decide. There must be more costs than terms.
 */
export function fitCurve(costs: readonly Cost[], terms: readonly ((size: number) => number)[]): Curve {
  const axes: { column: number[]; recipe: number[] }[] = [];
  let multiples = terms.map(() => 0);
  let misses = costs.map(() => 1);
  const less = (a: number[], b: number[], times: number): number[] => a.map((value, i) => value - times * b[i]);
  for (const term of terms) {
    let column = costs.map(({ size, cost }) => term(size) / cost);
    let recipe = terms.map((each) => Number(each === term));
    for (const axis of axes) {
      const overlap = dot(column, axis.column) / dot(axis.column, axis.column);
      [column, recipe] = [less(column, axis.column, overlap), less(recipe, axis.recipe, overlap)];
    }
    axes.push({ column, recipe });
    const share = dot(misses, column) / dot(column, column);
    [misses, multiples] = [less(misses, column, share), less(multiples, recipe, -share)];
  }
  return {
    leading: multiples[terms.length - 1],
    error: Math.sqrt(dot(misses, misses) / (costs.length - terms.length)),
    at: (size) => sum(terms.map((term, i) => multiples[i] * term(size))),
  };
}
