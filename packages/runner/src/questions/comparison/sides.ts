// Compares all of a candidate or a subject but its times, which saved reports and lockstep judge in their own ways.

import { grouped } from '../../base/quote.js';
import { COMPLEXITY_CLASSES } from '../../base/vocabulary.js';
import type { ChangeVerdict, ComparisonReport, Metric } from '../../documents/comparison.js';
import type { Complexity } from '../../documents/parts.js';
import { UNSIZED } from '../../engine/benchmark.js';
import { exactly, type Finding, findingOf, ratioFinding, type Topic, ungated } from './verdict.js';

/** Two weighings of the same container differ by less than this many bytes an element. */
const BYTES_JITTER = 0.5;
const PEAK = { jitter: 0.1, threshold: 0.25 } as const;
/** A bare builtin takes no steps, and nothing can be divided by that. */
const LEAST_STEPS = 0.5;
/** By how much the cost has to pull away, from the least size to the largest, to bear out another class. */
const PULL = { steps: 1.05, time: { lockstep: 2, saved: 8 } } as const;

export interface Point {
  readonly size: number;
  readonly samples: readonly number[];
  readonly stepsPerOp: number | null;
  readonly stepOperations?: number | null;
  readonly bytesPerElement?: number | null;
}

/** A candidate or a subject, in the base or in the head. */
export interface Side {
  /** `late` ran out of budget, which says nothing about its code. */
  readonly status: 'ok' | 'excluded' | 'failed' | 'late';
  readonly reason: string | null;
  readonly points: readonly Point[];
  readonly growth: Omit<Complexity, 'cliffs'> | 'too-steep' | null;
}

export interface Rules {
  readonly method: ComparisonReport['method'];
  readonly metrics: ReadonlySet<Metric>;
  /** For each instrument, why its figures do not gate, or null. */
  readonly distrust: Readonly<Record<'time' | 'steps' | 'bytes', string | null>>;
}

/** Both sides of a lockstep share a machine, so every instrument gates. */
export function lockstepRules(metrics: Rules['metrics']): Rules {
  return { method: 'lockstep', metrics, distrust: { time: null, steps: null, bytes: null } };
}

export function unmeasured(status: Side['status'], reason: string | null): Side {
  return { status, reason, points: [], growth: null };
}

/** The base's and the head's point at each size that both have. */
export function pairsOf<P extends Point>(base: readonly P[], head: readonly P[]): [base: P, head: P][] {
  const bySize = new Map(head.map((point) => [point.size, point]));
  return base.flatMap((point): [P, P][] => (bySize.has(point.size) ? [[point, bySize.get(point.size)!]] : []));
}

/** What there is to say when a side has no figures. Null when both have. A missing side is undefined. */
export function statusFindings(topic: Topic, base: Side | undefined, head: Side | undefined): Finding[] | null {
  const say = (verdict: ChangeVerdict, reason: string | null = null): Finding[] => [
    findingOf(topic, 'status', verdict, {
      base: base?.status ?? null,
      head: head?.status ?? null,
      reason,
      ...(verdict === 'unresolved' && { notCompared: true }),
    }),
  ];
  const wasAbsent = base === undefined || base.status === 'excluded';
  if (head === undefined) return wasAbsent ? [] : say('removed');
  if (head.status === 'ok') {
    if (wasAbsent) return say('added', base?.reason);
    return base.status === 'ok' ? null : say('unresolved', `in the base: ${base.reason}`);
  }
  if (head.status === 'excluded' && base?.status !== 'ok') return [];
  if (head.status === 'late') return say('unresolved', head.reason);
  return base?.status === 'failed' ? say('unresolved', `on both sides: ${head.reason}`) : say('broken', head.reason);
}

function stepsFinding(topic: Topic, before: Point, after: Point): Finding | undefined {
  const [{ size, stepsPerOp: base }, { stepsPerOp: head }] = [before, after];
  if (base === null || head === null) return undefined;
  if (before.stepOperations !== after.stepOperations) {
    const [from, to] = [before, after].map(({ stepOperations }) => grouped(stepOperations ?? 0));
    const reason = `counted over ${from} operations before, and ${to} now`;
    return findingOf(topic, 'steps', 'unresolved', { size, base, head, reason });
  }
  const ratio = exactly(Math.max(LEAST_STEPS, head) / Math.max(LEAST_STEPS, base));
  return ratioFinding(topic, 'steps', { size, base, head, ratio });
}

function bytesFinding(topic: Topic, before: Point, after: Point): Finding | undefined {
  const [{ size, bytesPerElement: base = null }, { bytesPerElement: head = null }] = [before, after];
  if (base === null || head === null) return undefined;
  if (size === UNSIZED) return peakFinding(topic, base, head);
  const [bottom, top] = [Math.max(1, base), Math.max(1, head)];
  const ratio = { value: top / bottom, low: (top - BYTES_JITTER) / bottom, high: (top + BYTES_JITTER) / bottom };
  // Or else the jitter alone would leave every lean container unresolved.
  const threshold = Math.max(topic.threshold, (2 * BYTES_JITTER) / Math.max(1, bottom - 2 * BYTES_JITTER));
  return ratioFinding({ ...topic, threshold }, 'bytes', { size, base, head, ratio });
}

/** The peak memory of a command, which moves with the moments at which its collector happens to run. */
export function peakFinding(topic: Topic, base: number, head: number): Finding {
  const value = head / base;
  const ratio = { value, low: value / (1 + PEAK.jitter), high: value * (1 + PEAK.jitter) };
  return ratioFinding({ ...topic, threshold: Math.max(topic.threshold, PEAK.threshold) }, 'bytes', {
    size: UNSIZED,
    base,
    head,
    ratio,
  });
}

/** How many times more the head's cost grew than the base's, over the sizes that they share. */
function pullOf(base: Side, head: Side, basis: Complexity['basis']): number {
  const costOf = ({ samples, stepsPerOp }: Point): number =>
    // Interference only adds time, so the least sample is the truest.
    basis === 'time'
      ? samples.length === 0
        ? Number.NaN
        : Math.min(...samples)
      : Math.max(LEAST_STEPS, stepsPerOp ?? Number.NaN);
  const ratios = pairsOf(base.points, head.points)
    .map(([before, after]) => costOf(after) / costOf(before))
    .filter(Number.isFinite);
  return ratios.length < 2 ? 1 : ratios[ratios.length - 1] / Math.min(...ratios);
}

function classFinding(topic: Topic, base: Side, head: Side, { method, distrust }: Rules): Finding | undefined {
  if (base.growth === null || head.growth === null) return undefined;
  const [before, after] = [base.growth, head.growth].map((growth) => {
    if (growth === 'too-steep') return { name: 'beyond O(n^3)', ranks: [COMPLEXITY_CLASSES.length], basis: null };
    const ranks = growth.plausible.map((name) => COMPLEXITY_CLASSES.indexOf(name));
    return { name: growth.class as string, ranks, basis: growth.basis };
  });
  const basis = before.basis === 'time' || after.basis === 'time' ? 'time' : 'steps';
  const bySteps = (from: Side, to: Side): boolean => basis === 'steps' && pullOf(from, to, basis) > PULL.steps;
  // Equal costs can fit other classes when they were measured over other sizes, or by the other instrument.
  const isDearer = (a: typeof before, b: typeof before, from: Side, to: Side): boolean =>
    Math.min(...b.ranks) > Math.max(...a.ranks) &&
    (bySteps(from, to) || ((basis === 'time' || b.basis === null) && pullOf(from, to, 'time') > PULL.time[method]));
  let verdict: ChangeVerdict = before.name === after.name ? 'unchanged' : 'unresolved';
  if (isDearer(before, after, base, head)) verdict = 'regressed';
  else if (isDearer(after, before, head, base)) verdict = 'improved';
  const reason = verdict === 'unresolved' ? 'the measurements do not tell the two classes apart' : null;
  const finding = findingOf(topic, 'complexity', verdict, { base: before.name, head: after.name, reason });
  return ungated(finding, distrust[basis]);
}

/** The steps and bytes at these sizes, and the class. */
export function figureFindings(
  topic: Topic,
  base: Side,
  head: Side,
  sizes: readonly number[],
  rules: Rules,
): Finding[] {
  const { metrics, distrust } = rules;
  const pairs = pairsOf(base.points, head.points).filter(([{ size }]) => sizes.includes(size));
  const findings = [
    ...pairs.flatMap((pair) => stepsFinding(topic, ...pair) ?? []).map((each) => ungated(each, distrust.steps)),
    ...pairs.flatMap((pair) => bytesFinding(topic, ...pair) ?? []).map((each) => ungated(each, distrust.bytes)),
  ];
  return [...findings, classFinding(topic, base, head, rules)].filter(
    (finding): finding is Finding => finding !== undefined && metrics.has(finding.metric),
  );
}
