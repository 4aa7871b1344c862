import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/base/random.js';
import { COMPLEXITY_CLASSES } from '../../src/base/vocabulary.js';
import { classify, GROWTH, judgeGrowth, slopeBeyondClasses } from '../../src/stats/classify.js';
import { FUNCTION_SIZES, nextSize } from '../../src/stats/size-ladder.js';

const DECADES = [10, 100, 1000, 10_000, 100_000];
const QUADRUPLINGS = [25, 100, 400, 1600, 6400, 25_600, 102_400];
const DOUBLINGS = FUNCTION_SIZES.filter((size) => size >= 25 && size <= 102_400);

/** Four samples a size with 20% of noise, on a harness floor of 3 ns. */
function madeUp(sizes, steps, ns, seed = 1) {
  const random = seededRandom(seed);
  return sizes.map((size) => ({
    size,
    stepsPerOp: steps(size),
    samples: Array.from({ length: 4 }, () => (3 + ns(size)) * (1 + 0.2 * random())),
  }));
}

/** Each time is the median of several processes. */
function recorded(sizes, steps, times = []) {
  return sizes.map((size, i) => ({
    size,
    stepsPerOp: steps[i] ?? null,
    samples: times[i] ? [times[i], times[i]] : [],
  }));
}

const caches = (size) => (size > 50_000 ? 6 : size > 5000 ? 2 : 1);

describe('where steps see the work', () => {
  test.each(COMPLEXITY_CLASSES)('%s is the only plausible class, whatever the constant and the caches', (name) => {
    for (const constant of [0, 30, 5000]) {
      const steps = (size) => constant + 4 * GROWTH[name](size);
      const points = madeUp(DECADES, steps, (size) => steps(size) * caches(size));
      expect(classify(points)).toMatchObject({ class: name, plausible: [name], basis: 'steps' });
    }
  });

  test.each(COMPLEXITY_CLASSES)('%s survives counts that vary a little with the data', (name) => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const steps = (size) => (5 + 3 * GROWTH[name](size)) * (0.97 + 0.06 * random());
      expect(classify(madeUp(DOUBLINGS, steps, GROWTH[name]))?.class).toBe(name);
    }
  });

  test('a dearer term counts before it dominates', () => {
    const classOf = (steps) => classify(madeUp(DECADES, steps, steps))?.class;
    expect(classOf((n) => 20 + 0.01 * n)).toBe('O(n)');
    expect(classOf((n) => 50 * n + n * Math.log2(n))).toBe('O(n log n)');
    expect(classOf((n) => 1000 * n + (n * n) / 400)).toBe('O(n^2)');
  });

  test('a count that falls or levels off is constant', () => {
    for (const steps of [(n) => 5 + 200 / n, (n) => 12 - 40 / n, (n) => (n < 50 ? 4 : 11)]) {
      expect(classify(madeUp(DECADES, steps, () => 9))?.plausible).toEqual(['O(1)']);
    }
  });

  test('the exponent and its interval describe the counts', () => {
    const { exponent } = classify(madeUp(DECADES, (n) => n * n + n, GROWTH['O(n^2)']))!;
    expect(exponent.value).toBeCloseTo(2, 2);
    expect(exponent.low).toBeLessThan(exponent.value);
    expect(exponent.high).toBeGreaterThan(exponent.value);
  });

  test('counts at the small sizes alone still explain the times at the large ones', () => {
    const points = madeUp(DECADES, (n) => (n > 1000 ? null : 3 * n), GROWTH['O(n)']);
    expect(classify(points)).toMatchObject({ plausible: ['O(n)'], basis: 'steps' });
  });
});

describe('where a builtin hides it', () => {
  test.each([
    ['a scan', () => 1, (n) => 0.4 * n, 'O(n)'],
    ['a scan in 1% of the operations', () => 1, (n) => 5 + 0.004 * n, 'O(n)'],
    ['a search, then a splice', (n) => 2 * Math.log2(n), (n) => 3 * Math.log2(n) + 0.1 * n, 'O(n)'],
    ['a sort', () => 1, (n) => 6 * n * Math.log2(n), 'O(n log n)'],
    ['a scan for each element', (n) => n, (n) => 5 * n + 0.2 * n * n, 'O(n^2)'],
    ['a scan beside heavy visible work', (n) => 200 * n, (n) => 200 * n + 0.3 * n * n, 'O(n^2)'],
  ])('time gives the class of %s', (_, steps, ns, name) => {
    for (let seed = 0; seed < 20; seed++) {
      expect(classify(madeUp(DECADES, steps, ns, seed))).toMatchObject({ class: name, basis: 'time' });
    }
  });

  test('a sort beside a linear loop is found', () => {
    const points = madeUp(DOUBLINGS, GROWTH['O(n)'], (n) => n + 6 * n * Math.log2(n));
    expect(classify(points)).toMatchObject({ class: 'O(n log n)', plausible: ['O(n)', 'O(n log n)'], basis: 'time' });
  });

  test('a rise that caches could explain asks for larger sizes, which settle it', () => {
    const times = [2, 2, 2.5, 4, 8, 18, 89];
    const ones = Array(8).fill(1);
    expect(judgeGrowth(recorded(QUADRUPLINGS, ones, times))).toMatchObject({
      growth: { class: 'O(1)', plausible: ['O(1)', 'O(n)'] },
      wants: 'sizes',
    });
    const further = (...samples) =>
      classify([...recorded(QUADRUPLINGS, ones, times), { size: 819_200, stepsPerOp: 1, samples }])?.plausible;
    expect(further(150)).toEqual(['O(1)']);
    expect(further(720, 740)).toEqual(['O(n)']);
    expect(further(720)).toEqual(['O(1)', 'O(n)']);
    expect(further(720, 150)).toEqual(['O(1)']);
  });

  test('a fast scan that was measured only at small sizes is not called constant for sure', () => {
    expect(classify(recorded([10, 100, 1000], [2, 2, 2], [54.5, 74.7, 179]))?.plausible).toEqual(['O(1)', 'O(n)']);
  });

  test('a matrix leaves the caches at a far smaller size than a list does', () => {
    const sizes = [50, 100, 200, 400, 800, 1600, 3200];
    const cellNs = [2.6, 2.7, 3.3, 4, 6.8, 9.2, 17.4];
    const squares = sizes.map((n) => n * n);
    const points = recorded(
      sizes,
      squares,
      squares.map((cells, i) => cells * cellNs[i]),
    );
    const plausibleIf = (bytesAt) =>
      judgeGrowth(
        points,
        0,
        [400, 800].map((size) => ({ size, cost: bytesAt(size) })),
      )?.growth.plausible;
    expect(plausibleIf((n) => 8 * n * n)).toEqual(['O(n^2)']);
    expect(plausibleIf((n) => 8 * n)).toContain('O(n^3)');
  });

  test('a cost that builds up for longer than the largest size was timed is not called constant for sure', () => {
    const points = recorded(DECADES, [4.4, 4.5, 4.5, 4.5, 4.4], [175, 189, 323, 3894, 1686]);
    expect(classify(points)?.plausible).toEqual(['O(1)', 'O(n)']);
  });

  test('uneven times do not rule out a sort where the steps miss nearly all the work', () => {
    const sizes = [100, 200, 400, 800, 1600, 3200, 6400, 12_800];
    const plausibleAt = (stepNs) =>
      classify(
        recorded(
          sizes,
          sizes,
          sizes.map((size, i) => size * stepNs[i]),
        ),
      )?.plausible;
    expect(plausibleAt([357, 422, 383, 412, 458, 404, 328, 403])).toEqual(['O(n)', 'O(n log n)']);
    expect(plausibleAt([380, 384, 379, 382, 385, 380, 383, 386])).toEqual(['O(n)']);
  });

  test('a cold call’s microseconds are no hidden work', () => {
    const points = recorded(QUADRUPLINGS, Array(7).fill(1), [20, 20, 30, 60, 150, 500, 2000]);
    expect(judgeGrowth(points, 2500)?.growth.plausible).toEqual(['O(1)']);
  });
});

describe('without steps', () => {
  const classOf = (ns) => classify(madeUp(DECADES, () => null, ns));

  test('caches cannot be told from a logarithm', () => {
    expect(classOf((n) => 10 * Math.sqrt(caches(n)))).toMatchObject({ plausible: ['O(1)', 'O(log n)'], basis: 'time' });
  });

  test('powers are still told apart', () => {
    expect(classOf((n) => n)?.plausible).toEqual(['O(n)']);
    expect(classOf((n) => n * n)?.plausible).toEqual(['O(n^2)']);
  });

  test('two sizes give no class', () => {
    expect(classify(recorded([10, 100], [1, 1], [5, 5]))).toBeNull();
  });
});

test.each([
  ['Array as a queue, flat until its cliff', DECADES, [1, 1, 1, 1, 1], [9.95, 32.9, 39.4, 40.6, 6400], 'O(n)'],
  ['Map.has', QUADRUPLINGS, [1, 1, 1, 1, 1, 1], [19.8, 18.8, 19.2, 19.9, 22.2, 26, 79.7], 'O(1)'],
  ['a red-black tree', DECADES, [55.5, 89.4, 103, 122, 140], [101, 162, 283, 570, 1350], 'O(log n)'],
  ['a sorted array', DECADES, [19.7, 26, 25.9, 29.5, 32], [67.7, 92.3, 182, 512, 17_700], 'O(n)'],
  ['a tiered vector', DECADES, [5.92, 7.78, 14.4, 33.4, 95.8], [19.7, 26, 45.5, 69.3, 222], 'O(sqrt n)'],
  ['a B+ tree’s look-up, in stairs', QUADRUPLINGS, [20, 27.9, 30, 31, 41, 41], [], 'O(log n)'],
  ['a B+ tree’s first key', QUADRUPLINGS, [6, 7, 7, 7, 8, 8], [], 'O(log n)'],
  ['a hash table that changes its load once', QUADRUPLINGS, [34.7, 36, 36.2, 42.2, 41.4, 41.5], [], 'O(1)'],
  ['a hash table whose probes creep up', QUADRUPLINGS, [23.1, 23.6, 23.6, 23.8, 24.1, 24.4], [], 'O(1)'],
  ['a set’s intersection', QUADRUPLINGS, [945, 3450, 14_200, 58_600, 254_000, 1_040_000], [], 'O(n)'],
  ['a ring buffer that changes how it copies', QUADRUPLINGS, [3, 3, 3, 4.92, 4.92, 4.92], [], 'O(1)'],
  ['a hash table that probes a little more at the last size', DECADES, [11.4, 11.4, 11.6, 13.1], [], 'O(1)'],
  ['a cache that changes its layout at the last size', DECADES, [21, 21.3, 21.3, 21.2, 24.7], [], 'O(1)'],
])('recorded: %s', (_, sizes, steps, times, name) => {
  expect(classify(recorded(sizes, steps, times))?.plausible).toEqual([name]);
});

test.each([
  ['a leap at the last size alone', DECADES, [21, 21.3, 21.4, 22.6, 90], ['O(1)', 'O(n)']],
  ['a B+ tree of two levels', [2, 4, 8, 32, 128], [16.9, 18.6, 20, 24.1, 34], ['O(log n)', 'O(sqrt n)']],
])('%s does not prove a power of n', (_, sizes, steps, plausible) => {
  expect(classify(recorded(sizes, steps))).toMatchObject({ class: plausible[0], plausible });
});

describe('costs beyond the classes', () => {
  function climb(cost, limit) {
    const costs: { size: number; cost: number }[] = [];
    for (let size = nextSize(FUNCTION_SIZES, costs, limit); size; size = nextSize(FUNCTION_SIZES, costs, limit)) {
      costs.push({ size, cost: cost(size) });
    }
    return costs.map(({ size, cost }) => ({ size, stepsPerOp: cost, samples: [] }));
  }
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

  test.each([
    ['2^n', (n) => 2 ** n],
    ['n!', factorial],
    ['n^4', (n) => n ** 4],
  ])('%s is named as such, and is never run far past the limit', (_, cost) => {
    const points = climb(cost, 3e6);
    expect(points.at(-1)!.stepsPerOp).toBeLessThan(1e7);
    expect(slopeBeyondClasses(points)).toBeGreaterThan(3.5);
  });

  test('nor is a stall in timing something that was counted to a large size', () => {
    const sizes = [25, 100, 200, 400, 6400, 25_600];
    const steps = [297, 1701, 3933, 8759, 211_506, 986_848];
    expect(slopeBeyondClasses(recorded(sizes, steps, [3666, 23_069, 44_915, 8_136_848]))).toBeNull();
  });

  test('a cubic cost is not among them, nor is a cliff', () => {
    expect(slopeBeyondClasses(climb((n) => 1 + (n * (n - 1) * (n - 2)) / 6, 3e6))).toBeNull();
    expect(slopeBeyondClasses(recorded(QUADRUPLINGS, [], [350, 211, 278, 172, 669, 2870, 1_320_000]))).toBeNull();
  });
});

describe('a constant that rises over a stretch of sizes', () => {
  /** Measured series: the times are in nanoseconds, from size 6 on. */
  function measured(steps, times) {
    const sizes = FUNCTION_SIZES.filter((size) => size >= 6).slice(0, times.length);
    return judgeGrowth(recorded(sizes, sizes.map(steps), times), 2500)?.growth;
  }

  test('does not make an object that is spread once for each key cubic', () => {
    const times = [11_814, 20_220, 49_490, 200_596, 284_833, 2_042_554, 9_898_508, 58_397_287, 347_734_695];
    expect(measured((n) => n + 1, times)).toMatchObject({ class: 'O(n^2)', plausible: ['O(n^2)', 'O(n^3)'] });
  });

  test('does not make one spread of an object a sort', () => {
    const times = [103, 364, 666, 1766, 6096, 19_007, 66_705, 227_846, 565_348, 1_371_998, 3_464_395, 7_097_154];
    expect(measured(() => 1, times)).toMatchObject({ class: 'O(n)', plausible: ['O(n)', 'O(n log n)'] });
  });

  test.each([
    ['indexOf for each pair', (n) => n * n + n + 1, [849, 4006, 26_987, 193_161, 1_659_376, 12_628_658]],
    ['a search of a grid for each row', (n) => n + 1, [392, 1809, 13_615, 105_508, 836_556, 6_819_124]],
    ['flat() of a grid for each row', (n) => n + 1, [28_285, 214_442, 1_798_436, 13_814_798]],
  ])('is not taken for the cause where %s is cubic', (_, steps, times) => {
    expect(measured(steps, times)?.plausible).toEqual(['O(n^3)']);
  });

  test('cannot explain a rise that goes on, even one that is short of the full power', () => {
    const times = DOUBLINGS.slice(0, 8).map((n) => 10 * n ** 2.7);
    expect(classify(recorded(DOUBLINGS.slice(0, 8), DOUBLINGS, times))?.plausible).toEqual(['O(n^3)']);
  });
});

test.each([
  ['get', [22, 24, 13, 15, 15, 17]],
  ['set', [41.9, 55.6, 44.3, 46.9, 46.3, 50.6, 51.1]],
  ['range', [120.2, 129.9, 81.7, 84, 84.2, 86.1]],
])('a wide tree that is a plain array while small is O(log n) in %s', (_, counts) => {
  const points = counts.map((stepsPerOp, i) => ({ size: 25 * 4 ** i, samples: [], stepsPerOp }));
  expect(classify(points).class).toBe('O(log n)');
});

describe('a builtin inside a loop, at the few sizes that it reaches', () => {
  const sizes = [2, 3, 6, 12, 25, 50, 100, 200, 400, 800, 1600];
  const judged = (steps, nsOverSquare) =>
    judgeGrowth(
      recorded(
        sizes,
        sizes.map(steps),
        nsOverSquare.map((ns, i) => ns * sizes[i] ** 2),
      ),
    );

  test.each([
    ['an object turns into a dictionary', [66, 37, 22, 18, 18, 19, 30, 441, 564]],
    ['its constant is still rising at the last size', [91, 57, 29, 17, 12, 11, 13, 24, 22, 44, 120]],
    ['one size has a fast path', [700, 880, 630, 500, 33, 480, 1300]],
  ])('is not cubic because %s', (_, constants) => {
    expect(judged((size) => size + 1, constants).growth.class).toBe('O(n^2)');
  });

  test('is not hidden by two sizes that nearly coincide', () => {
    const near = [2, 3, 6, 12, 25, 50, 100, 101, 200];
    const times = [551, 489, 209, 186, 223, 19, 1028, 225, 374].map((ns, i) => ns * near[i] ** 2);
    expect(classify(recorded(near, near, times)).class).toBe('O(n^2)');
  });

  test('asks for larger sizes when a fast copy only begins to show', () => {
    const { wants } = judged((size) => size * size + size, [103, 59, 51, 73, 59, 130, 233, 207, 366]);
    expect(wants).toBe('sizes');
  });
});
