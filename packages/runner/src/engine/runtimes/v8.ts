// How V8 is started, in Node, Deno and Chromium.
import { closeSync, openSync } from 'node:fs';
import type { Scratch } from '../../system/scratch.js';
import type { StartWorker, WorkerOptions } from '../runtime.js';
import { type ProcessLaunch, ProcessWorker } from './process.js';

export const V8_FLAGS: Readonly<Record<WorkerOptions['mode'], readonly string[]>> = {
  plain: [],
  // Compiling on the main thread makes warm-up a matter of calls made, not of how busy the other cores are.
  // A loop would then stay in the middle tier for thousands of calls, and be timed there, so that tier is left out.
  // Bytecode is kept, or dropping it would count as a container's memory.
  time: [
    '--expose-gc',
    '--no-concurrent-recompilation',
    '--no-concurrent-osr',
    '--no-maglev',
    '--no-flush-bytecode',
    '--allow-natives-syntax',
  ],
  // Optimised code loses counts, and a random hash seed would change the number of probes.
  steps: ['--no-opt', '--no-maglev', '--no-concurrent-recompilation', '--random-seed=1', '--expose-gc'],
};

/** Processes that are given V8's flags. One that times has V8 log what it optimises, to tell when its code has settled. */
export function v8Workers(scratch: Scratch, launchWith: (flags: readonly string[]) => ProcessLaunch): StartWorker {
  return ({ mode, heapBytes }) => {
    const heap = heapBytes === undefined ? [] : [`--max-old-space-size=${Math.ceil(heapBytes / 2 ** 20)}`];
    const log = mode === 'time' ? scratch.newFile() : undefined;
    const files = log === undefined ? [] : [openSync(log, 'a')];
    // V8 cuts this path at 128 bytes, so it is given the descriptor's wherever there is one.
    const logPath = process.platform === 'win32' ? log : '/dev/fd/4';
    const tracing = log ? ['--trace-opt', '--redirect-code-traces', `--redirect-code-traces-to=${logPath}`] : [];
    const { env, ...launch } = launchWith([...V8_FLAGS[mode], ...heap, ...tracing]);
    try {
      return new ProcessWorker({ ...launch, env: { ...env, CONTAINER_ADVISOR_COMPILE_LOG: log }, files }, scratch);
    } finally {
      for (const file of files) closeSync(file);
    }
  };
}
