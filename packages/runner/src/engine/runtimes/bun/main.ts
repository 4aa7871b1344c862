// The entry of every Bun worker.
import { setImmediate as nextTask } from 'node:timers/promises';
import { serveProcess, startProcessorClock } from '../serve-process.js';

interface JavaScriptCore {
  edenGC(): void;
  gcAndSweep(): void;
  noFTL(method: unknown): void;
  totalCompileTime(): number;
}

const jsc: JavaScriptCore = await import('bun:jsc' as string);
let compiledMs = 0;

serveProcess({
  promote: () => jsc.edenGC(),
  async bytesInUse() {
    for (let i = 0; i < 2; i++) {
      await nextTask();
      jsc.gcAndSweep();
    }
    // Array buffers are part of it.
    return process.memoryUsage().heapUsed;
  },
  neverOptimise: (method) => jsc.noFTL(method),
  takeCompileMs() {
    const before = compiledMs;
    compiledMs = jsc.totalCompileTime();
    return compiledMs - before;
  },
  // The last of its three compilers starts late, so a quiet lap does not show that all is compiled.
  hidesOptimiser: true,
  startProcessorClock,
});
