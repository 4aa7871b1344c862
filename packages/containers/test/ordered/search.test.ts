import { expect, test } from 'vitest';
import { numbersBelow } from '../../src/ordered/key-arrays.js';

test.each([1, 3])('the search of a node finds every place at every length, with each key held %i times', (copies) => {
  for (let length = 0; length <= 300; length++) {
    const keys = Array.from({ length }, (_, slot) => 2 * Math.floor(slot / copies));
    const probes = Array.from({ length: 2 * length + 2 }, (_, index) => index - 1);
    const expected = probes.map((key) => Math.min(length, Math.ceil(Math.max(key, 0) / 2) * copies));
    expect(probes.map((key) => numbersBelow(keys, key))).toEqual(expected);
  }
});
