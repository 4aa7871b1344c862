// Turns a candidate's samples into the report's figures.
import type { CandidateResult, Measurement } from '../../documents/run.js';
import type { CandidateSet, Entry } from '../../engine/candidates.js';
import type { Failure } from '../../engine/failure.js';
import type { Results } from '../../engine/samples.js';
import { classify } from '../../stats/classify.js';
import { cliffsOf } from '../../stats/cliffs.js';
import { estimateOf, median } from '../../stats/intervals.js';

function measurementAt(results: Results, size: number): Measurement[] {
  const times = results.timesAt(size);
  if (times.length === 0) return [];
  const { pauses, bytes, count } = results.points.get(size)!;
  const [samples, pauseSamples] = [times, pauses].map((taken) => taken.map(({ ns }) => ns));
  const { value, low, high } = estimateOf(samples);
  const measurement = {
    size,
    nsPerOp: { median: value, low, high },
    samples,
    coverage: Math.min(...(pauses.length > 0 ? pauses : times).map(({ coverage }) => coverage)),
    lowerBound: times[0].isLowerBound ?? false,
    stepsPerOp: count?.steps ?? null,
    stepOperations: count?.operations ?? null,
    bytesPerElement: bytes,
    worstPauseNs: pauses.length > 0 ? median(pauseSamples) : null,
    pauseSamples,
  };
  return [measurement];
}

/** `results` are undefined for a candidate that was not run. `textOf` words a failure for the report. */
export function resultOf(
  { info, exclusion, failure: unloaded }: Entry,
  results: Results | undefined,
  { scenario: { sizes }, purpose }: CandidateSet,
  textOf: (failure: Failure) => string,
): CandidateResult {
  // A candidate that answered wrongly has no figures worth keeping.
  const measurements = results?.failure === null ? sizes.flatMap((size) => measurementAt(results, size)) : [];
  const limit = results?.limits.time;
  const whySkipped = (size: number): string =>
    limit && size >= limit.size ? textOf(limit) : 'did not fit in the budget';
  const failure = results?.failure
    ? textOf(results.failure)
    : results && measurements.length === 0
      ? whySkipped(sizes[0])
      : unloaded;
  const growth = classify(measurements);
  return {
    id: info.id,
    source: info.source,
    status:
      exclusion !== null || results?.failure?.cause === 'unsupported' ? 'excluded' : failure !== null ? 'failed' : 'ok',
    reason: exclusion ?? failure,
    emulated: purpose.operations.filter((name) => info.emulated.includes(name)),
    measurements,
    skipped: sizes
      .filter((size) => measurements.length > 0 && !measurements.some((each) => each.size === size))
      .map((size) => ({ size, reason: whySkipped(size) })),
    complexity: growth && { ...growth, cliffs: cliffsOf(results!.costs()) },
  };
}
