import { fileURLToPath } from 'node:url';
import type { Scratch } from '../../../system/scratch.js';
import type { StartWorker } from '../../runtime.js';
import { ProcessWorker } from '../process.js';

const ENTRY = fileURLToPath(new URL('./main.js', import.meta.url));

/** As in V8, the optimiser runs on the main thread, and keeps an account of its time. */
const TIMING = { BUN_JSC_useConcurrentJIT: '0', BUN_JSC_reportTotalCompileTimes: '1' };

export function bunWorkers(path: string, scratch: Scratch): StartWorker {
  // Left alone, Bun would download a package that an import names, and report its own crashes.
  return ({ mode }) =>
    new ProcessWorker(
      { path, args: ['--no-install', ENTRY], env: { DO_NOT_TRACK: '1', ...(mode === 'time' && TIMING) } },
      scratch,
    );
}
