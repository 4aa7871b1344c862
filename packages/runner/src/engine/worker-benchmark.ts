import type { Benchmark, Session, Start } from './benchmark.js';
import { Failed, failureText, isLimit } from './failure.js';
import type { Input } from './protocol.js';
import type { Runtime, Worker } from './runtime.js';

/** Beyond its allowance, the time that a worker has to say that it gave up. */
const GRACE_MS = 600;
/** What a module may take to load, beyond the allowance. Ours cannot hang: that only guards against a stalled machine. */
const LOAD_MS = { user: 3000, ours: 60_000 } as const;
const LEAST_WRITE_MS = 10_000;
const BASE_HEAP_BYTES = 2 ** 31;

export interface TaskAddress extends Pick<Benchmark, 'id' | 'mayRefuseBelow' | 'bytesFor'> {
  /** A module that exports `createTask`: see worker/task.ts. */
  readonly module: URL;
  /** Whose code is measured. */
  readonly author: keyof typeof LOAD_MS;
  /** What `createTask` is given. */
  setup(start: Start): unknown;
  /** The file of a size's tape. */
  tapeFor?(size: number, allowanceMs: number): Promise<string>;
  /** The most that its heap may hold, beside what `bytesFor` asks for. */
  readonly heapBytes?: number;
  /** A size that every warm-up starts with. */
  readonly warmSize?: number;
  /** How long its task may take to clean up, if it has to. */
  readonly finishMs?: number;
}

function refuseIfLacking({ lacks }: Runtime, metric: 'steps' | 'bytes'): void {
  if (lacks[metric] !== undefined) throw new Failed({ cause: 'unsupported', message: lacks[metric] });
}

/** Code for another runtime may fail in the Node that counts. Then it has no steps, and timing shows if it is sound. */
function excusing(worker: Worker, mayRefuseBelow = 0): Worker {
  return {
    stop: () => worker.stop(),
    request: (job, input, silenceMs) =>
      worker.request(job, input, silenceMs).catch((error) => {
        if (!(error instanceof Failed)) throw error;
        const failure = { size: (input as { input?: Input }).input?.size, ...error.failure };
        if (isLimit(failure) || (failure.cause === 'threw' && (failure.size ?? Infinity) < mayRefuseBelow)) throw error;
        throw new Failed({
          cause: 'unsupported',
          message: `in Node, which counts the steps, it ${failureText(failure)}`,
        });
      }),
  };
}

/** A benchmark that a task measures in a worker. */
export function workerBenchmark(address: TaskAddress): Benchmark {
  const { id, mayRefuseBelow, bytesFor, module, author, setup, tapeFor, warmSize } = address;
  const start: Benchmark['start'] = async (runtime, options) => {
    const { counts, sizes } = options;
    if (counts) refuseIfLacking(runtime, 'steps');
    const writeMs = Math.max(LEAST_WRITE_MS, 5 * options.allowanceMs);
    const inputAt = async (size: number): Promise<Input> => ({ size, tape: (await tapeFor?.(size, writeMs)) ?? null });
    /** The inputs up to the first that is too large to make. */
    const inputsAt = async (sizes: readonly number[]): Promise<Input[]> => {
      const inputs: Input[] = [];
      try {
        for (const size of sizes) inputs.push(await inputAt(size));
      } catch (error) {
        if (!(error instanceof Failed) || inputs.length === 0) throw error;
      }
      return inputs;
    };
    const heapBytes = (address.heapBytes ?? BASE_HEAP_BYTES) + 2 * (bytesFor?.(sizes) ?? 0);
    const started = runtime.start({ mode: counts ? 'steps' : 'time', heapBytes });
    const worker = counts && runtime.countsElsewhere ? excusing(started, mayRefuseBelow) : started;
    try {
      await worker.request(
        'load',
        { module: module.href, setup: setup(options), counts, isLight: author === 'ours' },
        options.allowanceMs + LOAD_MS[author] + runtime.extraLoadMs,
      );
    } catch (error) {
      await worker.stop();
      throw error;
    }
    return {
      warm: async (wanted, allowanceMs) => {
        const inputs = await inputsAt([...new Set([warmSize ?? [], wanted].flat())]);
        return worker.request('warm', { inputs, allowanceMs }, allowanceMs + GRACE_MS);
      },
      slice: async (size, turn) =>
        worker.request('slice', { input: await inputAt(size), turn }, turn.allowanceMs + GRACE_MS),
      pause: async (size, allowanceMs) =>
        worker.request('pause', { input: await inputAt(size), allowanceMs }, 2 * (allowanceMs + GRACE_MS)),
      weigh: async (wanted, allowanceMs) => {
        refuseIfLacking(runtime, 'bytes');
        return worker.request('weigh', { inputs: await inputsAt(wanted), allowanceMs }, 3 * (allowanceMs + GRACE_MS));
      },
      count: async (size, request) =>
        worker.request('count', { input: await inputAt(size), request }, request.allowanceMs + GRACE_MS),
      profile: async (size, turn) =>
        worker.request('profile', { input: await inputAt(size), turn }, turn.wholeMs + turn.allowanceMs + GRACE_MS),
      close: async () => {
        // The samples stand, whatever becomes of the clean-up.
        if (address.finishMs !== undefined) await worker.request('finish', undefined, address.finishMs).catch(() => {});
        await worker.stop();
      },
    } satisfies Session;
  };
  return { id, mayRefuseBelow, bytesFor, start };
}
