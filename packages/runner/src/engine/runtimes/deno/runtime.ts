import { fileURLToPath } from 'node:url';
import type { Scratch } from '../../../system/scratch.js';
import type { StartWorker } from '../../runtime.js';
import { v8Workers } from '../v8.js';

const ENTRY = fileURLToPath(new URL('./main.js', import.meta.url));

/** The measured code may do and import what it may in Node. Nothing is downloaded, or written into the project. */
const RUN = [
  'run',
  '--allow-all',
  '--sloppy-imports',
  '--unstable-detect-cjs',
  '--cached-only',
  '--no-lock',
  '--quiet',
];

export function denoWorkers(path: string, scratch: Scratch): StartWorker {
  return v8Workers(scratch, (flags) => ({
    path,
    args: [...RUN, ...(flags.length > 0 ? [`--v8-flags=${flags.join()}`] : []), ENTRY],
    env: { DENO_NO_UPDATE_CHECK: '1' },
  }));
}
