import type { Benchmark, Count, FunctionSamples, Metric, Sample } from './benchmark.js';
import type { Failure } from './failure.js';

/** The samples of one round met the same noise. */
export type RoundSample = Sample & { readonly round: number };

/** What has been measured of one benchmark at one size. */
export interface Point {
  readonly size: number;
  readonly times: RoundSample[];
  readonly pauses: RoundSample[];
  bytes: number | null;
  count: Count | null;
  profile?: FunctionSamples[];
}

export type Limit = Failure & { readonly size: number };

/** What has been measured of one benchmark. */
export class Results<B extends Benchmark = Benchmark> {
  readonly points: Map<number, Point> = new Map();
  /** For each metric, the least size at which it ran out of time or room. */
  readonly limits: Partial<Record<Metric, Limit>> = {};
  /** The metrics that cannot be had of it on this runtime. */
  readonly unsupported: Set<Metric> = new Set();
  /** The largest size that it refused as too small. */
  refusal: Limit | null = null;
  failure: Failure | null = null;
  /** How many processes have timed it, and counted its steps. */
  readonly processes: Record<'time' | 'steps', number> = { time: 0, steps: 0 };
  /** What its last timed process took to get ready, and at each size; and how long it tried before it met its limit. */
  readonly cost = { startMs: 0, sizeMs: new Map<number, number>(), gaveUpMs: 0 };

  constructor(readonly benchmark: B) {}

  /** Ascending. */
  get sorted(): Point[] {
    return [...this.points.values()].sort((a, b) => a.size - b.size);
  }

  pointAt(size: number): Point {
    if (!this.points.has(size)) this.points.set(size, { size, times: [], pauses: [], bytes: null, count: null });
    return this.points.get(size)!;
  }

  /** Lower bounds count only while they are most of the samples. Then they come first, and all of it is one. */
  timesAt(size: number): RoundSample[] {
    const times = this.points.get(size)?.times ?? [];
    const whole = times.filter(({ isLowerBound }) => !isLowerBound);
    return 2 * whole.length >= times.length ? whole : [...times.filter((each) => !whole.includes(each)), ...whole];
  }

  /** The nanoseconds and steps at each of these sizes that has either. Default: all sizes. */
  costs(sizes?: readonly number[]): { size: number; samples: number[]; stepsPerOp: number | null }[] {
    return this.sorted
      .filter(({ size, times, count }) => (sizes?.includes(size) ?? true) && (times.length > 0 || count !== null))
      .map(({ size, count }) => ({
        size,
        samples: this.timesAt(size).map(({ ns }) => ns),
        stepsPerOp: count?.steps ?? null,
      }));
  }

  canMeasure(metric: Metric, size: number): boolean {
    if (this.unsupported.has(metric)) return false;
    return this.failure === null && size > (this.refusal?.size ?? -1) && size < (this.limits[metric]?.size ?? Infinity);
  }

  /** What one more timed process should take, going by the last. */
  msFor(sizes: readonly number[]): number {
    return sizes.reduce((sum, size) => sum + (this.cost.sizeMs.get(size) ?? 0), this.cost.startMs);
  }
}

/** All that one call of `measure` has seen. */
export class Samples {
  /** What was left of the budget when the question was last asked. */
  leftMs = Infinity;
  private readonly results: Map<Benchmark, Results> = new Map();

  of<B extends Benchmark>(benchmark: B): Results<B> {
    if (!this.results.has(benchmark)) this.results.set(benchmark, new Results(benchmark));
    return this.results.get(benchmark) as Results<B>;
  }
}
