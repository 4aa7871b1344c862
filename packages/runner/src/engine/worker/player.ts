import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import type { Purpose } from '../../candidates/adapter.js';
import type { CandidateAddress, Implementation } from '../../candidates/candidate.js';
import { implementationAt } from '../../candidates/implementation.js';
import type { Replayer, Track } from '../../kinds/kind.js';
import { FILLING_OPERATION, KEYED_KINDS } from '../../kinds/kinds.js';
import type { CandidateContext } from '../../kinds/operations.js';
import { replayerFactoryOf } from '../../kinds/replayers.js';
import { contextOf, keyColumnOf, renewStrings } from '../../kinds/tape/key-types.js';
import type { Tape } from '../../kinds/tape/tape.js';
import { CandidateFailure, failureOf } from './failure.js';
import { explainFault } from './fault.js';

/** The one candidate of this process. */
export interface Contender {
  readonly implementation: Implementation;
  readonly replayer: Replayer;
  /** False for the harness's own stand-in, which gives no answers. */
  readonly isChecked: boolean;
}

export async function loadContender(address: CandidateAddress, purpose: Purpose): Promise<Contender> {
  const implementation = await implementationAt(address, purpose);
  const replayer = (await replayerFactoryOf(purpose.kind))(implementation.operations, purpose.keys, purpose.kind);
  return { implementation, replayer, isChecked: address.source !== 'harness' };
}

/** Thrown when a deadline passes. */
export class Late extends Error {}

// Taken now, before a user's module can replace it with a fake clock.
export const now: () => number = performance.now.bind(performance);

/** The most rows between two looks at the clock. At this stride the clock adds under 0.1 ns to an operation. */
const MAX_STRIDE = 512;

/** The stride to take after one that took `ms`. Strides start at one row, since one operation may take milliseconds. */
function nextStride(stride: number, ms: number): number {
  return ms < 0.25 ? Math.min(MAX_STRIDE, 2 * stride) : ms > 2 ? Math.max(1, stride >> 2) : stride;
}

/** Plays one tape on the candidate, keeping its place between calls. */
export class Player {
  readonly tape: Tape;
  readonly track: Track;
  position = 0;
  checksum = 0;
  private readonly context: CandidateContext;
  private containers: unknown[] = [];
  private container: unknown;
  private segment = -1;
  private segmentEnd = 0;
  private stride = 1;

  constructor(
    private readonly contender: Contender,
    file: string,
  ) {
    const tape: Tape = deserialize(readFileSync(file));
    const { codes, a, b, extraStart, isOrdered } = tape;
    const keys = KEYED_KINDS.includes(tape.kind) ? keyColumnOf(tape) : a;
    this.tape = tape;
    this.track = {
      codes,
      a,
      b,
      keys,
      extraStart,
      isOrdered,
      handles: new Array(tape.slots).fill(undefined),
      other: undefined,
    };
    this.context = contextOf(tape.keyType, tape.size);
  }

  /** A new container that holds these rows. */
  filled(from: number, to: number, deadline: number): unknown {
    const { implementation, replayer } = this.contender;
    try {
      if (implementation.load) return this.loaded(from, to);
      const container = implementation.create(this.context);
      for (let row = from, stride = 16, before = now(); row < to; ) {
        const end = Math.min(to, row + stride);
        replayer.fill(container, this.track, row, end);
        const after = now();
        if (after > deadline) throw new Late();
        [row, stride, before] = [end, nextStride(stride, after - before), after];
      }
      return container;
    } catch (error) {
      if (error instanceof Late) throw error;
      throw new CandidateFailure(
        failureOf(error, `in create or ${FILLING_OPERATION[this.tape.kind]}, while it was being filled`),
      );
    }
  }

  /** Goes back to the start of the tape, with containers as they were then. */
  rewind(deadline: number): void {
    const { fillBounds, extraStart, otherCount, isLife, isReadOnly } = this.tape;
    this.position = this.checksum = this.segmentEnd = 0;
    this.segment = -1;
    this.container = undefined;
    if (this.tape.hasFreshStrings) renewStrings(this.tape, this.track.keys);
    if (otherCount > 0) this.track.other ??= this.filled(extraStart, extraStart + otherCount, deadline);
    if (isLife || (isReadOnly && this.containers.length > 0)) return;
    this.containers = [];
    for (let s = 1; s < fillBounds.length; s++)
      this.containers.push(this.filled(fillBounds[s - 1], fillBounds[s], deadline));
  }

  /** Runs the rows up to `to`, unchecked. */
  advance(to: number): void {
    const { implementation, replayer } = this.contender;
    while (this.position < to) {
      if (this.position === this.segmentEnd) {
        this.segmentEnd = this.tape.segmentEnds[++this.segment];
        this.container = this.tape.isLife ? implementation.create(this.context) : this.containers[this.segment];
      }
      const end = Math.min(to, this.segmentEnd);
      this.checksum = replayer.replay(this.container, this.track, this.position, end, this.checksum);
      this.position = end;
    }
  }

  /**
   * Plays on, and checks the results. After `softMs` it stops at the next whole period, unless the rest of the tape
   * fits in `finishMs`. `period` is the tape's, or 1 to stop anywhere. Gives the number of operations played.
   */
  play(
    softMs: number,
    finishMs: number,
    deadline: number,
    period: number = this.tape.period,
    limit: number = this.tape.length,
  ): number {
    const from = this.position;
    const start = now();
    let stop = limit;
    this.checked(() => {
      for (let before = start; this.position < stop; ) {
        this.advance(Math.min(stop, this.position + this.stride));
        const after = now();
        const played = this.position - from;
        this.stride = nextStride(this.stride, after - before);
        before = after;
        if (after > deadline && this.position < stop) throw new Late();
        if (after - start > softMs && ((after - start) * (limit - from)) / played > finishMs) {
          stop = Math.min(stop, from + Math.ceil(played / period) * period);
        }
      }
    });
    return this.position - from;
  }

  /** Runs `action`. If the candidate throws or answers wrongly, throws a failure that names the first such operation. */
  checked(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof Late) throw error;
      throw new CandidateFailure(this.explain(this.position + MAX_STRIDE) ?? failureOf(error));
    }
    if (!this.contender.isChecked || this.checksum === this.tape.checksums[this.position]) return;
    const unsteady = `gave a wrong result at size ${this.tape.size}, but not when the same operations ran again`;
    throw new CandidateFailure(this.explain(this.position) ?? { cause: 'wrong', message: unsteady });
  }

  private explain(to: number): ReturnType<typeof explainFault> {
    this.containers = [];
    this.rewind(Infinity);
    return explainFault(this, Math.min(to, this.tape.length));
  }

  private loaded(from: number, to: number): unknown {
    const first: unknown[] = [];
    const second: number[] = [];
    for (let row = from; row < to; row++) {
      const pair = this.contender.replayer.fillArguments(this.track, row);
      first.push(pair[0]);
      second.push(pair[1]);
    }
    const { container, handles } = this.contender.implementation.load!(first, second, this.context);
    if (handles && this.tape.slots > 0)
      for (let row = from; row < to; row++) this.track.handles[this.tape.a[row]] = handles[row - from];
    return container;
  }
}
