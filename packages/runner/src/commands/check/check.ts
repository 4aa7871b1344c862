import { resolve } from 'node:path';
import type { ComparisonReport } from '../../documents/comparison.js';
import { claims, idleShardText, parseShard } from '../../documents/shard.js';
import { withAcceptances } from '../../questions/comparison/acceptance.js';
import { conclude, type Finding, isAlarm } from '../../questions/comparison/verdict.js';
import type { Scenario } from '../../scenario/scenario.js';
import { Repository } from '../../system/git.js';
import { type Adoption, Revision } from '../../system/revision.js';
import { benchmarkFilesNamed, chosenBy, distinctFiles } from '../benchmarks.js';
import { type GateOptions, gateOf } from '../gate.js';
import type { RunOptions } from '../options.js';
import { Runtimes } from '../runtimes.js';
import { settingsOf } from '../settings.js';
import { withFirstBadCommits } from './bisect.js';
import { joinedReport } from './joined.js';
import type { CheckSetup } from './part.js';
import { adoptFiles, loadHead, type Work } from './work.js';

export interface CheckOptions extends GateOptions, Omit<RunOptions, 'onResult' | 'onWarning'> {
  /** The git ref to compare the work tree with: its merge base with HEAD, or with `tip`, the ref itself. */
  readonly against: string;
  readonly tip?: boolean;
  /** Names the first commit that has each regression. */
  readonly bisect?: boolean;
  /** A shell command that readies the revision's copy. */
  readonly prepare?: string;
  /** Benchmark files, or folders of them, as for `bench`. */
  readonly subjects?: readonly string[];
  /** More sizes for the subjects. */
  readonly sizes?: readonly number[];
  /** A program and its arguments. */
  readonly command?: readonly string[];
}

const NOTHING_OF_YOURS =
  'check measures the code of this project, and no benchmark was named or found: builtins and the advisor’s own containers are the same on both sides. ' +
  'Give --candidate or "candidates:" in a scenario, a benchmark file, a command after --, or --peers with --prepare for the installed npm packages.';

const DEEPEN = 'set "fetch-depth: 0" or run "git fetch --unshallow".';
const UNSEEN_TRAILERS = `This clone is shallow, so a trailer in an earlier commit of the branch accepts nothing. To read them all, ${DEEPEN}`;

const UNRESOLVED =
  'An unresolved time may have changed by as much as its interval allows. A longer --budget narrows it.';

/** What the ref has gained since the branch left it is no change of the branch's, so the base is where they parted. */
async function baseOf(
  repository: Repository,
  { against, tip }: CheckOptions,
  warn: (message: string) => void,
): Promise<{ commit: string; label: string; isRelated: boolean }> {
  const named = await repository.commitOf(against);
  const parted = tip ? named : await repository.mergeBaseOf(named);
  if (parted === undefined)
    warn(
      `HEAD and ${against} have no merge base here, so the base is the tip of ${against}, and what that has gained counts against this branch. ` +
        `In a shallow clone, ${DEEPEN}`,
    );
  const commit = parted ?? named;
  const short = commit.slice(0, 7);
  const isRelated = parted !== undefined;
  if (commit !== named) return { commit, isRelated, label: `the merge base with ${against} (${short})` };
  return { commit, isRelated, label: commit.startsWith(against) ? short : `${against} (${short})` };
}

/** Measures a revision and the work tree side by side. Prints nothing, saves nothing, and leaves nothing behind. */
export async function checkAgainst(scenarios: readonly Scenario[], options: CheckOptions): Promise<ComparisonReport> {
  const { prepare, cwd = process.cwd(), subjects = [], command = [], sizes = [], only, peers, signal } = options;
  const warnings = new Set<string>();
  const warn = (text: string): void => void warnings.add(text);
  const gate = gateOf(options);
  const shard = parseShard(options.shard);
  const settings = settingsOf({ ...options, budget: options.budget ?? '30s', onWarning: warn });
  const candidates = (options.candidates ?? []).map((path) => resolve(cwd, path));
  const files = distinctFiles(subjects.flatMap((name) => benchmarkFilesNamed(name, cwd)));
  const work: Work = { scenarios, candidates, files, command, only, peers };
  const repository = await Repository.around(cwd, signal);
  const { commit, label, isRelated } = await baseOf(repository, options, warn);
  const runtimes = new Runtimes(options);
  const header = runtimes.header('comparison');
  const reportOf = (findings: readonly Finding[], firstBadCommit?: string | null): ComparisonReport => ({
    ...header,
    ...(shard && { shard }),
    method: 'lockstep',
    base: { label, environment: { ...header.environment, commit, dirty: false } },
    head: { label: 'the work tree', environment: header.environment },
    threshold: gate.threshold,
    strict: gate.strict,
    ...conclude(findings, gate.strict),
    ...(firstBadCommit !== undefined && { firstBadCommit }),
    warnings: [...warnings],
  });
  if (
    !peers &&
    [candidates, files, command, ...scenarios.map((each) => each.candidates)].every(({ length }) => length === 0)
  ) {
    warn(NOTHING_OF_YOURS);
    return reportOf([]);
  }
  const reports = await runtimes.each(settings.seed, async (workspace, { onStart }) => {
    const revision = new Revision(repository, workspace.scratch, label);
    const adoptions = new Map<string | null, Adoption>();
    const setup: CheckSetup = {
      ...gate,
      ...settings,
      workspace,
      revision,
      adoptions,
      cwd,
      sizes,
      isBudgetGiven: options.budget !== undefined,
      locates: true,
      loadMs: Math.max(10_000, settings.budgetMs / 3),
    };
    const pairWithBase = await loadHead(work, null, setup);
    await revision.checkOut(commit, cwd, prepare);
    revision.warnings.forEach(warn);
    for (const [file, adoption] of await adoptFiles(work, revision, cwd, warn)) adoptions.set(file, adoption);
    const agendas = await pairWithBase();
    const [allParts, known] = [agendas.flatMap((each) => each.parts), agendas.flatMap((each) => each.findings)];
    const names = [...allParts.map(({ name }) => name), ...known.map(({ candidate }) => candidate)];
    // With scenarios, --only chooses among their candidates.
    const isChosen = chosenBy(scenarios.length === 0 ? only : undefined, names);
    const parts = allParts.filter(({ name }) => isChosen(name));
    const comparisons = parts.reduce((sum, part) => sum + part.comparisons, 0);
    const family = { parts: runtimes.all.length * parts.length, comparisons: runtimes.all.length * comparisons };
    const own = parts.filter(({ name }) => claims(shard, name));
    if (shard && own.length === 0 && parts.length > 0) warn(`The ${idleShardText(shard)}`);
    // What needs no measuring is reported once, by the first shard.
    const measured = (shard?.index ?? 1) === 1 ? known.filter(({ candidate }) => isChosen(candidate)) : [];
    const partNames = new Map<string, string>();
    for (const [index, { name, budgetMs, measure }] of own.entries()) {
      onStart({ name, index, total: own.length, budgetMs });
      for (const finding of await measure(family)) {
        measured.push(finding);
        partNames.set(finding.candidate, name);
      }
    }
    if (measured.some(({ metric, verdict }) => metric === 'time' && verdict === 'unresolved')) warn(UNRESOLVED);
    const shortened = measured.map((each) => ({ ...each, reason: each.reason && revision.shorten(each.reason) }));
    const commits = await repository.commitsSince(commit);
    // With no merge base, the older ones may be the ref's own, and what they accepted is long merged.
    const accepted = withAcceptances(shortened, isRelated ? commits : commits.slice(-1), names);
    accepted.warnings.forEach(warn);
    if (accepted.findings.some(isAlarm) && commits.some(({ parents }) => parents.length === 0)) warn(UNSEEN_TRAILERS);
    if (!options.bisect || !accepted.findings.some(isAlarm)) return reportOf(accepted.findings);
    const partOf = ({ scenario, candidate }: Finding): string => scenario ?? partNames.get(candidate) ?? candidate;
    const search = { repository, base: commit, prepare, work, family, partOf, onStart };
    const { findings, firstBadCommit } = await withFirstBadCommits(accepted.findings, search, setup);
    return reportOf(findings, firstBadCommit);
  });
  return joinedReport(reports, runtimes.all);
}
