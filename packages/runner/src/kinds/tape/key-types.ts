import { scramble } from '../../base/random.js';
import type { KeyType, ValueType } from '../../base/vocabulary.js';
import type { CandidateContext } from '../operations.js';
import type { Key, Tape } from './tape.js';
import { fold, NOTHING } from './tape-writer.js';
import { type Value, valueTraitsOf } from './values.js';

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

const lowBits = (key: bigint): number => Number(BigInt.asIntN(32, key));

const BIGINT: KeyTraits<bigint> = {
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  hash: (key) => scramble(lowBits(key) ^ scramble(lowBits(key >> 32n))),
  equals: same,
  digest: lowBits,
};

const DATE: KeyTraits<Date> = {
  compare: (a, b) => a.getTime() - b.getTime(),
  hash: (key) => scramble(key.getTime() ^ scramble(key.getTime() / 2 ** 32)),
  equals: (a, b) => a.getTime() === b.getTime(),
  digest: (key) => key.getTime() | 0,
};

const TRAITS = {
  int: INT,
  'dense-int': INT,
  float: FLOAT,
  string: STRING,
  pair: PAIR,
  object: OBJECT,
  uuid: STRING,
  url: STRING,
  bigint: BIGINT,
  date: DATE,
};

export function traitsOf(type: KeyType): KeyTraits<Key> {
  return TRAITS[type] as KeyTraits<Key>;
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
  // A date is equal by value, so each row has one of its own.
  if (keyType === 'date') return Array.from(a, (index) => new Date(keys[index]));
  const table: KeyColumn =
    keyType === 'object'
      ? Array.from(keys as Float64Array, (id) => ({ id: id | 0 }))
      : keyType === 'bigint'
        ? (keys as string[]).map(BigInt)
        : keys;
  const Column = keyType === 'float' ? Float64Array : table instanceof Float64Array ? Int32Array : Array<Key>;
  const column = new Column(a.length);
  for (let row = 0; row < a.length; row++) column[row] = table[a[row]];
  return column;
}

/** Gives each timed row a new copy of its string, which nothing has hashed or interned yet. */
export function renewStrings({ keys, a, length }: Tape, column: KeyColumn): void {
  for (let row = 0; row < length; row++) {
    const key = keys[a[row]] as string;
    // Joined, so that it is flat, as a parser's are. `+` and `slice` make a long string a view of others.
    (column as string[])[row] = [key.charAt(0), key.slice(1)].join('');
  }
}

/** Reads a row's key. A pair is a fresh array each time, as it is in code that computes coordinates. */
export function keyReaderOf(type: KeyType): (column: KeyColumn, row: number) => Key {
  if (type === 'pair') return (column, row) => [column[2 * row] as number, column[2 * row + 1] as number];
  return (column, row) => column[row];
}

interface Visitors {
  sum: number;
  readonly inOrder: (key: Key, value?: Value) => void;
  readonly inAnyOrder: (key: Key, value?: Value) => void;
  readonly digestOf: (key: Key | undefined) => number;
}

/** `values` is null for sets, whose visitors ignore a second argument: `Set.forEach` passes one. */
export function visitorsFor(type: KeyType, values: ValueType | null): Visitors {
  const { digest } = traitsOf(type);
  const idOf = values === null ? () => 0 : valueTraitsOf(values).idOf;
  const visitors: Visitors = {
    sum: 0,
    inOrder: (key, value) => {
      visitors.sum = fold(visitors.sum, digest(key) ^ idOf(value));
    },
    inAnyOrder: (key, value) => {
      visitors.sum = (visitors.sum + (digest(key) ^ idOf(value)) + 1) | 0;
    },
    digestOf: (key) => (key === undefined || key === null ? NOTHING : digest(key)),
  };
  return visitors;
}
