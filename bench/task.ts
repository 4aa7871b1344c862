// One contender of one suite, in a worker of the engine.
import type { Sample } from '#runner/engine/benchmark.js';
import { host } from '#runner/engine/worker/host.js';
import type { CreateTask } from '#runner/engine/worker/task.js';
import { LARGE, type Pass, type Time } from './suite.js';
import { SUITES } from './suites/index.js';
import { youngBytes } from './v8.js';

/**
 * Many short calls get whole functions optimised, where a long call only gets its running loop replaced. A stage is warm
 * once it has gone without compiling for `calm` turns, and for as many as it took to get there: the functions that are
 * called least are compiled last, and ever further apart.
 */
const WARM = { size: 1000, turnMs: 25, calm: 4, most: 80 };
/** A stage ends after this many turns, or sooner if it has had the least and taken this long. */
const STAGE = { most: 8, least: 3, ms: 200 };
/** A turn is thrown away if compiling took this share of it, but no more than this many in a stage. */
const COMPILING = { share: 0.1, turns: 8 };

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
  /** The turns that count, their time, and the turns that were thrown away. */
  turns: number;
  ms: number;
  dropped: number;
}

const litter: unknown[] = [];

/**
 * Fills the young generation with garbage, once round. It grows with the inputs, and the first write to each new page
 * is a page fault: those would be charged to whichever row allocates next, and can triple a `for...of`.
 */
function touchYoungPages(): void {
  const bytes = 2 * youngBytes();
  for (let made = 0; made < bytes; made += 8 * 1024) litter[0] = new Array(1024);
}

/** Runs the first stage's passes for at least `ms`. A row keeps the checksum of its first pass. */
function playTurn(progress: Progress, ms: number): { rows: Totals; tookMs: number; compileMs: number } {
  const rows: Totals = {};
  const time: Time = (row, operations, work) => {
    const start = host.now();
    const checksum = work();
    const took = host.now() - start;
    rows[row] ??= { ms: 0, operations: 0, checksum };
    rows[row].ms += took;
    rows[row].operations += operations;
  };
  host.takeCompileMs();
  const start = host.now();
  do progress.stages[0](time, progress.passes++);
  while (host.now() < start + ms);
  return { rows, tookMs: host.now() - start, compileMs: host.takeCompileMs() };
}

function warmUp(progress: Progress): void {
  for (let turns = 0, calm = 0; calm < Math.max(WARM.calm, turns - calm) && turns < WARM.most; turns++) {
    calm = playTurn(progress, WARM.turnMs).compileMs > 0 ? 0 : calm + 1;
  }
}

function timeTurn(progress: Progress, ms: number, size: number): void {
  const isFirst = progress.passes === 0;
  if (isFirst) touchYoungPages();
  const { rows, tookMs, compileMs } = playTurn(progress, ms);
  const wasCompiling = compileMs > COMPILING.share * tookMs && progress.dropped < COMPILING.turns;
  const isKept = !wasCompiling && (size > LARGE || !isFirst);
  for (const [row, { ms, operations, checksum }] of Object.entries(rows)) {
    progress.totals[row] ??= { ms: 0, operations: 0, checksum };
    progress.totals[row].ms += isKept ? ms : 0;
    progress.totals[row].operations += isKept ? operations : 0;
  }
  progress.turns += isKept ? 1 : 0;
  progress.ms += isKept ? tookMs : 0;
  progress.dropped += isKept ? 0 : 1;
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
    dropped: 0,
  });
  const weighed: unknown[] = [];
  let progress: Progress | undefined;
  return {
    warm({ inputs }) {
      suite.prepare?.(api);
      const { stages } = begin(suite.start(api, WARM.size));
      for (const stage of stages) warmUp(begin(stage));
      return inputs.map(({ size }) => size);
    },
    slice({ input: { size }, turn }) {
      // Building the inputs has a turn of its own, so that the contenders' timed turns stay close together.
      if (progress === undefined) progress = begin(suite.start(api, size));
      else timeTurn(progress, turn.turnMs, size);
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
