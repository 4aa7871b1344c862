// Two saved documents of `run`.

import { figure } from '../../base/figures.js';
import type { CandidateResult, Measurement, RunReport, ScenarioResult } from '../../documents/run.js';
import { adviceChange, undecidedRival } from '../../documents/undecided.js';
import { driftingRatio, driftOf, scatterOf, type Timing } from './drift.js';
import { trustBetween } from './machines.js';
import { figureFindings, pairsOf, type Rules, type Side, statusFindings } from './sides.js';
import { confidenceFor, type Finding, findingOf, ratioFinding, type Topic, ungated } from './verdict.js';

export interface SavedRules extends Rules {
  readonly threshold: number;
}

export interface Judged {
  readonly findings: Finding[];
  readonly warnings: string[];
}

/** The reasons for which `run` drops sound code. */
const OUT_OF_TIME = /budget$|slower than the best$/;
const NOTABLE_DRIFT = Math.log(1.15);
const ADVICE_CHANGES = {
  same: { verdict: 'unchanged', reason: null },
  tied: { verdict: 'unchanged', reason: 'the two were tied' },
  undecided: { verdict: 'unresolved', reason: 'the samples could not decide between the two' },
  changed: { verdict: 'changed', reason: null },
} as const;
const TIMED = ['time', 'pause'] as const;
type Timed = (typeof TIMED)[number];

/** Each name of either list once, the head's first, with what each list has under it. */
export function matched<T>(
  base: readonly T[],
  head: readonly T[],
  nameOf: (item: T) => string,
): [string, T | undefined, T | undefined][] {
  const [before, after] = [base, head].map((items) => new Map(items.map((item) => [nameOf(item), item])));
  return [...new Set([...after.keys(), ...before.keys()])].map((name) => [name, before.get(name), after.get(name)]);
}

function sideOf({ status, reason, measurements, complexity }: CandidateResult): Side {
  const isLate = status === 'failed' && OUT_OF_TIME.test(reason ?? '');
  // The current container is measured even when it is excluded from the advice.
  const isMeasured = status === 'excluded' && measurements.length > 0;
  return { status: isLate ? 'late' : isMeasured ? 'ok' : status, reason, points: measurements, growth: complexity };
}

function timingOf(measurement: Measurement, metric: Timed): Omit<Timing, 'scatter'> | undefined {
  const { nsPerOp, samples, worstPauseNs, pauseSamples } = measurement;
  const value = metric === 'time' ? nsPerOp.median : worstPauseNs;
  return value ? { value, samples: metric === 'time' ? samples : pauseSamples } : undefined;
}

function scattersOf({ candidates }: ScenarioResult): Record<Timed, number> {
  const all = candidates.flatMap(({ measurements }) => measurements);
  return { time: scatterOf(all.map((each) => each.samples)), pause: scatterOf(all.map((each) => each.pauseSamples)) };
}

/** The time ratios of what nobody can have changed: the builtins, and the harness itself. */
function controlsOf(base: ScenarioResult, head: ScenarioResult): { id: string | null; ratio: number }[] {
  const harness = matched(base.sizes, head.sizes, ({ size }) => String(size)).map(([, before, after]) => ({
    id: null,
    ratio: (after?.harnessNsPerOp ?? 0) / (before?.harnessNsPerOp ?? 0),
  }));
  const builtins = matched(base.candidates, head.candidates, ({ id }) => id).flatMap(([id, before, after]) =>
    before?.source === 'builtin' && after?.source === 'builtin'
      ? pairsOf(before.measurements, after.measurements).map(([a, b]) => ({
          id,
          ratio: b.nsPerOp.median / a.nsPerOp.median,
        }))
      : [],
  );
  return [...harness, ...builtins].filter(({ ratio }) => ratio > 0 && Number.isFinite(ratio));
}

function adviceFindings(base: ScenarioResult, head: ScenarioResult): Finding[] {
  const [before, after] = [base.recommendation, head.recommendation];
  if (before === null || after === null) return [];
  const { verdict, reason } = ADVICE_CHANGES[adviceChange(before, after)];
  const rival = verdict === 'changed' ? undecidedRival(head) : null;
  const topic = { scenario: head.name, candidate: after.candidate, threshold: 0 };
  return [
    findingOf(topic, 'recommendation', verdict, {
      size: after.size,
      base: before.candidate,
      head: after.candidate,
      gates: false,
      reason: rival === null ? reason : `but undecided against ${rival}`,
    }),
  ];
}

/** A time that may really be higher can show that the head is slower, and nothing else. */
function withLowerBounds(finding: Finding, base: Measurement, head: Measurement): Finding {
  const lowerBounds = (['base', 'head'] as const).filter((side) => ({ base, head })[side].lowerBound);
  if (lowerBounds.length === 0) return finding;
  if (head.lowerBound && finding.verdict === 'regressed') return { ...finding, lowerBounds };
  return ungated({ ...finding, lowerBounds, verdict: 'unresolved' }, 'a time is only a lower bound');
}

function compareScenario(base: ScenarioResult, head: ScenarioResult, rules: SavedRules, confidence: number): Judged {
  const controls = controlsOf(base, head);
  const [baseScatter, headScatter] = [base, head].map(scattersOf);
  const threshold = head.threshold ?? rules.threshold;
  const findings = matched(base.candidates, head.candidates, ({ id }) => id).flatMap(([id, before, after]) => {
    const topic: Topic = { scenario: head.name, candidate: id, threshold };
    const status = statusFindings(topic, before && sideOf(before), after && sideOf(after));
    if (status !== null || before === undefined || after === undefined) return status ?? [];
    const drift = driftOf(controls.flatMap((control) => (control.id === id ? [] : control.ratio)));
    const times = pairsOf(before.measurements, after.measurements).flatMap(([from, to]) =>
      TIMED.flatMap((metric) => {
        const [a, b] = [timingOf(from, metric), timingOf(to, metric)];
        if (!a || !b || !rules.metrics.has(metric)) return [];
        const ratio = driftingRatio(
          { ...a, scatter: baseScatter[metric] },
          { ...b, scatter: headScatter[metric] },
          drift,
          confidence,
        );
        const finding = ratioFinding(topic, metric, { size: to.size, base: a.value, head: b.value, ratio });
        return ungated(metric === 'time' ? withLowerBounds(finding, from, to) : finding, rules.distrust.time);
      }),
    );
    const sizes = before.measurements.map(({ size }) => size);
    const lost = after.skipped
      .filter(({ size }) => sizes.includes(size))
      .map(({ size, reason }) =>
        findingOf(topic, 'status', 'unresolved', { size, base: 'ok', head: 'skipped', reason }),
      );
    return [...times, ...lost, ...figureFindings(topic, sideOf(before), sideOf(after), sizes, rules)];
  });
  const { shift } = driftOf(controls.map(({ ratio }) => ratio));
  const hasDrifted = rules.distrust.time === null && rules.metrics.has('time') && Math.abs(shift) > NOTABLE_DRIFT;
  const drifted = `${head.name}: the builtins and the harness took ${figure(Math.exp(shift))}x their earlier time, so the machine's speed changed. The intervals allow for that.`;
  return { findings: [...findings, ...adviceFindings(base, head)], warnings: hasDrifted ? [drifted] : [] };
}

export function compareRuns(base: RunReport, head: RunReport, rules: Omit<SavedRules, 'distrust'>): Judged {
  const timings = head.scenarios
    .flatMap(({ candidates }) => candidates.flatMap(({ measurements }) => measurements))
    .flatMap((measurement) => TIMED.filter((metric) => timingOf(measurement, metric)));
  const parts = matched(base.scenarios, head.scenarios, ({ name }) => name).map(([name, before, after]): Judged => {
    if (before && after && before.workloadId === after.workloadId && base.seed === head.seed) {
      // The scenarios of a merged report were measured on machines of their own.
      const trust = trustBetween(before.environment ?? base.environment, after.environment ?? head.environment);
      const judged = compareScenario(
        before,
        after,
        { ...rules, distrust: trust.distrust },
        confidenceFor(timings.length),
      );
      return { ...judged, warnings: [...trust.warnings, ...judged.warnings] };
    }
    const topicOf = ({ id }: CandidateResult): Topic => ({ scenario: name, candidate: id, threshold: rules.threshold });
    if (!before || !after) {
      const findings = (before ?? after)!.candidates.flatMap(
        (each) => statusFindings(topicOf(each), before && sideOf(each), after && sideOf(each)) ?? [],
      );
      return { findings, warnings: [] };
    }
    // What is broken is so under any workload.
    const statuses = matched(before.candidates, after.candidates, ({ id }) => id).flatMap(([, was, is]) =>
      was && is
        ? (statusFindings(topicOf(is), sideOf(was), sideOf(is)) ??
          findingOf(topicOf(is), 'status', 'unresolved', { reason: 'another workload' }))
        : [],
    );
    const cause =
      base.seed === head.seed
        ? 'its operations, keys or sizes changed. Save a new base with the scenario as it is now'
        : `the seeds differ (${base.seed} and ${head.seed}). Run both with the same --seed`;
    return { findings: statuses, warnings: [`${name} is not compared, because ${cause}.`] };
  });
  return { findings: parts.flatMap(({ findings }) => findings), warnings: parts.flatMap(({ warnings }) => warnings) };
}
