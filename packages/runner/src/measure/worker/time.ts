import { setImmediate as nextTask } from 'node:timers/promises';
import { Bench } from 'tinybench';
import type { Emit, Jobs, TimedTape } from '../protocol.js';
import { worstPause } from './pause.js';
import { type Contender, Late, now, Player } from './player.js';

/** Long enough for V8 to optimise the replay and the candidate: see TIME_FLAGS. */
const WARM_MS = 12;
const WARM_OPERATIONS = 100_000;
/** A pass over a tape is finished if it fits in this many slices: a whole pass holds its fair share of resizes. */
const FINISH_SLICES = 3;

interface Warmed {
  readonly tape: TimedTape;
  readonly player: Player;
  readonly passMs: number;
  readonly rewindMs: number;
}

/** Rewinds, and moves the new containers out of the young generation, which would be done while timed otherwise. */
export function rewindAndSettle(player: Player, deadline: number): void {
  player.rewind(deadline);
  if (player.tape.isLife || player.tape.isReadOnly) return;
  for (let i = 0; i < 2; i++) globalThis.gc?.({ type: 'minor' });
}

function warm(contender: Contender, tape: TimedTape, isFirst: boolean, deadline: number): Warmed {
  const player = new Player(contender, tape.file);
  for (let operations = 0, playedMs = 0; ; ) {
    const start = now();
    player.rewind(deadline);
    const filled = now();
    const played = isFirst ? player.play(4 * WARM_MS, 0, deadline, 1) : player.play(1.5, tape.sliceMs / 3, deadline, 1);
    const ms = now() - filled;
    operations += played;
    playedMs += ms;
    if (!isFirst || playedMs > 4 * WARM_MS || (playedMs > WARM_MS && operations > WARM_OPERATIONS)) {
      return { tape, player, passMs: (ms * player.tape.length) / played, rewindMs: filled - start };
    }
  }
}

/** Total time over total operations: a median of batches would hide the rare, costly operation. */
function time({ tape, player, passMs, rewindMs }: Warmed, deadline: number): { nsPerOp: number; coverage: number } {
  const { length, isLife } = player.tape;
  const { sliceMs } = tape;
  const passes = Math.max(1, Math.floor(Math.min(sliceMs / passMs + 0.5, (2 * sliceMs) / (passMs + rewindMs))));
  let operations = 0;
  const bench = new Bench({ time: 0, iterations: passes, warmup: false, throws: true, now });
  bench.add(
    'replay',
    () => {
      operations += player.play(sliceMs, FINISH_SLICES * sliceMs, deadline);
    },
    {
      async: false,
      // Filling a large container costs more than timing it, so a pass that has hardly begun goes on from there.
      beforeEach: () => {
        if (isLife || player.position > length / 8) rewindAndSettle(player, deadline);
      },
    },
  );
  const { result } = bench.runSync()[0];
  if (result.state !== 'completed') throw new Error(`timing ended as ${result.state}`);
  return { nsPerOp: (result.totalTime * 1e6) / operations, coverage: Math.min(1, operations / (length * (7 / 8))) };
}

/** Runs `action` for one size. Gives false, and reports it, when that size does not fit in the time. */
async function attempt(size: number, emit: Emit, action: () => void): Promise<boolean> {
  emit({ type: 'started', size });
  // Lets the report out, and ends the job for which V8 keeps the targets of WeakRefs alive.
  await nextTask();
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof Late)) throw error;
    emit({ type: 'late', size });
    return false;
  }
}

/** One sample for each tape. All are warmed before any is timed, so that all are timed on the same compiled code. */
export async function timeTapes(
  contender: Contender,
  { tapes, allowanceMs, pauses }: Jobs['time'][0],
  emit: Emit,
): Promise<void> {
  const start = now();
  const warmed: Warmed[] = [];
  for (const tape of tapes) {
    const deadline = start + 0.7 * allowanceMs;
    if (!(await attempt(tape.size, emit, () => warmed.push(warm(contender, tape, warmed.length === 0, deadline)))))
      break;
  }
  // Taken off the list as they are timed, so that their containers can be collected.
  for (let next = warmed.shift(); next; next = warmed.shift()) {
    const trial = next;
    const { size, sliceMs } = trial.tape;
    if (sliceMs === 0) continue;
    const deadline = (): number => Math.max(start + allowanceMs, now() + allowanceMs / 3);
    const fits = await attempt(size, emit, () => {
      emit({ type: 'time', size, ...time(trial, deadline()) });
      if (pauses) emit({ type: 'pause', size, ...worstPause(trial.player, allowanceMs / 12, deadline()) });
    });
    if (!fits) break;
  }
}
