import { COMPLEXITY_CLASSES, type ComplexityClass } from '../base/vocabulary.js';
import type { Complexity } from '../documents/parts.js';
import type { CandidateResult, Recommendation, ScenarioResult } from '../documents/run.js';
import type { Expectation } from '../scenario/scenario.js';

/** Whether even the cheapest class that the data allows is dearer than `bound`. */
export function isClearlyWorse({ plausible }: Pick<Complexity, 'plausible'>, bound: ComplexityClass): boolean {
  return plausible.every((name) => COMPLEXITY_CLASSES.indexOf(name) > COMPLEXITY_CLASSES.indexOf(bound));
}

function breachOf(
  expected: Expectation,
  candidates: readonly CandidateResult[],
  advice: Recommendation | null,
  target: number,
): string | null {
  if (advice === null || advice.size < target) return 'nothing could be measured at the target size';
  const id = expected.candidate ?? advice.candidate;
  const { status, reason, complexity } = candidates.find((candidate) => candidate.id === id)!;
  if (status !== 'ok') return `${id} ${status === 'failed' ? 'failed' : 'was excluded'}: ${reason}`;
  if (![advice.candidate, ...advice.tiedWith, ...(advice.undecided ?? [])].includes(id))
    return `${id} neither wins nor ties: ${advice.candidate} wins`;
  if (expected.complexity === null) return null;
  if (complexity === null) return `the complexity of ${id} takes three measured sizes to tell`;
  return isClearlyWorse(complexity, expected.complexity)
    ? `${id} is ${complexity.class}, which is worse than ${expected.complexity}`
    : null;
}

/** What could not be checked does not hold: a gate must not pass by default. */
export function judgeExpectation(
  expected: Expectation,
  candidates: readonly CandidateResult[],
  advice: Recommendation | null,
  target: number,
): NonNullable<ScenarioResult['expectation']> {
  const breach = breachOf(expected, candidates, advice, target);
  const isUndecided = advice?.undecided?.some(
    (id) => id === expected.candidate || advice.candidate === expected.candidate,
  );
  const claims = [
    expected.candidate && (isUndecided ? 'is not beaten, though the race is undecided' : 'wins or ties'),
    expected.complexity && `is no worse than ${expected.complexity}`,
  ];
  const reason = breach ?? `${expected.candidate ?? advice?.candidate} ${claims.filter(Boolean).join(', and ')}`;
  return { ...expected, holds: breach === null, reason };
}
