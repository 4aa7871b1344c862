// As much of Node's own modules as the library's model-based tests use.
import { chai, equals, iterableEquality, typeEquality } from '@vitest/expect';
import { expect } from './vitest.mjs';

const isDeeplyEqual = (a, b) => Object.is(a, b) || equals(a, b, [iterableEquality, typeEquality], true);

export function fail(message) {
  throw new Error(message);
}
export const ok = (value, message = 'not true') => value || fail(message);
export const strictEqual = (a, b) => Object.is(a, b) || expect(a).toBe(b);
export const deepStrictEqual = (a, b) => isDeeplyEqual(a, b) || expect(a).toStrictEqual(b);
export const notDeepStrictEqual = (a, b) => ok(!isDeeplyEqual(a, b), 'equal');
export const throws = (action, expected) => expect(action).toThrow(expected);
export const { inspect } = chai.util;
export const setImmediate = () => new Promise((resolve) => setTimeout(resolve));

export default {
  ...{ fail, ok, throws, deepStrictEqual, equal: strictEqual, deepEqual: deepStrictEqual },
  notEqual: (a, b) => ok(!Object.is(a, b), 'equal'),
};
