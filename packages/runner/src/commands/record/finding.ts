// Measures a suspect's cures, and makes a finding of it if one of them pays.

import type { Finding } from '../../documents/recording.js';
import { candidateBenchmark } from '../../engine/benchmarks.js';
import { findCandidates } from '../../engine/candidates.js';
import { failureText } from '../../engine/failure.js';
import { Workspace } from '../../engine/workspace.js';
import { timesQuestion } from '../../questions/times.js';
import { paceFor } from '../../questions/winner.js';
import { loadScenarios } from '../../scenario/index.js';
import { median, ratioOf } from '../../stats/intervals.js';
import { type Measured, pays, savedMs, speedupOf, type Timing } from '../../watch/gain.js';
import { type Cure, IDIOMS } from '../../watch/idioms.js';
import { candidatesOf, type ScenarioPlan, scenarioName, trialSize, writeScenario } from '../../watch/scenario-files.js';
import type { Suspect } from '../../watch/suspects.js';

export interface Bench {
  /** Where the scenarios are written. */
  readonly folder: string;
  readonly busyMs: number;
  readonly runMs: number;
  readonly signal?: AbortSignal;
}

type Tried = Measured & { readonly cure: Cure };

/** The nanoseconds that each process read, by candidate. */
export type Times = ReadonlyMap<string, readonly number[]>;

const BUDGET_MS = 5000;
const ALLOWANCE_MS = 1000;
const SAMPLE_MS = 30;
const ROUNDS = 3;
/** A cheaper cure is named first if it gives the program this much of the best one's speed. */
const NEARLY_AS_GOOD = 0.85;
const UNSEEN_PREDICATE = 'The test is defined elsewhere. This advice holds only if it compares a key.';

export function planOf({ leads: [{ idiom, observation }], size }: Suspect): ScenarioPlan {
  return { idiom: IDIOMS[idiom], place: observation, size: trialSize(IDIOMS[idiom], size) };
}

function triedIn(times: Times, suspect: Suspect): Tried[] {
  const { trial, cures } = planOf(suspect).idiom;
  const samplesOf = (id: string): readonly number[] => times.get(id) ?? [];
  const current = samplesOf(trial.current);
  return cures.flatMap((cure) => {
    const samples = samplesOf(cure.candidate);
    if (current.length === 0 || samples.length === 0) return [];
    const cureMs = (median(samples) * trial.operationsPerCall * suspect.calls) / 1e6;
    const ratio = ratioOf(current, samples);
    // So few samples give a wide interval even when they lie far apart.
    const isSure = (ratio.low ?? 0) > 1 || Math.min(...current) > 2 * Math.max(...samples);
    return [{ cure, ratio, cureMs, isSure }];
  });
}

/** The finding with these cures as its advice, and no gain. */
export function unmeasuredFinding(suspect: Suspect, cures: readonly Cure[] = planOf(suspect).idiom.cures): Finding {
  const { idiom } = planOf(suspect);
  const [first, ...others] = suspect.leads;
  const lowered = (text: string): string => text.replace(/^(An?|One|Binary) /, (word) => word.toLowerCase());
  return {
    ...first.observation,
    timeShare: suspect.timeShare,
    related: others.map(({ observation }) => observation),
    advice: {
      use: cures.map(({ text }, i) => (i === 0 ? text : lowered(text))).join(', or '),
      why: idiom.why,
      caveats: [
        ...(first.sighting.site.test === 'unknown' ? [UNSEEN_PREDICATE] : []),
        ...cures.flatMap(({ caveats = [] }) => caveats),
        ...idiom.caveats,
      ],
      alternatives: [...(idiom.hints ?? [])],
    },
    speedup: null,
    measured: null,
  };
}

/** Null when no cure pays. */
export function findingFrom(suspect: Suspect, times: Times, { busyMs, runMs }: Omit<Timing, 'ms'>): Finding | null {
  const { ms } = suspect;
  const tried = triedIn(times, suspect);
  if (tried.length === 0) return unmeasuredFinding(suspect);
  const paying = tried.filter((each) => pays(ms, each));
  if (paying.length === 0) return null;
  const leftMs = (each: Tried): number => busyMs - savedMs(ms, each);
  const least = Math.min(...paying.map(leftMs));
  const advised = paying.filter((each) => leftMs(each) * NEARLY_AS_GOOD <= least);
  const finding = unmeasuredFinding(
    suspect,
    advised.map(({ cure }) => cure),
  );
  const lesser = paying.filter((each) => !advised.includes(each));
  finding.advice.alternatives.unshift(...lesser.map(({ cure }) => `${cure.text}, which gains less`));
  const plan = planOf(suspect);
  const [{ cure, ratio }] = advised;
  return {
    ...finding,
    speedup: speedupOf({ ms, busyMs, runMs }, advised[0]),
    measured: {
      scenario: scenarioName(plan),
      size: plan.size,
      current: plan.idiom.trial.current,
      candidate: cure.candidate,
      ratio,
    },
  };
}

export function measureSuspect(suspect: Suspect, bench: Bench): Promise<Finding | null> {
  const { folder: cwd, signal } = bench;
  const plan = planOf(suspect);
  const scenarios = loadScenarios([writeScenario(cwd, plan)], {}, cwd);
  return Workspace.use({ seed: 1, signal }, async (workspace) => {
    const choice = { cwd, candidates: [], only: candidatesOf(plan.idiom), loadMs: BUDGET_MS, warn: () => {} };
    const [set] = await findCandidates(scenarios, workspace, choice);
    const benchmarks = set.runnable.map(({ info }) => candidateBenchmark(workspace, set, info));
    const pace = paceFor(plan.size, SAMPLE_MS, ALLOWANCE_MS / 4);
    const question = timesQuestion(benchmarks, [plan.size], ROUNDS, {
      metrics: ['time'],
      allowanceMs: ALLOWANCE_MS,
      pace: () => pace,
    });
    const seen = await workspace.measure(question, BUDGET_MS);
    const all = benchmarks.map((benchmark) => seen.of(benchmark));
    const sound = all.filter(({ failure }) => failure === null);
    const finding = findingFrom(
      suspect,
      new Map(sound.map((each) => [each.benchmark.id, each.costs()[0]?.samples ?? []])),
      bench,
    );
    if (finding?.measured !== null) return finding;
    const reasons = all.flatMap(({ benchmark, failure, limits }) => {
      const problem = failure ?? limits.time;
      return problem ? `${benchmark.id}: ${failureText(problem)}` : [];
    });
    throw new Error(reasons[0] ?? 'the machine was too busy.');
  });
}
