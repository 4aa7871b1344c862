import { describe, expect, test } from 'vitest';
import { estimateOf, median, ratioOf } from '../../src/stats/intervals.js';
import { criticalT } from '../../src/stats/student.js';
import { normals } from '../questions/made-up.js';

describe('criticalT', () => {
  test.each([
    [1, 0.95, 12.706],
    [2, 0.95, 4.303],
    [5, 0.95, 2.571],
    [30, 0.95, 2.042],
    [4, 0.99, 4.604],
    [1000, 0.95, 1.962],
  ])('matches the tables at %d degrees of freedom and %d', (df, confidence, t) =>
    expect(criticalT(df, confidence)).toBeCloseTo(t, 2),
  );

  test('falls steadily through fractional degrees of freedom', () => {
    for (let tenths = 10; tenths < 80; tenths++) {
      expect(criticalT(tenths / 10 + 0.15)).toBeLessThan(criticalT(tenths / 10 + 0.05));
      expect(criticalT(tenths / 10)).toBeGreaterThan(1.96);
    }
  });
});

test('the median of an even count lies between the middle two', () => {
  expect([median([4, 1, 3, 2]), median([3, 1, 2])]).toEqual([2.5, 2]);
});

test('one sample gives no interval', () => {
  expect(estimateOf([7])).toEqual({ value: 7, low: null, high: null });
  expect(ratioOf([8], [2, 2])).toEqual({ value: 4, low: null, high: null });
});

describe('95% intervals', () => {
  const TRIALS = 4000;
  const share = (isCovered) => Array.from({ length: TRIALS }, isCovered).filter(Boolean).length / TRIALS;

  test.each([2, 3, 5, 6, 8, 12, 30])('cover the true time 95 times in 100 with %d samples', (count) => {
    const normal = normals(count);
    const covered = share(() => {
      const { low, high } = estimateOf(Array.from({ length: count }, () => 50 * Math.exp(0.25 * normal())));
      return low <= 50 && 50 <= high;
    });
    expect(Math.abs(covered - 0.95)).toBeLessThan(0.015);
  });

  test.each([
    [3, 3],
    [3, 8],
    [6, 6],
    [20, 7],
  ])('cover the true ratio with %d and %d samples of unequal spread', (top, bottom) => {
    const normal = normals(100 * top + bottom);
    const draw = (count, centre, spread) => Array.from({ length: count }, () => centre * Math.exp(spread * normal()));
    const covered = share(() => {
      const { low, high } = ratioOf(draw(top, 30, 0.3), draw(bottom, 10, 0.15));
      return low <= 3 && 3 <= high;
    });
    expect(Math.abs(covered - 0.95)).toBeLessThan(0.025);
  });

  test('still cover the usual time when one process in ten takes three times as long', () => {
    const normal = normals(7);
    const covered = share(() => {
      const { low, high } = estimateOf(
        Array.from({ length: 10 }, () => Math.exp(0.1 * normal()) * (normal() > 1.28 ? 3 : 1)),
      );
      return low <= 1 && 1 <= high;
    });
    expect(covered).toBeGreaterThan(0.94);
  });
});
