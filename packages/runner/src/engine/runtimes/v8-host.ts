// What a worker can ask of V8 in any runtime, given the flags of v8.ts.
import type { Host } from '../worker/host.js';

export const v8Host: Pick<Host, 'promote' | 'neverOptimise'> = {
  promote: () => {
    for (let i = 0; i < 2; i++) globalThis.gc?.({ type: 'minor' });
  },
  neverOptimise: (method) => new Function('method', '%NeverOptimizeFunction(method)')(method),
};

/**
 * The bytes in use. Each is read after two collections, as either reading can be too high: array buffers are freed in the
 * background until the next one, and once anything is put on a page, Node 20 counts all of its 256 KB as used.
 */
export async function collect(
  nextTask: Host['nextTask'],
  read: () => { heapUsed: number; arrayBuffers: number },
): Promise<number> {
  // This reading also compiles `read`, which would put its code on a page.
  let least = read();
  for (let i = 0; i < 2; i++) {
    // V8 keeps the targets of new WeakRefs alive until the job ends.
    await nextTask();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = read();
    least = { heapUsed: Math.min(heapUsed, least.heapUsed), arrayBuffers };
  }
  return least.heapUsed + least.arrayBuffers;
}
