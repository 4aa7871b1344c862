// Times taken in lockstep. A round is a fresh pair of processes, and gives one log ratio, head over base.
// The first rounds only pick suspects. A suspect fails on later rounds alone, which had no say in picking it.
import type { Estimate } from '../../base/estimate.js';
import { median, trimmedCentre } from '../../stats/intervals.js';
import { criticalT } from '../../stats/student.js';
import { type Finding, isAlarm, placeOf, ungated, verdictOf } from './verdict.js';

export const LEAST_ROUNDS = 3;
/** A suspect is judged after this many fresh rounds. Each look is one more chance of a false alarm, and is paid for. */
export const LOOKS: readonly number[] = [4, 6, 10, 15, 22, 32];

/** Beyond the threshold: noise alone does not double a time in round after round. */
const CEILING = 2;

const UNCONFIRMED = 'a second measurement did not confirm it';

/** Takes one or more log ratios. */
export function pairedRatio(logs: readonly number[], confidence: number): Estimate {
  if (logs.length < 2) return { value: Math.exp(logs[0]), low: null, high: null };
  const { mean, variance, degreesOfFreedom } = trimmedCentre(logs);
  const reach = criticalT(degreesOfFreedom, confidence) * Math.sqrt(variance);
  return { value: Math.exp(mean), low: Math.exp(mean - reach), high: Math.exp(mean + reach) };
}

export function isSuspect(logs: readonly number[], threshold: number): boolean {
  return logs.length > 0 && median(logs) > Math.log1p(threshold);
}

export function isResolved(logs: readonly number[], threshold: number, confidence: number): boolean {
  // A slowdown is settled by a trial alone.
  return (
    logs.length >= LEAST_ROUNDS &&
    ['unchanged', 'improved'].includes(verdictOf(pairedRatio(logs, confidence), threshold))
  );
}

/**
 * The ratio that a suspect is judged by. A large slowdown often scatters widely, as when a collector or a cache gives way
 * in some processes only, and that is no reason to doubt it. So its low end may come from ratios cut off at a ceiling.
 */
export function trialRatio(fresh: readonly number[], threshold: number, confidence: number): Estimate {
  const ceiling = Math.log(CEILING * (1 + threshold));
  const { low } = pairedRatio(
    fresh.map((log) => Math.min(log, ceiling)),
    confidence,
  );
  const ratio = pairedRatio(fresh, confidence);
  return low === null || ratio.low === null ? ratio : { ...ratio, low: Math.max(low, ratio.low) };
}

export function isConfirmed(fresh: readonly number[], threshold: number, confidence: number): boolean {
  return fresh.length >= LOOKS[0] && verdictOf(trialRatio(fresh, threshold, confidence), threshold) === 'regressed';
}

/** Whether a suspect's fresh rounds have confirmed it, cleared it or run out. */
export function isTried(fresh: readonly number[], threshold: number, confidence: number): boolean {
  if (fresh.length >= LOOKS[LOOKS.length - 1]) return true;
  // A few noisy rounds of a real slowdown often read just under the threshold.
  const isCleared = !isSuspect(fresh, fresh.length < LOOKS[2] ? threshold / 2 : threshold);
  return LOOKS.includes(fresh.length) && (isCleared || isConfirmed(fresh, threshold, confidence));
}

/** A finding that would fail, but which no second measurement bore out. */
export function unconfirmed(finding: Finding): Finding {
  const reason = finding.reason === null ? UNCONFIRMED : `${finding.reason}, but ${UNCONFIRMED}`;
  return { ...finding, verdict: 'unresolved', reason };
}

/** The first findings, with each alarm held against a second measurement. */
export function confirmed(first: readonly Finding[], second: readonly Finding[]): Finding[] {
  return first.map((finding) => {
    if (!isAlarm(finding)) return finding;
    const again = second.find((each) => each.metric === finding.metric && placeOf(each) === placeOf(finding));
    if (finding.metric === 'steps' && again && (again.base !== finding.base || again.head !== finding.head))
      return ungated({ ...again, verdict: 'unresolved' }, 'its steps differ from one process to the next');
    return again && isAlarm(again) ? again : unconfirmed(finding);
  });
}
