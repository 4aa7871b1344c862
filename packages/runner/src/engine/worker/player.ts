import type { Purpose } from '../../candidates/adapter.js';
import type { CandidateAddress, Implementation } from '../../candidates/candidate.js';
import { implementationAt } from '../../candidates/implementation.js';
import type { Replayer, Track } from '../../kinds/kind.js';
import { FILLING_OPERATION } from '../../kinds/kinds.js';
import type { CandidateContext } from '../../kinds/operations.js';
import { replayerFactoryOf } from '../../kinds/replayers.js';
import { renewStrings } from '../../kinds/tape/key-types.js';
import type { Tape } from '../../kinds/tape/tape.js';
import { contextOf, trackOf } from '../../kinds/tape/track.js';
import type { Value } from '../../kinds/tape/values.js';
import { Failed, type Failure } from '../failure.js';
import { failureOf, isThenable, Late } from './failure.js';
import { explainFault, Spy } from './fault.js';
import { host } from './host.js';

/** The one candidate of this process. */
export interface LoadedCandidate {
  readonly implementation: Implementation;
  readonly replayer: Replayer;
  replayerOf(operations: object): Replayer;
  /** False for the harness's own stand-in, which gives no answers. */
  readonly isChecked: boolean;
}

/** Tells a worker which candidate to load, and for what. */
export interface CandidateSetup {
  readonly address: CandidateAddress;
  readonly purpose: Purpose;
}

export async function loadCandidate({ address, purpose }: CandidateSetup): Promise<LoadedCandidate> {
  const [implementation, factory] = await Promise.all([
    implementationAt(address, purpose),
    replayerFactoryOf(purpose.kind),
  ]);
  const { kind, keys, values = 'int' } = purpose;
  const replayerOf = (operations: object): Replayer => factory(operations, { kind, keys, values });
  return {
    implementation,
    replayer: replayerOf(implementation.operations),
    replayerOf,
    isChecked: address.source !== 'harness',
  };
}

const ASYNC_CREATE: Failure = {
  cause: 'wrong',
  message: 'create gave a promise, but it cannot be async: await what it needs at the top of the module',
};

/** The most rows between two looks at the clock. At this stride the clock adds under 0.1 ns to an operation. */
const MAX_STRIDE = 512;

/** The stride to take after one that took `ms`. Strides start at one row, since one operation may take milliseconds. */
function nextStride(stride: number, ms: number): number {
  return ms < 0.25 ? Math.min(MAX_STRIDE, 2 * stride) : ms > 2 ? Math.max(1, stride >> 2) : stride;
}

/** Plays one tape on the candidate, keeping its place between calls. */
export class Player {
  readonly track: Track;
  position = 0;
  checksum = 0;
  private readonly context: CandidateContext;
  private containers: unknown[] = [];
  private container: unknown;
  private segment = -1;
  private segmentEnd = 0;
  private stride = 1;
  private hasCreated = false;

  constructor(
    private readonly candidate: LoadedCandidate,
    readonly tape: Tape,
  ) {
    this.track = trackOf(tape);
    this.context = contextOf(tape, this.track);
  }

  /** A new container that holds these rows. */
  filled(from: number, to: number, deadline: number): unknown {
    const { implementation, replayer } = this.candidate;
    try {
      if (implementation.load) return this.loaded(from, to);
      const container = this.created();
      for (let row = from, stride = 16, before = host.now(); row < to; ) {
        const end = Math.min(to, row + stride);
        replayer.fill(container, this.track, row, end);
        const after = host.now();
        if (after > deadline) throw new Late();
        [row, stride, before] = [end, nextStride(stride, after - before), after];
      }
      return container;
    } catch (error) {
      if (error instanceof Late) throw error;
      throw new Failed(
        failureOf(error, `in create or ${FILLING_OPERATION[this.tape.kind]}, while it was being filled`),
      );
    }
  }

  /** These only call the replay loop a stride at a time, so their own speed is of no account. */
  static readonly OUTER_LOOPS: readonly unknown[] = [Player.prototype.playStrides, Player.prototype.filled, nextStride];

  /** The row up to which the containers are filled, and so the tape can be played. */
  get ready(): number {
    const { isLife, length, segmentEnds } = this.tape;
    return isLife ? length : (segmentEnds[this.containers.length - 1] ?? 0);
  }

  /** Goes back to the start of the tape, with containers as they were then. Only those of the first `rows` are filled. */
  rewind(deadline: number, rows: number = this.tape.length): void {
    const { extraStart, otherCount, isReadOnly } = this.tape;
    this.position = this.checksum = this.segmentEnd = 0;
    this.segment = -1;
    this.container = undefined;
    if (this.tape.hasFreshStrings) renewStrings(this.tape, this.track.keys);
    if (otherCount > 0) this.track.other ??= this.filled(extraStart, extraStart + otherCount, deadline);
    if (!isReadOnly) this.containers = [];
    this.fillTo(rows, deadline);
  }

  /** Lets go of the containers. */
  clear(): void {
    this.containers = [];
    this.container = this.track.other = undefined;
    this.track.handles.fill(undefined);
  }

  /** Fills the containers that the first `rows` run on. */
  fillTo(rows: number, deadline: number): void {
    const { fillBounds, length } = this.tape;
    while (this.ready < Math.min(rows, length)) {
      const segment = this.containers.length;
      this.containers.push(this.filled(fillBounds[segment], fillBounds[segment + 1], deadline));
    }
  }

  /** Runs the rows up to `to`, unchecked. */
  advance(to: number): void {
    const { replayer } = this.candidate;
    while (this.position < to) {
      if (this.position === this.segmentEnd) {
        this.segmentEnd = this.tape.segmentEnds[++this.segment];
        this.container = this.tape.isLife ? this.created() : this.containers[this.segment];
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
    limit: number = this.ready,
  ): number {
    const from = this.position;
    this.checked(() => this.playStrides(softMs, finishMs, deadline, period, limit));
    return this.position - from;
  }

  /** Runs `action`. If the candidate throws or answers wrongly, throws a failure that names the first such operation. */
  checked(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof Late) throw error;
      throw new Failed(this.explain(this.position + MAX_STRIDE) ?? failureOf(error));
    }
    if (!this.candidate.isChecked || this.checksum === this.tape.checksums[this.position]) return;
    const unsteady = `gave a wrong result at size ${this.tape.size}, but not when the same operations ran again`;
    throw new Failed(this.explain(this.position) ?? { cause: 'wrong', message: unsteady });
  }

  private playStrides(softMs: number, finishMs: number, deadline: number, period: number, limit: number): void {
    const from = this.position;
    const start = host.now();
    for (let before = start, stop = limit; this.position < stop; ) {
      this.advance(Math.min(stop, this.position + this.stride));
      const after = host.now();
      const played = this.position - from;
      this.stride = nextStride(this.stride, after - before);
      before = after;
      if (after > deadline && this.position < stop) throw new Late();
      if (after - start > softMs && ((after - start) * (limit - from)) / played > finishMs) {
        stop = Math.min(stop, from + Math.ceil(played / period) * period);
      }
    }
  }

  private explain(to: number): Failure | undefined {
    const spy = new Spy(this.candidate.implementation.operations, this.tape.kind);
    const twin = new Player({ ...this.candidate, replayer: this.candidate.replayerOf(spy.operations) }, this.tape);
    twin.rewind(Infinity, to);
    return explainFault(twin, spy, Math.min(to, this.tape.length));
  }

  private created(): unknown {
    this.track.clock.time = 0;
    const container = this.candidate.implementation.create(this.context);
    if (!this.hasCreated && isThenable(container)) throw new Failed(ASYNC_CREATE);
    this.hasCreated = true;
    return container;
  }

  private loaded(from: number, to: number): unknown {
    const first: unknown[] = [];
    const second: Value[] = [];
    for (let row = from; row < to; row++) {
      const pair = this.candidate.replayer.fillArguments(this.track, row);
      first.push(pair[0]);
      second.push(pair[1]);
    }
    const { container, handles } = this.candidate.implementation.load!(first, second, this.context);
    if (handles && this.tape.slots > 0)
      for (let row = from; row < to; row++) this.track.handles[this.tape.a[row]] = handles[row - from];
    return container;
  }
}
