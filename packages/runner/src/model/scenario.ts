import type { Access, ComplexityClass, Guarantee, KeyType, KindName, Objective, OperationName } from './vocabulary.js';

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
}

export interface Expectation {
  readonly candidate: string | null;
  readonly complexity: ComplexityClass | null;
}

/** A validated workload description, with every default filled in. */
export interface Scenario {
  readonly name: string;
  readonly description: string | null;
  readonly kind: KindName;
  /** With a key file: `string`, `int` (every key is an int32) or `float`. */
  readonly keys: KeyType;
  readonly trace: KeyTrace | null;
  readonly access: Access;
  readonly hitRate: number;
  /** Ascending and distinct. One of them is `target`. */
  readonly sizes: readonly number[];
  readonly target: number;
  /** Exactly one of `operations` and `phases` is not null. */
  readonly operations: Mix | null;
  readonly phases: readonly Phase[] | null;
  readonly rangeLength: number;
  readonly requires: readonly Guarantee[];
  readonly objective: Objective;
  /** A candidate's id as typed. It is matched once the user's own candidates are known. */
  readonly current: string | null;
  /** Absolute paths of the user's own candidate modules. */
  readonly candidates: readonly string[];
  readonly expect: Expectation | null;
  /** The scenario's own regression threshold, as a fraction: 0.1 for 10%. */
  readonly threshold: number | null;
  /** Where fields were written, such as `queue.yaml:7`, for the errors that later stages find. */
  readonly places: { readonly current: string; readonly expect: string; readonly candidates: string };
  /** Things that the user should know, such as a size that was cut. */
  readonly warnings: readonly string[];
}
