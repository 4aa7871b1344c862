// The entry of every Node worker: the host, and the line to the advisor.
import { readFileSync } from 'node:fs';
import { setImmediate as nextTask } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { placeOf } from '../../../candidates/loader/place.js';
import { serve } from '../../worker/serve.js';
import { takeCompileMs } from './compile-log.js';

/**
 * The processor time used since the call, if the system took the core away meanwhile and the code never waited of its
 * own accord. Elsewhere than on Linux it is kept in ticks that are longer than a turn.
 */
function startProcessorClock(): () => number | null {
  const before = process.resourceUsage();
  return () => {
    const after = process.resourceUsage();
    const wasPreempted = after.involuntaryContextSwitches > before.involuntaryContextSwitches;
    const hasWaited = after.voluntaryContextSwitches > before.voluntaryContextSwitches;
    const ms = (after.userCPUTime + after.systemCPUTime - before.userCPUTime - before.systemCPUTime) / 1000;
    return process.platform === 'linux' && wasPreempted && !hasWaited && ms > 0 ? ms : null;
  };
}

/** Array buffers are freed in the background, and the next collection waits for that, so a quick one follows. */
async function bytesInUse(): Promise<number> {
  // V8 keeps the targets of new WeakRefs alive until the job ends.
  await nextTask();
  globalThis.gc?.();
  globalThis.gc?.({ type: 'minor' });
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

// The clock and `send` are taken now, before a user's module can replace them.
const { onRequest, onError } = serve(
  {
    now: performance.now.bind(performance),
    nextTask,
    promote: () => {
      for (let i = 0; i < 2; i++) globalThis.gc?.({ type: 'minor' });
    },
    bytesInUse,
    processBytes: process.memoryUsage.rss,
    neverOptimise: (method) => new Function('method', '%NeverOptimizeFunction(method)')(method),
    takeCompileMs,
    startProcessorClock,
    startCounting: async () => new (await import('./step-counter.js')).CoverageCounter(),
    startProfiling: async () => (await import('../../profile.cjs')).default.startProfiling(),
    readTape: (file) => deserialize(readFileSync(file)),
    placeOf,
  },
  process.send!.bind(process),
);
process.on('message', onRequest);
process.on('uncaughtException', onError);
process.on('disconnect', () => process.exit());
