// Holds one contender of one suite, and does the jobs that the parent sends. Needs --expose-gc.
import { SUITES } from './suites/index.mjs';

const [name, contender] = process.argv.slice(2);
const suite = SUITES.find((each) => each.name === name);
const api = await suite.contenders[contender]();

/** The passes of the present size, and how many times each has run. */
let stages = [];

async function usedBytes() {
  // Buffers are freed in the background, after the collection that finds them dead.
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const JOBS = {
  prepare: () => suite.prepare?.(api),

  /** Builds the inputs of a size, and gives the number of stages. */
  start(size) {
    stages = [suite.start(api, size)].flat().map((pass) => ({ pass, runs: 0 }));
    return stages.length;
  },

  /** Runs passes for at least `ms`, and gives each row's totals and first checksum. */
  turn(index, ms) {
    const stage = stages[index];
    const rows = {};
    const time = (row, operations, work) => {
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

  async weigh(size) {
    suite.memory.filled(api, 1000);
    const before = await usedBytes();
    globalThis.weighed = suite.memory.filled(api, size);
    return ((await usedBytes()) - before) / size;
  },
};

process.on('message', async ([job, ...parameters]) => process.send({ output: await JOBS[job](...parameters) }));
process.send({});
