import { runtimeText } from '#runner/base/runtimes.js';
import type { Runtime } from '#runner/engine/runtime.js';
import { findRuntimes } from '#runner/engine/runtimes/find.js';
import { Workspace } from '#runner/engine/workspace.js';
import { run, type ScenarioResult } from '#runner/index.js';
import { median } from '#runner/stats/intervals.js';
import { CASES, type Workload } from '../advice/cases.js';
import type { Batch } from '../advice/plain-loop.js';
import { judgeByPlainLoops, type StartLoop } from '../advice/plain-timing.js';
import { group, type Part, runsOf } from '../part.js';
import { ROOT } from '../paths.js';

interface Timed {
  readonly runtime: string;
  readonly seconds: number;
}

interface Judged extends Timed {
  readonly advised: string;
  /** The fastest in the plain loops, and the advised container's time over its time. */
  readonly best: string;
  readonly behind: number;
}

const RUNTIMES = ['bun', 'deno', 'chromium', 'firefox'];
const WORKLOADS = [
  ...['int-cache', 'task-objects', 'short-queue', 'seen-ids', 'int-table'],
  ...['long-queue', 'string-table', 'int-churn', 'frequent-ranges', 'users-by-uuid'],
];
const NEAR_ENOUGH = 1.1;
const LOOP: string = new URL('../advice/plain-loop.js', import.meta.url).href;
/** Only a guard against a hang. */
const SILENCE_MS = 120_000;

function loopsIn(runtime: Runtime): StartLoop {
  return async (job) => {
    const worker = runtime.start({ mode: 'plain' });
    const call = <T>(name: string, argument: unknown): Promise<T> =>
      worker.request('call', { module: LOOP, name, args: [argument] }, SILENCE_MS) as Promise<T>;
    return {
      isWritten: await call('begin', job),
      batch: () => call<Batch>('batch', job.batchMs),
      stop: () => worker.stop(),
    };
  };
}

async function timedRun({ scenario }: Workload, runtime: string): Promise<[Timed, ScenarioResult]> {
  const start = performance.now();
  const [result] = (await run(scenario, { runtime })).scenarios;
  return [{ runtime: runtimeText(result.runtime!), seconds: (performance.now() - start) / 1000 }, result];
}

async function judge(workload: Workload, runtime: string): Promise<Judged> {
  const [timed, { candidates, recommendation }] = await timedRun(workload, runtime);
  if (recommendation === null) throw new Error(`${workload.name} got no advice on ${runtime}.`);
  const advised = recommendation.candidate;
  const rivals = candidates.flatMap(({ id, status }) => (status === 'ok' && id !== advised ? id : []));
  const judged = await Workspace.use({ seed: 1, program: findRuntimes(runtime, ROOT)[0] }, (workspace) =>
    judgeByPlainLoops(workload, advised, rivals, loopsIn(workspace.runtime)),
  );
  return { ...timed, advised, ...judged };
}

export const runtimes: Part<Timed | Judged> = {
  question: 'Is the advice right on Bun, Deno, Chromium and Firefox, and how long does it take there?',
  cases: () =>
    WORKLOADS.map((name) => CASES.find((each) => each.name === name)!).flatMap((workload) => [
      { name: `node/${workload.name}`, runs: 1, measure: async () => (await timedRun(workload, 'node'))[0] },
      ...RUNTIMES.map((runtime) => ({
        name: `${runtime}/${workload.name}`,
        runs: 1,
        measure: () => judge(workload, runtime),
      })),
    ]),
  report(measured, figures) {
    const onNode = new Map(runsOf(group<Timed>(measured, 'node')).map(({ name, seconds }) => [name, seconds]));
    for (const runs of RUNTIMES.map((name) => runsOf(group<Judged>(measured, name))).filter(
      ({ length }) => length > 0,
    )) {
      const [{ runtime }] = runs;
      const misses = runs.filter(({ behind }) => behind > NEAR_ENOUGH);
      const ratios = runs.flatMap(({ name, seconds }) => (onNode.has(name) ? seconds / onNode.get(name)! : []));
      const [usual, most] = [median, (all: number[]): number => Math.max(...all)].map((of) =>
        ratios.length > 0 ? `${of(ratios).toFixed(1)}x` : '-',
      );
      figures.table(
        ['Runtime', 'Advice within 10% of the best', 'Time over Node’s: median', 'Most'],
        [[runtime, `${runs.length - misses.length} of ${runs.length}`, usual, most]],
      );
      for (const { name, advised, best, behind } of misses)
        figures.notes.push(`${runtime}, ${name}: ${advised} takes ${behind.toFixed(2)}x the time of ${best}`);
      figures.require(
        misses.length <= runs.length / 10,
        `On ${runtime}, over 1 in 10 of the advice is off by over 10%`,
      );
      figures.require(
        ratios.every((ratio) => ratio <= 2),
        `On ${runtime}, a run took over twice as long as on Node`,
      );
    }
  },
};
