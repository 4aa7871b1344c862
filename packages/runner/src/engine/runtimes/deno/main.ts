// The entry of every Deno worker.
import { setImmediate as nextTask } from 'node:timers/promises';
import { takeCompileMs } from '../compile-log.js';
import { serveProcess } from '../serve-process.js';
import { collect, v8Host } from '../v8-host.js';

serveProcess({
  ...v8Host,
  bytesInUse: () =>
    collect(nextTask, () => {
      // Deno counts array buffers only as external memory.
      const { heapUsed, external } = process.memoryUsage();
      return { heapUsed, arrayBuffers: external };
    }),
  takeCompileMs,
  hidesOptimiser: false,
  startProcessorClock: () => () => null,
});
