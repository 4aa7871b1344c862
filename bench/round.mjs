// One round of a suite: a process for each contender, taking turns, so that a busy spell of the machine hits all alike.
import { fork } from 'node:child_process';

/** Many short calls get whole functions optimised, where a long call only gets its running loop replaced. */
const WARM = { size: 1000, ms: 200 };
const TURN_MS = 8;
const MOST_TURNS = 7;
/** No further turn starts once the contenders have had this long each. */
const STAGE_MS = 250;
/** Above this size a pass takes too long to throw one away, or to insist on several. */
export const LARGE = 100_000;

/** Starts a contender's process. `ask` sends it a job, and gives the answer. */
async function start(suite, name) {
  const child = fork(new URL('child.mjs', import.meta.url), [suite.name, name], { execArgv: ['--expose-gc'] });
  let waiting;
  const answer = () =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
    });
  child.on('message', ({ output }) => waiting.resolve(output));
  child.on('exit', () => waiting.reject(new Error(`${suite.name}: the process of ${name} ended early.`)));
  await answer();
  const ask = (...job) => {
    child.send(job);
    return answer();
  };
  return { name, ask, stop: () => child.kill() };
}

async function withChildren(suite, names, action) {
  const starts = await Promise.allSettled(names.map((name) => start(suite, name)));
  try {
    for (const { reason } of starts) if (reason) throw reason;
    return await action(starts.map(({ value }) => value));
  } finally {
    for (const { value } of starts) value?.stop();
  }
}

async function timeStage(children, stage, size) {
  const turns = children.map(() => []);
  const [discarded, least] = size > LARGE ? [0, 1] : [1, 4];
  const end = performance.now() + STAGE_MS * children.length;
  for (let turn = 0; turn < least || (turn < discarded + MOST_TURNS && performance.now() < end); turn++) {
    for (const [index, child] of children.entries()) turns[index].push(await child.ask('turn', stage, TURN_MS));
  }
  return children.flatMap(({ name }, index) =>
    Object.entries(turns[index][0]).map(([row, { checksum }]) => {
      // A median would hide the garbage collections, which fall in only some turns.
      const total = (field) => turns[index].slice(discarded).reduce((sum, rows) => sum + rows[row][field], 0);
      return { row, size, contender: name, ns: (total('ms') * 1e6) / total('operations'), checksum };
    }),
  );
}

/** A reading for each contender, row and size. */
export function timeRound(suite, sizes, round) {
  const names = Object.keys(suite.contenders);
  // Each round another contender goes first.
  const order = names.map((_, index) => names[(index + round) % names.length]);
  return withChildren(suite, order, async (children) => {
    const all = (...job) => Promise.all(children.map((child) => child.ask(...job)));
    await all('prepare');
    const [stages] = await all('start', WARM.size);
    for (const child of children)
      for (let stage = 0; stage < stages; stage++) await child.ask('turn', stage, WARM.ms / stages);
    const readings = [];
    for (const size of sizes) {
      await all('start', size);
      for (let stage = 0; stage < stages; stage++) readings.push(...(await timeStage(children, stage, size)));
    }
    return readings.map((reading) => ({ suite: suite.name, round, ...reading }));
  });
}

/** The bytes for each element of every contender, ours first. */
export function weigh(suite, size) {
  return withChildren(suite, Object.keys(suite.contenders), (children) =>
    Promise.all(children.map(async ({ name, ask }) => ({ name, bytes: await ask('weigh', size) }))),
  );
}
