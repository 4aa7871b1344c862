// A timer that shares nothing with the engine, so that it can check the engine.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median } from '#runner/stats/intervals.js';
import type { Workload } from './cases.js';
import type { Batch, Job } from './plain-loop.js';

/** One loop on one container, warmed up in a fresh process. */
interface RunningLoop {
  /** Whether the loop has code for this container. */
  readonly isWritten: boolean;
  batch(): Promise<Batch>;
  stop(): unknown;
}

export type StartLoop = (job: Job) => Promise<RunningLoop>;

const inNode: StartLoop = async (job) => {
  const child = fork(new URL('./loop-process.js', import.meta.url), [JSON.stringify(job)]);
  const [ready] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
  if (ready?.isWritten === undefined) throw new Error(`The loop "${job.loop}" failed for ${job.id}.`);
  return {
    isWritten: ready.isWritten,
    async batch() {
      child.send('go');
      return (await once(child, 'message'))[0];
    },
    stop: () => child.kill(),
  };
};

/** Around both of the limits that advice is judged by, 1.05 and 1.1, so that more races can move a verdict either way. */
const CLOSE = { low: 1, high: 1.15 } as const;

/** One fresh process for each container, taking turns. Gives each one's time over the first one's. */
async function race(
  { loop, target, options }: Workload,
  ids: readonly string[],
  laps: number,
  start: StartLoop,
): Promise<Map<string, number>> {
  const batchMs = target > 10_000 ? 25 : 5;
  const runners: (RunningLoop & Batch & { id: string })[] = [];
  for (let i = 0; i < ids.length; i += 2) {
    const pair = ids.slice(i, i + 2).map(async (id) => {
      return { ...(await start({ loop, id, size: target, options, batchMs })), id, ms: 0, turns: 0 };
    });
    runners.push(...(await Promise.all(pair)));
  }
  const written = runners.filter(({ isWritten }) => isWritten);
  for (let lap = 0; lap < (5 * laps) / batchMs; lap++) {
    for (const runner of written) {
      const { ms, turns } = await runner.batch();
      runner.ms += ms;
      runner.turns += turns;
    }
  }
  await Promise.all(runners.map(({ stop }) => stop()));
  return new Map(written.map(({ id, ms, turns }) => [id, ms / turns / (written[0].ms / written[0].turns)]));
}

/** Times all the containers once, then the near rivals three times, or seven where the verdict is close. Gives the best and how far `advised` is behind. */
export async function judgeByPlainLoops(
  testCase: Workload,
  advised: string,
  others: readonly string[],
  start: StartLoop = inNode,
): Promise<{ best: string; behind: number }> {
  const first = await race(testCase, [advised, ...others], 5, start);
  if (!first.has(advised)) throw new Error(`The loop "${testCase.loop}" has no code for ${advised}.`);
  const rivals = others.filter((id) => (first.get(id) ?? Infinity) < 1.4);
  const races: Map<string, number>[] = [];
  const costs = (): { best: string; behind: number }[] =>
    rivals.map((id) => ({ best: id, behind: 1 / median(races.map((ratios) => ratios.get(id)!)) }));
  const isClose = (): boolean => costs().some(({ behind }) => behind > CLOSE.low && behind < CLOSE.high);
  while (rivals.length > 0 && (races.length < 3 || (races.length < 7 && (races.length > 3 || isClose()))))
    races.push(await race(testCase, [advised, ...rivals], 15, start));
  return [{ best: advised, behind: 1 }, ...costs()].sort((a, b) => b.behind - a.behind)[0];
}
