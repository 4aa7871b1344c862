// A candidate's steps, bytes and class in the base and in the head: all that `check` compares but the times.
import type { Metric } from '../../documents/comparison.js';
import type { Count, Question } from '../../engine/benchmark.js';
import { type Failure, failureText } from '../../engine/failure.js';
import type { Results, Samples } from '../../engine/samples.js';
import { classify } from '../../stats/classify.js';
import type { Lockstep, Pair } from '../regression.js';
import { figureFindings, lockstepRules, type Side, statusFindings } from './sides.js';
import { type Finding, findingOf } from './verdict.js';

/** How much of a tape a count covers. A subject's calls are all alike, so their number does not matter. */
function operationsOf(count: Count | null | undefined): number | null {
  return count && count.effort === undefined ? count.operations : null;
}

/** Counts both sides' steps over the same operations if `counts`, and times them until each has had `rounds`. */
export function figuresQuestion(
  pairs: readonly Pair[],
  round: Lockstep['round'],
  counts: boolean,
  rounds: number,
): Question {
  return (seen) =>
    pairs.flatMap(({ base, head, sizes, counted = sizes }) => {
      const sides = [seen.of(base), seen.of(head)];
      const operationsAt = (size: number): number[] =>
        sides.flatMap(({ points }) => operationsOf(points.get(size)?.count) ?? []);
      // Dearer code stops counting sooner, so then both are counted again, as far as it went.
      const isUneven = sizes.some((size) => new Set(operationsAt(size)).size > 1);
      const mustCount = counts && sides.every(({ processes }) => processes.steps < (isUneven ? 2 : 1));
      const caps = new Map(
        sizes.flatMap((size) =>
          operationsAt(size).length > 1 ? [[size, Math.min(...operationsAt(size))] as const] : [],
        ),
      );
      // A process that hung at one size has not timed the smaller ones.
      const untimed = sizes.filter(
        (size) =>
          sides.every((side) => side.canMeasure('time', size)) &&
          sides.some((side) => new Set(side.points.get(size)?.times.map((each) => each.round)).size < rounds),
      );
      const both = { benchmarks: [base, head], required: true };
      return [
        {
          ...both,
          metrics: ['steps'],
          sizes: () => (mustCount ? counted : []),
          allowanceMs: round.allowanceMs,
          operations: (size) => caps.get(size),
        },
        { ...both, ...round, sizes: () => untimed },
      ];
    });
}

/** `textOf` words a failure for the report. */
export function candidateFindings(
  { topic, base, head, sizes }: Pair,
  seen: Samples,
  metrics: ReadonlySet<Metric>,
  textOf: (failure: Failure) => string,
): Finding[] {
  const sides = [seen.of(base), seen.of(head)];
  const metric = sides.some(({ processes }) => processes.time > 0) ? 'time' : 'steps';
  const sideOf = (own: Results, other: Results): Side => {
    // Both classes rest on the same sizes and instruments.
    const points = other.costs(sizes).flatMap((twin) =>
      own.costs([twin.size]).map(({ size, samples, stepsPerOp }) => ({
        size,
        samples: metrics.has('time') && twin.samples.length > 0 ? samples : [],
        stepsPerOp: twin.stepsPerOp === null ? null : stepsPerOp,
        stepOperations: operationsOf(own.points.get(size)!.count),
        bytesPerElement: own.points.get(size)!.bytes,
      })),
    );
    const limit = own.limits[metric];
    const failure = own.failure ?? (limit && limit.size <= sizes[0] && limit.cause !== 'late' ? limit : null);
    return { status: failure ? 'failed' : 'ok', reason: failure && textOf(failure), points, growth: classify(points) };
  };
  const [before, after] = [sideOf(sides[0], sides[1]), sideOf(sides[1], sides[0])];
  const status = statusFindings(topic, before, after);
  if (status !== null) return status;
  const missed = sizes.flatMap((size) => {
    const [was, is] = sides.map((side) => side.canMeasure(metric, size));
    if (was && is) return [];
    const why = failureText(sides[was ? 1 : 0].limits[metric]!);
    const reason = was ? why : `${is ? 'in the base' : 'on both sides'}: ${why}`;
    const [from, to] = [was, is].map((isIn) => (isIn ? 'ok' : 'skipped'));
    return findingOf(topic, 'status', was ? 'broken' : 'unresolved', {
      size,
      base: from,
      head: to,
      reason,
      ...(!was && !is && { notCompared: true }),
    });
  });
  return [...missed, ...figureFindings(topic, before, after, sizes, lockstepRules(metrics))];
}
