import { createHash } from 'node:crypto';
import type { ScenarioResult } from '../../documents/run.js';
import { candidateBenchmark } from '../../engine/benchmarks.js';
import { type CandidateSet, placeholderInfo, reportedText } from '../../engine/candidates.js';
import type { TapeFile } from '../../engine/tapes.js';
import type { Workspace } from '../../engine/workspace.js';
import { recommend } from '../../questions/advice.js';
import { judgeExpectation } from '../../questions/expectation.js';
import { raceOf, type WinnerSetup, winnerQuestion } from '../../questions/winner.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { Settings } from '../settings.js';
import { resultOf } from './results.js';

const UNCHECKED =
  'No operation of this workload gives a result, so your candidates could not be checked: add a look-up to it.';
const UNFAIR =
  'No advice is given unless the builtins were measured, and the budget was too short for them: raise --budget.';

/** Starts the writing, which goes on while the first workers load. */
export function writeTapes(scenario: Scenario, { tapes }: Workspace, budgetMs: number): Promise<TapeFile | null>[] {
  return scenario.sizes.map((size) => tapes.get(scenario, size, Math.max(5000, budgetMs / 2)));
}

/** Measures one scenario within its budget, and gives the advice. */
export async function measureScenario(
  set: CandidateSet,
  workspace: Workspace,
  settings: Settings,
): Promise<ScenarioResult> {
  const { scenario, purpose, entries, runnable, current, expect } = set;
  const { budgetMs, maxRounds, warn } = settings;
  const { name, description, kind, keys, objective, sizes, target, threshold } = scenario;
  const startedAt = performance.now();
  const setup: WinnerSetup = {
    candidates: runnable.map(({ info, exclusion }) => candidateBenchmark(workspace, set, info, exclusion)),
    harness: candidateBenchmark(workspace, set, placeholderInfo('harness', purpose, { source: 'harness' })),
    ...{ sizes, target, objective, current, maxRounds, budgetMs },
  };
  const unweighed = objective === 'memory' ? workspace.runtime.lacks.bytes : undefined;
  const writing = runnable.length > 0 ? writeTapes(scenario, workspace, budgetMs) : [];
  const seen = await workspace.measure(runnable.length > 0 ? winnerQuestion(setup) : () => [], budgetMs);
  const tapes = await Promise.all(writing);
  await workspace.tapes.clear();
  const race = raceOf(setup, seen);
  const candidates = entries.map((entry) =>
    resultOf(entry, race.candidates[runnable.indexOf(entry)], set, (failure) =>
      reportedText(failure, entry.info.id, scenario, warn),
    ),
  );
  const inUse = candidates.find(({ id }) => id === current);
  const unfit = inUse && inUse.status !== 'ok' ? (inUse.status === 'failed' ? 'failed' : inUse.reason) : null;
  const recommendation = recommend(race, { target, unfit, budgetMs, maxRounds });
  const written = tapes.filter((tape) => tape !== null);
  // The builtins' and our adapters are checked by the project's tests.
  const hasOwn = runnable.some(({ info }) => info.source === 'custom');
  const isUnchecked = hasOwn && written.length > 0 && !written.some((tape) => tape.isCheckable);
  const isUnfair =
    recommendation === null && !unweighed && race.candidates.some(({ failure, limits }) => !failure && limits.time);
  return {
    name,
    runtime: { ...workspace.program.runtime },
    description,
    kind,
    keys,
    values: scenario.values,
    freshKeys: scenario.freshKeys,
    ttl: scenario.ttl,
    requires: [...scenario.requires],
    objective,
    current,
    targetSize: target,
    workloadId: createHash('sha256')
      .update(written.map(({ digest }) => digest).join())
      .digest('hex')
      .slice(0, 16),
    threshold,
    sizes: sizes.map((size, i) => ({
      size,
      harnessNsPerOp: seen.of(setup.harness).timesAt(size)[0]?.ns ?? null,
      hitRate: tapes[i]?.hitRate ?? null,
    })),
    candidates,
    recommendation,
    expectation: expect && judgeExpectation(expect, candidates, recommendation, target),
    warnings: [
      ...scenario.warnings,
      ...(unweighed ? [`There is no advice on memory, as ${unweighed}.`] : []),
      ...(isUnchecked ? [UNCHECKED] : []),
      ...(isUnfair ? [UNFAIR] : []),
    ],
    elapsedMs: Math.round(performance.now() - startedAt),
  };
}
