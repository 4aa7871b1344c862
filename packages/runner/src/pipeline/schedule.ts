import { cliffsOf, steepestWithin, suspectedCliffs } from '../analysis/cliffs.js';
import { type Contest, handoversOf, sizesBetween } from '../analysis/crossovers.js';
import { isSettled, rankAt, standingOf } from '../analysis/ranking.js';
import type { Lab, Limits, Turn } from '../measure/lab.js';
import type { TapeShelf } from '../measure/tape-shelf.js';
import type { Readings } from '../model/readings.js';
import type { Cliff } from '../model/report.js';
import type { Scenario } from '../model/scenario.js';

/** The samples that every figure should have, that those in the headline should, and the most for any other size. */
const SAMPLES = { least: 3, headline: 7, side: 8, most: 40 } as const;
/** What a round adds to each turn's own cost, until one has shown it. */
const START_MS = 10;
const TARGET_WEIGHT = 8;

/** How long a process may take, and how long it times each size. Slices grow with the size, so that a pass fits. */
export function limitsFor({ sizes }: Scenario, runners: number, budgetMs: number): Limits {
  const base = Math.min(12, Math.max(2, budgetMs / (45 * Math.max(4, runners) * sizes.length)));
  return {
    allowanceMs: Math.max(700, (0.6 * budgetMs) / Math.max(4, runners)),
    sliceMs: (size) => base * Math.max(1, size / 100_000),
  };
}

export interface ScheduleSetup {
  readonly lab: Lab;
  readonly shelf: TapeShelf;
  /** Its field holds the candidates to measure, and its sizes are those that have tapes. */
  readonly contest: Contest;
  readonly harness: Readings;
  readonly target: number;
  readonly startedAt: number;
  readonly budgetMs: number;
  readonly maxRounds: number;
}

/** Spends a scenario's budget where it changes the answer, and stops when the answer is known. */
export class Schedule {
  private readonly lastMs: Map<Readings, number> = new Map();
  private startMs: number = START_MS;
  private rounds = 0;

  constructor(private readonly setup: ScheduleSetup) {}

  async run(): Promise<void> {
    const { contest, harness } = this.setup;
    const everyone = [...contest.field, harness].map((readings) => ({ readings, sizes: contest.sizes }));
    await this.round(everyone, Infinity);
    // A process that hung at one size has not yet timed the smaller ones.
    await this.round(
      this.turnsWhere((readings, size) => this.samplesAt(readings, size) === 0),
      this.at(1),
    );
    if (contest.objective === 'memory') await this.inspect(this.at(1));
    await this.sampleUntil(0.68, SAMPLES.least);
    if (contest.objective !== 'memory')
      await this.inspect(Math.min(this.at(1.02), performance.now() + 0.3 * this.setup.budgetMs));
    await this.sampleUntil(0.74, SAMPLES.headline);
    if (contest.objective === 'time' && this.setup.maxRounds >= SAMPLES.least) await this.refine(this.at(0.9));
    await this.sampleUntil(1, SAMPLES.most);
  }

  /** The moment by which this share of the budget is spent. */
  private at(share: number): number {
    return this.setup.startedAt + share * this.setup.budgetMs;
  }

  private samplesAt(readings: Readings, size: number): number {
    return readings.cells.get(size)?.samples.length ?? 0;
  }

  private canRun({ failure, limit }: Readings, size: number): boolean {
    return failure === null && (limit === null || size < limit.size);
  }

  private turnsWhere(wants: (readings: Readings, size: number) => boolean): Turn[] {
    const { field, sizes } = this.setup.contest;
    return field
      .map((readings) => ({
        readings,
        sizes: sizes.filter((size) => this.canRun(readings, size) && wants(readings, size)),
      }))
      .filter((turn) => turn.sizes.length > 0);
  }

  /** Runs the turns that fit before the deadline, in an order that rotates, so that none always follows another. */
  private async round(turns: readonly Turn[], deadline: number): Promise<boolean> {
    const costOf = ({ readings }: Turn): number => this.lastMs.get(readings) ?? 0;
    const start = performance.now();
    let planned = start;
    const fitting = turns.filter((turn) => {
      const fits = planned + costOf(turn) + this.startMs <= deadline;
      if (fits) planned += costOf(turn) + this.startMs;
      return fits;
    });
    if (fitting.length === 0) return false;
    const shift = this.rounds++ % fitting.length;
    const order = [...fitting.slice(shift), ...fitting.slice(0, shift)];
    // A process costs far more than a slice, so the fewer the rivals left, the longer each is timed where it counts.
    const targetWeight = Math.min(TARGET_WEIGHT, Math.max(2, Math.round((2 * TARGET_WEIGHT) / order.length)));
    const spent = await this.setup.lab.time(
      order.map((turn) => ({ ...turn, targetWeight })),
      (turn) => performance.now() + costOf(turn) / 2 <= deadline,
    );
    for (const [readings, ms] of spent) this.lastMs.set(readings, ms);
    this.startMs = (performance.now() - start - [...spent.values()].reduce((sum, ms) => sum + ms, 0)) / order.length;
    return spent.size > 0;
  }

  /** The candidates whose standing at this size more samples could still change. */
  private undecidedAt(size: number): Set<Readings> {
    const { field, objective, current } = this.setup.contest;
    const ranking = objective === 'memory' ? undefined : rankAt(field, size, objective, current);
    if (ranking === undefined) return new Set();
    const [leader, ...rivals] = ranking.standings;
    const close = rivals.filter((rival) => !isSettled(leader, rival));
    return new Set(close.length > 0 ? [leader, ...close].map(({ readings }) => readings) : []);
  }

  /** The candidates that the headline's ratio may be about. */
  private headliners(): Set<Readings | undefined> {
    const { contest, target } = this.setup;
    const ranking = rankAt(contest.field, target, contest.objective, contest.current);
    const rivals = ranking?.standings.filter((standing) => standing !== ranking.winner) ?? [];
    const current = contest.field.find(
      (readings) => readings.info.id === contest.current && readings !== ranking?.winner.readings,
    );
    const builtin =
      ranking?.winner.readings.info.source === 'builtin'
        ? undefined
        : rivals.find(({ readings }) => readings.info.source === 'builtin');
    return new Set([ranking?.winner.readings, current ?? (builtin ?? rivals[0])?.readings]);
  }

  private async sampleUntil(share: number, most: number): Promise<void> {
    const { contest, target, maxRounds } = this.setup;
    for (let isGoing = true; isGoing; ) {
      const undecided = new Map(contest.sizes.map((size) => [size, this.undecidedAt(size)]));
      const headliners = this.headliners();
      const wanted = (readings: Readings, size: number): number => {
        if (undecided.get(size)!.has(readings)) return size === target ? SAMPLES.most : SAMPLES.side;
        return size === target && headliners.has(readings) ? SAMPLES.headline : SAMPLES.least;
      };
      const turns = this.turnsWhere(
        (readings, size) => this.samplesAt(readings, size) < Math.min(most, maxRounds, wanted(readings, size)),
      );
      // When not all fit, those that decide the answer go first, and among them those with the fewest samples.
      const urgency = ({ readings }: Turn): number =>
        this.samplesAt(readings, target) - (undecided.get(target)?.has(readings) || headliners.has(readings) ? 100 : 0);
      isGoing = await this.round(
        turns.sort((a, b) => urgency(a) - urgency(b)),
        this.at(share),
      );
    }
  }

  private async inspect(deadline: number): Promise<void> {
    const { lab, contest, target } = this.setup;
    const costOf = ({ readings }: Turn): number => standingOf(readings, target, 'time')?.value ?? Number.MAX_VALUE;
    const turns = this.turnsWhere((readings, size) => this.samplesAt(readings, size) > 0).sort(
      (a, b) => costOf(a) - costOf(b),
    );
    const [weighing, counting] = (['memory', 'steps'] as const).map((job) => turns.map((turn) => ({ ...turn, job })));
    await lab.inspect(
      contest.objective === 'memory' ? [...weighing, ...counting] : counting.flatMap((job, i) => [job, weighing[i]]),
      deadline,
    );
  }

  /** Times the candidates at sizes between the scenario's own. */
  private async probe(
    field: readonly Readings[],
    wanted: readonly number[],
    rounds: number,
    deadline: number,
  ): Promise<boolean> {
    if (wanted.length === 0 || performance.now() >= deadline) return false;
    const sizes = await this.setup.shelf.prepare(wanted, deadline - performance.now());
    for (let i = 0; i < rounds; i++) {
      const turns = field.map((readings) => ({ readings, sizes: sizes.filter((size) => this.canRun(readings, size)) }));
      if (
        !(await this.round(
          turns.filter((turn) => turn.sizes.length > 0),
          deadline,
        ))
      )
        return false;
    }
    return true;
  }

  private async narrowCliff(readings: Readings, suspect: Cliff, deadline: number): Promise<void> {
    let gap: Cliff | undefined = suspect;
    while (
      gap &&
      gap.to / gap.from > 1.1 &&
      (await this.probe([readings], sizesBetween(gap.from, gap.to), 1, deadline))
    ) {
      const narrower: Cliff | undefined = steepestWithin(readings, gap);
      if (narrower?.from === gap.from && narrower.to === gap.to) break;
      gap = narrower;
    }
    // A cliff that was found is worth a little more of the budget to confirm.
    if (gap && gap !== suspect && cliffsOf(readings).length === 0)
      await this.probe([readings], [gap.from, gap.to], 1, this.at(1));
  }

  /** Measures more sizes where the picture changes: the current container's cliffs, handovers, then other cliffs. */
  private async refine(deadline: number): Promise<void> {
    const { contest, target } = this.setup;
    const suspects = contest.field.flatMap((readings) =>
      readings.failure === null ? suspectedCliffs(readings).map((gap) => ({ readings, gap })) : [],
    );
    const isFirst = ({ readings: { info } }: (typeof suspects)[number]): boolean =>
      contest.current === null ? info.source !== 'library' : info.id === contest.current;
    for (const { readings, gap } of suspects.filter(isFirst)) await this.narrowCliff(readings, gap, deadline);
    for (const { from, to, before, after } of handoversOf(contest, target).reverse()) {
      await this.probe([before, after], sizesBetween(from, to), SAMPLES.least, deadline);
    }
    for (const { readings, gap } of suspects.filter((suspect) => !isFirst(suspect)))
      await this.narrowCliff(readings, gap, deadline);
  }
}
