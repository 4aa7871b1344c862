import type { Emit, Jobs } from '../protocol.js';
import { cycleEndOf, DEAR_STEPS, ENOUGH_OPERATIONS } from './cycle.js';
import { type Contender, Late, now, Player } from './player.js';
import type { StepCounter } from './step-counter.js';

/** Counting stops here, or at `ENOUGH_OPERATIONS`. Neither depends on the clock, so the counts repeat exactly. */
const ENOUGH_STEPS = 200_000;
/** The most steps to spend on spreading a resize over its cycle. */
const CYCLE_STEPS = 6_000_000;
/** A life has to be counted whole, and unoptimised code takes too long over more operations than this. */
const LONGEST_LIFE = 2 ** 18;

/** Plays whole periods from the start of the tape, up to `most` operations if given, and gives their steps. */
function stepsOf(player: Player, counter: StepCounter, deadline: number, most: number | undefined): number {
  const { period, length, isLife } = player.tape;
  const roundUp = (operations: number): number => Math.min(length, Math.ceil(operations / period) * period);
  const rates: number[] = [];
  let steps = 0;
  const countTo = (to: number): void => {
    const played = player.play(Infinity, Infinity, deadline, 1, roundUp(to));
    const taken = counter.take();
    if (played > 0) rates.push(taken / played);
    steps += taken;
  };
  player.rewind(deadline);
  counter.take();
  if (most !== undefined) {
    countTo(most);
    return steps;
  }
  do countTo(Math.min(ENOUGH_OPERATIONS, Math.max(4, 24 * player.position)));
  while (player.position < roundUp(ENOUGH_OPERATIONS) && steps < ENOUGH_STEPS);
  if (isLife) return steps;
  if (rates.length === 1) countTo(player.position + 4);
  // A resize among so few operations would make each of them look O(n), so it gets the rest of its cycle.
  const calm = Math.max(1, Math.min(...rates.slice(1)));
  if (calm < DEAR_STEPS && steps / player.position > 1.25 * calm + 0.5) {
    countTo(Math.min(cycleEndOf(player.tape), player.position + CYCLE_STEPS / calm));
  }
  return steps;
}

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
      if (player.tape.isLife && player.tape.period > LONGEST_LIFE) return;
      const steps = stepsOf(player, counter, deadline, most?.get(size));
      emit({ type: 'steps', size, perOp: steps / player.position, operations: player.position });
    }
  } catch (error) {
    if (!(error instanceof Late)) throw error;
  }
}
