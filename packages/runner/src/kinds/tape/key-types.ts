import { scramble } from '../../base/random.js';
import type { KeyType } from '../../base/vocabulary.js';
import type { Replayer } from '../kind.js';
import type { CandidateContext } from '../operations.js';
import type { Key, Tape } from './tape.js';
import { fold, NOTHING } from './tape-writer.js';

type Pair = readonly [number, number];

interface KeyTraits<K> extends Pick<CandidateContext<K>, 'compare' | 'hash' | 'equals'> {
  /** What a key adds to a checksum. It runs while timed, so it reads little. */
  readonly digest: (key: K) => number;
}

const same = (a: unknown, b: unknown): boolean => a === b;

const INT: KeyTraits<number> = { compare: (a, b) => a - b, hash: scramble, equals: same, digest: (key) => key | 0 };

const FLOAT: KeyTraits<number> = {
  compare: (a, b) => a - b,
  hash: (key) => scramble((key | 0) ^ scramble(((key % 1) * 2 ** 31) | 0)),
  equals: same,
  digest: (key) => (key * 1024) | 0,
};

const STRING: KeyTraits<string> = {
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  hash: (key) => {
    let hash = key.length;
    for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
    return scramble(hash);
  },
  equals: same,
  digest: (key) =>
    (key.length << 24) ^
    (key.charCodeAt(0) << 16) ^
    (key.charCodeAt(key.length >> 1) << 8) ^
    key.charCodeAt(key.length - 1),
};

const PAIR: KeyTraits<Pair> = {
  compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  hash: (key) => scramble(scramble(key[0]) + key[1]),
  equals: (a, b) => a[0] === b[0] && a[1] === b[1],
  digest: (key) => (key[0] << 16) ^ key[1],
};

const OBJECT: KeyTraits<{ readonly id: number }> = {
  compare: (a, b) => a.id - b.id,
  hash: (key) => scramble(key.id),
  equals: same,
  digest: (key) => key.id,
};

export function traitsOf(type: KeyType): KeyTraits<Key> {
  const traits = { int: INT, 'dense-int': INT, float: FLOAT, string: STRING, pair: PAIR, object: OBJECT };
  return traits[type] as KeyTraits<Key>;
}

export function contextOf(keys: KeyType, capacity: number): CandidateContext {
  const { compare, hash, equals } = traitsOf(keys);
  return { keys, capacity, compare, hash, equals } as CandidateContext;
}

/** Each row's key, laid out in row order so that the replay reads it without a cache miss of its own. */
export type KeyColumn = ArrayLike<Key>;

export function keyColumnOf({ keyType, keys, a }: Tape): KeyColumn {
  if (keyType === 'pair') {
    const column = new Int32Array(2 * a.length);
    for (let row = 0; row < a.length; row++) {
      column[2 * row] = keys[2 * a[row]] as number;
      column[2 * row + 1] = keys[2 * a[row] + 1] as number;
    }
    return column;
  }
  const table: KeyColumn = keyType === 'object' ? Array.from(keys as Float64Array, (id) => ({ id: id | 0 })) : keys;
  const isTable = keyType === 'string' || keyType === 'object';
  const column = isTable ? new Array<Key>(a.length) : new (keyType === 'float' ? Float64Array : Int32Array)(a.length);
  for (let row = 0; row < a.length; row++) column[row] = table[a[row]];
  return column;
}

/** Gives each timed row a new copy of its string, which nothing has hashed or interned yet. */
export function renewStrings({ keys, a, length }: Tape, column: KeyColumn): void {
  for (let row = 0; row < length; row++) (column as string[])[row] = ` ${keys[a[row]]}`.slice(1);
}

/** Reads a row's key. A pair is a fresh array each time, as it is in code that computes coordinates. */
export function keyReaderOf(type: KeyType): (column: KeyColumn, row: number) => Key {
  if (type === 'pair') return (column, row) => [column[2 * row] as number, column[2 * row + 1] as number];
  return (column, row) => column[row];
}

interface Visitors {
  sum: number;
  readonly inOrder: (key: Key, value?: number) => void;
  readonly inAnyOrder: (key: Key, value?: number) => void;
  readonly digestOf: (key: Key | undefined) => number;
}

/** `hasValues` is false for sets, whose visitors ignore a second argument: `Set.forEach` passes one. */
export function visitorsFor(type: KeyType, hasValues: boolean): Visitors {
  const { digest } = traitsOf(type);
  const visitors: Visitors = {
    sum: 0,
    inOrder: (key, value) => {
      visitors.sum = fold(visitors.sum, digest(key) ^ (hasValues ? value! : 0));
    },
    inAnyOrder: (key, value) => {
      visitors.sum = (visitors.sum + (digest(key) ^ (hasValues ? value! : 0)) + 1) | 0;
    },
    digestOf: (key) => (key === undefined || key === null ? NOTHING : digest(key)),
  };
  return visitors;
}

/** The part of a replayer that fills a container through `set`. */
export function fillingBySet(
  ops: { set(container: unknown, key: Key, value: number): unknown },
  type: KeyType,
): Omit<Replayer, 'replay'> {
  const keyAt = keyReaderOf(type);
  return {
    fillArguments: ({ keys, b }, row) => [keyAt(keys, row), b[row]],
    fill(container, { keys, b }, from, to) {
      for (let row = from; row < to; row++) ops.set(container, keyAt(keys, row), b[row]);
    },
  };
}
