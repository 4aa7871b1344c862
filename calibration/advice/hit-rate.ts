// A cache's hit rate from a key file, as the advisor reports it and as a plain replay gives it. No clock is involved.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { below, type Random, seededRandom, zipfBelow } from '#runner/base/random.js';
import { run } from '#runner/index.js';
import { withScratchFolder } from '../scratch.js';

export interface HitRates {
  /** The greatest difference over the capacities, in percentage points. */
  readonly points: number;
}

const LENGTH = 400_000;
const CAPACITIES = [100, 2000, 20_000];

export const KEY_FILES: Readonly<Record<string, (random: Random, at: number) => number>> = {
  skewed: (random) => zipfBelow(random, 29_000),
  even: (random) => below(random, 25_000),
  news: (random, at) => (at >> 2) - zipfBelow(random, 5000),
  'day-and-night': (random, at) => (at % 150_000 < 100_000 ? zipfBelow(random, 8000) : at),
  loop: (_, at) => at % 21_000,
};

function plainReplay(keys: readonly string[], capacity: number): number {
  const cache = new Set<string>();
  const oldest = cache.values();
  let hits = 0;
  for (const key of keys) {
    if (cache.delete(key)) hits++;
    if (cache.add(key).size > capacity) cache.delete(oldest.next().value!);
  }
  return hits / keys.length;
}

export async function compareHitRates(name: string): Promise<HitRates> {
  const random = seededRandom(1, LENGTH);
  const keys = Array.from({ length: LENGTH }, (_, at) => `/page/${KEY_FILES[name](random, at)}`);
  return withScratchFolder(async (folder) => {
    const file = join(folder, 'keys.txt');
    writeFileSync(file, keys.join('\n'));
    const { scenarios } = await run(
      { name, kind: 'cache', keys: { file }, sizes: CAPACITIES, operations: { getOrSet: 1 } },
      { only: ['LruCache'], rounds: 1 },
    );
    const gaps = scenarios[0].sizes.map(({ size, hitRate }) => Math.abs(hitRate! - plainReplay(keys, size)));
    return { points: 100 * Math.max(...gaps) };
  });
}
