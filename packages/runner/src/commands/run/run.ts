import { headerFor } from '../../documents/header.js';
import type { RunReport, ScenarioResult } from '../../documents/run.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { lineUp } from '../../engine/candidates.js';
import { Workspace } from '../../engine/workspace.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { RunOptions } from '../options.js';
import { settingsOf } from '../settings.js';
import { measureScenario } from './measure-scenario.js';

/** Measures the scenarios one after the other. Prints nothing and saves nothing. */
export async function runScenarios(scenarios: readonly Scenario[], options: RunOptions): Promise<RunReport> {
  const settings = settingsOf(options);
  const { budgetMs, seed, warn } = settings;
  const { cwd = process.cwd(), candidates = [], only } = options;
  const shard = parseShard(options.shard);
  const header = headerFor('run', cwd);
  const workspace = new Workspace(options.signal);
  const results: ScenarioResult[] = [];
  try {
    // All are lined up, so that every shard accepts the same --only and refuses the same mistakes.
    const all = await lineUp(scenarios, workspace, {
      cwd,
      candidates,
      only,
      peers: options.peers,
      warn,
      loadMs: Math.max(2000, budgetMs / 6),
    });
    const lineups = all.filter(({ scenario }) => claims(shard, scenario.name));
    if (shard && lineups.length === 0) warn(idleShardText(shard));
    for (const [index, lineup] of lineups.entries()) {
      for (const warning of lineup.scenario.warnings) warn(warning);
      options.onStart?.({ name: lineup.scenario.name, index, total: lineups.length, budgetMs });
      results.push(await measureScenario(lineup, workspace, settings));
      options.onResult?.(results[index]);
    }
  } finally {
    workspace.close();
  }
  return { ...header, ...(shard && { shard }), seed, scenarios: results };
}
