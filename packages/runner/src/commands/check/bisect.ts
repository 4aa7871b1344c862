// Finds the commit that brought each regression, by checking commits against the same base.
import { InputError } from '../../base/errors.js';
import { listed } from '../../base/figures.js';
import { bisect, type Judgement } from '../../questions/comparison/bisection.js';
import { type Finding, isAlarm } from '../../questions/comparison/verdict.js';
import type { Commit, Repository } from '../../system/git.js';
import { Revision } from '../../system/revision.js';
import type { RunOptions } from '../options.js';
import type { CheckSetup, Family } from './part.js';
import { adoptFiles, loadHead, type Work } from './work.js';

export interface Search extends Pick<RunOptions, 'onStart'> {
  readonly repository: Repository;
  readonly base: string;
  readonly prepare: string | undefined;
  readonly work: Work;
  readonly family: Family;
  /** The name of the part that measures a finding. */
  partOf(finding: Finding): string | undefined;
}

const subjectOf = ({ scenario, candidate }: Finding): string => [scenario ?? [], candidate].flat().join(': ');

/** A commit is good only if it has figures, and none of them leans the way that the work tree failed. */
function judgementOf(alarms: readonly Finding[], findings: readonly Finding[]): Judgement {
  const own = findings.filter((each) => subjectOf(each) === subjectOf(alarms[0]));
  const isBroken = ({ verdict }: Finding): boolean => verdict === 'broken';
  if (own.some(isBroken)) return alarms.some(isBroken) ? 'bad' : 'unknown';
  if (own.some(isAlarm) && !alarms.every(isBroken)) return 'bad';
  const leans = ({ verdict, gates, ratio, threshold, notCompared }: Finding): boolean =>
    notCompared === true || (gates && verdict === 'unresolved' && ratio !== null && ratio.value > 1 + (threshold ?? 0));
  return own.length === 0 || own.some(leans) ? 'unknown' : 'good';
}

/** Gives each failing finding its first bad commit, and the earliest of those. */
export async function withFirstBadCommits(
  findings: readonly Finding[],
  search: Search,
  setup: CheckSetup,
): Promise<{ findings: Finding[]; firstBadCommit: string | null }> {
  const { repository, base, prepare, work, family } = search;
  const { workspace, cwd, warn } = setup;
  const commits = await repository.commitsSince(base, { descendants: true });
  const trials = new Map<string, Finding[]>();
  /** One part's findings at a commit. There are none if that cannot be built or loaded. */
  const tryCommit = async ({ id }: Commit, name: string | undefined): Promise<Finding[]> => {
    const head = new Revision(repository, workspace.scratch, id.slice(0, 7));
    try {
      await head.checkOut(id, cwd, prepare);
      await adoptFiles(work, head, cwd, () => {});
      const there = { ...setup, cwd: head.counterpartOf(cwd) ?? cwd, locates: false, warn: () => {} };
      const agendas = await (await loadHead(work, head, there))();
      const part = agendas.flatMap(({ parts }) => parts).find((each) => each.name === name);
      if (part) search.onStart?.({ name: `${name} at ${head.label}`, index: 0, total: 1, budgetMs: part.budgetMs });
      return [...agendas.flatMap((agenda) => agenda.findings), ...((await part?.measure(family)) ?? [])];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    } finally {
      head.remove();
    }
  };
  const isClean = await repository.isClean();
  const culprits = new Map<string, string | null>();
  for (const subject of new Set(findings.filter(isAlarm).map(subjectOf))) {
    const alarms = findings.filter((each) => isAlarm(each) && subjectOf(each) === subject);
    const name = search.partOf(alarms[0]);
    const suspects = await bisect(commits, isClean, async (commit) => {
      const key = JSON.stringify([commit.id, name]);
      if (!trials.has(key)) trials.set(key, await tryCommit(commit, name));
      return judgementOf(alarms, trials.get(key)!);
    });
    culprits.set(subject, suspects.length === 1 ? suspects[0].id : null);
    const ids = suspects.map(({ id }) => id.slice(0, 7));
    if (suspects.length === 0)
      warn(`No commit since the base was found to have the regression of ${subject}. Look at the uncommitted changes.`);
    else if (suspects.length > 1)
      warn(
        `The first bad commit for ${subject} is one of ${listed(ids)}: those before the last gave no clear verdict.`,
      );
  }
  return {
    findings: findings.map((each) =>
      isAlarm(each) ? { ...each, firstBadCommit: culprits.get(subjectOf(each)) } : each,
    ),
    firstBadCommit: commits.find(({ id }) => [...culprits.values()].includes(id))?.id ?? null,
  };
}
