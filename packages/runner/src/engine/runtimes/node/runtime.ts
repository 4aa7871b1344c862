import { fileURLToPath } from 'node:url';
import type { Scratch } from '../../../system/scratch.js';
import type { StartWorker } from '../../runtime.js';
import { v8Workers } from '../v8.js';

const ENTRY = fileURLToPath(new URL('./main.js', import.meta.url));

export function nodeWorkers(path: string, scratch: Scratch): StartWorker {
  return v8Workers(scratch, (flags) => ({ path, args: [...flags, ENTRY] }));
}
