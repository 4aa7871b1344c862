import fc from 'fast-check';
import { expect, it } from 'vitest';
import { radixSort } from '../../src/core/radix-sort.js';

const TYPES = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];
const SPECIAL = [0, -0, Number.NaN, Infinity, -Infinity, Number.MIN_VALUE, -Number.MAX_VALUE, 2 ** 31, -(2 ** 31), -1];

/** Each turns a random 32-bit integer into a key. */
const SHAPES = {
  'any integer': (random) => random,
  fractions: (random) => random / 977,
  'few values': (random) => random % 5,
  'special values': (random) => SPECIAL[(random >>> 0) % SPECIAL.length],
  'one long tie of high words': (random) => 1.7e12 + (random % 1000) / 64,
  'ties of high words on both sides of zero': (random) => (random % 40) * (1 + (random >>> 8) / 2 ** 50),
  ascending: (_, index) => index,
  descending: (_, index) => -index,
};

// On both sides of each switch between two methods.
const LENGTHS = [0, 1, 2, 40, 41, 160, 161, 1499, 1500, 4000];
const randoms = fc.sample(fc.noBias(fc.integer()), { seed: 1, numRuns: 4000 });

it.each(Object.keys(SHAPES))('sorts %s as a typed array does, and gives the stable permutation', (shape) => {
  for (const Type of TYPES) {
    for (const length of LENGTHS) {
      const input = Type.from(randoms.slice(0, length), SHAPES[shape]);
      const expected = input.slice().sort();
      const [plain, permuted, order] = [input.slice(), input.slice(), new Int32Array(length)];
      radixSort(plain);
      radixSort(permuted, order);
      const isWrong = (key, i) =>
        ![plain[i], permuted[i], input[order[i]]].every((found) => Object.is(found, key)) ||
        (Object.is(key, expected[i - 1]) && order[i] <= order[i - 1]);
      expect([Type.name, length, expected.findIndex(isWrong)]).toEqual([Type.name, length, -1]);
    }
  }
});

it.each(TYPES)('stays inside a view of %o', (Type) => {
  const whole = Type.from(randoms.slice(0, 300));
  const expected = whole.slice();
  expected.subarray(3, 290).sort();
  radixSort(whole.subarray(3, 290));
  expect(whole).toEqual(expected);
});

it('puts a NaN with its sign bit set last', () => {
  const keys = Float64Array.from(randoms.slice(0, 200));
  new Int32Array(keys.buffer).fill(-1, 0, 2);
  radixSort(keys);
  expect(keys.findIndex(Number.isNaN)).toBe(199);
});
