// A comparison in words, for every format. The text is plain: each format escapes it.

import { byteSize, duration, figure, intervalText, listed } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import { blocksPassing, type Change, type ComparisonReport, VERDICTS } from '../../documents/comparison.js';

const MOST_NAMED = 5;

/** One side's figure with its unit. */
export function valueText(change: Change, side: 'base' | 'head'): string {
  const { metric, lowerBounds, [side]: value } = change;
  if (typeof value !== 'number') return value ?? '-';
  if (metric === 'time' || metric === 'pause') return (lowerBounds?.includes(side) ? '>= ' : '') + duration(value);
  return metric === 'bytes' ? byteSize(value) : figure(value);
}

/** Such as "1.31x (1.22-1.41)". An exact ratio has no interval to show. */
export function ratioText({ ratio }: Change): string {
  if (ratio === null) return '';
  const text = (value: number): string => (value < 10 ? value.toFixed(2) : figure(value));
  const { value, low, high } = ratio;
  if (low === null || high === null) return `${text(value)}x (no interval)`;
  return text(low) === text(high) ? `${text(value)}x` : `${text(value)}x (${text(low)}-${text(high)})`;
}

export function verdictText({ verdict, gates, metric, notCompared, acceptedBy }: Change): string {
  if (acceptedBy !== undefined) return `${verdict}, accepted`;
  if (notCompared) return 'not compared';
  return gates || metric === 'recommendation' ? verdict : `${verdict}, not gated`;
}

function predicateOf(change: Change): string {
  const { metric, verdict, ratio, size } = change;
  const [base, head] = [valueText(change, 'base'), valueText(change, 'head')];
  const at = size === null ? '' : ` at size ${grouped(size)}`;
  if (metric === 'recommendation' && verdict === 'unresolved') return `is undecided against ${base}`;
  if (metric === 'recommendation')
    return verdict === 'changed' ? `is now recommended, in place of ${base}` : 'is still recommended';
  if (change.notCompared) return `could not be compared${at}`;
  if (verdict === 'added' || verdict === 'removed') return `was ${verdict}${at}`;
  if (verdict === 'broken') return `is broken${at}`;
  if (metric === 'complexity') return base === head ? `is still ${head}` : `went from ${base} to ${head}`;
  if (ratio === null) return metric === 'status' ? `is ${verdict}${at}` : `has ${metric} ${verdict}${at}`;
  const what = { time: 'the time', steps: 'the steps', bytes: 'the memory', pause: 'the worst pause', status: '' };
  const interval = ratio.low !== null && ratio.low === ratio.high ? '' : ` ${intervalText(ratio)}`;
  return `takes ${figure(ratio.value)}x ${what[metric]}${at}${interval}: ${base} before, ${head} now`;
}

/** Such as "take (backlog.mjs:4, 93%)". */
export function whereText({ where = [] }: Change): string {
  return listed(
    where.map((place) => `${place.function} (${place.file}:${place.line}, ${Math.round(100 * place.share)}%)`),
  );
}

function someOf(changes: readonly Change[]): { names: string; count: number } {
  const ids = [...new Set(changes.map(({ candidate }) => candidate))];
  const names =
    ids.length > MOST_NAMED ? [...ids.slice(0, MOST_NAMED - 1), `${ids.length - MOST_NAMED + 1} more`] : ids;
  return { names: listed(names), count: ids.length };
}

export function changeSentence(change: Change): string {
  const { scenario, candidate, reason } = change;
  const why = reason === null ? '' : ` (${reason.replace(/\.$/, '')})`;
  const since = change.firstBadCommit ? ` The first bad commit is ${change.firstBadCommit.slice(0, 7)}.` : '';
  const where = change.where?.length ? ` The added time is in ${whereText(change)}.` : '';
  return `${scenario === null ? '' : `${scenario}: `}${candidate} ${predicateOf(change)}${why}.${where}${since}`;
}

/** Everything but the unchanged: what fails first, then from the gravest verdict down. */
export function notableChanges({ changes }: ComparisonReport): Change[] {
  const rank = ({ fails, verdict }: Change): number => VERDICTS.indexOf(verdict) + (fails ? 0 : VERDICTS.length);
  return changes.filter(({ verdict }) => verdict !== 'unchanged').sort((a, b) => rank(a) - rank(b));
}

/** Such as "2 regressed, 1 unresolved, 14 unchanged." */
export function tallyText({ changes }: ComparisonReport): string {
  const counts = VERDICTS.flatMap((verdict) => {
    // A bare "1 regressed" would contradict a headline that says "Passed".
    const words = changes
      .filter((change) => change.verdict === verdict)
      .map(({ gates, acceptedBy }) =>
        verdict !== 'regressed' || gates ? verdict : acceptedBy ? 'accepted' : 'higher but not gated',
      );
    return [...new Set(words)].map((word) => `${grouped(words.filter((each) => each === word).length)} ${word}`);
  });
  return counts.length === 0 ? '' : `${counts.join(', ')}.`;
}

export function comparisonHeadline({ outcome, base, head, changes }: ComparisonReport): string {
  const sides = `${head.label} against ${base.label}`;
  const missing = someOf(changes.filter(blocksPassing));
  if (outcome === 'nothing-compared')
    return missing.count > 0 && changes.some(({ ratio }) => ratio !== null)
      ? `Incomplete: ${missing.names} could not be compared in ${sides}.`
      : `Nothing could be compared in ${sides}.`;
  if (outcome === 'passed') {
    const accepted = someOf(changes.filter(({ acceptedBy }) => acceptedBy !== undefined));
    return `Passed: no regression was found in ${sides}${accepted.count > 0 ? `, apart from what was accepted for ${accepted.names}` : ''}.`;
  }
  const culprits = VERDICTS.flatMap((verdict) => {
    const { names, count } = someOf(changes.filter((each) => each.fails && each.verdict === verdict));
    const verb = verdict === 'regressed' ? '' : count === 1 ? 'is ' : 'are ';
    return count === 0 ? [] : `${names} ${verb}${verdict}`;
  });
  return `Failed: ${culprits.join('; ')} in ${sides}.`;
}
