// Runs one plain loop on one container: warms it up, then runs a batch whenever it is asked to.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROGRAMS } from '../paths.js';
import type { LoopOptions } from './cases.js';

export interface Job {
  readonly loop: string;
  readonly id: string;
  readonly size: number;
  readonly options: LoopOptions;
  readonly batchMs: number;
}

export interface Batch {
  ms: number;
  turns: number;
}

type Step = ((from: number, to: number) => number) & { prepare?(from: number, to: number): void };
type Loop = (id: string, size: number, options: LoopOptions) => Promise<Step | undefined>;

const WARM_MS = 120;
const loops: Record<string, Loop> = await import(pathToFileURL(join(PROGRAMS, 'loops', 'index.mjs')).href);
const { loop, id, size, options, batchMs }: Job = JSON.parse(process.argv[2]);
const step = await loops[loop](id, size, options);
let turn = 0;
let stride = 1;

function batch(step: Step, ms: number): Batch {
  const start = performance.now();
  const total: Batch = { ms: 0, turns: 0 };
  while (performance.now() - start < ms) {
    step.prepare?.(turn, turn + stride);
    const before = performance.now();
    (globalThis as { sink?: number }).sink = step(turn, turn + stride);
    const took = performance.now() - before;
    turn = (turn + stride) % 2 ** 26;
    total.ms += took;
    total.turns += stride;
    if (took < 0.1) stride *= 2;
  }
  return total;
}

if (step) batch(step, WARM_MS);
process.on('message', () => process.send!(batch(step!, batchMs)));
process.send!({ isWritten: step !== undefined });
