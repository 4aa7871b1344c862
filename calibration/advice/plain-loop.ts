// Runs one plain loop on one container: warms it up, then runs a batch whenever it is asked to. Any runtime can load it.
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
let step: Step | undefined;
let turn = 0;
let stride = 1;

export function batch(ms: number): Batch {
  const start = performance.now();
  const total: Batch = { ms: 0, turns: 0 };
  while (performance.now() - start < ms) {
    step!.prepare?.(turn, turn + stride);
    const before = performance.now();
    (globalThis as { sink?: number }).sink = step!(turn, turn + stride);
    const took = performance.now() - before;
    turn = (turn + stride) % 2 ** 26;
    total.ms += took;
    total.turns += stride;
    if (took < 0.1) stride *= 2;
  }
  return total;
}

/** Gives whether the loop has code for this container. */
export async function begin({ loop, id, size, options }: Job): Promise<boolean> {
  // @ts-expect-error The loops are plain JavaScript, and this path leads to them from the compiled file.
  const loops: Record<string, Loop> = await import('../../programs/loops/index.mjs');
  step = await loops[loop](id, size, options);
  if (step) batch(WARM_MS);
  return step !== undefined;
}
