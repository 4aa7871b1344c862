// A file of its own, as a tester cannot be taken away again.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { IntHashMap, IntHashSet } from '../../src/hashed/index.js';
import { range } from './families.js';

const page = readFileSync(new URL('../../../../docs/library/hashed.md', import.meta.url), 'utf8');
const [recipe] = /expect\.addEqualityTesters[^`]*/.exec(page)!;
new Function('expect', 'IntHashSet', 'IntHashMap', recipe)(expect, IntHashSet, IntHashMap);

const mapOf = (keys, value = 1) => new IntHashMap(keys.map((key) => [key, { value }]));

test.each([3, 9, 500])('with the manual’s tester, toEqual goes by the contents of %i int keys', (size) => {
  const keys = range(size);
  for (const make of [mapOf, (members) => new IntHashSet(members)]) {
    expect({ inside: make(keys) }).toEqual({ inside: make(keys.toReversed()) });
    expect(make(keys)).not.toEqual(make(keys.with(0, -1)));
    expect(make(keys)).not.toEqual(make([...keys, -1]));
  }
  expect(mapOf(keys)).not.toEqual(mapOf(keys, 2));
});
