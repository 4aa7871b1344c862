// A commit accepts an intended regression by naming it in a trailer.
import { quote } from '../../base/quote.js';
import { didYouMean } from '../../base/suggest.js';
import type { Commit } from '../../system/git.js';
import type { Finding } from './verdict.js';

/** On any line, as a squashed merge leaves the trailers of its commits in the middle of its message. */
const TRAILER = /^[ \t]*Accept-Regression:[ \t]*(\S.*?)\s*$/gim;

function namesOf({ scenario, candidate }: Finding): string[] {
  return scenario === null ? [candidate] : [candidate, scenario, `${scenario}: ${candidate}`];
}

/** Code that is broken is never accepted. */
function isAcceptable({ gates, verdict, notCompared }: Finding): boolean {
  return gates && (verdict === 'regressed' || verdict === 'removed' || notCompared === true);
}

/** `others` are names that are checked elsewhere, such as in another shard. */
export function withAcceptances(
  findings: readonly Finding[],
  commits: readonly Commit[],
  others: readonly string[] = [],
): { findings: Finding[]; warnings: string[] } {
  const trailers = commits.flatMap(({ id, message }) =>
    Array.from(message.matchAll(TRAILER), ([, name]) => ({ id, name })),
  );
  const known = [...new Set([...findings.flatMap(namesOf), ...others])];
  return {
    findings: findings.map((finding) => {
      const trailer = isAcceptable(finding) && trailers.find(({ name }) => namesOf(finding).includes(name));
      if (!trailer) return finding;
      const reason = [`accepted by commit ${trailer.id.slice(0, 7)}`, finding.reason ?? []].flat().join('; ');
      return { ...finding, gates: false, acceptedBy: trailer.id, reason };
    }),
    warnings: trailers
      .filter(({ name }) => !known.includes(name) && known.length > 0)
      .map(
        ({ id, name }) =>
          `Commit ${id.slice(0, 7)} accepts a regression of ${quote(name)}, which is not checked here. ${didYouMean(name, known)}`,
      ),
  };
}
