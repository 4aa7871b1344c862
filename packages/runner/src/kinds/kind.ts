// A kind is a reference model, which writes tapes, and a replay loop, which runs them on a candidate.

import type { Random } from '../base/random.js';
import type { KeyType } from '../base/vocabulary.js';
import type { KindName, OperationName } from './kinds.js';
import type { KeyColumn } from './tape/key-types.js';
import type { Tape } from './tape/tape.js';
import type { TapeWriter } from './tape/tape-writer.js';
import type { Workload } from './workload.js';

/** The sizes that a container must stay within, both ends included. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

export interface ModelSetup {
  readonly scenario: Workload;
  readonly operations: readonly OperationName[];
  readonly size: number;
  /** The most operations that one container will see. */
  readonly maxOperations: number;
  readonly random: Random;
  readonly writer: TapeWriter;
}

export interface Model {
  readonly size: number;
  readonly otherCount?: number;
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
  readonly handles: unknown[];
  readonly extraStart: number;
  readonly isOrdered: boolean;
  /** The other operand of set algebra. */
  other: unknown;
}

/** One process makes one of these, so that each call site in it only ever sees one function. */
export interface Replayer {
  /** Puts the rows into the container through the kind's filling operation. */
  fill(container: unknown, track: Track, from: number, to: number): void;
  /** The two arguments of that operation, for a candidate that loads in bulk. */
  fillArguments(track: Track, row: number): [unknown, number];
  /** Runs the rows, and returns the checksum with their results folded in. */
  replay(container: unknown, track: Track, from: number, to: number, checksum: number): number;
}

export type ReplayerFactory = (operations: object, keys: KeyType, kind: KindName) => Replayer;
