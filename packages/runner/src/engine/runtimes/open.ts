import { availableParallelism, totalmem } from 'node:os';
import { runtimeTitle } from '../../base/runtimes.js';
import type { Scratch } from '../../system/scratch.js';
import type { Runtime, StartWorker } from '../runtime.js';
import { bunWorkers } from './bun/runtime.js';
import { denoWorkers } from './deno/runtime.js';
import type { Program } from './find.js';
import { nodeWorkers } from './node/runtime.js';

const PROCESSES = { node: nodeWorkers, bun: bunWorkers, deno: denoWorkers } as const;

async function workersOf({ runtime, path }: Program, scratch: Scratch): Promise<StartWorker> {
  const { name } = runtime;
  if (name !== 'chromium' && name !== 'firefox') return PROCESSES[name](path, scratch);
  return (await import('./browser/runtime.js')).browserWorkers(name, path, scratch);
}

/** Gets a program ready to start workers. What that starts ends with `scratch`. */
export async function openRuntime(program: Program, scratch: Scratch): Promise<Runtime> {
  const { runtime, counter } = program;
  const start = await workersOf(program, scratch);
  const startCounter = counter && nodeWorkers(counter.path, scratch);
  return {
    concurrency: Math.min(4, availableParallelism()),
    memoryBytes: Math.min(totalmem(), process.constrainedMemory?.() || Infinity) / 2,
    lacks: {
      ...(counter === null && { steps: 'steps are counted in Node, and there is none' }),
      ...(runtime.name === 'firefox' && {
        bytes: `${runtimeTitle(runtime)} does not tell how much memory a page uses`,
      }),
    },
    countsElsewhere: runtime.name !== 'node',
    // A browser fetches each module, and waits for the bundler.
    extraLoadMs: runtime.name in PROCESSES ? 0 : 5000,
    start: (options) => (options.mode === 'steps' ? startCounter! : start)(options),
  };
}
