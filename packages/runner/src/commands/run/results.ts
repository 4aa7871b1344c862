// Turns readings into the report's figures.

import type { Purpose } from '../../candidates/adapter.js';
import type { CandidateResult, Measurement } from '../../documents/run.js';
import type { Cell, Readings } from '../../engine/samples.js';
import { classify } from '../../stats/classify.js';
import { cliffsOf } from '../../stats/cliffs.js';
import { estimateOf, median } from '../../stats/intervals.js';

function measurementOf({
  size,
  samples,
  pauseSamples,
  coverage,
  stepsPerOp,
  stepOperations,
  bytesPerElement,
}: Cell): Measurement {
  const { value, low, high } = estimateOf(samples);
  return {
    size,
    nsPerOp: { median: value, low, high },
    samples,
    coverage,
    stepsPerOp,
    stepOperations,
    bytesPerElement,
    worstPauseNs: pauseSamples.length > 0 ? median(pauseSamples) : null,
    pauseSamples,
  };
}

export function resultOf(
  readings: Readings,
  sizes: readonly number[],
  purpose: Purpose,
  wasRun: boolean,
): CandidateResult {
  const { info, exclusion, limit } = readings;
  // A candidate that answered wrongly has no figures worth keeping.
  const cells =
    readings.failure === null
      ? sizes.flatMap((size) => readings.cells.get(size) ?? []).filter(({ samples }) => samples.length > 0)
      : [];
  const whySkipped = (size: number): string =>
    limit !== null && size >= limit.size ? limit.reason : 'did not fit in the budget';
  const failure = readings.failure ?? (wasRun && cells.length === 0 ? whySkipped(sizes[0]) : null);
  const growth = classify(cells);
  return {
    id: info.id,
    source: info.source,
    status: exclusion !== null ? 'excluded' : failure !== null ? 'failed' : 'ok',
    reason: exclusion ?? failure,
    emulated: purpose.operations.filter((name) => info.emulated.includes(name)),
    measurements: cells.map(measurementOf),
    skipped: sizes
      .filter((size) => cells.length > 0 && !cells.some((cell) => cell.size === size))
      .map((size) => ({ size, reason: whySkipped(size) })),
    complexity: growth && { ...growth, cliffs: cliffsOf(readings) },
  };
}
