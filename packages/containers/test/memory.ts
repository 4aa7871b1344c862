import { getHeapSpaceStatistics } from 'node:v8';

/** The bytes of live objects and buffers. Compiled code is left out: how much of it there is depends on timing. */
export function bytesInUse(): number {
  // The second collection waits for the buffers that the first one freed.
  gc();
  gc();
  const spaces = getHeapSpaceStatistics().filter((space) => !/code|trusted/.test(space.space_name));
  return spaces.reduce((sum, space) => sum + space.space_used_size, process.memoryUsage().arrayBuffers);
}

/**
 * The bytes that the result of `build` keeps alive, for each of its `count` elements. It is the middle one of three
 * builds, so what V8 allocates or frees once, such as a function's type feedback or idle bytecode, cannot count.
 */
export function bytesForEach(count: number, build: () => unknown): number {
  const kept: unknown[] = [];
  const totals = [bytesInUse()];
  while (kept.length < 3) {
    kept.push(build());
    totals.push(bytesInUse());
  }
  return kept.map((_, i) => totals[i + 1] - totals[i]).sort((a, b) => a - b)[1] / count;
}
