// Measures the cures of an idiom against it, in a scenario of the size that was seen.
import type { Finding } from '../../documents/recording.js';
import { candidateBenchmark } from '../../engine/benchmarks.js';
import { findCandidates } from '../../engine/candidates.js';
import { failureText } from '../../engine/failure.js';
import { Workspace } from '../../engine/workspace.js';
import { timesQuestion } from '../../questions/times.js';
import { paceFor } from '../../questions/winner.js';
import { loadScenarios } from '../../scenario/index.js';
import { candidatesOf, type ScenarioPlan, writeScenario } from '../../watch/scenario-files.js';
import { type Cured, findingFrom, type Run } from './finding.js';

export interface Bench extends Run {
  /** Where the scenarios are written. */
  readonly folder: string;
  readonly signal?: AbortSignal;
}

const BUDGET_MS = 5000;
const ALLOWANCE_MS = 1000;
const SAMPLE_MS = 30;
const ROUNDS = 3;

/** Null when no cure pays. */
export function measureCures(group: Cured, plan: ScenarioPlan, bench: Bench): Promise<Finding | null> {
  const { folder: cwd, signal } = bench;
  const scenarios = loadScenarios([writeScenario(cwd, plan)], {}, cwd);
  return Workspace.use({ seed: 1, signal }, async (workspace) => {
    const choice = { cwd, candidates: [], only: candidatesOf(plan.idiom), loadMs: BUDGET_MS, warn: () => {} };
    const [set] = await findCandidates(scenarios, workspace, choice);
    const benchmarks = set.runnable.map(({ info }) => candidateBenchmark(workspace, set, info));
    const pace = paceFor(plan.size, SAMPLE_MS, ALLOWANCE_MS / 4);
    const question = timesQuestion(benchmarks, [plan.size], ROUNDS, {
      metrics: ['time'],
      allowanceMs: ALLOWANCE_MS,
      pace: () => pace,
    });
    const seen = await workspace.measure(question, BUDGET_MS);
    const all = benchmarks.map((benchmark) => seen.of(benchmark));
    const sound = all.filter(({ failure }) => failure === null);
    const finding = findingFrom(
      group,
      new Map(sound.map((each) => [each.benchmark.id, each.costs()[0]?.samples ?? []])),
      bench,
    );
    if (finding?.measured !== null) return finding;
    const reasons = all.flatMap(({ benchmark, failure, limits }) => {
      const problem = failure ?? limits.time;
      return problem ? `${benchmark.id}: ${failureText(problem)}` : [];
    });
    throw new Error(reasons[0] ?? 'the machine was too busy.');
  });
}
