import type { Sample, TapeFile, Unfinished } from '../protocol.js';
import { type Contender, Late, now, Player } from './player.js';
import { Stopwatch } from './slice.js';

/** A pass is finished if the rest of it fits in this many times the wanted time, or that of a fill: a whole one holds its share of resizes. */
const FINISH_FACTOR = 3;
/** Filling a large container costs more than timing it, so a pass that has covered less than this goes on from there. */
const HARDLY_BEGUN = 1 / 8;
/** A sample in which the optimiser took more than this share ran partly on slow code, and is taken again. */
const MAX_COMPILE_SHARE = 0.15;
const MAX_RETAKES = 2;
/** In operations. */
const LONG_LIFE = 2 ** 14;
/** A container of this size leaves the caches while others run, which matters unless an operation takes this long. */
const COLD = { size: 20_000, slowMs: 0.002, warmMs: 8 } as const;

/** The optimiser's own time is kept apart: a real program spends it once, and on another thread. */
interface Tally {
  ms: number;
  compileMs: number;
  /** As `ms`, with the rewinding. */
  wallMs: number;
  operations: number;
  retakes: number;
}

const tallyOf = (retakes: number): Tally => ({ ms: 0, compileMs: 0, wallMs: 0, operations: 0, retakes });

/** Moves what was just made out of the young generation, which would be done while timed otherwise. */
function promote(): void {
  for (let i = 0; i < 2; i++) globalThis.gc?.({ type: 'minor' });
}

/** One tape on its way through warm-up and timing. */
export class Trial {
  readonly player: Player;
  private readonly stopwatch: Stopwatch;
  private tally: Tally = tallyOf(0);
  private sliceMs = 0;
  private msPerOperation = 0;
  private rewindMs = 0;
  private deadline: number;

  constructor(contender: Contender, file: TapeFile, deadline: number) {
    this.player = new Player(contender, file.file);
    this.deadline = deadline;
    this.stopwatch = new Stopwatch(
      () => this.rewindFrom(this.player.tape.length),
      () => this.playSlice(),
    );
    // A young string that names a property is replaced by a pointer to a copy, and every look-up then pays for the hop.
    promote();
    this.rewindFrom(0);
  }

  warm(ms: number, deadline: number): void {
    const { player } = this;
    this.deadline = deadline;
    this.rewindFrom(player.tape.length);
    // Small tapes are played to their end, so that every path that a workload takes has been seen.
    const start = now();
    const played = player.play(ms, player.tape.size <= 1000 ? 4 * ms : 0, deadline, 1);
    this.msPerOperation = (now() - start) / played;
  }

  /**
   * Plays one slice of a sample of about `wantedMs`, and gives the sample once it is complete. A sample is total time
   * over total operations: a median of slices would hide the rare, costly operation.
   */
  slice(sliceMs: number, wantedMs: number, allowanceMs: number): Sample | Unfinished {
    const { tally } = this;
    const start = now();
    this.sliceMs = sliceMs;
    this.deadline = start + allowanceMs;
    if (tally.operations === 0) this.prepare();
    const slice = this.stopwatch.time();
    // Code that is optimised again and again does pay for it, and its sample has to end.
    const compileMs = Math.min(slice.compileMs, 0.99 * slice.ms, allowanceMs / 4 - tally.compileMs);
    tally.ms += slice.ms - compileMs;
    tally.compileMs += compileMs;
    tally.operations += slice.operations;
    tally.wallMs += now() - start - compileMs;
    const unfinished = {
      leastNsPerOp: this.player.tape.isLife
        ? (tally.ms * 1e6) / Math.max(tally.operations, this.player.tape.period)
        : 0,
    };
    if (!this.isComplete(wantedMs, allowanceMs)) return unfinished;
    const isSpoilt =
      tally.compileMs > MAX_COMPILE_SHARE * (tally.ms + tally.compileMs) &&
      tally.retakes < MAX_RETAKES &&
      tally.wallMs + tally.compileMs < allowanceMs / 3;
    this.tally = tallyOf(isSpoilt ? tally.retakes + 1 : 0);
    if (isSpoilt) return { leastNsPerOp: 0 };
    const { length, isLife } = this.player.tape;
    return {
      nsPerOp: (tally.ms * 1e6) / tally.operations,
      coverage: isLife ? 1 : Math.min(1, tally.operations / ((1 - HARDLY_BEGUN) * length)),
    };
  }

  /** Makes the tape ready for a new sample, with a large container back in the caches. */
  private prepare(): void {
    const { isLife, isReadOnly, length, size } = this.player.tape;
    // An array that grew in the warm-up is young again, and splices ten times as fast as it would in a long-lived program.
    if (!isLife && !isReadOnly) promote();
    if (size < COLD.size || this.msPerOperation > COLD.slowMs || isLife)
      this.rewindFrom(isLife ? 1 : HARDLY_BEGUN * length);
    else if (isReadOnly) this.warm(COLD.warmMs, this.deadline);
    else this.rewindFrom(0);
  }

  private isComplete(wantedMs: number, allowanceMs: number): boolean {
    const { ms, wallMs, operations } = this.tally;
    const { position, tape } = this.player;
    const msFor = (rows: number): number => (rows * ms) / operations;
    if (position === tape.length)
      return ms + msFor(tape.isReadOnly ? 0 : tape.length / 2) >= wantedMs || wallMs >= 2 * wantedMs;
    if (!tape.isLife)
      return (
        ms >= wantedMs &&
        (tape.isReadOnly || msFor(tape.length - position) > FINISH_FACTOR * Math.max(wantedMs, this.rewindMs))
      );
    // A part of a life says nothing about the whole.
    if (position % tape.period === 0) return ms >= wantedMs;
    if (ms > allowanceMs || (ms > allowanceMs / 4 && msFor(tape.period) > 3 * allowanceMs)) throw new Late();
    return false;
  }

  /** A slice holds whole periods, except of a life so long that it has to be cut: that slice stops at the life's end. */
  private playSlice(): number {
    const { player, sliceMs, deadline } = this;
    const { isLife, period, length } = player.tape;
    if (!isLife || period <= LONG_LIFE) return player.play(sliceMs, 0, deadline);
    return player.play(sliceMs, 0, deadline, 1, Math.min(length, (Math.floor(player.position / period) + 1) * period));
  }

  /** Rewinds if the tape has been played this far. */
  private rewindFrom(position: number): void {
    const { player } = this;
    if (player.position < position) return;
    const start = now();
    player.rewind(this.deadline);
    this.rewindMs = now() - start;
    const { hasFreshStrings, isLife, isReadOnly } = player.tape;
    if (hasFreshStrings || (!isLife && (!isReadOnly || position === 0))) promote();
  }
}
