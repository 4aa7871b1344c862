// Measures pairs of a base and a head side by side, whatever they are: candidates, functions or commands.
import { relative } from 'node:path';
import type { Metric } from '../../documents/comparison.js';
import { type FunctionSamples, type Round, UNSIZED } from '../../engine/benchmark.js';
import { type Failure, failureText } from '../../engine/failure.js';
import type { Samples } from '../../engine/samples.js';
import { candidateFindings, figuresQuestion } from '../../questions/comparison/figures.js';
import { confirmed, LEAST_ROUNDS } from '../../questions/comparison/paired.js';
import { placesOf } from '../../questions/comparison/places.js';
import { type Finding, isAlarm, timeDecides } from '../../questions/comparison/verdict.js';
import { type Lockstep, type Pair, regressionQuestion, timeFindings } from '../../questions/regression.js';
import type { Pacing } from '../benchmarks.js';
import type { CheckSetup, Family } from './part.js';

/** A second measurement waits this many times longer, so that only code far slower than the base is too slow twice. */
const PATIENCE = 3;
/** How long each side is profiled. A small change needs more samples to stand out. */
const PROFILE_MS = { small: 700, large: 250 } as const;

export interface Plan {
  /** Each call gives new benchmarks, which have no results yet. */
  pairs(): Pair[];
  /** Those of the gate's metrics that these pairs have. */
  readonly metrics: ReadonlySet<Metric>;
  readonly round: Pacing;
  readonly budgetMs: number;
  /** Words a failure for the report. */
  textOf?(failure: Failure, candidate: string): string;
}

/** The findings, with the functions that account for the worst time that regressed. */
async function located(findings: Finding[], pair: Pair, plan: Plan, setup: CheckSetup): Promise<Finding[]> {
  const { workspace, revision, cwd, locates } = setup;
  const [worst] = findings
    .filter((each) => each.metric === 'time' && isAlarm(each))
    .sort((a, b) => b.ratio!.value - a.ratio!.value);
  if (worst === undefined || !locates) return findings;
  const [size, ratio] = [worst.size ?? UNSIZED, worst.ratio!.value];
  const round: Round = {
    benchmarks: [pair.base, pair.head],
    metrics: ['profile'],
    sizes: () => [size],
    required: true,
    allowanceMs: PATIENCE * plan.round.allowanceMs,
    pace: () => ({ sampleMs: 20, turnMs: 20, wholeMs: PROFILE_MS[ratio < 2 ? 'small' : 'large'] }),
  };
  const seen = await workspace.measure((samples) => (samples.of(pair.head).processes.time === 0 ? [round] : []), 0);
  const here = revision.counterpartOf(cwd) ?? cwd;
  const shown = (file: string): string => {
    const own = revision.counterpartOf(file);
    return (own === null ? file : relative(here, own)).replaceAll('\\', '/');
  };
  const [base, head] = round.benchmarks.map((side): FunctionSamples[] =>
    (seen.of(side).points.get(size)?.profile ?? []).map((each) => ({ ...each, file: each.file && shown(each.file) })),
  );
  return findings.map((each) => (each === worst ? { ...each, where: placesOf(base, head, ratio) } : each));
}

export async function measurePairs(plan: Plan, family: Family, setup: CheckSetup): Promise<Finding[]> {
  const { workspace, maxRounds } = setup;
  const { metrics, budgetMs, textOf = failureText } = plan;
  const timed = (['time', 'pause'] as const).filter((metric) => metrics.has(metric));
  const counts = metrics.has('steps') || metrics.has('complexity');
  const weighs = metrics.has('bytes');
  const round: Lockstep['round'] = {
    ...plan.round,
    metrics: ['time', ...timed, ...(weighs ? ['bytes' as const] : [])],
  };
  const judge = (pair: Pair, seen: Samples): Finding[] =>
    candidateFindings(pair, seen, metrics, (failure) => textOf(failure, pair.topic.candidate));
  /** The figures, with each alarm held against a second measurement. */
  const confirm = async (figures: Finding[], again: Pair): Promise<Finding[]> => {
    const alarms = figures.filter(isAlarm).map(({ metric }) => metric);
    if (alarms.length === 0) return figures;
    const needsRound = alarms.includes('bytes') || (alarms.includes('status') && (timed.length > 0 || weighs));
    const rounds = alarms.includes('complexity') && metrics.has('time') ? LEAST_ROUNDS : Number(needsRound);
    const question = figuresQuestion([again], { ...round, allowanceMs: PATIENCE * round.allowanceMs }, counts, rounds);
    return confirmed(figures, judge(again, await workspace.measure(question, budgetMs)));
  };
  const pairs = plan.pairs();
  const lockstep = { ...family, pairs, metrics: timed, round, maxRounds };
  const questions = [figuresQuestion(pairs, round, counts, Number(weighs)), regressionQuestion(lockstep)];
  const seen = await workspace.measure((samples) => questions.flatMap((question) => question(samples)), budgetMs);
  const allTimes = timeFindings(lockstep, seen);
  const findings: Finding[] = [];
  for (const [i, pair] of pairs.entries()) {
    const times = allTimes.filter(({ candidate }) => candidate === pair.topic.candidate);
    const first = timeDecides([...times, ...judge(pair, seen)]).slice(times.length);
    const figures = await confirm(first, plan.pairs()[i]);
    // The time of code that answers wrongly means nothing.
    const hasFailed = figures.some(({ metric, size }) => metric === 'status' && size === null);
    findings.push(...(hasFailed ? [] : await located(times, plan.pairs()[i], plan, setup)), ...figures);
  }
  await workspace.tapes.clear();
  return findings;
}
