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

type Step = (from: number, to: number) => number;
type Loop = (id: string, size: number, options: LoopOptions) => Step | undefined;

const WARM_MS = 250;
const loops: Record<string, Loop> = await import(pathToFileURL(join(PROGRAMS, 'loops.mjs')).href);
const { loop, id, size, options, batchMs }: Job = JSON.parse(process.argv[2]);
const step = loops[loop](id, size, options);
let turn = 0;
let stride = 1;

function batch(step: Step, ms: number): Batch {
  const start = performance.now();
  let turns = 0;
  for (let before = start; before - start < ms; ) {
    (globalThis as { sink?: number }).sink = step(turn, turn + stride);
    turn = (turn + stride) % 2 ** 26;
    turns += stride;
    const after = performance.now();
    if (after - before < 0.1) stride *= 2;
    before = after;
  }
  return { ms: performance.now() - start, turns };
}

if (step) batch(step, WARM_MS);
process.on('message', () => process.send!(batch(step!, batchMs)));
process.send!({ isWritten: step !== undefined });
