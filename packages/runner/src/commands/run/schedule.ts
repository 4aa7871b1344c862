import type { Lab, Limits, Turn } from '../../engine/lab.js';
import type { Readings } from '../../engine/samples.js';
import type { TapeShelf } from '../../engine/tape-shelf.js';
import { baselinesOf } from '../../questions/advice.js';
import type { Contest } from '../../questions/crossovers.js';
import { isSettled, rankAt, ratioBetween, standingOf } from '../../questions/ranking.js';
import type { Scenario } from '../../scenario/scenario.js';
import { refine } from './refine.js';
import { Rounds, samplesAt, turnsOf } from './rounds.js';

/** The samples that every figure should have, that the headline's should, and the most for a close race beside and at the target. */
const SAMPLES = { least: 3, headline: 6, side: 8, most: 40 } as const;

/** A tie between figures this far apart gets the budget before the steps and the table do. */
const WIDE_TIE = 1.15;

/** How long a process may take, and how long it times each size: longer for the large ones, so that a pass fits. */
export function limitsFor({ sizes }: Scenario, runners: number, budgetMs: number): Limits {
  const base = Math.min(12, Math.max(2, budgetMs / (60 * Math.max(4, runners) * sizes.length)));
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

/** Everyone at every size; the rivals for the answer at every size; or those rivals at the target size alone. */
type Scope = 'all' | 'rivals' | 'answer';

/** Spends a scenario's budget where it changes the answer, and stops when the answer is known. */
export class Schedule {
  private readonly rounds: Rounds;

  constructor(private readonly setup: ScheduleSetup) {
    this.rounds = new Rounds(setup.lab, setup.contest);
  }

  async run(): Promise<void> {
    const { contest, harness, shelf, target, maxRounds } = this.setup;
    const { field, sizes } = contest;
    const weighed = (wants?: (readings: Readings, size: number) => boolean): Turn[] =>
      turnsOf(field, sizes, wants).map((turn) => ({ ...turn, weigh: true }));
    await this.rounds.run(
      [...weighed(), ...turnsOf([harness], sizes, (_, size) => size === sizes[0] || size === target)],
      Infinity,
    );
    // A process that hung at one size has not yet timed the smaller ones.
    await this.rounds.run(
      weighed((readings, size) => samplesAt(readings, size) === 0),
      this.at(1),
    );
    // The answer comes first, then the table, the steps and the sizes in between.
    await this.sampleUntil(0.82, SAMPLES.least, performance.now() > this.at(0.24) ? 'rivals' : 'all');
    await this.sampleUntil(0.74, SAMPLES.headline, 'answer');
    await this.settleWideTie(0.95);
    await this.sampleUntil(0.62, SAMPLES.least, 'all');
    await this.countSteps(Math.min(this.at(1.02), performance.now() + 0.17 * this.setup.budgetMs));
    if (contest.objective === 'time' && maxRounds >= SAMPLES.least) {
      await refine({ rounds: this.rounds, shelf, contest, target, deadline: this.at(0.94), lastChance: this.at(1.06) });
    }
    await this.sampleUntil(1.04, SAMPLES.least, 'rivals');
    await this.sampleUntil(1.04, SAMPLES.most, 'answer');
    await this.sampleUntil(1, SAMPLES.most, 'all');
  }

  /** The moment by which this share of the budget is spent. */
  private at(share: number): number {
    return this.setup.startedAt + share * this.setup.budgetMs;
  }

  /** The leader, then the candidates whose standing against it more samples could still change. */
  private undecidedAt(size: number): Readings[] {
    const { field, objective, current } = this.setup.contest;
    const [leader, ...rivals] =
      objective === 'memory' ? [] : (rankAt(field, size, objective, current)?.standings ?? []);
    const close = rivals.filter((rival) => !isSettled(leader, rival));
    return close.length > 0 ? [leader, ...close].map(({ readings }) => readings) : [];
  }

  /** The two candidates that the headline's ratio is about. */
  private headliners(): Readings[] {
    const { contest, target } = this.setup;
    const ranking = rankAt(contest.field, target, contest.objective, contest.current);
    return ranking ? [ranking.winner.readings, ...baselinesOf(contest, ranking).slice(0, 1)] : [];
  }

  private async sampleUntil(share: number, most: number, scope: Scope): Promise<void> {
    const { contest, target, maxRounds } = this.setup;
    for (let isGoing = true; isGoing; ) {
      const undecided = new Map(contest.sizes.map((size) => [size, this.undecidedAt(size)]));
      const headliners = this.headliners();
      const rivals = new Set([...headliners, ...(undecided.get(target) ?? [])]);
      const wanted = (readings: Readings, size: number): number => {
        if (undecided.get(size)!.includes(readings)) return size === target ? SAMPLES.most : SAMPLES.side;
        return size === target && headliners.includes(readings) ? SAMPLES.headline : SAMPLES.least;
      };
      const field = scope === 'all' ? [...new Set([...rivals, ...contest.field])] : [...rivals];
      const sizes = contest.sizes.filter((size) => scope !== 'answer' || size === target);
      const turns = turnsOf(
        field,
        sizes,
        (readings, size) => samplesAt(readings, size) < Math.min(most, maxRounds, wanted(readings, size)),
      );
      // A sample says most beside a rival's from the same round.
      isGoing = await this.rounds.run(turns, this.at(share), scope === 'all' ? 1 : 2);
    }
  }

  /** A tie that would pass over a candidate which measured far better is the costliest doubt, so those two run on. */
  private async settleWideTie(share: number): Promise<void> {
    const { contest, target, maxRounds } = this.setup;
    for (let isGoing = contest.objective !== 'memory'; isGoing; ) {
      const ranking = rankAt(contest.field, target, contest.objective, contest.current);
      if (ranking === undefined || ratioBetween(ranking.winner, ranking.tied[0]).value < WIDE_TIE) return;
      const pair = [ranking.tied[0].readings, ranking.winner.readings];
      const turns = turnsOf(
        pair,
        [target],
        (readings) => samplesAt(readings, target) < Math.min(SAMPLES.most, maxRounds),
      );
      isGoing = await this.rounds.run(turns, this.at(share), 2);
    }
  }

  /** The candidates that the advice names go first, then the others from the best down. */
  private async countSteps(deadline: number): Promise<void> {
    const { lab, contest, target } = this.setup;
    const costOf = (readings: Readings): number => standingOf(readings, target, 'time')?.value ?? Number.MAX_VALUE;
    const own = contest.field.filter(({ info }) => info.source === 'custom');
    const field = new Set([...this.headliners(), ...own, ...contest.field.toSorted((a, b) => costOf(a) - costOf(b))]);
    await lab.countSteps(
      turnsOf([...field], contest.sizes, (readings, size) => samplesAt(readings, size) > 0),
      deadline,
    );
  }
}
