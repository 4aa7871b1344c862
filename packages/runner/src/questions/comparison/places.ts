// Where did it get slower? Each side's profile, scaled by the measured ratio, gives each function's time before and after.
import type { Place } from '../../documents/comparison.js';
import type { FunctionSamples } from '../../engine/benchmark.js';
import { sum } from '../../stats/growth.js';

const MOST_PLACES = 5;
const LEAST_SHARE = 0.1;
/** By how many standard errors of the sampling a function has to have grown. */
const LEAST_ERRORS = 3;

/** Lines move between the sides, so a function is known by its file and name. */
function byFunction(profile: readonly FunctionSamples[]): Map<string, FunctionSamples[]> {
  const groups = new Map<string, FunctionSamples[]>();
  for (const each of profile) {
    const key = `${each.file}\0${each.function}`;
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return groups;
}

const samplesIn = (profile: readonly FunctionSamples[]): number => sum(profile.map(({ samples }) => samples));

/** Both profiles name their files alike. `ratio` is the head's time over the base's. */
export function placesOf(base: readonly FunctionSamples[], head: readonly FunctionSamples[], ratio: number): Place[] {
  if (base.length === 0 || head.length === 0) return [];
  // The part of the base's whole time that one sample stands for.
  const [unitBefore, unitAfter] = [1 / samplesIn(base), ratio / samplesIn(head)];
  const earlier = byFunction(base);
  const grown = [...byFunction(head)].flatMap(([key, group]) => {
    const [before, after] = [samplesIn(earlier.get(key) ?? []), samplesIn(group)];
    const added = after * unitAfter - before * unitBefore;
    const error = Math.sqrt(
      after * (1 - after / samplesIn(head)) * unitAfter ** 2 +
        before * (1 - before / samplesIn(base)) * unitBefore ** 2,
    );
    return added > LEAST_ERRORS * error ? { ...group.toSorted((a, b) => b.samples - a.samples)[0], added } : [];
  });
  // Work that only moved from one function to another makes the gains add up to more than the change.
  const whole = Math.max(ratio - 1, sum(grown.map(({ added }) => added)));
  return grown
    .flatMap(({ file, line, function: name, added }) =>
      file === null || added < LEAST_SHARE * whole
        ? []
        : { file, line, function: name || '(anonymous)', share: added / whole },
    )
    .sort((a, b) => b.share - a.share)
    .slice(0, MOST_PLACES);
}
