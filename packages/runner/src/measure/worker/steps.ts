import type { Emit, Jobs } from '../protocol.js';
import { type Contender, Late, now, Player } from './player.js';
import type { StepCounter } from './step-counter.js';

/** Counting stops at whichever comes first. Neither depends on the clock, so the counts repeat exactly. */
const ENOUGH_OPERATIONS = 2048;
const ENOUGH_STEPS = 200_000;
/** A life has to be counted whole, and unoptimised code takes too long over more operations than this. */
const LONGEST_LIFE = 2 ** 18;

export function countSteps(
  contender: Contender,
  counter: StepCounter,
  { tapes, allowanceMs, most }: Jobs['steps'][0],
  emit: Emit,
): void {
  const deadline = now() + allowanceMs;
  try {
    for (const { file, size } of tapes) {
      const player = new Player(contender, file);
      const { period, length } = player.tape;
      if (player.tape.isLife && period > LONGEST_LIFE) return;
      const roundUp = (operations: number): number => Math.min(length, Math.ceil(operations / period) * period);
      player.rewind(deadline);
      counter.take();
      let steps = 0;
      const end = most?.get(size) ?? roundUp(ENOUGH_OPERATIONS);
      for (let to = roundUp(4); player.position < end && steps < ENOUGH_STEPS; ) {
        player.play(Infinity, Infinity, deadline, 1, to);
        steps += counter.take();
        to = roundUp(Math.min(ENOUGH_OPERATIONS, 24 * to));
      }
      emit({ type: 'steps', size, perOp: steps / player.position, operations: player.position });
    }
  } catch (error) {
    if (!(error instanceof Late)) throw error;
  }
}
