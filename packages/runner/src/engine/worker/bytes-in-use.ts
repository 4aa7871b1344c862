import { setImmediate as nextTask } from 'node:timers/promises';

/** The lesser of two weighings: the first may count garbage that only a second collection frees, or a page just begun. */
export async function bytesInUse(): Promise<number> {
  // V8 keeps the targets of new WeakRefs alive until the job ends.
  await nextTask();
  let least = Infinity;
  for (let i = 0; i < 2; i++) {
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    least = Math.min(least, heapUsed + arrayBuffers);
  }
  return least;
}
