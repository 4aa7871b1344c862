import { resolve } from 'node:path';
import type { ComparisonReport } from '../../documents/comparison.js';
import { headerFor } from '../../documents/header.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { Workspace } from '../../engine/workspace.js';
import { conclude } from '../../questions/comparison/verdict.js';
import type { Scenario } from '../../scenario/scenario.js';
import { Repository } from '../../system/git.js';
import { Revision } from '../../system/revision.js';
import { type GateOptions, gateOf } from '../gate.js';
import type { RunOptions } from '../options.js';
import { settingsOf } from '../settings.js';
import type { CheckSetup } from './part.js';
import { headCandidates, scenarioAgendas } from './scenarios.js';
import { headSubjects, subjectAgenda } from './subjects.js';

export interface CheckOptions extends GateOptions, Omit<RunOptions, 'onResult' | 'onWarning'> {
  /** The git ref to compare the work tree with. */
  readonly against: string;
  /** A shell command that readies the revision's copy. */
  readonly prepare?: string;
  /** Paths of modules with subjects, as for `complexity`. */
  readonly subjects?: readonly string[];
}

const NOTHING_OF_YOURS =
  'check measures the code of this project, and none was named: builtins and the advisor’s own containers are the same on both sides. ' +
  'Give --candidate or "candidates:" in a scenario, a module of subjects, or --peers with --prepare for the installed npm packages.';

const UNRESOLVED =
  'An unresolved time may have changed by as much as its interval allows. A longer --budget narrows it.';

/** Measures a revision and the work tree side by side. Prints nothing, saves nothing, and leaves nothing behind. */
export async function checkAgainst(scenarios: readonly Scenario[], options: CheckOptions): Promise<ComparisonReport> {
  const { against, prepare, cwd = process.cwd(), candidates = [], subjects = [], only, peers, signal } = options;
  const warnings = new Set<string>();
  const gate = gateOf(options);
  const shard = parseShard(options.shard);
  const settings = settingsOf({ ...options, budget: options.budget ?? '30s', onWarning: (text) => warnings.add(text) });
  const repository = await Repository.around(cwd, signal);
  const commit = await repository.commitOf(against);
  const header = headerFor('comparison', cwd);
  const label = commit.startsWith(against) ? commit.slice(0, 7) : `${against} (${commit.slice(0, 7)})`;
  const reportOf = (result: Pick<ComparisonReport, 'outcome' | 'changes'>): ComparisonReport => ({
    ...header,
    ...(shard && { shard }),
    method: 'lockstep',
    base: { label, environment: { ...header.environment, commit, dirty: false } },
    head: { label: 'the work tree', environment: header.environment },
    threshold: gate.threshold,
    strict: gate.strict,
    ...result,
    warnings: [...warnings],
  });
  if (
    !peers &&
    [candidates, subjects, ...scenarios.map((each) => each.candidates)].every(({ length }) => length === 0)
  ) {
    warnings.add(NOTHING_OF_YOURS);
    return reportOf(conclude([], gate.strict));
  }
  return Workspace.use({ seed: settings.seed, signal }, async (workspace) => {
    const revision = new Revision(repository, workspace.scratch, label);
    const setup: CheckSetup = {
      ...gate,
      ...settings,
      workspace,
      revision,
      cwd,
      loadMs: Math.max(10_000, settings.budgetMs / 3),
    };
    const choice = { candidates, only, peers };
    const sets = scenarios.length === 0 ? [] : await headCandidates(scenarios, setup, choice);
    const modules = await headSubjects(subjects, setup);
    await revision.checkOut(commit, cwd, prepare);
    for (const warning of revision.warnings) warnings.add(warning);
    const agendas = await scenarioAgendas(
      sets,
      candidates.map((path) => resolve(cwd, path)),
      setup,
      choice,
    );
    for (const module of modules) agendas.push(await subjectAgenda(module, setup));
    const parts = agendas.flatMap((agenda) => agenda.parts);
    const family = { parts: parts.length, comparisons: parts.reduce((sum, part) => sum + part.comparisons, 0) };
    const own = parts.filter(({ name }) => claims(shard, name));
    if (shard && own.length === 0 && parts.length > 0) warnings.add(`The ${idleShardText(shard)}`);
    // What needs no measuring is reported once, by the first shard.
    const findings = (shard?.index ?? 1) === 1 ? agendas.flatMap((agenda) => agenda.findings) : [];
    for (const [index, part] of own.entries()) {
      options.onStart?.({ name: part.name, index, total: own.length, budgetMs: settings.budgetMs });
      findings.push(...(await part.measure(family)));
    }
    if (findings.some(({ metric, verdict }) => metric === 'time' && verdict === 'unresolved')) warnings.add(UNRESOLVED);
    const shortened = findings.map((each) => ({ ...each, reason: each.reason && revision.shorten(each.reason) }));
    return reportOf(conclude(shortened, gate.strict));
  });
}
