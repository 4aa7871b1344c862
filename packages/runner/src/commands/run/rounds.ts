import type { Lab, Turn } from '../../engine/lab.js';
import type { Readings } from '../../engine/samples.js';
import type { Contest } from '../../questions/crossovers.js';

/** The most times longer that the target size is timed than another. */
const TARGET_WEIGHT = 8;
/** A few rivals share at least this long at the target size: over less, their ratios scatter two or three times as far. */
const DUEL = { rivals: 4, ms: 300 } as const;
/** Starting and stopping processes adds about this much to what their turns cost. */
const OVERHEAD = 1.15;

export function samplesAt(readings: Readings, size: number): number {
  return readings.cells.get(size)?.samples.length ?? 0;
}

/** The turns for the sizes that each candidate `wants` and can still run. */
export function turnsOf(
  field: readonly Readings[],
  sizes: readonly number[],
  wants: (readings: Readings, size: number) => boolean = () => true,
): Turn[] {
  return field
    .filter(({ failure }) => failure === null)
    .map((readings) => ({
      readings,
      sizes: sizes.filter((size) => size < (readings.limit?.size ?? Infinity) && wants(readings, size)),
    }))
    .filter((turn) => turn.sizes.length > 0);
}

/** Runs rounds that end by a deadline, going by what each candidate's last turn cost. */
export class Rounds {
  private readonly lastMs: Map<Readings, number> = new Map();
  private count = 0;

  constructor(
    private readonly lab: Lab,
    private readonly contest: Contest,
  ) {}

  /** Runs the turns that fit, earlier ones first, provided that the first `needed` do. Gives whether any ran. */
  async run(turns: readonly Turn[], deadline: number, needed = 1): Promise<boolean> {
    const costOf = ({ readings }: Turn): number => OVERHEAD * (this.lastMs.get(readings) ?? 0);
    let planned = performance.now();
    const fitting = turns.filter((turn) => {
      const fits = planned + costOf(turn) <= deadline;
      if (fits) planned += costOf(turn);
      return fits;
    });
    if (fitting.length === 0 || (needed > 1 && !turns.slice(0, needed).every((turn) => fitting.includes(turn))))
      return false;
    // The order rotates, so that no candidate always follows another.
    const shift = this.count++ % fitting.length;
    // A process costs far more than a slice, so the fewer the rivals left, the longer each is timed where it counts.
    const targetWeight = Math.min(TARGET_WEIGHT, Math.max(3, Math.round((2 * TARGET_WEIGHT) / fitting.length)));
    const { objective, current } = this.contest;
    const order = [...fitting.slice(shift), ...fitting.slice(0, shift)].map((turn) => ({
      ...turn,
      targetWeight,
      leastTargetMs: fitting.length > DUEL.rivals ? 0 : DUEL.ms / Math.max(2, fitting.length),
      mayBeOutrun: objective === 'time' && turn.readings.info.id !== current && turn.readings.info.source !== 'custom',
    }));
    const spent = await this.lab.time(order, (turn) => performance.now() + costOf(turn) / 2 <= deadline);
    for (const [readings, ms] of spent) this.lastMs.set(readings, ms);
    return spent.size > 0;
  }
}
