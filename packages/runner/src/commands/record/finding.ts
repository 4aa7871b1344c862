// Measures a suspect's cures, and makes a finding of it if one of them pays.

import type { Finding } from '../../documents/recording.js';
import type { ScenarioResult } from '../../documents/run.js';
import { loadScenarios } from '../../scenario/index.js';
import { median, ratioOf } from '../../stats/intervals.js';
import { type Measured, pays, savedMs, speedupOf, type Timing } from '../../watch/gain.js';
import { type Cure, IDIOMS } from '../../watch/idioms.js';
import { candidatesOf, type ScenarioPlan, scenarioName, trialSize, writeScenario } from '../../watch/scenario-files.js';
import type { Suspect } from '../../watch/suspects.js';
import { runScenarios } from '../run/run.js';

export interface Bench {
  /** Where the scenarios are written. */
  readonly folder: string;
  readonly busyMs: number;
  readonly runMs: number;
  readonly signal?: AbortSignal;
}

type Tried = Measured & { readonly cure: Cure };

const BUDGET = '5s';
const ROUNDS = 3;
/** A cheaper cure is named first if it gives the program this much of the best one's speed. */
const NEARLY_AS_GOOD = 0.85;
const UNSEEN_PREDICATE = 'The test is defined elsewhere. This advice holds only if it compares a key.';

export function planOf({ leads: [{ idiom, observation }], size }: Suspect): ScenarioPlan {
  return { idiom: IDIOMS[idiom], place: observation, size: trialSize(IDIOMS[idiom], size) };
}

function triedIn(result: ScenarioResult, suspect: Suspect): Tried[] {
  const { trial, cures } = planOf(suspect).idiom;
  const samplesOf = (id: string): number[] =>
    result.candidates.find((candidate) => candidate.id === id && candidate.status === 'ok')?.measurements[0]?.samples ??
    [];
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
export function findingFrom(
  suspect: Suspect,
  result: ScenarioResult,
  { busyMs, runMs }: Omit<Timing, 'ms'>,
): Finding | null {
  const { ms } = suspect;
  const tried = triedIn(result, suspect);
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

export async function measureSuspect(suspect: Suspect, bench: Bench): Promise<Finding | null> {
  const { folder: cwd, signal } = bench;
  const plan = planOf(suspect);
  const scenarios = loadScenarios([writeScenario(cwd, plan)], {}, cwd);
  const report = await runScenarios(scenarios, {
    cwd,
    signal,
    only: candidatesOf(plan.idiom),
    budget: BUDGET,
    rounds: ROUNDS,
  });
  const [result] = report.scenarios;
  const finding = findingFrom(suspect, result, bench);
  if (finding?.measured !== null) return finding;
  const reasons = result.candidates.flatMap(({ id, reason, skipped }) =>
    [reason, ...skipped.map((each) => each.reason)].flatMap((text) => (text ? `${id}: ${text}` : [])),
  );
  throw new Error(reasons[0] ?? 'the machine was too busy.');
}
