import type { Count } from '../benchmark.js';
import { cycleEndOf, DEAR_STEPS, ENOUGH_OPERATIONS } from './cycle.js';
import { Late } from './failure.js';
import type { StepCounter } from './host.js';
import type { Player } from './player.js';

/** Counting stops here, or at `ENOUGH_OPERATIONS`. Neither depends on the clock, so the counts repeat exactly. */
const ENOUGH_STEPS = 200_000;
/** The most steps to spend on spreading a resize over its cycle. */
const CYCLE_STEPS = 6_000_000;
/** A life has to be counted whole, and unoptimised code takes too long over more operations than this. */
const LONGEST_LIFE = 2 ** 18;

/** From this size on, optimising the code that fills a container pays. */
const LONG_FILL = 30_000;

/** Plays whole periods from the start of the tape, up to `most` operations if given, and gives their steps. */
function stepsOf(player: Player, counter: StepCounter, deadline: number, most: number | undefined): number {
  const { period, length, isLife } = player.tape;
  const roundUp = (operations: number): number => Math.min(length, Math.ceil(operations / period) * period);
  const rates: number[] = [];
  let steps = 0;
  const fill = (work: () => void): void => {
    if (player.tape.size >= LONG_FILL) counter.skip(work);
    else work();
    counter.take();
  };
  const countTo = (to: number): void => {
    if (player.ready < roundUp(to)) fill(() => player.fillTo(roundUp(to), deadline));
    const played = player.play(Infinity, Infinity, deadline, 1, roundUp(to));
    const taken = counter.take();
    if (played > 0) rates.push(taken / played);
    steps += taken;
  };
  fill(() => player.rewind(deadline, 1));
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
  player: Player,
  counter: StepCounter,
  deadline: number,
  operations: number | undefined,
): Count {
  if (player.tape.isLife && player.tape.period > LONGEST_LIFE) throw new Late();
  const steps = stepsOf(player, counter, deadline, operations);
  return { steps: steps / player.position, operations: player.position };
}
