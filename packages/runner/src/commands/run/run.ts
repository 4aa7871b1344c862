import type { RunReport, ScenarioResult } from '../../documents/run.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { findCandidates } from '../../engine/candidates.js';
import { byScenario, portableChoice } from '../../questions/portable.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { RunOptions } from '../options.js';
import { once, Runtimes } from '../runtimes.js';
import { settingsOf } from '../settings.js';
import { measureScenario, writeTapes } from './scenario.js';

/** The largest size that the default budget is enough for. Beyond it, filling takes most of the time. */
const USUAL_SIZE = 200_000;

/** Measures the scenarios one after the other. Prints nothing and saves nothing. */
export async function runScenarios(scenarios: readonly Scenario[], options: RunOptions): Promise<RunReport> {
  const settings = settingsOf(options);
  const { seed } = settings;
  const warn = once(settings.warn);
  const { cwd = process.cwd(), candidates = [], only, peers } = options;
  const shard = parseShard(options.shard);
  const runtimes = new Runtimes(options);
  const header = runtimes.header('run');
  const budgetOf = ({ sizes }: Scenario): number =>
    settings.budgetMs * (options.budget === undefined ? Math.max(1, Math.max(...sizes) / USUAL_SIZE) : 1);
  const measured = await runtimes.each(seed, async (workspace, { onStart }) => {
    const results: [place: number, result: ScenarioResult][] = [];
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
      onStart({
        name,
        index,
        total: sets.length,
        budgetMs,
        ...(budgetMs > settings.budgetMs && { isAnnounced: true }),
      });
      const result = await measureScenario(set, workspace, { ...settings, budgetMs });
      results.push([scenarios.indexOf(set.scenario), result]);
      options.onResult?.(result);
    }
    return results;
  });
  const results = measured
    .flat()
    .sort(([a], [b]) => a - b)
    .map(([, result]) => result);
  const portable = byScenario(results).flatMap((group) => portableChoice(group) ?? []);
  return { ...header, ...(shard && { shard }), seed, scenarios: results, ...(runtimes.areSeveral && { portable }) };
}
