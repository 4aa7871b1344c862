import { spawn } from 'node:child_process';

// It works through more memory than a cache holds, in bursts of uneven length, as a neighbour on a shared runner does.
const NEIGHBOUR = `
  const cells = new Int32Array(2 ** 24);
  let at = 1;
  (function burst() {
    const until = Date.now() + 20 + Math.random() * 200;
    const mask = Math.random() < 0.5 ? 2 ** 24 - 1 : 1023;
    while (Date.now() < until) for (let i = 0; i < 1e4; i++) cells[(at = (Math.imul(at, 1103515245) + 12345) | 0) >>> 8 & mask]++;
    setImmediate(burst);
  })();
  process.on('disconnect', () => process.exit());
`;

/** Runs `work` while another process keeps a core busy. */
export async function withBusyCore<Result>(work: () => Promise<Result> | Result): Promise<Result> {
  const neighbour = spawn(process.execPath, ['-e', NEIGHBOUR], { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  try {
    return await work();
  } finally {
    neighbour.kill('SIGKILL');
  }
}
