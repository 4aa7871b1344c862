import { createHash } from 'node:crypto';
import type { ScenarioResult } from '../../documents/run.js';
import { type Lineup, placeholderInfo, readingsFor } from '../../engine/candidates.js';
import { Lab } from '../../engine/lab.js';
import { TapeShelf } from '../../engine/tape-shelf.js';
import type { Workspace } from '../../engine/workspace.js';
import { recommend } from '../../questions/advice.js';
import { judgeExpectation } from '../../questions/expectation.js';
import { resultOf } from './results.js';
import { limitsFor, Schedule } from './schedule.js';

export interface MeasureOptions {
  readonly seed: number;
  readonly budgetMs: number;
  readonly maxRounds: number;
  readonly warn: (message: string) => void;
}

const UNCHECKED =
  'No operation of this workload gives a result, so your candidates could not be checked: add a look-up to it.';

/** Measures one scenario within its budget, and gives the advice. */
export async function measureScenario(
  lineup: Lineup,
  workspace: Workspace,
  options: MeasureOptions,
): Promise<ScenarioResult> {
  const { scenario, purpose, field, runners, current, expect } = lineup;
  const { seed, budgetMs, maxRounds, warn } = options;
  const { name, description, kind, keys, objective, target, threshold } = scenario;
  const startedAt = performance.now();
  const shelf = new TapeShelf(workspace, scenario, seed);
  const harness = readingsFor(placeholderInfo('harness', purpose, { source: 'harness' }));
  let sizes: number[] = [];
  try {
    if (runners.length > 0) sizes = await shelf.prepare(scenario.sizes, Math.max(5000, budgetMs / 2));
    if (sizes.length > 0) {
      const lab = new Lab({
        workspace,
        shelf,
        scenario,
        purpose,
        limits: limitsFor(scenario, runners.length, budgetMs),
        warn,
      });
      const contest = { field: runners, sizes, objective, current };
      await new Schedule({ lab, shelf, contest, harness, target, startedAt, budgetMs, maxRounds }).run();
    }
  } finally {
    await shelf.close();
  }
  const tapes = sizes.map((size) => shelf.get(size)!);
  const candidates = field.map((readings) => resultOf(readings, scenario.sizes, purpose, runners.includes(readings)));
  // The builtins' and our adapters are checked by the project's tests.
  const hasOwn = runners.some(({ info }) => info.source === 'custom');
  const isUnchecked = hasOwn && tapes.length > 0 && !tapes.some((tape) => tape.isCheckable);
  const recommendation = recommend({ field, sizes, objective, current }, target);
  return {
    name,
    description,
    kind,
    keys,
    requires: [...scenario.requires],
    objective,
    current,
    targetSize: target,
    workloadId: createHash('sha256')
      .update(tapes.map(({ digest }) => digest).join())
      .digest('hex')
      .slice(0, 16),
    threshold,
    sizes: scenario.sizes.map((size) => ({
      size,
      harnessNsPerOp: harness.cells.get(size)?.samples[0] ?? null,
      hitRate: shelf.get(size)?.hitRate ?? null,
    })),
    candidates,
    recommendation,
    expectation: expect && judgeExpectation(expect, candidates, recommendation, target),
    warnings: [...scenario.warnings, ...(isUnchecked ? [UNCHECKED] : [])],
    elapsedMs: Math.round(performance.now() - startedAt),
  };
}
