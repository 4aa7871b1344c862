// A command as a benchmark. Each sample is one whole process, from its start to its exit.
import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OWN_GROUP } from '../system/leftovers.js';
import { watchPeakMemory } from '../system/peak-memory.js';
import type { Scratch } from '../system/scratch.js';
import { type Benchmark, type FunctionSamples, type Session, UNSIZED } from './benchmark.js';
import { Failed, type Failure } from './failure.js';

const PROBE: string = fileURLToPath(new URL('./command-probe.cjs', import.meta.url));
const KEPT_OF_STDERR = 600;

export interface CommandAddress {
  readonly id: string;
  /** The program and its arguments. No shell reads them. */
  readonly command: readonly string[];
  readonly cwd: string;
  /** The whole environment. Default: ours. */
  readonly env?: NodeJS.ProcessEnv;
  /** Whether its very first run only fills the caches, and gives no sample. Default: true. */
  readonly warmsUp?: boolean;
}

/** What a Node process that had the probe says of itself. */
interface Note {
  readonly peakBytes: number;
  readonly functions: FunctionSamples[];
}

/** Two runs at once could fight over a port or a file, so even those that are not timed wait for each other. */
let queue: Promise<unknown> = Promise.resolve();

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

/** Gives the nanoseconds of one run. Its input is empty, and its output is dropped. */
async function runOnce(
  scratch: Scratch,
  { command: [program, ...args], cwd, env = process.env }: CommandAddress,
  allowanceMs: number,
  onStart?: (pid: number) => void,
): Promise<number> {
  scratch.signal?.throwIfAborted();
  const start = performance.now();
  const child = spawn(program, args, { cwd, env, detached: OWN_GROUP, stdio: ['ignore', 'ignore', 'pipe'] });
  const kill = child.pid === undefined ? (): void => {} : scratch.adopt(child.pid);
  if (child.pid !== undefined) onStart?.(child.pid);
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-KEPT_OF_STDERR);
  });
  const closed = new Promise((resolve) => child.stderr.once('close', resolve));
  let timer: NodeJS.Timeout | undefined;
  const failure = await new Promise<Failure | null>((resolve) => {
    const silent: Failure = { cause: 'silent', message: `did not end in ${(allowanceMs / 1000).toFixed(1)} s` };
    timer = setTimeout(resolve, Math.min(allowanceMs, 2 ** 31 - 1), silent);
    child.once('error', ({ message }) => resolve({ cause: 'exited', message: `could not be started (${message})` }));
    child.once('exit', (code, signal) => {
      const message = signal ? `was ended by ${signal}` : `ended with exit code ${code}`;
      resolve(code === 0 ? null : { cause: 'exited', message });
    });
  });
  const ns = (performance.now() - start) * 1e6;
  clearTimeout(timer);
  kill();
  // A daemon that left the group could hold the pipe open for ever.
  timer = setTimeout(() => child.stderr.destroy(), 100);
  await closed;
  clearTimeout(timer);
  scratch.signal?.throwIfAborted();
  if (failure === null) return ns;
  const lines = stderr.split(/\r?\n/).filter((line) => /^\S/.test(line));
  throw new Failed({ ...failure, detail: lines.findLast((line) => /error/i.test(line)) ?? lines.at(-1) });
}

/** One run with the probe in each of its Node processes. */
async function runProbed(
  scratch: Scratch,
  address: CommandAddress,
  allowanceMs: number,
  onStart?: (pid: number) => void,
): Promise<Note[]> {
  const folder = scratch.newFile();
  mkdirSync(folder);
  const { env: given = process.env } = address;
  const options = `--require "${PROBE.replace(/["\\]/g, '\\$&')}" ${given.NODE_OPTIONS ?? ''}`;
  const env = { ...given, NODE_OPTIONS: options, CONTAINER_ADVISOR_NOTES: folder };
  await runOnce(scratch, { ...address, env }, allowanceMs, onStart);
  return readdirSync(folder).flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8') || '[]'));
}

async function peakBytesOf(scratch: Scratch, address: CommandAddress, allowanceMs: number): Promise<number[]> {
  let polled = (): number => 0;
  try {
    const notes = await runProbed(scratch, address, allowanceMs, (pid) => {
      polled = watchPeakMemory(pid);
    });
    const peak = Math.max(polled(), ...notes.map(({ peakBytes }) => peakBytes));
    return peak > 0 ? [peak] : [];
  } finally {
    polled();
  }
}

/**
 * Measure it at the size `UNSIZED`. `time` is that of the whole process, and `bytes` the peak resident memory of its
 * largest process, from a run of its own. An exit code other than 0 is a failure. It has no steps and no pauses.
 */
export function commandBenchmark(scratch: Scratch, address: CommandAddress): Benchmark {
  let isWarm = address.warmsUp === false;
  const unmeasurable = (): Promise<never> =>
    Promise.reject(new Failed({ cause: 'late', message: 'cannot be measured in a command', size: UNSIZED }));
  const session: Session = {
    warm: async (sizes) => [...sizes],
    async slice(_, { allowanceMs }) {
      const ns = await inTurn(() => runOnce(scratch, address, allowanceMs));
      if (isWarm) return { ns, coverage: 1 };
      isWarm = true;
      return { nsSoFar: null };
    },
    weigh: (_, allowanceMs) => inTurn(() => peakBytesOf(scratch, address, allowanceMs)),
    async profile(_, { allowanceMs, wholeMs }) {
      const env = { ...(address.env ?? process.env), CONTAINER_ADVISOR_PROBE: 'profile' };
      const notes: Note[] = [];
      for (const end = performance.now() + wholeMs; performance.now() < end; )
        notes.push(...(await inTurn(() => runProbed(scratch, { ...address, env }, 2 * allowanceMs))));
      return notes.flatMap(({ functions }) => functions);
    },
    pause: unmeasurable,
    count: unmeasurable,
    close: async () => {},
  };
  return { id: address.id, start: async () => session };
}
