import type { CandidateInfo } from '../../candidates/candidate.js';
import type { Metric } from '../../documents/comparison.js';
import { Lab, type LabSetup, type Limits } from '../../engine/lab.js';
import type { Cell, Readings } from '../../engine/samples.js';
import { figureFindings, lockstepRules, pairsOf, type Side, statusFindings } from '../../questions/comparison/sides.js';
import { type Finding, findingOf, type Topic } from '../../questions/comparison/verdict.js';
import { type Duel, type PairedSample, pairedSample } from '../../questions/lockstep.js';
import { classify } from '../../stats/classify.js';

/**
 * A pair of processes takes several short samples, and the middle ratios stand for it: on a busy machine that
 * scatters half as much as one long sample. Each is still total time over total operations.
 */
const SAMPLING: Omit<Limits, 'allowanceMs'> = {
  sliceMs: (size) => 4 * Math.max(1, size / 20_000),
  turnMs: (size) => (size < 20_000 ? 0.75 : undefined),
  repeats: (count, ms) => count < 9 && ms < 400,
};

export interface Rivals {
  readonly topic: Topic;
  readonly base: CandidateInfo;
  readonly head: CandidateInfo;
}

export interface DuelSetup extends Omit<LabSetup, 'limits'> {
  readonly sizes: readonly number[];
  readonly metrics: ReadonlySet<Metric>;
  /** How long a process may take over one size. */
  readonly allowanceMs: number;
}

/** One candidate in the base and in the head, on one scenario's tapes. */
export class CandidateDuel implements Duel {
  readonly topic: Topic;
  readonly sizes: readonly number[];
  private readonly lab: Lab;
  private readonly sides: readonly [base: Readings, head: Readings];
  private rounds = 0;
  private wasCounted = false;

  constructor(
    rivals: Rivals,
    private readonly setup: DuelSetup,
  ) {
    const blank = (info: CandidateInfo): Readings => ({
      info,
      exclusion: null,
      cells: new Map(),
      limit: null,
      failure: null,
    });

    this.topic = rivals.topic;
    this.sizes = setup.sizes;
    this.sides = [blank(rivals.base), blank(rivals.head)];
    this.lab = new Lab({ ...setup, limits: { ...SAMPLING, allowanceMs: setup.allowanceMs } });
  }

  async round(wanted: readonly number[]): Promise<PairedSample[]> {
    const { sides } = this;
    if (sides.some(({ failure }) => failure !== null)) return [];
    const isInReach = (size: number): boolean => sides.every(({ limit }) => size < (limit?.size ?? Infinity));
    const sizes = wanted.filter(isInReach);
    if (sizes.length === 0) return [];
    const countsAt = (size: number): number[] => sides.map(({ cells }) => cells.get(size)?.samples.length ?? 0);
    const before = sizes.map(countsAt);
    const weigh = this.setup.metrics.has('bytes') && before.flat().includes(0);
    // Each side starts first in turn.
    const order = this.rounds++ % 2 === 0 ? sides : sides.toReversed();
    await this.lab.time(order.map((readings) => ({ readings, sizes, weigh })));
    // A process that hung at one size has not timed the smaller ones.
    if (
      !sizes.every(isInReach) &&
      sizes.some((size, i) => isInReach(size) && countsAt(size).some((count, side) => count === before[i][side]))
    )
      return this.round(sizes);
    return sizes.flatMap((size, i): PairedSample[] => {
      const [base, head] = sides.map(({ cells }, side) => ({
        time: cells.get(size)?.samples.slice(before[i][side]) ?? [],
        pause: cells.get(size)?.pauseSamples.slice(before[i][side]) ?? [],
      }));
      return (['time', 'pause'] as const).flatMap((metric) => pairedSample(size, metric, base[metric], head[metric]));
    });
  }

  /** Counts both sides' steps, over the same operations. */
  async count(): Promise<void> {
    const { lab, sides, sizes } = this;
    this.wasCounted = true;
    await lab.countSteps(
      sides.map((readings) => ({ readings, sizes })),
      Infinity,
    );
    // Dearer code stops counting sooner.
    const uneven = pairsOf(this.cellsOf(sides[0]), this.cellsOf(sides[1])).filter(
      ([base, head]) => base.stepOperations && head.stepOperations && base.stepOperations !== head.stepOperations,
    );
    if (uneven.length === 0) return;
    const stepOperations = new Map(
      uneven.map(([base, head]) => [base.size, Math.min(base.stepOperations!, head.stepOperations!)]),
    );
    await lab.countSteps(
      sides.map((readings) => ({ readings, sizes, stepOperations })),
      Infinity,
    );
  }

  /** All but the times, from what has been measured so far. */
  findings(): Finding[] {
    const { topic, sizes, sides } = this;
    const [base, head] = sides.map((readings, i) => this.sideOf(readings, sides[1 - i]));
    const status = statusFindings(topic, base, head);
    if (status !== null) return status;
    const missed = sizes.flatMap((size) => {
      const [before, after] = sides.map(({ cells }) => this.isMeasured(cells.get(size)));
      if (before && after) return [];
      const [stateOf, why] = [(isIn: boolean) => (isIn ? 'ok' : 'skipped'), this.whyMissing(sides[before ? 1 : 0])];
      const reason = before ? why : `${after ? 'in the base' : 'on both sides'}: ${why}`;
      return findingOf(topic, 'status', before ? 'broken' : 'unresolved', {
        size,
        base: stateOf(before),
        head: stateOf(after),
        reason,
      });
    });
    return [...missed, ...figureFindings(topic, base, head, sizes, lockstepRules(this.setup.metrics))];
  }

  private cellsOf({ cells }: Readings): Cell[] {
    return this.sizes.flatMap((size) => cells.get(size) ?? []);
  }

  private isMeasured(cell: Cell | undefined): boolean {
    return (
      cell !== undefined && (this.rounds > 0 || !this.wasCounted ? cell.samples.length > 0 : cell.stepsPerOp !== null)
    );
  }

  private whyMissing({ limit }: Readings): string {
    return limit?.reason ?? 'could not be counted: it is too slow, hung or ended its process';
  }

  private sideOf(readings: Readings, other: Readings): Side {
    const isTimed = this.setup.metrics.has('time');
    // Both classes rest on the same sizes and instruments.
    const points = pairsOf(this.cellsOf(readings), this.cellsOf(other)).map(([own, twin]) => ({
      ...own,
      samples: isTimed && twin.samples.length > 0 ? own.samples : [],
      stepsPerOp: twin.stepsPerOp === null ? null : own.stepsPerOp,
    }));
    const { failure } = readings;
    return { status: failure === null ? 'ok' : 'failed', reason: failure, points, growth: classify(points) };
  }
}
