// The order of commits, for documents that were measured in any order.
import { git } from './header.js';
import type { DocumentHeader } from './parts.js';

type Header = DocumentHeader<string>;

/** A time in milliseconds, and a rank among the commits of that time. */
type Position = readonly [number, number];

/** The positions of those commits that the repository around `cwd` has. */
function positionsInGit(commits: readonly string[], cwd: string): Map<string, Position> {
  const wanted = new Set(commits.filter((commit) => /^[0-9a-f]{40,64}$/.test(commit)));
  const positions = new Map<string, Position>();
  if (wanted.size < 2) return positions;
  // With --missing, a partial clone does not ask its remote for a commit that it lacks.
  const args = ['rev-list', '--date-order', '--reverse', '--timestamp', '--missing=allow-any', '--ignore-missing'];
  const listing = git(cwd, [...args, '--stdin'], `${[...wanted].join('\n')}\n`) ?? '';
  let time = 0;
  for (const [, seconds, commit] of listing.matchAll(/^(\d+) (\w+)$/gm)) {
    // A commit whose clock was behind still comes after its parents.
    time = Math.max(time, 1000 * Number(seconds));
    if (wanted.has(commit)) positions.set(commit, [time, positions.size]);
  }
  return positions;
}

/**
 * Sorts items, which are given in the order of measuring, by their commits: as git orders them, or else by the date
 * that the document gives its commit, or else by when that commit was first measured.
 */
export function inCommitOrder<Item>(items: readonly Item[], headerOf: (item: Item) => Header, cwd: string): Item[] {
  const positions = positionsInGit(
    items.flatMap((item) => headerOf(item).environment.commit ?? []),
    cwd,
  );
  const placed = items.map((item) => {
    const { environment, committedAt, createdAt } = headerOf(item);
    const key = environment.commit ?? createdAt;
    if (!positions.has(key)) positions.set(key, [Date.parse(committedAt ?? createdAt), positions.size]);
    return { item, position: positions.get(key)! };
  });
  return placed.sort(({ position: a }, { position: b }) => a[0] - b[0] || a[1] - b[1]).map(({ item }) => item);
}
