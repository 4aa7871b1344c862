// Subjects of `complexity`, from two saved documents or from both sides of `check`.
import type { ComplexityReport, SubjectResult } from '../../documents/complexity.js';
import { slopeBetween } from '../../stats/growth.js';
import { median } from '../../stats/intervals.js';
import { FUNCTION_SIZES } from '../../stats/size-ladder.js';
import { driftingRatio, driftOf, scatterOf } from './drift.js';
import { trustBetween } from './machines.js';
import { type Judged, matched, type SavedRules } from './runs.js';
import { figureFindings, type Point, pairsOf, type Rules, type Side, statusFindings } from './sides.js';
import { confidenceFor, type Finding, findingOf, ratioFinding, type Topic, ungated } from './verdict.js';

/** The most sizes at which one figure of a subject is compared. */
export const SIZES_COMPARED = 2;
const SIZES_APART = 16;
/** Below this size a call's fixed cost and the luck of its input outweigh the rest. */
const LEAST_TELLING_SIZE = 100;
/** Beyond this, a function's inputs take more time and memory than a gate can give them. */
const LARGEST_TIMED = 102_400;
/** How far beyond the largest size that was timed a call's cost is foreseen. */
const MOST_LEAP = 4;

function sideOf({ status, reason, points, complexity }: SubjectResult): Side {
  return {
    status: status === 'failed' ? 'failed' : 'ok',
    reason,
    points,
    growth: status === 'too-steep' ? status : complexity,
  };
}

/** The largest size at which both sides have what is wanted, and one well below it. */
export function sizesToCompare(base: SubjectResult, head: SubjectResult, has: (point: Point) => boolean): number[] {
  const sizes = pairsOf(base.points, head.points).flatMap((pair) => (pair.every(has) ? pair[0].size : []));
  const top = Math.max(...sizes);
  const lower = sizes.findLast((size) => size >= LEAST_TELLING_SIZE && size * SIZES_APART <= top);
  return sizes.filter((size) => size === top || size === lower);
}

/** The sizes at which the steps are compared, and the largest at which a call on either side should take at most `mostNs`. */
export function sizesToTime(base: SubjectResult, head: SubjectResult, mostNs: number): number[] {
  const reachOf = ({ points, container, reason }: SubjectResult): number => {
    const costs = points.flatMap(({ size, samples }) => (samples.length > 0 ? { size, cost: median(samples) } : []));
    const last = costs.at(-1);
    // Sizes that stopped while the calls were quick met another limit than the budget, such as a slow setup.
    const hasLimit = reason?.startsWith('larger sizes') || (last?.cost ?? 0) < mostNs / 50;
    if (last === undefined || last.cost > mostNs || container !== null || hasLimit)
      return (costs.findLast(({ cost }) => cost <= mostNs) ?? costs[0])?.size ?? 0;
    // Over several sizes, as one noisy time would sway the slope of two.
    const slope = costs.length < 2 ? 2 : Math.max(1, slopeBetween(costs[Math.max(0, costs.length - 4)], last));
    const fits = (size: number): boolean =>
      size <= MOST_LEAP * last.size && last.cost * (size / last.size) ** slope <= mostNs;
    return Math.max(last.size, FUNCTION_SIZES.findLast(fits) ?? 0);
  };
  const largest = Math.min(LARGEST_TIMED, reachOf(base), reachOf(head));
  const counted = sizesToCompare(base, head, ({ stepsPerOp }) => stepsPerOp !== null);
  return largest > Math.max(0, ...counted) ? [...counted, largest] : counted;
}

/** All but the times. `chosen` are the sizes at which to compare the steps, if they are already settled. */
export function subjectFindings(
  topic: Topic,
  base: SubjectResult | undefined,
  head: SubjectResult | undefined,
  rules: Rules,
  chosen?: readonly number[],
): Finding[] {
  const status = statusFindings(topic, base && sideOf(base), head && sideOf(head));
  if (status !== null || base === undefined || head === undefined) return status ?? [];
  if (base.container?.keys !== head.container?.keys)
    return [findingOf(topic, 'status', 'unresolved', { reason: 'it was measured with other keys' })];
  const sizes = chosen ?? sizesToCompare(base, head, ({ stepsPerOp }) => stepsPerOp !== null);
  // A check counts a suspect again, and so sees for itself whether the counts repeat.
  const wasCut = rules.method === 'saved' && [base, head].some(({ reason }) => reason?.startsWith('the budget cut'));
  return figureFindings(topic, sideOf(base), sideOf(head), sizes, rules).map((finding) =>
    ungated(finding, wasCut && finding.metric === 'steps' ? 'the budget cut the counting short: raise --budget' : null),
  );
}

export function compareSubjects(
  base: ComplexityReport,
  head: ComplexityReport,
  gate: Omit<SavedRules, 'distrust'>,
): Judged {
  const trust = trustBetween(base.environment, head.environment);
  const rules = { ...gate, distrust: trust.distrust };
  const inputs = base.seed === head.seed ? null : 'the seeds differ';
  const distrust = { ...rules.distrust, time: rules.distrust.time ?? inputs };
  const confidence = confidenceFor(SIZES_COMPARED * head.subjects.length);
  const scatters = [base, head].map(({ subjects }) =>
    scatterOf(subjects.flatMap(({ points }) => points.map(({ samples }) => samples))),
  );
  const findings = matched(base.subjects, head.subjects, ({ id }) => id).flatMap(([candidate, before, after]) => {
    const topic = { scenario: null, candidate, threshold: rules.threshold };
    // A class does not depend on the seed.
    const figures = subjectFindings(topic, before, after, rules).map((finding) =>
      ungated(finding, finding.metric === 'steps' ? inputs : null),
    );
    if (!before || !after || !rules.metrics.has('time') || figures.some(({ metric }) => metric === 'status'))
      return figures;
    const sizes = sizesToCompare(before, after, ({ samples }) => samples.length > 0);
    const times = pairsOf(before.points, after.points)
      .filter(([{ size }]) => sizes.includes(size))
      .map((pair) => {
        const [a, b] = pair.map(({ samples }, i) => ({ value: median(samples), samples, scatter: scatters[i] }));
        const ratio = driftingRatio(a, b, driftOf([]), confidence);
        return ungated(
          ratioFinding(topic, 'time', { size: pair[0].size, base: a.value, head: b.value, ratio }),
          distrust.time,
        );
      });
    return [...times, ...figures];
  });
  const seeds = `The seeds differ (${base.seed} and ${head.seed}), and so do the inputs: only the classes gate. Run both with the same --seed.`;
  return { findings, warnings: [...trust.warnings, ...(inputs === null ? [] : [seeds])] };
}
