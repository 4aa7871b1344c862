import type { Case } from './part.js';
import type { SavedRuns } from './saved-runs.js';

export interface Schedule {
  readonly command: string;
  /** The runs of each case, in place of its own number. */
  readonly repeats?: number;
  /** No run begins once this is true. */
  isOver(): boolean;
  onRun(name: string, run: number): void;
}

/**
 * Makes the runs that `saved` lacks, and says whether that is all of them. The case with the fewest runs goes next, so
 * that a short slice covers many cases, and a slow minute of the machine does not fall on one.
 */
export async function makeMissingRuns(
  cases: readonly Case<unknown>[],
  saved: SavedRuns,
  { command, repeats, isOver, onRun }: Schedule,
): Promise<boolean> {
  for (;;) {
    const [next] = cases
      .map((each) => ({ each, results: saved.of(each.name).map(({ result }) => result) }))
      .filter(({ each, results }) => results.length < (repeats ?? each.runs) && !each.isDone?.(results))
      .sort((a, b) => a.results.length - b.results.length);
    if (next === undefined || isOver()) return next === undefined;
    const run = next.results.length + 1;
    onRun(next.each.name, run);
    saved.add(next.each.name, command, await next.each.measure(run));
  }
}
