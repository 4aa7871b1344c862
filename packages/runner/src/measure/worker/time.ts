import { setImmediate as nextTask } from 'node:timers/promises';
import type { Emit, Jobs, TapeFile } from '../protocol.js';
import { takeCompileMs } from './compile-log.js';
import { worstPause } from './pause.js';
import { type Contender, Late, now, Player } from './player.js';
import { timeSlice } from './slice.js';

/** How long each tape plays in one lap of the warm-up: enough for V8 to notice any function that matters. */
const LAP_MS = 2;
/** Warm-up ends with a lap in which the optimiser took less than this. */
const SETTLED_MS = 1.5;
/** A pass over a tape is finished if it fits in this many slices: a whole pass holds its fair share of resizes. */
const FINISH_SLICES = 4;
/** Filling a large container costs more than timing it, so a pass that has covered less than this goes on from there. */
const HARDLY_BEGUN = 1 / 8;

/** A tape on its way through warm-up and timing. */
class Trial {
  readonly player: Player;
  private passMs = Infinity;
  private rewindMs = 0;

  constructor(contender: Contender, tape: TapeFile, deadline: number) {
    this.player = new Player(contender, tape.file);
    this.rewind(deadline);
  }

  warm(ms: number, deadline: number): void {
    const { player } = this;
    if (player.position === player.tape.length) this.rewind(deadline);
    const start = now();
    // Small tapes are played to their end, so that every path that a workload takes has been seen.
    const played = player.play(ms, player.tape.size <= 1000 ? 4 * ms : 0, deadline, 1);
    this.passMs = ((now() - start) * player.tape.length) / played;
  }

  /** Makes the tape ready for a timed pass. */
  prepare(deadline: number): void {
    const { position, tape } = this.player;
    if (position > (tape.isLife ? 0 : HARDLY_BEGUN * tape.length)) this.rewind(deadline);
  }

  /** Total time and total operations: a median of batches would hide the rare, costly operation. */
  time(sliceMs: number, deadline: number): Jobs['slice'][1] {
    const { player, passMs, rewindMs } = this;
    const passes = Math.max(1, Math.floor(Math.min(sliceMs / passMs + 0.5, (2 * sliceMs) / (passMs + rewindMs))));
    const start = now();
    const work = {
      prepare: () => this.prepare(deadline),
      run: () => player.play(sliceMs, FINISH_SLICES * sliceMs, deadline),
    };
    const { ms, operations } = timeSlice(work, passes, start + (deadline - start) / 3);
    const { length, isLife, period } = player.tape;
    this.passMs = (ms * length) / operations;
    return { ms, operations, coverage: Math.min(1, operations / (isLife ? period : (1 - HARDLY_BEGUN) * length)) };
  }

  private rewind(deadline: number): void {
    const start = now();
    const { player } = this;
    player.rewind(deadline);
    // Moves the new containers out of the young generation, which would be done while timed otherwise.
    if (!player.tape.isLife && !player.tape.isReadOnly) for (let i = 0; i < 2; i++) globalThis.gc?.({ type: 'minor' });
    this.rewindMs = now() - start;
  }
}

/** Gives null for work that did not fit in its time. */
function unlessLate<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Late) return null;
    throw error;
  }
}

/** The timing jobs of a process: all sizes are warmed before any is timed, so that all run the same compiled code. */
export class Timer {
  private readonly trials: Map<number, Trial> = new Map();

  constructor(private readonly contender: Contender) {}

  /** Fills and plays the tapes until the optimiser has nothing more to do. Gives the sizes that are ready to time. */
  async warm({ tapes, allowanceMs }: Jobs['warm'][0], emit: Emit): Promise<number[]> {
    const start = now();
    const each = async (size: number, work: (deadline: number) => void, deadline: number): Promise<void> => {
      emit({ type: 'started', size });
      // Lets the report out, and ends the job for which V8 keeps the targets of WeakRefs alive.
      await nextTask();
      if (unlessLate(() => work(deadline)) === null) this.trials.delete(size);
    };
    for (const tape of tapes) {
      const begin = (deadline: number): void => {
        const trial = new Trial(this.contender, tape, deadline);
        // Only a taste: code that is optimised before it has seen the larger sizes is thrown away when it does.
        trial.warm(LAP_MS / 8, deadline);
        this.trials.set(tape.size, trial);
      };
      await each(tape.size, begin, start + allowanceMs);
      if (!this.trials.has(tape.size)) break;
    }
    const lapMs = Math.max(LAP_MS, (3 * LAP_MS) / this.trials.size);
    const lastLap = now() + allowanceMs / 3;
    for (let laps = 0; laps < 2 || (takeCompileMs() > SETTLED_MS && now() < lastLap); laps++) {
      takeCompileMs();
      for (const [size, trial] of this.trials)
        await each(size, (deadline) => trial.warm(lapMs, deadline), now() + allowanceMs);
    }
    for (const [size, trial] of this.trials)
      await each(size, (deadline) => trial.prepare(deadline), now() + allowanceMs);
    return [...this.trials.keys()];
  }

  slice({ size, sliceMs, allowanceMs }: Jobs['slice'][0]): Jobs['slice'][1] {
    return unlessLate(() => this.trials.get(size)!.time(sliceMs, now() + allowanceMs));
  }

  pause({ size, allowanceMs }: Jobs['pause'][0]): Jobs['pause'][1] {
    return unlessLate(() => worstPause(this.trials.get(size)!.player, allowanceMs / 12, now() + allowanceMs));
  }
}
