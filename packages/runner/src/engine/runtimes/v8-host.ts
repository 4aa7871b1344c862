// What a worker can ask of V8 in any runtime, given the flags of v8.ts.
import type { Host } from '../worker/host.js';

export const v8Host: Pick<Host, 'promote' | 'neverOptimise'> = {
  promote: () => {
    for (let i = 0; i < 2; i++) globalThis.gc?.({ type: 'minor' });
  },
  neverOptimise: (method) => new Function('method', '%NeverOptimizeFunction(method)')(method),
};

/** Array buffers are freed in the background, and the next collection waits for that, so a quick one follows. */
export async function collect(nextTask: Host['nextTask']): Promise<void> {
  // V8 keeps the targets of new WeakRefs alive until the job ends.
  await nextTask();
  globalThis.gc?.();
  globalThis.gc?.({ type: 'minor' });
}
