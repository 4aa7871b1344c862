import { setImmediate as nextTask } from 'node:timers/promises';
import type { Emit, Jobs } from '../protocol.js';
import { takeCompileMs } from './compile-log.js';
import { worstPause } from './pause.js';
import { type Contender, Late, now } from './player.js';
import { Trial } from './trial.js';

/** How long each tape plays in one lap of the warm-up: enough for V8 to notice any function that matters. */
const LAP_MS = 2;
/** Warm-up ends with a lap in which the optimiser took less than this. */
const SETTLED_MS = 1.5;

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
    return [...this.trials.keys()];
  }

  slice({ size, sliceMs, wantedMs, allowanceMs }: Jobs['slice'][0]): Jobs['slice'][1] {
    return unlessLate(() => this.trials.get(size)!.slice(sliceMs, wantedMs, allowanceMs));
  }

  clear(): void {
    this.trials.clear();
  }

  pause({ size, allowanceMs }: Jobs['pause'][0]): Jobs['pause'][1] {
    return unlessLate(() => worstPause(this.trials.get(size)!.player, allowanceMs / 12, now() + allowanceMs));
  }
}
