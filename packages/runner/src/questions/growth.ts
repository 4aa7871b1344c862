// How does a subject's cost grow? Steps are counted up a ladder of sizes, then times are taken until they agree.

import { figure } from '../base/figures.js';
import { grouped } from '../base/quote.js';
import type { ComplexityClass } from '../base/vocabulary.js';
import type { SubjectResult } from '../documents/complexity.js';
import type { Benchmark, Question, Round } from '../engine/benchmark.js';
import { type Failure, failureText } from '../engine/failure.js';
import type { Results, Samples } from '../engine/samples.js';
import { judgeGrowth, slopeBeyondClasses, type Verdict } from '../stats/classify.js';
import { cliffsOf, suspectedCliffs, type Times } from '../stats/cliffs.js';
import type { Cost } from '../stats/growth.js';
import { CONTAINER_SIZES, FUNCTION_SIZES, nextSize } from '../stats/size-ladder.js';
import { cliffRound } from './cliffs.js';
import { isClearlyWorse } from './expectation.js';

/** Counts are exact, so a term shows in them long before it dominates, and modest sizes are enough. */
const COUNTING = { size: 25_600, unclearSize: 102_400, steps: 3_000_000 } as const;
/** How far timing goes: at first, and when work may be hidden. */
const REACH = {
  near: { size: 102_400, callNs: 30e6, setupNs: 250e6 },
  far: { size: 819_200, callNs: 600e6, setupNs: 1200e6 },
} as const;
/** The processes that time a subject whose class rests on time: when one class is plausible, and when several are. */
const ROUNDS = { clear: 3, unclear: 5 } as const;
/** The fewest sizes worth judging. They are measured even when the budget is spent. */
const LEAST_SIZES = 4;
const MOST_BYTES = 600 * 2 ** 20;
const PROBE_MS = 8;
/** How setups shorter than this grow is mostly noise. */
const SHORT_SETUP_NS = 15e6;
/** What one call on an input just built may lose to cold caches. */
const COLD_CALL_NS = 2500;

const CUT = 'the budget cut the counting of steps short, so another run may differ';

export interface GrowthSubject {
  readonly benchmark: Benchmark;
  /** Measures the same. The sizes that locate a cliff are kept apart in it, as they would sway the class. */
  readonly probe: Benchmark;
  /** Or else an operation of a container. */
  readonly isFunction: boolean;
}

export function growthSubject(benchmark: Benchmark, isFunction: boolean): GrowthSubject {
  return { benchmark, probe: { ...benchmark }, isFunction };
}

/** What has been seen of one subject, and what follows from it. */
class Progress {
  readonly results: Results;

  constructor(
    readonly subject: GrowthSubject,
    private readonly seen: Samples,
  ) {
    this.results = seen.of(subject.benchmark);
  }

  /** Running out of room leaves the smaller sizes standing, if there are enough. Anything else is a failure. */
  get failure(): Failure | undefined {
    const { failure, limits, points } = this.results;
    const isFatal = ({ cause }: Failure): boolean =>
      cause === 'silent' || (cause !== 'late' && points.size < LEAST_SIZES);
    return failure ?? Object.values(limits).find(isFatal);
  }

  get verdict(): Verdict | null {
    const weights = this.results.sorted.flatMap(({ size, count }) =>
      count?.effort?.inputBytes === undefined ? [] : { size, cost: count.effort.inputBytes },
    );
    return this.failure ? null : judgeGrowth(this.results.costs(), this.slackNs, weights);
  }

  /** Whether the clock had a say in what was counted. */
  get wasCut(): boolean {
    const next = this.plannedCount();
    const isCounting = next !== undefined && this.results.canMeasure('steps', next);
    return isCounting || this.results.sorted.some(({ count }) => count?.effort?.wasCut);
  }

  /** Whether another process could change the class. */
  get isOpen(): boolean {
    const { verdict } = this;
    const rounds = this.results.processes.time;
    // One stall of the machine can look like a leap, and that verdict breaks every expectation.
    if (!this.failure && slopeBeyondClasses(this.results.costs()) !== null) return rounds < 2;
    if (verdict === null || verdict.wants === 'nothing') return false;
    return rounds < (verdict.growth.plausible.length > 1 ? ROUNDS.unclear : ROUNDS.clear);
  }

  /** The largest size that is small and quick. Where counting failed there is none, and nothing is timed. */
  get warmSize(): number | undefined {
    if (this.results.unsupported.has('steps')) return this.ladder[0];
    const counted = this.results.sorted.filter(({ count }) => count !== null);
    const quick = counted.findLast(
      ({ size, count }) => size <= 200 && count!.steps < 20_000 && count!.effort!.callNs < 1e6,
    );
    return (quick ?? counted[0])?.size;
  }

  /** The judged times, and those that were taken to locate a cliff. */
  get allTimes(): Times {
    const bySize = new Map<number, number[]>();
    for (const { size, samples } of [...this.results.costs(), ...this.seen.of(this.subject.probe).costs()])
      bySize.set(size, [...(bySize.get(size) ?? []), ...samples]);
    return [...bySize].map(([size, samples]) => ({ size, samples })).sort((a, b) => a.size - b.size);
  }

  /** Times below this say little about the subject. */
  get slackNs(): number {
    const tickNs = this.results.sorted.at(0)?.times[0]?.tickNs ?? 0;
    return this.subject.isFunction ? Math.max(COLD_CALL_NS, 2 * tickNs) : 0;
  }

  /** The counts alone choose the sizes. The clock only keeps the next one within `mostMs`. */
  nextToCount(mostMs: number, patienceMs: number): number | undefined {
    const efforts = this.results.sorted.map(({ size, count }) => ({ size, ...count!.effort!, steps: count!.steps }));
    const last = efforts.at(-1);
    if (last === undefined) return this.ladder[0];
    // Steps that have slowed down this much have lost sight of the work, and time will decide.
    const stepNs = efforts.map(({ callNs, steps }) => callNs / (steps + 1));
    if (last.callNs > 40e6 && stepNs[stepNs.length - 1] > 30 * Math.min(...stepNs)) return undefined;
    const waits = efforts.map(({ size, callNs, setupNs }) => ({ size, cost: callNs + setupNs }));
    const affordable = nextSize(this.ladder, waits, (waits.length < LEAST_SIZES ? patienceMs : mostMs) * 1e6);
    const planned = this.plannedCount();
    return planned && affordable && (last.processBytes ?? 0) <= MOST_BYTES ? Math.min(planned, affordable) : undefined;
  }

  /** The sizes of the earlier rounds, and then any larger ones that are within reach and take at most `mostMs`. */
  nextToTime(tried: readonly number[], isFar: boolean, mostMs: number, patienceMs: number): number | undefined {
    const { results } = this;
    const taken = tried.filter((size) => size > (results.refusal?.size ?? 0));
    const timed = results.sorted.filter(({ times }) => times.length > 0);
    if (taken.length === 0) return timed[0]?.size ?? this.ladder[0];
    if (mostMs < 0 && (results.processes.time > 1 || taken.length >= LEAST_SIZES)) return undefined;
    if (taken.length !== timed.length) return timed[taken.length]?.size;
    const latest = timed.map(({ size, times }) => ({ size, ...times[times.length - 1] }));
    const calls = latest.map(({ size, ns }) => ({ size, cost: ns }));
    const setups = latest.map(({ size, setupNs = 0 }) => ({ size, cost: Math.max(SHORT_SETUP_NS, setupNs) }));
    const reach = isFar ? REACH.far : REACH.near;
    const mostNs = (calls.length < LEAST_SIZES ? patienceMs : mostMs) * 1e6;
    // A large constant cost is no reason to stop.
    const size = nextSize(this.ladder, calls, Math.min(mostNs, reach.callNs + 3 * calls[0].cost));
    const canSetUp = nextSize(this.ladder, setups, Math.min(mostNs, reach.setupNs + 3 * setups[0].cost)) !== undefined;
    // A container's largest tape costs more than all the others, and adds nothing where the steps already see a scan.
    const isScan =
      !this.subject.isFunction && (results.points.get(COUNTING.size)?.count?.steps ?? 0) > COUNTING.size / 4;
    const hasRoom =
      (latest[latest.length - 1].processBytes ?? 0) < MOST_BYTES &&
      size !== undefined &&
      results.canMeasure(results.unsupported.has('steps') ? 'time' : 'steps', size);
    return hasRoom && canSetUp && size <= (isScan && !isFar ? COUNTING.size : reach.size) ? size : undefined;
  }

  private get ladder(): number[] {
    const least = this.results.refusal?.size ?? 0;
    return (this.subject.isFunction ? FUNCTION_SIZES : CONTAINER_SIZES).filter((size) => size > least);
  }

  private plannedCount(): number | undefined {
    const counted = this.results.sorted.filter(({ count }) => count !== null);
    const work: Cost[] = counted.map(({ size, count }) => ({
      size,
      cost: 1 + count!.steps + count!.effort!.setupSteps,
    }));
    const size = nextSize(this.ladder, work, COUNTING.steps + 2 * (work[0]?.cost ?? 0));
    if (size === undefined || size <= COUNTING.size) return size;
    const stepsAlone = counted.map(({ size, count }) => ({ size, samples: [], stepsPerOp: count!.steps }));
    const isUnclear = (judgeGrowth(stepsAlone)?.growth.plausible.length ?? 0) > 1;
    return isUnclear && size <= COUNTING.unclearSize ? size : undefined;
  }
}

/** With `stepsOnly` nothing is timed, so that work in builtins is missed and no clock enters the result. */
export function growthQuestion(subjects: readonly GrowthSubject[], budgetMs: number, stepsOnly: boolean): Question {
  const allowanceMs = Math.max(2000, budgetMs / 2);
  const patienceMs = allowanceMs / 2;
  return (seen) => {
    const all = subjects.map((subject) => new Progress(subject, seen));
    const progressOf = (benchmark: Benchmark): Progress =>
      all.find(({ subject }) => subject.benchmark === benchmark || subject.probe === benchmark)!;
    const warmSizes = (benchmark: Benchmark): number[] => [progressOf(benchmark).warmSize!];
    const counting: Round = {
      benchmarks: all.filter(({ results }) => results.processes.steps === 0).map(({ results }) => results.benchmark),
      metrics: ['steps'],
      sizes: () => [],
      // No size may take more than a fifth of what is left, so that there is always some for the next.
      next: ({ benchmark }, _, leftMs) => progressOf(benchmark).nextToCount(leftMs / 5, patienceMs),
      required: true,
      allowanceMs,
    };
    const sound = stepsOnly ? [] : all.filter(({ failure, warmSize }) => !failure && warmSize !== undefined);
    const open = sound.filter(({ results, isOpen }) => results.processes.time === 0 || isOpen);
    const timing = open
      .sort((a, b) => a.results.processes.time - b.results.processes.time)
      .map((progress): Round => {
        const rounds = progress.results.processes.time;
        // Larger sizes are dear, so a suspicion has to survive a second process first.
        const isFar = rounds > 1 && progress.verdict?.wants === 'sizes';
        // Most subjects need less than an even share, so each may take two, and one size a third of that.
        const share = Math.min(1, 2 / open.length) / 3;
        return {
          benchmarks: [progress.results.benchmark],
          metrics: ['time'],
          sizes: () => [],
          next: (_, taken, leftMs) => progress.nextToTime(taken, isFar, share * leftMs, patienceMs),
          required: rounds === 0,
          allowanceMs,
          warmSizes,
        };
      });
    const searches = sound.map((progress) => {
      const times = progress.results.costs();
      const isTelling = ({ from, to }: { from: number; to: number }): boolean =>
        from >= 100 && Math.min(...times.find(({ size }) => size === to)!.samples) > progress.slackNs;
      return {
        benchmark: progress.subject.probe,
        gaps: suspectedCliffs(times).filter(isTelling),
        times: () => progress.allTimes,
      };
    });
    const pace = { sampleMs: PROBE_MS, turnMs: PROBE_MS, wholeMs: 0 };
    return [counting, ...timing, cliffRound(seen, searches, { allowanceMs, warmSizes, pace: () => pace })];
  };
}

/** The answer for one subject. */
export function growthOf(
  subject: GrowthSubject,
  seen: Samples,
  expected: ComplexityClass | null,
): Omit<SubjectResult, 'id' | 'container'> {
  const progress = new Progress(subject, seen);
  const { results, failure, verdict } = progress;
  const points = results.costs();
  const unclassed = (status: SubjectResult['status'], reason: string): Omit<SubjectResult, 'id' | 'container'> => {
    return { status, reason, complexity: null, expected, holds: expected && false, points };
  };
  if (failure) return unclassed('failed', failureText(failure));
  const slope = slopeBeyondClasses(points);
  if (slope !== null) {
    const pace = `like n^${figure(Number(slope.toFixed(1)))} at size ${grouped(points[points.length - 1].size)}`;
    return unclassed('too-steep', `grows faster than O(n^3), ${pace}, and may be exponential`);
  }
  if (verdict === null) return unclassed('failed', 'is too slow to measure at three sizes: raise --budget');
  const limit = Object.values(results.limits).find(({ cause }) => cause !== 'late');
  const [end, why] = limit ? ['larger', limit] : ['smaller', results.refusal];
  const note = why && `${end} sizes are left out, as it ${failureText(why)}`;
  return {
    status: 'ok',
    reason: note ?? (progress.wasCut && verdict.growth.basis === 'steps' ? CUT : null),
    complexity: { ...verdict.growth, cliffs: cliffsOf(progress.allTimes) },
    expected,
    holds: expected && !isClearlyWorse(verdict.growth, expected),
    points,
  };
}
