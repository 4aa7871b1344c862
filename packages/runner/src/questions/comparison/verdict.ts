import type { Estimate } from '../../base/estimate.js';
import {
  blocksPassing,
  type Change,
  type ChangeVerdict,
  type ComparisonReport,
  type Metric,
} from '../../documents/comparison.js';
import { UNSIZED } from '../../engine/benchmark.js';

/** A change, before it is known whether it fails the comparison. */
export type Finding = Omit<Change, 'fails'>;

/** What is compared, and the threshold that it is held to. */
export interface Topic {
  readonly scenario: string | null;
  readonly candidate: string;
  readonly threshold: number;
}

/** The confidence that each of `count` intervals needs for all of them to hold 95 times in 100 (Bonferroni). */
export function confidenceFor(count: number): number {
  return 1 - 0.05 / Math.max(1, count);
}

export function exactly(value: number): Estimate {
  return { value, low: value, high: value };
}

export function verdictOf({ low, high }: Estimate, threshold: number): ChangeVerdict {
  if (low === null || high === null) return 'unresolved';
  const [least, most] = [1 / (1 + threshold), 1 + threshold];
  if (low > most) return 'regressed';
  if (high < least) return 'improved';
  return low >= least && high <= most ? 'unchanged' : 'unresolved';
}

/** A finding without a ratio. */
export function findingOf(
  { scenario, candidate }: Topic,
  metric: Metric,
  verdict: ChangeVerdict,
  rest: Partial<Finding> = {},
): Finding {
  const figures = { base: null, head: null, ratio: null };
  return {
    scenario,
    candidate,
    size: null,
    metric,
    ...figures,
    verdict,
    threshold: null,
    gates: true,
    reason: null,
    ...rest,
    ...(rest.size === UNSIZED && { size: null }),
  };
}

export function ratioFinding(
  about: Topic,
  metric: Metric,
  figures: { size: number; base: number; head: number; ratio: Estimate },
): Finding {
  const { threshold } = about;
  return findingOf(about, metric, verdictOf(figures.ratio, threshold), { ...figures, threshold });
}

/** The finding, shown but not gating if there is a reason for that. */
export function ungated(finding: Finding, reason: string | null): Finding {
  return reason === null ? finding : { ...finding, gates: false, reason };
}

export function isAlarm({ gates, verdict }: Finding): boolean {
  return gates && (verdict === 'regressed' || verdict === 'broken');
}

export function placeOf({ scenario, candidate, size }: Finding): string {
  return JSON.stringify([scenario, candidate, size]);
}

/**
 * For figures from lockstep. Steps do not predict time: extracting a helper adds some, and so does a fast loop in place of
 * a slow builtin. So where a candidate was timed, more steps fail only beside a time or a class that regressed.
 */
export function timeDecides(findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => {
    if (finding.metric !== 'steps' || !finding.gates || finding.verdict === 'unchanged') return finding;
    const own = findings.filter((each) => each.scenario === finding.scenario && each.candidate === finding.candidate);
    const times = own.filter(({ metric }) => metric === 'time');
    const agrees = own.some(
      (each) =>
        isAlarm(each) && (each.metric === 'complexity' || (each.metric === 'time' && each.size === finding.size)),
    );
    if (times.length === 0 || agrees || finding.verdict === 'improved') return finding;
    const verdict = times.find(({ size }) => size === finding.size)?.verdict;
    return ungated(
      finding,
      verdict === 'improved'
        ? 'the time improved'
        : verdict === 'unchanged'
          ? 'the time is unchanged'
          : 'the time is not known to be longer',
    );
  });
}

/** Decides what fails. A comparison passes only if a figure that could have failed it was compared, and none is missing. */
export function conclude(findings: readonly Finding[], strict: boolean): Pick<ComparisonReport, 'outcome' | 'changes'> {
  const faster = new Set(
    findings.filter(({ metric, verdict, gates }) => metric === 'time' && verdict === 'improved' && gates).map(placeOf),
  );
  // Steps cannot see inside builtins, so a faster loop in place of one reads as more of them.
  const judged = findings.map((each) =>
    ungated(each, each.metric === 'steps' && isAlarm(each) && faster.has(placeOf(each)) ? 'the time improved' : null),
  );
  const wasCompared = judged.some(
    (each) =>
      isAlarm(each) ||
      each.acceptedBy !== undefined ||
      (each.gates && (each.ratio !== null || each.metric === 'complexity')),
  );
  const isDoubtful = ({ gates, verdict }: Finding): boolean =>
    gates && (verdict === 'unresolved' || verdict === 'removed');
  const changes = judged.map((each) => ({
    ...each,
    fails: isAlarm(each) || (strict && wasCompared && isDoubtful(each)),
  }));
  return {
    outcome: changes.some(({ fails }) => fails)
      ? 'failed'
      : wasCompared && !changes.some(blocksPassing)
        ? 'passed'
        : 'nothing-compared',
    changes,
  };
}
