// Which one container is least bad on all the runtimes?
import type { CandidateResult, Portable, ScenarioResult } from '../documents/run.js';
import { LEAST_LEAD } from './ranking.js';

/** A candidate's cost on one runtime, over that of the best there. */
export interface Loss {
  readonly ratio: number;
  /** Only a part of the workload was timed, so the loss may be greater. */
  readonly isLowerBound: boolean;
  readonly samples: number;
}

/** The least costs that the instruments can tell apart, as in ranking.ts. */
const FLOOR = { time: 0, memory: 0.25, 'worst-pause': 1000 } as const;

/** The size at which a scenario's runtimes are compared: the largest that decided on all. Null with no advice at all. */
export function commonSize(results: readonly ScenarioResult[]): number | null {
  const sizes = results.flatMap(({ recommendation }) => recommendation?.size ?? []);
  return sizes.length === 0 ? null : Math.min(...sizes);
}

/** The loss of each eligible candidate that has a figure at this size. */
export function lossesOf({ candidates, objective, recommendation }: ScenarioResult, size: number): Map<string, Loss> {
  const costs = candidates.flatMap(({ id, status, measurements }) => {
    const at = status === 'ok' && recommendation ? measurements.find((each) => each.size === size) : undefined;
    const cost =
      at && { time: at.nsPerOp.median, memory: at.bytesPerElement, 'worst-pause': at.worstPauseNs }[objective];
    if (!at || typeof cost !== 'number') return [];
    const isLowerBound = objective === 'time' && at.lowerBound === true;
    const samples = objective === 'memory' ? Infinity : at.samples.length;
    return { id, cost: Math.max(FLOOR[objective], cost), isLowerBound, samples };
  });
  const whole = costs.filter(({ isLowerBound }) => !isLowerBound);
  const best = Math.min(...(whole.length > 0 ? whole : costs).map(({ cost }) => cost));
  return new Map(costs.map(({ id, cost, ...rest }) => [id, { ratio: Math.max(1, cost / best), ...rest }]));
}

/**
 * `results` are one scenario's, on each runtime. Those with no advice are left out. Null if fewer than two are left, or
 * no candidate was measured on all of them.
 */
export function portableChoice(results: readonly ScenarioResult[]): Portable | null {
  const judged = results.filter(({ recommendation }) => recommendation !== null);
  if (judged.length < 2) return null;
  const size = commonSize(judged)!;
  const losses = judged.map((result) => lossesOf(result, size));
  const [{ name, current, candidates }] = judged;
  const everywhere = candidates
    .filter(({ id }) => losses.every((each) => each.has(id)))
    .map((candidate) => {
      const own = losses.map((each) => each.get(candidate.id)!);
      const worst = Math.max(...own.map(({ ratio }) => ratio));
      return { candidate, own, worst, isLowerBound: own.some((each) => each.isLowerBound) };
    })
    // A loss that may be greater cannot be shown to be the least.
    .sort((a, b) => Number(a.isLowerBound) - Number(b.isLowerBound) || a.worst - b.worst);
  const [least] = everywhere;
  if (least === undefined) return null;
  const near = everywhere.filter(
    (each) => each.isLowerBound === least.isLowerBound && each.worst < least.worst * LEAST_LEAD,
  );
  const precedenceOf = ({ id, source }: CandidateResult): number =>
    (source === 'builtin' ? 0 : 2) + (id === current ? 0 : 1);
  // What each runtime's own race advises stands, since that race had the samples in pairs.
  const { candidate, own, worst, isLowerBound } =
    everywhere.find(({ candidate: { id } }) => judged.every((each) => each.recommendation!.candidate === id)) ??
    near.sort((a, b) => precedenceOf(a.candidate) - precedenceOf(b.candidate))[0];
  return {
    scenario: name,
    candidate: candidate.id,
    worstRatio: worst,
    worstOn: judged[own.findIndex(({ ratio }) => ratio === worst)].runtime!,
    size,
    lowerBound: isLowerBound,
  };
}

/** The results of each scenario, which follow each other in a report. Two scenarios may have one name. */
export function byScenario(results: readonly ScenarioResult[]): ScenarioResult[][] {
  const groups: ScenarioResult[][] = [];
  for (const result of results) {
    const last = groups.at(-1);
    const isNew = (other: ScenarioResult): boolean => JSON.stringify(other.runtime) !== JSON.stringify(result.runtime);
    if (last?.[0].name === result.name && last.every(isNew)) last.push(result);
    else groups.push([result]);
  }
  return groups;
}
