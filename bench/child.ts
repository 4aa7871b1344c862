// Holds one contender of one suite, and does the jobs that the parent sends. Needs --expose-gc.
import type { Pass, Time } from './suite.js';
import { SUITES } from './suites/index.js';

const [name, contender] = process.argv.slice(2);
const suite = SUITES.find((each) => each.name === name)!;
const api = await suite.contenders[contender]();

/** The passes of the present size, and how many times each has run. */
let stages: { pass: Pass; runs: number }[] = [];

/** Keeps the weighed container alive. */
const weighed: unknown[] = [];

/** The totals of each row in one turn, and its first checksum. */
export type Turn = Record<string, { ms: number; operations: number; checksum: number }>;

async function usedBytes(): Promise<number> {
  // Buffers are freed in the background, after the collection that finds them dead.
  for (let i = 0; i < 3; i++) {
    globalThis.gc!();
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const JOBS = {
  prepare: (): void => suite.prepare?.(api),

  /** Builds the inputs of a size, and gives the number of stages. */
  start(size: number): number {
    stages = [suite.start(api, size)].flat().map((pass) => ({ pass, runs: 0 }));
    return stages.length;
  },

  /** Runs passes for at least `ms`. */
  turn(index: number, ms: number): Turn {
    const stage = stages[index];
    const rows: Turn = {};
    const time: Time = (row, operations, work) => {
      const start = performance.now();
      const checksum = work();
      const took = performance.now() - start;
      rows[row] ??= { ms: 0, operations: 0, checksum };
      rows[row].ms += took;
      rows[row].operations += operations;
    };
    const end = performance.now() + ms;
    do stage.pass(time, stage.runs++);
    while (performance.now() < end);
    return rows;
  },

  async weigh(size: number): Promise<number> {
    suite.filled!(api, 1000);
    const before = await usedBytes();
    weighed.push(suite.filled!(api, size));
    return ((await usedBytes()) - before) / size;
  },
};

export type Jobs = typeof JOBS;

process.on('message', async ([job, ...parameters]: [keyof Jobs, number, number]) =>
  process.send!({ output: await (JOBS[job] as (...numbers: number[]) => unknown)(...parameters) }),
);
process.send!({});
