// Two saved documents of `bench`.
import type { BenchmarkResult, BenchReport } from '../../documents/bench.js';
import { UNSIZED } from '../../engine/benchmark.js';
import { driftingRatio, driftOf, scatterOf } from './drift.js';
import { trustBetween } from './machines.js';
import { type Judged, matched, type SavedRules } from './runs.js';
import { figureFindings, peakFinding, type Side, statusFindings } from './sides.js';
import { confidenceFor, type Finding, ratioFinding, timeDecides, ungated } from './verdict.js';

function sideOf({ status, reason, size, samples, steps }: BenchmarkResult): Side {
  return { status, reason, growth: null, points: [{ size: size ?? UNSIZED, samples, stepsPerOp: steps }] };
}

export function compareBenches(base: BenchReport, head: BenchReport, gate: Omit<SavedRules, 'distrust'>): Judged {
  const trust = trustBetween(base.environment, head.environment);
  const inputs = base.seed === head.seed ? null : 'the seeds differ';
  const { time, steps, bytes } = trust.distrust;
  const rules = { ...gate, distrust: { time: time ?? inputs, steps: steps ?? inputs, bytes } };
  const confidence = confidenceFor(head.benchmarks.length);
  const scatters = [base, head].map(({ benchmarks }) => scatterOf(benchmarks.map(({ samples }) => samples)));
  const pairs = matched(base.benchmarks, head.benchmarks, ({ id, size }) => JSON.stringify([id, size]));
  const findings = pairs.flatMap(([, before, after]): Finding[] => {
    const { id, size } = (after ?? before)!;
    const topic = { scenario: null, candidate: id, threshold: rules.threshold };
    const status = statusFindings(topic, before && sideOf(before), after && sideOf(after));
    if (status !== null || !before || !after) return (status ?? []).map((finding) => ({ ...finding, size }));
    const own = figureFindings(topic, sideOf(before), sideOf(after), [size ?? UNSIZED], rules);
    if (rules.metrics.has('bytes') && before.peakBytes !== null && after.peakBytes !== null)
      own.push(ungated(peakFinding(topic, before.peakBytes, after.peakBytes), bytes));
    if (!rules.metrics.has('time') || before.nsPerCall === null || after.nsPerCall === null) return own;
    const [a, b] = [before, after].map(({ nsPerCall, samples }, i) => ({
      value: nsPerCall!.median,
      samples,
      scatter: scatters[i],
    }));
    const ratio = driftingRatio(a, b, driftOf([]), confidence);
    const timing = ratioFinding(topic, 'time', { size: size ?? UNSIZED, base: a.value, head: b.value, ratio });
    return rules.distrust.time === null
      ? timeDecides([timing, ...own])
      : [ungated(timing, rules.distrust.time), ...own];
  });
  const seeds = `The seeds differ (${base.seed} and ${head.seed}), and so may the inputs. Run both with the same --seed.`;
  return { findings, warnings: [...trust.warnings, ...(inputs === null ? [] : [seeds])] };
}
