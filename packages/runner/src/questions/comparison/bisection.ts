// Which commit is the first bad one? As git bisect does, on a history that may have merges.
import type { Commit } from '../../system/git.js';

export type Judgement = 'good' | 'bad' | 'unknown';

/**
 * `commits` come from a good base, each after its parents. Gives those that may be the first bad one, oldest first: one
 * if the search succeeded. With `isLastBad` the last needs no trial; otherwise, none is left if that is good.
 */
export async function bisect(
  commits: readonly Commit[],
  isLastBad: boolean,
  judge: (commit: Commit) => Promise<Judgement>,
): Promise<Commit[]> {
  const ancestry = new Map<string, Set<string>>();
  for (const { id, parents } of commits)
    ancestry.set(id, new Set([id, ...parents.flatMap((parent) => [...(ancestry.get(parent) ?? [])])]));
  const bad = commits.at(-1);
  if (bad === undefined) return [];
  if (!isLastBad && (await judge(bad)) !== 'bad') return [];
  let suspects = [...commits];
  const tried = new Set([bad]);
  for (;;) {
    const ids = new Set(suspects.map(({ id }) => id));
    const imbalanceOf = ({ id }: Commit): number =>
      Math.abs([...ancestry.get(id)!].filter((each) => ids.has(each)).length - ids.size / 2);
    const [next] = suspects
      .filter((commit) => !tried.has(commit))
      .map((commit) => ({ commit, imbalance: imbalanceOf(commit) }))
      .sort((a, b) => a.imbalance - b.imbalance);
    if (next === undefined) return suspects;
    tried.add(next.commit);
    const judgement = await judge(next.commit);
    const ancestors = ancestry.get(next.commit.id)!;
    if (judgement !== 'unknown') suspects = suspects.filter(({ id }) => ancestors.has(id) === (judgement === 'bad'));
  }
}
