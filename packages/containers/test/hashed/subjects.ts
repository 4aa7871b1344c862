import { inspect } from 'node:util';
import fc from 'fast-check';
import { numberKeys, stringKeys, tupleKeys } from '../../src/index.js';

export const SETTINGS = { seed: 20_261, numRuns: 60 };

export const colliding = { hash: () => 7 };

const someInts = fc.integer({ min: -20, max: 40 });
export const intKeys = fc.oneof(someInts, someInts, fc.constantFrom(0, -0, 2 ** 31 - 1, -(2 ** 31), 2 ** 30, 2 ** 16));
const numbers = fc.oneof(intKeys, fc.constantFrom(Number.NaN, Infinity, -Infinity, 0.5, 2 ** 31, 2 ** 53, 5e-324));
const strings = fc.oneof(someInts.map(String), fc.constantFrom('', '__proto__', 'constructor', '007', 'NaN', '-0'));
const oddities = fc.constantFrom(undefined, null, false, true, 0n, 7n, Symbol('a'), { id: 1 }, { id: 2 }, [], Math.abs);
export const anyKeys = fc.oneof(numbers, strings, oddities);
const parts = fc.constantFrom(0, -0, 1, 2, -(2 ** 31), '1', 0.5, Number.NaN, undefined);
const tuples = fc.oneof(fc.tuple(parts, parts), fc.tuple(someInts, fc.nat(1)), fc.array(parts, { maxLength: 3 }));

/** Mostly int32, so that an `IntHashMap` spends time in both of its layouts. */
export const values = fc.oneof(
  { arbitrary: fc.integer(), weight: 20 },
  { arbitrary: fc.constantFrom(undefined, null, 0, -0, '', false, Number.NaN, 1.5, 2 ** 31, { id: 3 }), weight: 1 },
);

/** Text that is the same for two of the keys above exactly when they are equal. */
export function idOf(key) {
  return Array.isArray(key) ? `[${key.map(idOf)}]` : inspect(key === 0 ? 0 : key);
}

/** Every way to compare keys, with keys that suit it. */
export const EQUALITIES = [
  { name: 'no options', options: undefined, keys: anyKeys },
  { name: 'a hash that always collides', options: colliding, keys: anyKeys },
  { name: 'numberKeys', options: numberKeys, keys: numbers },
  { name: 'stringKeys', options: stringKeys, keys: strings },
  { name: 'tupleKeys', options: tupleKeys, keys: tuples },
];

/** Lists of steps, each the name of an operation and its arguments. `common` ones come five times as often. */
export function scripts(common, rare, keys) {
  const names = fc.constantFrom(...Array(5).fill(common).flat(), ...rare);
  return fc.array(fc.record({ name: names, key: keys, value: values, n: fc.nat(60) }), { maxLength: 150, size: 'max' });
}

export function sortedById(entries) {
  return entries.map(([key, value]) => [idOf(key), value]).sort(([a], [b]) => (a < b ? -1 : +(a > b)));
}
