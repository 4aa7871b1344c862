// What a part of the calibration provides. Flags, slices, saved results and the page are the same for all parts.
import type { Figures } from './figures.js';

export interface Case<Result> {
  /** The key of its saved results, and what `--only` matches. A name such as `busy/sort` belongs to the group `busy`. */
  readonly name: string;
  /** How many runs it gets without `--repeats`. */
  readonly runs: number;
  /** Whether more runs would add nothing to these. */
  isDone?(results: readonly Result[]): boolean;
  /** Makes one run, numbered from 1, in well under a minute. The result is saved as JSON. */
  measure(run: number): Promise<Result> | Result;
}

/** A case that has been run at least once. */
export interface Measured<Result> {
  readonly name: string;
  readonly results: readonly Result[];
}

export interface Part<Result = unknown> {
  /** The question that it answers, for `--help`. */
  readonly question: string;
  cases(): Promise<Case<Result>[]> | Case<Result>[];
  /** Turns results into figures, and measures nothing. Any case may be missing, or have only some of its runs. */
  report(measured: readonly Measured<Result>[], figures: Figures): void;
}

/** The cases of one group, named without it. Its results may be of a narrower type than the part's. */
export function group<Result>(measured: readonly Measured<unknown>[], name: string): Measured<Result>[] {
  return measured
    .filter((each) => each.name.startsWith(`${name}/`))
    .map((each) => ({ name: each.name.slice(name.length + 1), results: each.results as readonly Result[] }));
}

/** Every run of these cases, each with its case's name. */
export function runsOf<Result>(measured: readonly Measured<Result>[]): (Result & { name: string })[] {
  return measured.flatMap(({ name, results }) => results.map((result) => ({ ...result, name })));
}
