// Decides which rounds to run: first to find suspects, then to try them afresh, then to resolve what is still open.

import { median, trimmedCentre } from '../stats/intervals.js';
import {
  isConfirmed,
  isResolved,
  isScreened,
  isSuspect,
  isTried,
  LEAST_ROUNDS,
  LOOKS,
  pairedRatio,
  unconfirmed,
} from './comparison/paired.js';
import { confidenceFor, type Finding, ratioFinding, type Topic } from './comparison/verdict.js';

const MOST_ROUNDS = 60;
/** The share of the time that finding suspects may take. */
const SCREENING = 0.45;

export type TimedMetric = 'time' | 'pause';

/** What a pair of processes read, side by side. */
export interface PairedSample {
  readonly size: number;
  readonly metric: TimedMetric;
  readonly base: number;
  readonly head: number;
}

/** Sums up the figures that two processes took in turn. Gives nothing if either has none. */
export function pairedSample(
  size: number,
  metric: TimedMetric,
  base: readonly number[],
  head: readonly number[],
): PairedSample[] {
  const logs = base.slice(0, head.length).map((figure, turn) => Math.log(head[turn] / figure));
  if (logs.length === 0) return [];
  const centre = logs.length < 6 ? median(logs) : trimmedCentre(logs).mean;
  return [{ size, metric, base: median(base), head: median(base) * Math.exp(centre) }];
}

/** The base and the head of one candidate or subject. */
export interface Duel {
  readonly topic: Topic;
  readonly sizes: readonly number[];
  /** Times these sizes in a fresh pair of processes. Leaves out what either could not run. */
  round(sizes: readonly number[]): Promise<PairedSample[]>;
}

export interface Plan {
  readonly metrics: readonly TimedMetric[];
  readonly budgetMs: number;
  /** The most rounds, apart from those that try a suspect. */
  readonly maxRounds: number;
  /** In the whole check: how many times are compared, and in how many calls of `timeInLockstep`. */
  readonly comparisons: number;
  readonly parts: number;
}

interface Series {
  readonly duel: Duel;
  readonly size: number;
  readonly metric: TimedMetric;
  readonly first: PairedSample[];
  readonly fresh: PairedSample[];
  isLost: boolean;
}

function logsOf(samples: readonly PairedSample[]): number[] {
  return samples.map(({ base, head }) => Math.log(head / base));
}

/** Runs rounds, a duel at a time, for as long as any series wants one. */
async function sampleWhile(
  all: readonly Series[],
  into: 'first' | 'fresh',
  wants: (series: Series) => boolean,
): Promise<void> {
  for (let isGoing = true; isGoing; ) {
    isGoing = false;
    for (const duel of new Set(all.map((series) => series.duel))) {
      const open = all.filter((series) => series.duel === duel && !series.isLost && wants(series));
      if (open.length === 0) continue;
      isGoing = true;
      const samples = await duel.round([...new Set(open.map(({ size }) => size))]);
      for (const series of open) {
        const sample = samples.find(({ size, metric }) => size === series.size && metric === series.metric);
        if (sample) series[into].push(sample);
        else series.isLost = true;
      }
    }
  }
}

export async function timeInLockstep(duels: readonly Duel[], plan: Plan): Promise<Finding[]> {
  const { metrics, budgetMs, comparisons, parts } = plan;
  const start = performance.now();
  const isBefore = (moment: number): boolean => performance.now() < moment;
  const all = duels.flatMap((duel) =>
    duel.sizes.flatMap((size) =>
      metrics.map((metric): Series => ({ duel, size, metric, first: [], fresh: [], isLost: false })),
    ),
  );
  const confidence = confidenceFor(comparisons);
  const mayGoOn = ({ first }: Series): boolean => first.length < Math.min(plan.maxRounds, MOST_ROUNDS);

  await sampleWhile(all, 'first', (series) => {
    const { first, duel } = series;
    const hasTime = first.length < LEAST_ROUNDS || isBefore(start + SCREENING * budgetMs);
    return mayGoOn(series) && hasTime && !isScreened(logsOf(first), duel.topic.threshold, confidence);
  });

  const suspects = all.filter(({ first, duel }) => isSuspect(logsOf(first), duel.topic.threshold));
  const sternly = confidenceFor(Math.max(comparisons, parts * suspects.length * LOOKS.length));
  // A suspect is not let off because finding it took long.
  const lastChance = performance.now() + (1 - SCREENING) * budgetMs;
  await sampleWhile(suspects, 'fresh', ({ fresh, duel }) => {
    const hasTime = fresh.length < LOOKS[1] || isBefore(Math.max(lastChance, start + budgetMs));
    return hasTime && !isTried(logsOf(fresh), duel.topic.threshold, sternly);
  });

  const isGuilty = ({ fresh, duel }: Series): boolean => isConfirmed(logsOf(fresh), duel.topic.threshold, sternly);
  await sampleWhile(all, 'first', (series) => {
    const { first, fresh, duel } = series;
    const isOpen = !isGuilty(series) && !isResolved(logsOf([...first, ...fresh]), duel.topic.threshold, confidence);
    return mayGoOn(series) && isOpen && isBefore(start + budgetMs);
  });

  return all.flatMap((series) => {
    const { duel, size, metric, first, fresh } = series;
    const guilty = isGuilty(series);
    const samples = guilty ? fresh : [...first, ...fresh];
    if (samples.length === 0) return [];
    const ratio = pairedRatio(logsOf(samples), guilty ? sternly : confidence);
    const base = median(samples.map((sample) => sample.base));
    // The pairs know the ratio better than two medians do, and the three figures have to agree.
    const finding = ratioFinding(duel.topic, metric, { size, base, head: base * ratio.value, ratio });
    return finding.verdict === 'regressed' && !guilty ? unconfirmed(finding) : finding;
  });
}
