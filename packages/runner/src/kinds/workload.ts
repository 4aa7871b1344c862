import type { Access, Guarantee, KeyType, ValueType } from '../base/vocabulary.js';
import type { KindName, OperationName } from './kinds.js';

/** Each operation's share of a mix. Every share is above 0, and they add up to 1. */
export type Mix = Readonly<Partial<Record<OperationName, number>>>;

export interface Phase {
  readonly operations: Mix;
  /** The phase runs `perElement * size + fixed` operations, rounded, and at least one. */
  readonly count: { readonly perElement: number; readonly fixed: number };
}

/** The keys of a key file. They are users' data: none may reach a report or a message about a measurement. */
export interface KeyTrace {
  /** The distinct keys, in the order of their first appearance. */
  readonly distinct: readonly string[] | readonly number[];
  /** The file's keys in its order, as indices into `distinct`. */
  readonly order: Int32Array;
  /** `keysRead` includes the keys that no size needs, which `order` leaves out. */
  readonly source?: { readonly file: string; readonly keysRead: number; readonly isReadWhole: boolean };
}

/** What a tape is written from. */
export interface Workload {
  readonly name: string;
  readonly kind: KindName;
  /** With a key file: `string`, `int` (every key is an int32) or `float`. */
  readonly keys: KeyType;
  readonly trace: KeyTrace | null;
  /** Whether each operation gets a newly built string. */
  readonly freshKeys: boolean;
  readonly values: ValueType;
  /** The operations after which a cache's entry expires. */
  readonly ttl: number | null;
  readonly access: Access;
  readonly hitRate: number;
  /** Exactly one of `operations` and `phases` is not null. */
  readonly operations: Mix | null;
  readonly phases: readonly Phase[] | null;
  readonly rangeLength: number;
  readonly requires: readonly Guarantee[];
}
