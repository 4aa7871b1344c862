import type { Question, Round } from './benchmark.js';
import { RoundRunner, workOf } from './round.js';
import type { Runtime } from './runtime.js';
import { Samples } from './samples.js';

export interface MeasureOptions {
  readonly runtime: Runtime;
  readonly budgetMs: number;
  readonly signal?: AbortSignal;
  readonly now?: () => number;
}

/** Whether a round has work in it, and should end within the budget. Counting looks at the clock as it goes. */
function isDue(round: Round, seen: Samples): boolean {
  const work = workOf(round, seen);
  if (work.length === 0) return false;
  const ms = round.metrics.includes('time')
    ? work.reduce((sum, { results, sizes }) => sum + results.msFor(sizes), 0)
    : 0;
  return round.required || ms < seen.leftMs;
}

/** Runs the most urgent round that fits in the budget, and asks again, until there is none. */
export async function measure(question: Question, options: MeasureOptions): Promise<Samples> {
  const { runtime, budgetMs, signal, now = () => performance.now() } = options;
  const deadline = now() + budgetMs;
  const seen = new Samples();
  for (let number = 0; ; number++) {
    signal?.throwIfAborted();
    seen.leftMs = deadline - now();
    const round = question(seen).find((each) => isDue(each, seen));
    if (round === undefined) return seen;
    await new RoundRunner(round, number, { runtime, now, deadline }).run(workOf(round, seen));
  }
}
