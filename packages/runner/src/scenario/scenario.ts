import type { ComplexityClass, Objective } from '../base/vocabulary.js';
import type { Workload } from '../kinds/workload.js';

export interface Expectation {
  readonly candidate: string | null;
  readonly complexity: ComplexityClass | null;
}

/** A validated workload description, with every default filled in. */
export interface Scenario extends Workload {
  readonly description: string | null;
  /** Ascending and distinct. One of them is `target`. */
  readonly sizes: readonly number[];
  readonly target: number;
  readonly objective: Objective;
  /** A candidate's id as typed. It is matched once the user's own candidates are known. */
  readonly current: string | null;
  /** Absolute paths of the user's own candidate modules. */
  readonly candidates: readonly string[];
  readonly expect: Expectation | null;
  /** The scenario's own regression threshold, as a fraction: 0.1 for 10%. */
  readonly threshold: number | null;
  /** Where fields were written, such as `queue.yaml:7`, for the errors that later stages find. */
  readonly places: { readonly current: string; readonly expect: string; readonly candidates: string };
  /** Things that the user should know, such as a size that was cut. */
  readonly warnings: readonly string[];
}
