// One contender of one suite, in a worker of the engine.
import { getHeapSpaceStatistics } from 'node:v8';
import type { Sample } from '#runner/engine/benchmark.js';
import { host } from '#runner/engine/worker/host.js';
import type { CreateTask } from '#runner/engine/worker/task.js';
import { LARGE, type Pass, type Time } from './suite.js';
import { SUITES } from './suites/index.js';

/**
 * Many short calls get whole functions optimised, where a long call only gets its running loop replaced. Node 24 takes
 * about half a second to bring all of a tree's code to its last compiler.
 */
const WARM = { size: 1000, ms: 500 };
/** A stage ends after this many turns, or sooner if it has had the least and taken this long. */
const STAGE = { most: 8, least: 4, ms: 250 };

export interface ContenderSetup {
  readonly suite: string;
  readonly contender: string;
}

type Totals = Record<string, { ms: number; operations: number; checksum: number }>;

/** A size that is being timed: its stages that are still to come, and how far the first of them is. */
interface Progress {
  readonly stages: Pass[];
  readonly totals: Totals;
  passes: number;
  turns: number;
  ms: number;
}

const litter: unknown[] = [];

/**
 * Fills the young generation with garbage, once round. It grows with the inputs, and the first write to each new page
 * is a page fault: those would be charged to whichever row allocates next, and can triple a `for...of`.
 */
function touchYoungPages(): void {
  const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')!;
  const bytes = 2 * (young.space_used_size + young.space_available_size);
  for (let made = 0; made < bytes; made += 8 * 1024) litter[0] = new Array(1024);
}

/** Runs the first stage's passes for at least `ms`. A row keeps the checksum of its first pass. */
function playTurn(progress: Progress, ms: number, isKept: boolean): void {
  const time: Time = (row, operations, work) => {
    const start = host.now();
    const checksum = work();
    const took = host.now() - start;
    progress.totals[row] ??= { ms: 0, operations: 0, checksum };
    progress.totals[row].ms += isKept ? took : 0;
    progress.totals[row].operations += isKept ? operations : 0;
  };
  const start = host.now();
  do progress.stages[0](time, progress.passes++);
  while (host.now() < start + ms);
  progress.turns++;
  progress.ms += host.now() - start;
}

/** Total time over total operations: a median would hide the garbage collections, which fall in only some turns. */
function sampleOf(totals: Totals): Sample {
  const parts = Object.entries(totals).map(
    ([row, { ms, operations, checksum }]) => [row, { ns: (ms * 1e6) / operations, checksum }] as const,
  );
  return { ns: parts.reduce((sum, [, { ns }]) => sum + ns, 0), coverage: 1, parts: Object.fromEntries(parts) };
}

export const createTask: CreateTask<ContenderSetup> = async (setup) => {
  const suite = SUITES.find(({ name }) => name === setup.suite)!;
  const api = await suite.contenders[setup.contender]();
  const begin = (stages: Pass | Pass[], totals: Totals = {}): Progress => ({
    stages: [stages].flat(),
    totals,
    passes: 0,
    turns: 0,
    ms: 0,
  });
  const weighed: unknown[] = [];
  let progress: Progress | undefined;
  return {
    warm({ inputs }) {
      suite.prepare?.(api);
      const { stages } = begin(suite.start(api, WARM.size));
      for (const stage of stages) playTurn(begin(stage), WARM.ms / stages.length, false);
      return inputs.map(({ size }) => size);
    },
    slice({ input: { size }, turn }) {
      // Building the inputs has a turn of its own, so that the contenders' timed turns stay close together.
      if (progress === undefined) progress = begin(suite.start(api, size));
      else {
        if (progress.turns === 0) touchYoungPages();
        playTurn(progress, turn.turnMs, size > LARGE || progress.turns > 0);
      }
      const { stages, totals, turns, ms } = progress;
      if (turns >= STAGE.most || (ms >= STAGE.ms && (size > LARGE || turns >= STAGE.least)))
        progress = begin(stages.slice(1), totals);
      if (progress.stages.length > 0) return { nsSoFar: null };
      progress = undefined;
      return sampleOf(totals);
    },
    async weigh({ inputs: [{ size }] }) {
      suite.filled!(api, WARM.size);
      const before = await host.bytesInUse();
      weighed.push(suite.filled!(api, size));
      return [((await host.bytesInUse()) - before) / size];
    },
  };
};
