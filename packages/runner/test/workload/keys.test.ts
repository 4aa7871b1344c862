import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KEY_TYPES } from '../../src/base/vocabulary.js';
import { IdSet } from '../../src/kinds/tape/id-set.js';
import { generatedKeys } from '../../src/kinds/tape/key-space.js';
import { traitsOf } from '../../src/kinds/tape/key-types.js';

test.for([1, 31, 32, 33, 1024, 1025, 40_000])('an IdSet below %i finds the neighbours that a list finds', (limit) => {
  const id = fc.integer({ min: 0, max: limit - 1 });
  fc.assert(
    fc.property(fc.array(fc.tuple(id, fc.boolean(), id), { size: 'medium' }), (steps) => {
      const set = new IdSet(limit);
      let held: number[] = [];
      for (const [changed, isAdded, probe] of steps) {
        const target = isAdded ? changed : (held[changed % held.length] ?? changed);
        held = held.filter((each) => each !== target);
        if (isAdded) held = [...held, target].sort((a, b) => a - b);
        set[isAdded ? 'add' : 'delete'](target);
        expect([set.floor(probe), set.ceiling(probe), set.ceiling(limit)]).toEqual([
          held.findLast((each) => each <= probe) ?? -1,
          held.find((each) => each >= probe) ?? -1,
          -1,
        ]);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.for(KEY_TYPES)('generated %s keys ascend strictly, however many there are', (type) => {
  const { compare } = traitsOf(type);
  for (const limit of [2, 7, 1000, 2 ** 20 + 1, 2 ** 27]) {
    const keyOf = generatedKeys(type, limit, 12_345);
    for (const start of [0, limit >> 1, Math.max(0, limit - 2000)]) {
      const ids = Array.from({ length: Math.min(2000, limit - start) - 1 }, (_, i) => start + i);
      expect(ids.filter((id) => !(compare(keyOf(id), keyOf(id + 1)) < 0))).toEqual([]);
      if (type === 'int' || type === 'dense-int')
        expect(ids.map(keyOf).filter((key) => key !== (Number(key) | 0))).toEqual([]);
    }
  }
});
