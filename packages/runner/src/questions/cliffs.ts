// Where exactly does a time jump? One process halves the gap until it is narrow, and another confirms its two ends.
import type { Benchmark, Round } from '../engine/benchmark.js';
import type { Samples } from '../engine/samples.js';
import { type Cliff, steepestWithin, type Times } from '../stats/cliffs.js';
import { sizesBetween } from '../stats/size-ladder.js';

/** A cliff is narrowed down until its two sizes are this close. */
const WIDTH = 1.1;
/** The samples that each end of a cliff gets. */
const SAMPLES = 2;

export interface CliffSearch {
  readonly benchmark: Benchmark;
  /** The gaps that may hold a cliff. */
  readonly gaps: readonly Cliff[];
  /** All the times so far. It is asked again after each size. */
  times(): Times;
}

/** What is left of each gap that still looks like a cliff, and the size that would halve it. */
function narrowed({ gaps, times }: CliffSearch): { cliff: Cliff; middle: number | undefined }[] {
  return gaps.flatMap((gap) => {
    const cliff = steepestWithin(times(), gap);
    // A gap gets one try. A jump that its confirmation moves lies between two processes, and not between two sizes.
    const wasTried = times().some(({ size, samples }) => size > gap.from && size < gap.to && samples.length >= SAMPLES);
    if (cliff === undefined || wasTried) return [];
    return { cliff, middle: cliff.to / cliff.from > WIDTH ? sizesBetween(cliff.from, cliff.to, 2)[0] : undefined };
  });
}

export function cliffRound(
  seen: Samples,
  searches: readonly CliffSearch[],
  settings: Pick<Round, 'allowanceMs' | 'pace' | 'warmSizes'>,
): Round {
  const searchOf = (benchmark: Benchmark): CliffSearch => searches.find((search) => search.benchmark === benchmark)!;
  const samplesAt = ({ times }: CliffSearch, size: number): number =>
    times().find((each) => each.size === size)!.samples.length;
  const ends = new Map(
    searches.map((search) => {
      const found = narrowed(search).flatMap(({ cliff: { from, to }, middle }) => {
        const isWanted = (size: number): boolean =>
          samplesAt(search, size) < SAMPLES && seen.of(search.benchmark).canMeasure('time', size);
        return middle === undefined && [from, to].some(isWanted) ? [from, to] : [];
      });
      return [search.benchmark, [...new Set(found)]];
    }),
  );
  return {
    ...settings,
    benchmarks: searches.map(({ benchmark }) => benchmark),
    metrics: ['time'],
    sizes: (benchmark) => ends.get(benchmark)!,
    next: ({ benchmark }) =>
      narrowed(searchOf(benchmark))
        .flatMap(({ middle }) => middle ?? [])
        .find((size) => seen.of(benchmark).canMeasure('time', size)),
  };
}
