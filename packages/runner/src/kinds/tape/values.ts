// Models and tapes know a value only as a non-negative int32, its id. A process makes the real values before timing.
import { scramble } from '../../base/random.js';
import type { ValueType } from '../../base/vocabulary.js';
import { NOTHING } from './tape-writer.js';

/** A value under `values: record`. A look-up reads `id`; a sort or a heap compares by `priority`. */
export interface ValueRecord {
  readonly id: number;
  readonly priority: number;
  readonly name: string;
  readonly isDone: boolean;
}

/** What a candidate is given for each value type. */
export interface ValueByType {
  int: number;
  float: number;
  string: string;
  record: ValueRecord;
}

export type Value = ValueByType[ValueType];

interface ValueTraits<V> {
  /** Values ascend as their ids do. */
  readonly make: (id: number) => V;
  /** Reads the id back. It runs while timed, and stands for the program's use of the value. */
  readonly idOf: (value: V | undefined | null) => number;
  /** What `sort` and `update` are handed. For ints they take no such argument. */
  readonly compare?: (a: V, b: V) => number;
  readonly next?: (old: V | undefined) => V;
}

const FLOAT: ValueTraits<number> = {
  make: (id) => id + 0.5,
  // A container that drops the fraction gives another id.
  idOf: (value) => (value === undefined || value === null ? NOTHING : (value - 0.5) | 0),
  compare: (a, b) => a - b,
  next: (old = 0.5) => old + 1,
};

const digitOf = (id: number, shift: number): number => 48 + ((id >>> shift) & 63);
const digitAt = (text: string, index: number): number => text.charCodeAt(index) - 48;

/** Five characters that hold the id, then up to seven more, so that lengths vary. */
function textOf(id: number): string {
  const head = String.fromCharCode(48 + (id >>> 24), digitOf(id, 18), digitOf(id, 12), digitOf(id, 6), digitOf(id, 0));
  return head + '-record'.slice(scramble(id) & 7);
}

function idOfText(text: string): number {
  const high = (digitAt(text, 0) << 24) | (digitAt(text, 1) << 18);
  return high | (digitAt(text, 2) << 12) | (digitAt(text, 3) << 6) | digitAt(text, 4);
}

const STRING: ValueTraits<string> = {
  make: textOf,
  idOf: (value) => (value === undefined || value === null ? NOTHING : idOfText(value)),
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  next: (old) => textOf(old === undefined ? 1 : idOfText(old) + 1),
};

const recordOf = (id: number): ValueRecord => ({ id, priority: id, name: 'record', isDone: false });
/** A copy, for the records that last. An engine that sees a literal's objects survive makes all its later ones old. */
const lastingRecordOf = (id: number): ValueRecord => ({ id, priority: id, name: 'record', isDone: false });

const RECORD: ValueTraits<ValueRecord> = {
  make: recordOf,
  idOf: (value) => value?.id ?? NOTHING,
  compare: (a, b) => a.priority - b.priority,
  // A new record, since the tape is replayed with the same ones.
  next: (old) => recordOf((old?.id ?? 0) + 1),
};

const INT: ValueTraits<number> = { make: (id) => id, idOf: (value) => value ?? NOTHING };

export function valueTraitsOf(type: ValueType): ValueTraits<Value> {
  return { int: INT, float: FLOAT, string: STRING, record: RECORD }[type] as ValueTraits<Value>;
}

/** Each row's value. Rows with one id share one string or record, so that a search by identity finds it. */
export function valueColumnOf(type: ValueType, ids: Int32Array): ArrayLike<Value> {
  if (type === 'int') return ids;
  if (type === 'float') return new Float64Array(ids).map(FLOAT.make);
  const make = type === 'record' ? lastingRecordOf : valueTraitsOf(type).make;
  // One Map holds only 2^24.
  const made = Array.from({ length: 16 }, () => new Map<number, Value>());
  const column = new Array<Value>(ids.length);
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    let value = made[id & 15].get(id);
    if (value === undefined) {
      value = make(id);
      made[id & 15].set(id, value);
    }
    column[row] = value;
  }
  return column;
}
