import { availableParallelism, totalmem } from 'node:os';
import type { Scratch } from '../../../system/scratch.js';
import type { Runtime, WorkerOptions } from '../../runtime.js';
import { NodeProcess } from './process.js';

const FLAGS: Readonly<Record<WorkerOptions['mode'], readonly string[]>> = {
  plain: [],
  // Compiling on the main thread makes warm-up a matter of calls made, not of how busy the other cores are.
  // Bytecode is kept, or dropping it would count as a container's memory.
  time: [
    '--expose-gc',
    '--no-concurrent-recompilation',
    '--no-concurrent-osr',
    '--no-flush-bytecode',
    '--allow-natives-syntax',
  ],
  // Optimised code loses counts, and a random hash seed would change the number of probes.
  steps: ['--no-opt', '--no-maglev', '--no-concurrent-recompilation', '--random-seed=1', '--expose-gc'],
};

/** The Node that runs the advisor. */
export function nodeRuntime(scratch: Scratch): Runtime {
  return {
    concurrency: Math.min(4, availableParallelism()),
    memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2,
    start({ mode, heapBytes }) {
      const heap = heapBytes === undefined ? [] : [`--max-old-space-size=${Math.ceil(heapBytes / 2 ** 20)}`];
      return new NodeProcess([...FLAGS[mode], ...heap], mode === 'time' ? scratch.newFile() : null, scratch);
    },
  };
}
