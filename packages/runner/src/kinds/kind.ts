// A kind is a reference model, which writes tapes, and a replay loop, which runs them on a candidate.

import type { Random } from '../base/random.js';
import type { Guarantee, KeyType, ValueType } from '../base/vocabulary.js';
import type { KindName, OperationName } from './kinds.js';
import type { KeyColumn } from './tape/key-types.js';
import type { Tape } from './tape/tape.js';
import type { TapeWriter } from './tape/tape-writer.js';
import type { Value } from './tape/values.js';
import type { Workload } from './workload.js';

export interface Operation {
  /** What its results are like, to explain a wrong one. */
  readonly result: 'value' | 'number' | 'boolean' | 'key' | 'visit' | 'set' | 'none';
  /** Whether it leaves the container as it was. */
  readonly onlyReads?: boolean;
  /** What other libraries call it, in lower case and between spaces. These are only ever suggested. */
  readonly synonyms?: string;
}

/** All that the rest of the program knows of a kind. */
export interface Kind<Name extends string = string, Names extends string = string> {
  readonly name: Name;
  /** As an operation's. */
  readonly synonyms?: string;
  /** In the order of their codes on a tape, which the replay loop's cases follow. */
  readonly operations: Readonly<Record<Names, Operation>>;
  /** The operation that fills a container before it is timed. */
  readonly filling: Names;
  readonly hasKeys: boolean;
  /** The only key types that it takes, and then no key file. Default: all. */
  readonly keyTypes?: readonly KeyType[];
  /** Whether its keys are all that it holds, so that `values` means nothing. */
  readonly hasOnlyKeys?: boolean;
  /** Whether a scenario may give it a `ttl`. */
  readonly canExpire?: boolean;
  /** What a scenario may require of it. */
  readonly guarantees: readonly Guarantee[];
  /** The lowest `hitRate` that made-up keys can give. Default: 0. */
  readonly leastHitRate?: number;
  /** For code to paste: the container's name, and a line that goes before it is made. */
  readonly snippet: { readonly variable: string; readonly prelude?: string };
  /** The example values in the scenario that `init` writes. */
  readonly starter: {
    readonly weights: Readonly<Partial<Record<Names, number>>>;
    readonly current?: string;
    readonly requires?: Guarantee;
  };
  // Imported on demand, since a measured process needs one replay loop and no model.
  model(): Promise<new (setup: ModelSetup) => Model>;
  replayer(): Promise<ReplayerFactory>;
}

/** The sizes that a container must stay within, both ends included. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

export interface ModelSetup {
  readonly workload: Workload;
  readonly operations: readonly OperationName[];
  readonly size: number;
  /** The most operations that one container will see. */
  readonly maxOperations: number;
  readonly random: Random;
  readonly writer: TapeWriter;
}

/** A part of a key file, counted in keys. */
export interface Stretch {
  readonly from: number;
  readonly length: number;
}

export interface Model {
  /** What of its key file one container goes through, if the model has chosen that. */
  readonly stretch?: Stretch;
  readonly size: number;
  readonly otherCount?: number;
  /** False if the replay need keep no handles, though the model takes slots. */
  readonly usesHandles?: boolean;
  /** Starts over with a container of `size` elements, and writes the rows that fill it. */
  start(size: number): void;
  /** Chooses arguments, and writes the row. Writes nothing and gives false if it cannot be done within the band. */
  step(operation: OperationName, band: Band): boolean;
  keyTable?(): Tape['keys'];
}

/** A tape, made ready to run in this process. */
export interface Track {
  readonly codes: Uint8Array;
  readonly a: Int32Array;
  readonly b: Int32Array;
  readonly keys: KeyColumn;
  /** The value that each row's `b` stands for. */
  readonly values: ArrayLike<Value>;
  readonly handles: unknown[];
  readonly extraStart: number;
  readonly isOrdered: boolean;
  readonly isSorted: boolean;
  /** Whether the replay may make values of its own. While weighing it may not: they would count as the container's. */
  readonly makesValues: boolean;
  /** What a candidate's `now` reads. */
  readonly clock: { time: number };
  /** The other operand of set algebra. */
  other: unknown;
}

/** One process makes one of these, so that each call site in it only ever sees one function. */
export interface Replayer {
  /** Puts the rows into the container through the kind's filling operation. */
  fill(container: unknown, track: Track, from: number, to: number): void;
  /** The two arguments of that operation, for a candidate that loads in bulk. */
  fillArguments(track: Track, row: number): [unknown, Value];
  /** Runs the rows, and returns the checksum with their results folded in. */
  replay(container: unknown, track: Track, from: number, to: number, checksum: number): number;
}

export interface ReplayTypes {
  readonly kind: KindName;
  readonly keys: KeyType;
  readonly values: ValueType;
}

export type ReplayerFactory = (operations: object, types: ReplayTypes) => Replayer;
