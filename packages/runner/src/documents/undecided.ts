import type { Recommendation, ScenarioResult } from './run.js';

/**
 * The rival that leaves the advice open, or null. It is one that would spare the user a change or a dependency: the
 * current container, or a builtin where the recommended candidate is none.
 */
export function undecidedRival({ recommendation, current, candidates }: ScenarioResult): string | null {
  if (recommendation === null) return null;
  const { candidate, undecided = [] } = recommendation;
  const isBuiltin = (name: string): boolean => candidates.some(({ id, source }) => id === name && source === 'builtin');
  if (current !== null && undecided.includes(current)) return current;
  return isBuiltin(candidate) ? null : (undecided.find(isBuiltin) ?? null);
}

/** Whether a second run's advice is the first's, ties with it in either run, is undecided against it, or is new. */
export function adviceChange(before: Recommendation, after: Recommendation): 'same' | 'tied' | 'undecided' | 'changed' {
  if (before.candidate === after.candidate) return 'same';
  const isAmong = (rivals: 'tiedWith' | 'undecided'): boolean =>
    Boolean(after[rivals]?.includes(before.candidate) || before[rivals]?.includes(after.candidate));
  if (isAmong('tiedWith')) return 'tied';
  return isAmong('undecided') ? 'undecided' : 'changed';
}
