// The entry of every Node worker.
import { setImmediate as nextTask } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { takeCompileMs } from '../compile-log.js';
import { serveProcess, startProcessorClock } from '../serve-process.js';
import { collect, v8Host } from '../v8-host.js';

serveProcess({
  ...v8Host,
  bytesInUse: () => collect(nextTask, process.memoryUsage),
  holdOptimiser() {
    setFlagsFromString('--no-opt');
    return () => setFlagsFromString('--opt');
  },
  takeCompileMs,
  hidesOptimiser: false,
  startProcessorClock,
  startCounting: async () => new (await import('./step-counter.js')).CoverageCounter(),
  startProfiling: async () => (await import('../../profile.cjs')).default.startProfiling(),
});
