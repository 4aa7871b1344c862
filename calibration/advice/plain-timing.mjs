import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median } from '../../packages/runner/dist/stats/intervals.js';

/** One fresh process for each container, taking turns. Gives each one's time over the first one's. */
async function race({ loop, target, options }, ids, laps) {
  const batchMs = target > 10_000 ? 25 : 5;
  const runners = [];
  for (let i = 0; i < ids.length; i += 2) {
    const pair = ids.slice(i, i + 2).map(async (id) => {
      const child = fork(new URL('./loop-process.mjs', import.meta.url), [
        JSON.stringify([loop, id, target, options, batchMs]),
      ]);
      const [{ isWritten }] = await once(child, 'message');
      return { id, child, isWritten, ms: 0, turns: 0 };
    });
    runners.push(...(await Promise.all(pair)));
  }
  const written = runners.filter(({ isWritten }) => isWritten);
  for (let lap = 0; lap < (5 * laps) / batchMs; lap++) {
    for (const runner of written) {
      runner.child.send('go');
      const [{ ms, turns }] = await once(runner.child, 'message');
      runner.ms += ms;
      runner.turns += turns;
    }
  }
  for (const { child } of runners) child.kill();
  return new Map(written.map(({ id, ms, turns }) => [id, ms / turns / (written[0].ms / written[0].turns)]));
}

/** Times all the containers once, then the near rivals five times more. Gives the best and how far `advised` is behind. */
export async function judgeByPlainLoops(testCase, advised, others) {
  const first = await race(testCase, [advised, ...others], 10);
  if (!first.has(advised)) throw new Error(`The loop "${testCase.loop}" has no code for ${advised}.`);
  const rivals = others.filter((id) => first.get(id) < 1.4);
  const races = [];
  for (let i = 0; i < 5 && rivals.length > 0; i++) races.push(await race(testCase, [advised, ...rivals], 25));
  const costs = rivals.map((id) => [id, median(races.map((ratios) => ratios.get(id)))]);
  const [best, cost] = [[advised, 1], ...costs].sort((a, b) => a[1] - b[1])[0];
  return { best, behind: 1 / cost };
}
