// The public API. A user's candidate may import it in a timed process, so the heavy parts load on demand.
import type { Candidate } from './model/candidate.js';
import type { RunReport } from './model/report.js';
import type { Subject } from './model/subject.js';
import type { RunOptions } from './pipeline/options.js';
import type { ScenarioInput } from './scenario/input.js';

export type { Candidate, CandidateContext } from './model/candidate.js';
export type { Change, ComparisonReport } from './model/comparison-report.js';
export type { ComplexityReport, SubjectPoint, SubjectResult } from './model/complexity-report.js';
export { InputError } from './model/errors.js';
export type { Finding, Hotspot, RecordingReport } from './model/recording-report.js';
export type {
  CandidateResult,
  Cliff,
  Complexity,
  Environment,
  Estimate,
  Measurement,
  Recommendation,
  RunReport,
  ScenarioResult,
  SizeRange,
} from './model/report.js';
export type { Subject } from './model/subject.js';
export type { ComplexityClass } from './model/vocabulary.js';
export type { Progress, RunOptions } from './pipeline/options.js';
export type { ScenarioInput } from './scenario/input.js';

/**
 * Measures a scenario and gives the report that `--format json` prints. A scenario is an object, a file, a folder or
 * a built-in's name, or a list of these. Prints nothing and saves nothing; bad input rejects with an `InputError`.
 */
export async function run(
  scenario: string | ScenarioInput | readonly (string | ScenarioInput)[],
  options: RunOptions = {},
): Promise<RunReport> {
  const { loadScenarios, scenarioFromObject } = await import('./scenario/index.js');
  const { runScenarios } = await import('./pipeline/run.js');
  const { cwd = process.cwd() } = options;
  const scenarios = [scenario]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? loadScenarios([each], {}, cwd) : scenarioFromObject(each, cwd)));
  return runScenarios(scenarios, options);
}

/** Gives a candidate its types, and does nothing else. */
export function defineCandidate<C, K = unknown>(candidate: Candidate<C, K>): Candidate<C, K> {
  return candidate;
}

/** Gives a subject of `complexity` its types, and does nothing else. */
export function defineSubject<Input>(subject: Subject<Input>): Subject<Input> {
  return subject;
}
