import { availableParallelism } from 'node:os';

/** How many untimed children run side by side. */
export const PARALLELISM: number = Math.min(4, availableParallelism());

/** Calls `work` on each item, `PARALLELISM` at a time. */
export async function inParallel<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  const waiting = items.values();
  const drain = async (): Promise<void> => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: PARALLELISM }, drain));
}
