// Measures a candidate on a scenario's tapes.
import type { Input, Jobs } from '../protocol.js';
import { Late } from './failure.js';
import { BLIND_WARM_MS, host } from './host.js';
import { weigh } from './memory.js';
import { worstPause } from './pause.js';
import { type CandidateSetup, type LoadedCandidate, loadCandidate, Player } from './player.js';
import { countSteps } from './steps.js';
import type { TapeTimer } from './tape-timer.js';
import type { CreateTask, Report, Task } from './task.js';

/** How long each tape plays in one lap of the warm-up: enough for the optimiser to notice any function that matters. */
const LAP_MS = 2;
/** Warm-up ends with a lap in which the optimiser took less than this. */
const SETTLED_MS = 1.5;

export interface TapeSetup extends CandidateSetup {
  /** Whether containers are used before they are weighed. */
  readonly weighsAfterUse: boolean;
}

/** All sizes are warmed before any is timed, so that all run the same compiled code. */
class TimingTask implements Task {
  private readonly timers: Map<number, TapeTimer> = new Map();

  constructor(
    private readonly candidate: LoadedCandidate,
    private readonly weighsAfterUse: boolean,
    private readonly Timer: typeof TapeTimer,
  ) {}

  async warm({ inputs, allowanceMs }: Jobs['warm'][0], report: Report): Promise<number[]> {
    const start = host.now();
    const each = async (size: number, work: () => unknown): Promise<void> => {
      report(size);
      // Lets the report out, and ends the job for which V8 keeps the targets of WeakRefs alive.
      await host.nextTask();
      try {
        work();
      } catch (error) {
        if (!(error instanceof Late)) throw error;
        this.timers.delete(size);
      }
    };
    for (const input of inputs) {
      await each(input.size, () => this.timerOf(input, start + allowanceMs));
      if (!this.timers.has(input.size)) break;
    }
    const lapMs = Math.max(LAP_MS, (3 * LAP_MS) / this.timers.size);
    const lastLap = host.now() + allowanceMs / 3;
    // Laps are counted, and not time, which the optimiser itself may use up.
    const leastLaps = host.hidesOptimiser ? BLIND_WARM_MS / (lapMs * this.timers.size) : 0;
    const isCold = (laps: number, compileMs: number): boolean => compileMs > SETTLED_MS || laps < leastLaps;
    for (let laps = 0, compileMs = 0; laps < 2 || (isCold(laps, compileMs) && host.now() < lastLap); laps++) {
      compileMs = 0;
      for (const [size, timer] of this.timers) {
        await each(size, () => {
          compileMs += timer.warm(lapMs, host.now() + allowanceMs);
        });
      }
    }
    return [...this.timers.keys()];
  }

  slice({ input, turn }: Jobs['slice'][0]): Jobs['slice'][1] {
    return this.timerOf(input, host.now() + turn.allowanceMs).slice(turn);
  }

  pause({ input, allowanceMs }: Jobs['pause'][0]): Jobs['pause'][1] {
    return worstPause(this.timers.get(input.size)!.player, allowanceMs / 12, host.now() + allowanceMs);
  }

  weigh({ inputs, allowanceMs }: Jobs['weigh'][0]): Promise<number[]> {
    const players = inputs.map(({ size }) => this.timers.get(size)!.player);
    // Their containers would only slow the collections down.
    for (const { player } of this.timers.values()) player.clear();
    return weigh(
      this.candidate,
      players,
      this.weighsAfterUse,
      host.now() + (this.weighsAfterUse ? 2 : 1) * allowanceMs,
    );
  }

  private timerOf({ size, tape }: Input, deadline: number): TapeTimer {
    if (!this.timers.has(size)) {
      const timer = new this.Timer(new Player(this.candidate, host.readTape(tape!)), deadline);
      // Only a taste: code that is optimised before it has seen the larger sizes is thrown away when it does.
      timer.warm(LAP_MS / 8, deadline);
      this.timers.set(size, timer);
    }
    return this.timers.get(size)!;
  }
}

export const createTask: CreateTask<TapeSetup> = async (setup, counter) => {
  const candidate = await loadCandidate(setup);
  if (counter === undefined) {
    for (const method of Player.OUTER_LOOPS) host.neverOptimise(method);
    // A worker that counts does without tinybench.
    return new TimingTask(candidate, setup.weighsAfterUse, (await import('./tape-timer.js')).TapeTimer);
  }
  return {
    count: ({ input, request }) => {
      const deadline = host.now() + request.allowanceMs;
      return countSteps(new Player(candidate, host.readTape(input.tape!)), counter, deadline, request.operations);
    },
  };
};
