import { mix, SEED } from './mix.js';

/** Says which keys are the same. Keys that are equal must have the same hash, which may be any number. */
export interface Hasher<K> {
  readonly hash: (key: K) => number;
  readonly equals: (a: K, b: K) => boolean;
}

const FLOAT = /* @__PURE__ */ new Float64Array(1);
const FLOAT_HALVES = /* @__PURE__ */ (() => new Int32Array(FLOAT.buffer))();
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/** The equality of `Map`: as `===`, but `NaN` is itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

export function mixNumber(hash: number, value: number): number {
  return (value | 0) === value ? mix(hash, value) : mixFloat(hash, value);
}

function mixFloat(hash: number, value: number): number {
  // NaN has many bit patterns.
  if (Number.isNaN(value)) return mix(~hash, 0);
  FLOAT[0] = value;
  return mix(mix(hash, FLOAT_HALVES[0]), FLOAT_HALVES[1]);
}

function mixString(hash: number, text: string): number {
  const length = text.length;
  let result = mix(hash, length);
  let i = 1;
  for (; i < length; i += 2) result = mix(result, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  return i === length ? mix(result, text.charCodeAt(i - 1)) : result;
}

function identityOf(object: object): number {
  let identity = identities.get(object);
  if (identity === undefined) {
    identity = ++lastIdentity;
    identities.set(object, identity);
  }
  return identity;
}

/** Folds in any value, in agreement with `sameValueZero`. */
export function mixValue(hash: number, value: unknown): number {
  if (typeof value === 'string') return mixString(hash, value);
  if (typeof value === 'number') return mixNumber(hash, value);
  if (typeof value === 'function' || (typeof value === 'object' && value !== null)) return mix(hash, identityOf(value));
  return mixString(~hash, String(value));
}

function mixTuple(hash: number, tuple: unknown): number {
  if (!Array.isArray(tuple)) return mixValue(hash, tuple);
  // Multiplied so that a length cannot cancel out against a small first part.
  let result = hash ^ Math.imul(tuple.length, 0x3c6ef373);
  for (let i = 0; i < tuple.length; i++) {
    const part: unknown = tuple[i];
    result = typeof part === 'number' ? mixNumber(result, part) : mixTuple(result, part);
  }
  return result;
}

function sameTuple(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return sameValueZero(a, b);
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !sameTuple(a[i], b[i])) return false;
  return true;
}

/** Numbers, equal as in `Map`. */
export const numberKeys: Hasher<number> = /* @__PURE__ */ Object.freeze({
  hash: (key: number): number => (typeof key === 'number' ? mixNumber(SEED, key) : mixValue(SEED, key)),
  equals: sameValueZero,
});

/** Strings. The hash reads every character. */
export const stringKeys: Hasher<string> = /* @__PURE__ */ Object.freeze({
  hash: (key: string): number => mixValue(SEED, key),
  equals: sameValueZero,
});

/** Arrays, equal when their parts are. A part that is an array is compared in the same way, any other as in `Map`. */
export const tupleKeys: Hasher<readonly unknown[]> = /* @__PURE__ */ Object.freeze({
  hash: (key: readonly unknown[]): number => mixTuple(SEED, key),
  equals: sameTuple,
});
