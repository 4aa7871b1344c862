import type { Cell, Readings } from '../../engine/samples.js';
import { sizesBetween } from '../../questions/crossovers.js';
import type { Cliff } from '../../stats/cliffs.js';
import { cliffsOf, steepestWithin, suspectedCliffs } from '../../stats/cliffs.js';
import type { Study } from './study.js';

/** Narrows each suspicious jump in one process, and confirms it in two others. */
export async function findCliffs(study: Study, deadline: number): Promise<Cliff[]> {
  const times = new Map(study.points.map(({ size, samples }) => [size, { size, samples: [...samples] } as Cell]));
  // The search for cliffs reads only sizes and samples.
  const readings = { cells: times } as Readings;
  const timeAll = async (sizes: number[], time: (size: number) => Promise<number | undefined>): Promise<void> => {
    for (const size of sizes) {
      const ns = await time(size);
      if (ns !== undefined) times.set(size, { size, samples: [...(times.get(size)?.samples ?? []), ns] } as Cell);
    }
  };
  const suspects = suspectedCliffs(readings).filter(
    ({ from, to }) => from >= 100 && Math.min(...times.get(to)!.samples) > study.slackNs,
  );
  for (const suspect of suspects) {
    if (performance.now() > deadline) break;
    let gap: Cliff | undefined = suspect;
    await study.probe(async (time) => {
      while (gap && gap.to / gap.from > 1.1 && performance.now() < deadline) {
        await timeAll(sizesBetween(gap.from, gap.to), time);
        const narrower: Cliff | undefined = steepestWithin(readings, gap);
        if (narrower?.from === gap.from && narrower.to === gap.to) break;
        gap = narrower;
      }
    });
    const ends = gap === undefined || gap === suspect ? [] : [gap.from, gap.to];
    for (let i = 0; i < 2 && ends.length > 0 && performance.now() < deadline; i++)
      await study.probe((time) => timeAll(ends, time));
  }
  return cliffsOf(readings);
}
