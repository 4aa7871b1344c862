import type { Sample, Turn, Unfinished } from '../benchmark.js';
import { Failed } from '../failure.js';
import { Late } from './failure.js';
import { host } from './host.js';
import type { Player } from './player.js';
import { Stopwatch } from './stopwatch.js';

/** Filling a large container costs more than timing it, so a pass that has covered less than this goes on from there. */
const HARDLY_BEGUN = 1 / 8;
/** A sample in which the optimiser took more than this share ran partly on slow code, and is taken again. */
const MAX_COMPILE_SHARE = 0.15;
const MAX_RETAKES = 2;
/** Where the optimiser is hidden, a short sample that ran this much slower than the warm-up is taken again too. */
const SUSPECT = { factor: 1.6, ms: 60 } as const;
/** In operations. */
const LONG_LIFE = 2 ** 14;
/** A container of this size is filled only when its turn comes. */
const LARGE_SIZE = 20_000;
/** How long a small and a large container take to come back into the caches, after other sizes have run. */
const REWARM_MS = { small: 0.5, large: 3 } as const;
/** How far behind the best rival a candidate may stop: with a lower bound for a mix, and with no figure for a life. */
const FAR_BEHIND = { mix: 3, life: 5 } as const;
/** Even so it finishes a pass that fits in this many times the wanted time: a whole one holds its share of resizes. */
const FINISH_FACTOR = 3;

/** The optimiser's own time is kept apart: a real program spends it once, and on another thread. */
interface Total {
  ms: number;
  compileMs: number;
  /** As `ms`, with the rewinding. */
  wallMs: number;
  operations: number;
  retakes: number;
}

const totalOf = (retakes: number): Total => ({ ms: 0, compileMs: 0, wallMs: 0, operations: 0, retakes });

/** One tape on its way through warm-up and timing. */
export class TapeTimer {
  private readonly stopwatch: Stopwatch;
  private total: Total = totalOf(0);
  private turnMs = 0;
  private isWarming = false;
  private msPerOperation = 0;
  private leastWarmNs = Infinity;

  constructor(
    readonly player: Player,
    private deadline: number,
  ) {
    this.stopwatch = new Stopwatch(
      () => this.makeReady(),
      () => this.play(),
    );
    // A young string that names a property is replaced by a pointer to a copy, and every look-up then pays for the hop.
    host.promote();
    this.rewind();
  }

  /** Plays as `slice` does, so that timing meets no code for the first time. Gives what the optimiser took. */
  warm(ms: number, deadline: number): number {
    this.deadline = deadline;
    this.turnMs = ms;
    this.isWarming = true;
    const slice = this.stopwatch.time();
    this.msPerOperation = slice.ms / slice.operations;
    if (slice.ms > ms / 4) this.leastWarmNs = Math.min(this.leastWarmNs, this.msPerOperation * 1e6);
    return slice.compileMs;
  }

  /**
   * Plays one turn, and gives the sample once it is complete. A sample is total time over total operations: a median
   * of turns would hide the rare, costly operation.
   */
  slice(turn: Turn): Sample | Unfinished {
    const { total } = this;
    const { length, isLife, isReadOnly } = this.player.tape;
    const start = host.now();
    this.deadline = start + turn.allowanceMs;
    if (total.operations === 0) this.beginSample();
    this.turnMs = turn.turnMs;
    this.isWarming = false;
    const slice = this.stopwatch.time();
    // Code that is optimised again and again does pay for it, and its sample has to end.
    const compileMs = Math.min(slice.compileMs, 0.99 * slice.ms, turn.allowanceMs / 4 - total.compileMs);
    total.ms += slice.ms - compileMs;
    total.compileMs += compileMs;
    total.operations += slice.operations;
    total.wallMs += host.now() - start - compileMs;
    const ns = (total.ms * 1e6) / total.operations;
    // With phases, cost changes along the tape, so a partly played life says nothing of the whole.
    if (!this.isComplete(turn)) return { nsSoFar: isLife ? null : ns };
    const isSuspect = host.hidesOptimiser && total.ms < SUSPECT.ms && ns > SUSPECT.factor * this.leastWarmNs;
    const isSpoilt =
      (isSuspect || total.compileMs > MAX_COMPILE_SHARE * (total.ms + total.compileMs)) &&
      total.retakes < MAX_RETAKES &&
      total.wallMs + total.compileMs < turn.allowanceMs / 3;
    this.total = totalOf(isSpoilt ? total.retakes + 1 : 0);
    if (isSpoilt) return { nsSoFar: null };
    const coverage = isLife ? 1 : Math.min(1, total.operations / ((1 - HARDLY_BEGUN) * length));
    // A tape that only reads costs the same all along.
    return { ns, coverage, isLowerBound: !isReadOnly && coverage < 0.9 };
  }

  private beginSample(): void {
    const { player } = this;
    const { isLife, isReadOnly, length, size } = player.tape;
    if (player.position >= (isLife ? 1 : HARDLY_BEGUN * length) && !isReadOnly) this.rewind();
    // An array that grew in the warm-up is young again, and splices ten times as fast as it would in a long-lived program.
    else if (!isLife && !isReadOnly) host.promote();
    if (isLife || player.position === 0) return;
    // Brings the container back into the caches, without using up the tape.
    const room = isReadOnly ? Infinity : (HARDLY_BEGUN * length - player.position) * this.msPerOperation;
    this.makeReady();
    player.play(Math.min(size < LARGE_SIZE ? REWARM_MS.small : REWARM_MS.large, room / 2), 0, this.deadline, 1);
  }

  private isComplete({ sampleMs, wholeMs, allowanceMs, bestNs }: Turn): boolean {
    const { ms, wallMs, operations } = this.total;
    const { position, tape } = this.player;
    const msFor = (rows: number): number => (rows * ms) / operations;
    if (position === tape.length)
      return ms + msFor(tape.isReadOnly ? 0 : tape.length / 2) >= sampleMs || wallMs >= 2 * sampleMs;
    if (!tape.isLife) {
      const isFarBehind = msFor(1e6) > FAR_BEHIND.mix * (bestNs ?? Infinity);
      const patienceMs = Math.max(FINISH_FACTOR * sampleMs, isFarBehind ? 0 : wholeMs);
      return ms >= sampleMs && (tape.isReadOnly || msFor(tape.length - position) > patienceMs);
    }
    if (position % tape.period === 0) return ms >= sampleMs;
    const leastNs = (ms * 1e6) / Math.max(operations, tape.period);
    if (ms >= Math.max(sampleMs, wholeMs) && leastNs > FAR_BEHIND.life * (bestNs ?? Infinity))
      throw new Failed({ cause: 'outrun', message: `over ${FAR_BEHIND.life}x slower than the best` });
    if (ms > allowanceMs || (ms > allowanceMs / 4 && msFor(tape.period) > 3 * allowanceMs)) throw new Late();
    return false;
  }

  /** A turn holds whole periods, except of a life so long that it has to be cut: that turn stops at the life's end. */
  private play(): number {
    const { player, turnMs, isWarming, deadline } = this;
    const { isLife, period, length, size } = player.tape;
    const isCut = isLife && period > LONG_LIFE;
    const end = isCut ? Math.min(length, (Math.floor(player.position / period) + 1) * period) : player.ready;
    // A warm-up plays small tapes to their end, so that every path that a workload takes has been seen.
    return player.play(
      turnMs,
      isWarming && size <= 1000 ? 4 * turnMs : 0,
      deadline,
      isCut || isWarming ? 1 : period,
      end,
    );
  }

  private makeReady(): void {
    const { player } = this;
    if (player.position === player.tape.length) this.rewind();
    else if (player.position === player.ready) {
      player.fillTo(player.position + 1, this.deadline);
      host.promote();
    }
  }

  private rewind(): void {
    const { player } = this;
    const { hasFreshStrings, isLife, isReadOnly, size, length } = player.tape;
    const isFirst = player.position === 0;
    player.rewind(this.deadline, size < LARGE_SIZE ? length : 1);
    if (hasFreshStrings || (!isLife && (!isReadOnly || isFirst))) host.promote();
  }
}
