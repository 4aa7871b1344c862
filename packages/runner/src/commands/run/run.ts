import { headerFor } from '../../documents/header.js';
import type { RunReport, ScenarioResult } from '../../documents/run.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { findCandidates } from '../../engine/candidates.js';
import { Workspace } from '../../engine/workspace.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { RunOptions } from '../options.js';
import { settingsOf } from '../settings.js';
import { measureScenario, writeTapes } from './scenario.js';

/** The largest size that the default budget is enough for. Beyond it, filling takes most of the time. */
const USUAL_SIZE = 200_000;

/** Measures the scenarios one after the other. Prints nothing and saves nothing. */
export async function runScenarios(scenarios: readonly Scenario[], options: RunOptions): Promise<RunReport> {
  const settings = settingsOf(options);
  const { seed, warn } = settings;
  const { cwd = process.cwd(), candidates = [], only, peers, signal } = options;
  const shard = parseShard(options.shard);
  const header = headerFor('run', cwd);
  const budgetOf = ({ sizes }: Scenario): number =>
    settings.budgetMs * (options.budget === undefined ? Math.max(1, Math.max(...sizes) / USUAL_SIZE) : 1);
  const results: ScenarioResult[] = [];
  await Workspace.use({ seed, signal }, async (workspace) => {
    const loadMs = Math.max(2000, settings.budgetMs / 6);
    // Loading the adapters leaves a core idle.
    if (scenarios.length === 1 && !shard) writeTapes(scenarios[0], workspace, budgetOf(scenarios[0]));
    // All are looked at, so that every shard accepts the same --only and refuses the same mistakes.
    const all = await findCandidates(scenarios, workspace, { cwd, candidates, only, peers, warn, loadMs });
    const sets = all.filter(({ scenario }) => claims(shard, scenario.name));
    if (shard && sets.length === 0) warn(idleShardText(shard));
    for (const [index, set] of sets.entries()) {
      const { name, warnings } = set.scenario;
      const budgetMs = budgetOf(set.scenario);
      for (const warning of warnings) warn(warning);
      options.onStart?.({
        name,
        index,
        total: sets.length,
        budgetMs,
        ...(budgetMs > settings.budgetMs && { isAnnounced: true }),
      });
      results.push(await measureScenario(set, workspace, { ...settings, budgetMs }));
      options.onResult?.(results[index]);
    }
  });
  return { ...header, ...(shard && { shard }), seed, scenarios: results };
}
