// Measures more sizes where the picture changes.

import type { Readings } from '../../engine/samples.js';
import type { TapeShelf } from '../../engine/tape-shelf.js';
import { type Contest, handoversOf, sizesBetween } from '../../questions/crossovers.js';
import type { Cliff } from '../../stats/cliffs.js';
import { steepestWithin, suspectedCliffs } from '../../stats/cliffs.js';
import { type Rounds, turnsOf } from './rounds.js';

const CROSSOVER_ROUNDS = 3;
/** A cliff is narrowed down until its two sizes are this close. */
const CLIFF_WIDTH = 1.1;

export interface Refinement {
  readonly rounds: Rounds;
  readonly shelf: TapeShelf;
  readonly contest: Contest;
  readonly target: number;
  readonly deadline: number;
  /** A cliff that was found may take until then to be confirmed. */
  readonly lastChance: number;
}

async function probe(
  { rounds, shelf }: Refinement,
  field: readonly Readings[],
  wanted: readonly number[],
  deadline: number,
): Promise<boolean> {
  if (wanted.length === 0 || performance.now() >= deadline) return false;
  const sizes = await shelf.prepare(wanted, deadline - performance.now());
  return rounds.run(turnsOf(field, sizes), deadline, field.length);
}

async function narrowCliff(work: Refinement, readings: Readings, suspect: Cliff): Promise<void> {
  let gap = suspect;
  while (gap.to / gap.from > CLIFF_WIDTH) {
    if (
      !(await probe(
        work,
        [readings],
        sizesBetween(gap.from, gap.to),
        gap === suspect ? work.deadline : work.lastChance,
      ))
    )
      break;
    const narrower = steepestWithin(readings, gap);
    if (narrower === undefined || (narrower.from === gap.from && narrower.to === gap.to)) return;
    gap = narrower;
  }
  if (gap !== suspect) await probe(work, [readings], [gap.from, gap.to], work.lastChance);
}

/** In order of use to the reader: the cliffs of what the code uses now, the handovers, then the other cliffs. */
export async function refine(work: Refinement): Promise<void> {
  const { contest, target, deadline } = work;
  const suspects = contest.field
    .filter(({ failure }) => failure === null)
    .flatMap((readings) => suspectedCliffs(readings).map((gap) => ({ readings, gap })));
  const isInUse = ({ info }: Readings): boolean =>
    contest.current === null ? info.source !== 'library' : info.id === contest.current;
  for (const { readings, gap } of suspects) if (isInUse(readings)) await narrowCliff(work, readings, gap);
  for (const { from, to, before, after } of handoversOf(contest, target).reverse()) {
    for (let i = 0; i < CROSSOVER_ROUNDS; i++) await probe(work, [before, after], sizesBetween(from, to), deadline);
  }
  for (const { readings, gap } of suspects) if (!isInUse(readings)) await narrowCliff(work, readings, gap);
}
