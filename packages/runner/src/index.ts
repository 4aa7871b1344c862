// The public API. A user's candidate may import it in a timed process, so the heavy parts load on demand.
import type { ValueType } from './base/vocabulary.js';
import type { Candidate } from './candidates/candidate.js';
import type { Subject } from './candidates/subject.js';
import type { RunOptions } from './commands/options.js';
import type { RunReport } from './documents/run.js';
import type { ScenarioInput } from './scenario/input.js';

export { InputError } from './base/errors.js';
export type { Estimate } from './base/estimate.js';
export type { RuntimeInfo } from './base/runtimes.js';
export type { ComplexityClass, ValueType } from './base/vocabulary.js';
export type { Candidate } from './candidates/candidate.js';
export type { Subject } from './candidates/subject.js';
export type { Progress, RunOptions } from './commands/options.js';
export type { BenchmarkResult, BenchReport } from './documents/bench.js';
export type { Change, ComparisonReport } from './documents/comparison.js';
export type { ComplexityReport, SubjectPoint, SubjectResult } from './documents/complexity.js';
export type { Fix, FixReport } from './documents/fix.js';
export type { Complexity, Environment } from './documents/parts.js';
export type { Finding, Hotspot, RecordingReport, Suspect, Unbounded } from './documents/recording.js';
export type {
  CandidateResult,
  Measurement,
  Portable,
  Recommendation,
  RunReport,
  ScenarioResult,
  SizeRange,
} from './documents/run.js';
export type { CandidateContext } from './kinds/operations.js';
export type { ValueRecord } from './kinds/tape/values.js';
export type { ScenarioInput } from './scenario/input.js';
export type { Cliff } from './stats/cliffs.js';

/**
 * Measures a scenario and gives the report that `--format json` prints. A scenario is an object, a file, a folder or
 * a built-in's name, or a list of these. Prints nothing and saves nothing; bad input rejects with an `InputError`.
 */
export async function run(
  scenario: string | ScenarioInput | readonly (string | ScenarioInput)[],
  options: RunOptions = {},
): Promise<RunReport> {
  const { loadScenarios, scenarioFromObject } = await import('./scenario/index.js');
  const { runScenarios } = await import('./commands/run/run.js');
  const { cwd = process.cwd() } = options;
  const scenarios = [scenario]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? loadScenarios([each], {}, cwd) : scenarioFromObject(each, cwd)));
  return runScenarios(scenarios, options);
}

/** Gives a candidate its types, and does nothing else. */
export function defineCandidate<C, K = unknown, T extends ValueType = 'int'>(
  candidate: Candidate<C, K, T>,
): Candidate<C, K, T> {
  return candidate;
}

/** Gives a subject of `complexity` its types, and does nothing else. */
export function defineSubject<Input>(subject: Subject<Input>): Subject<Input> {
  return subject;
}
