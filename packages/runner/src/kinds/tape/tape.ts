import type { KeyType, ValueType } from '../../base/vocabulary.js';
import type { Operation } from '../kind.js';
import { KIND_NAMES, KINDS, type KindName, type OperationName } from '../kinds.js';

/** A key as a candidate sees it. */
export type Key = number | string | bigint | Date | readonly [number, number] | { readonly id: number };

/**
 * A workload at one size, as flat columns that a loop can replay without deciding anything.
 *
 *   rows:  | timed operations | what fills each container | extra keys |
 *          0                length                    extraStart
 *
 * The timed rows are cut into segments, and each segment runs on a container of its own.
 */
export interface Tape {
  readonly kind: KindName;
  readonly keyType: KeyType;
  readonly valueType: ValueType;
  /** The operations after which a cache's entry expires. */
  readonly ttl: number | null;
  readonly size: number;
  /** The number of timed operations. */
  readonly length: number;
  /** Each timed row's index in its kind's list of operations. */
  readonly codes: Uint8Array;
  /** Each row's arguments. For kinds with keys, `a` is an index into `keys`. A value is in `b`, as its id. */
  readonly a: Int32Array;
  readonly b: Int32Array;
  /** `checksums[i]` is what the results of the first `i` operations fold to in the reference model. */
  readonly checksums: Int32Array;
  /** The row after each segment's last. */
  readonly segmentEnds: Int32Array;
  /** Segment `s` starts with the rows from `fillBounds[s]` to `fillBounds[s + 1]` in its container. */
  readonly fillBounds: Int32Array;
  /** The rows that fill one container to exactly `size`. */
  readonly sample: readonly [from: number, to: number];
  readonly extraStart: number;
  /** The first `otherCount` extra keys are the other operand of `union` and `intersection`. */
  readonly otherCount: number;
  /** The distinct keys; a pair takes two entries; an object is its id, a date its time and a bigint its digits. */
  readonly keys: Float64Array | readonly string[];
  /** How many handles the replay has to keep at once. */
  readonly slots: number;
  /** Whether each segment is a whole life, whose container is created while timed. */
  readonly isLife: boolean;
  /** Whether the tape may be replayed on the same containers. */
  readonly isReadOnly: boolean;
  /** Whether each operation gets a string of its own, as it does in a program that parses its keys from input. */
  readonly hasFreshStrings: boolean;
  /** Whether the order in which `iterate` visits entries counts. */
  readonly isOrdered: boolean;
  /** The same for `prefix`. */
  readonly isSorted: boolean;
  /** The shortest stretch that holds the whole workload in its right proportions. */
  readonly period: number;
  /** The share of look-ups that find their key, or null when there are none. */
  readonly hitRate: number | null;
}

/** What a candidate's results are like, to explain a wrong one. Default `kind`: the first that has the operation. */
export function resultTypeOf(operation: OperationName, kind?: KindName): Operation['result'] {
  return KINDS[kind ?? KIND_NAMES.find((name) => operation in KINDS[name].operations)!].operations[operation].result;
}
