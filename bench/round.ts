// One round of a suite: a process for each contender, taking turns, so that a busy spell of the machine hits all alike.
import { fork } from 'node:child_process';
import type { Jobs, Turn } from './child.js';
import type { Reading, Suite, Weight } from './suite.js';

/** Many short calls get whole functions optimised, where a long call only gets its running loop replaced. */
const WARM = { size: 1000, ms: 200 };
const TURN_MS = 8;
const MOST_TURNS = 7;
/** No further turn starts once the contenders have had this long each. */
const STAGE_MS = 250;
/** Above this size a pass takes too long to throw one away, or to insist on several. */
export const LARGE = 100_000;

type Ask<J extends keyof Jobs> = [job: J, ...parameters: Parameters<Jobs[J]>];
type Answer<J extends keyof Jobs> = Awaited<ReturnType<Jobs[J]>>;

interface Child {
  readonly name: string;
  ask<J extends keyof Jobs>(...job: Ask<J>): Promise<Answer<J>>;
  stop(): void;
}

/** Starts a contender's process. `ask` sends it a job, and gives the answer. */
async function start(suite: Suite, name: string): Promise<Child> {
  const child = fork(new URL('child.js', import.meta.url), [suite.name, name], { execArgv: ['--expose-gc'] });
  let waiting: { resolve(output: unknown): void; reject(error: Error): void };
  const answer = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
    });
  child.on('message', ({ output }: { output: unknown }) => waiting.resolve(output));
  child.on('exit', () => waiting.reject(new Error(`${suite.name}: the process of ${name} ended early.`)));
  await answer();
  const ask = <J extends keyof Jobs>(...job: Ask<J>): Promise<Answer<J>> => {
    child.send(job);
    return answer() as Promise<Answer<J>>;
  };
  return { name, ask, stop: () => child.kill() };
}

async function withChildren<R>(suite: Suite, names: string[], action: (children: Child[]) => Promise<R>): Promise<R> {
  const starts = await Promise.allSettled(names.map((name) => start(suite, name)));
  const children = starts.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
  try {
    for (const each of starts) if (each.status === 'rejected') throw each.reason;
    return await action(children);
  } finally {
    for (const child of children) child.stop();
  }
}

async function timeStage(children: Child[], stage: number, size: number): Promise<Omit<Reading, 'suite'>[]> {
  const turns = children.map((): Turn[] => []);
  const [discarded, least] = size > LARGE ? [0, 1] : [1, 4];
  const end = performance.now() + STAGE_MS * children.length;
  for (let turn = 0; turn < least || (turn < discarded + MOST_TURNS && performance.now() < end); turn++) {
    for (const [index, child] of children.entries()) turns[index].push(await child.ask('turn', stage, TURN_MS));
  }
  return children.flatMap(({ name }, index) =>
    Object.entries(turns[index][0]).map(([row, { checksum }]) => {
      // A median would hide the garbage collections, which fall in only some turns.
      const total = (field: 'ms' | 'operations'): number =>
        turns[index].slice(discarded).reduce((sum, rows) => sum + rows[row][field], 0);
      return { row, size, contender: name, ns: (total('ms') * 1e6) / total('operations'), checksum };
    }),
  );
}

/** A reading for each contender, row and size. */
export function timeRound(suite: Suite, sizes: number[], round: number): Promise<Reading[]> {
  const names = Object.keys(suite.contenders);
  // Each round another contender goes first.
  const order = names.map((_, index) => names[(index + round) % names.length]);
  return withChildren(suite, order, async (children) => {
    const all = <J extends keyof Jobs>(...job: Ask<J>) => Promise.all(children.map((child) => child.ask(...job)));
    await all('prepare');
    const [stages] = await all('start', WARM.size);
    for (const child of children)
      for (let stage = 0; stage < stages; stage++) await child.ask('turn', stage, WARM.ms / stages);
    const readings = [];
    for (const size of sizes) {
      await all('start', size);
      for (let stage = 0; stage < stages; stage++) readings.push(...(await timeStage(children, stage, size)));
    }
    return readings.map((reading) => ({ suite: suite.name, ...reading }));
  });
}

/** The bytes for each element of every contender, ours first. */
export function weigh(suite: Suite, size: number): Promise<Weight[]> {
  return withChildren(suite, Object.keys(suite.contenders), (children) =>
    Promise.all(children.map(async ({ name, ask }) => ({ name, bytes: await ask('weigh', size) }))),
  );
}
