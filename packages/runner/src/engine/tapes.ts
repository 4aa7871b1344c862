import { rmSync } from 'node:fs';
import { InputError } from '../base/errors.js';
import type { Workload } from '../kinds/workload.js';
import type { Scratch } from '../system/scratch.js';
import { Failed, failureText } from './failure.js';
import type { Runtime, Worker } from './runtime.js';

const WRITER: string = new URL('./runtimes/node/write-tape.js', import.meta.url).href;

/** A tape on disk. */
export interface TapeFile {
  readonly file: string;
  readonly hitRate: number | null;
  /** Whether any operation gives a result that the checksums can verify. */
  readonly isCheckable: boolean;
  readonly digest: string;
}

/** Tapes, written once and on demand. A worker writes them, so that the advisor stays small and answers Ctrl-C at once. */
export class TapeCache {
  private readonly tapes: Map<Workload, Map<number, Promise<TapeFile | null>>> = new Map();
  /** The least size that a workload could not be written at. */
  private readonly tooLarge: WeakMap<Workload, number> = new WeakMap();
  private writer: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly own: Runtime,
    private readonly scratch: Scratch,
    private readonly seed: number,
    /** Node reads its own format the fastest, and every runtime reads a packed tape. It is the files' extension. */
    private readonly format: 'v8' | 'packed',
  ) {}

  /** Null if the workload is too much even for the reference model at this size, or takes longer than `allowanceMs`. */
  get(workload: Workload, size: number, allowanceMs: number): Promise<TapeFile | null> {
    const bySize = this.tapes.get(workload) ?? new Map<number, Promise<TapeFile | null>>();
    this.tapes.set(workload, bySize);
    if (!bySize.has(size)) {
      const tape = this.queue.then(async () => {
        if (size > (this.tooLarge.get(workload) ?? Infinity)) return null;
        const written = await this.write(workload, size, allowanceMs);
        if (written === null) this.tooLarge.set(workload, size);
        return written;
      });
      bySize.set(size, tape);
      this.queue = tape.catch(() => {});
    }
    return bySize.get(size)!;
  }

  /** Rejects with `Failed` where `get` gives null. */
  async fileOf(workload: Workload, size: number, allowanceMs: number): Promise<string> {
    const tape = await this.get(workload, size, allowanceMs);
    if (tape !== null) return tape.file;
    throw new Failed({ cause: 'late', size, message: 'the workload could not be made within the budget' });
  }

  async clear(): Promise<void> {
    const tapes = await Promise.all([...this.tapes.values()].flatMap((bySize) => [...bySize.values()]));
    for (const tape of tapes) if (tape) rmSync(tape.file, { force: true });
    this.tapes.clear();
    await this.stopWriter();
  }

  private async write(workload: Workload, size: number, allowanceMs: number): Promise<TapeFile | null> {
    this.writer ??= this.own.start({ mode: 'plain', heapBytes: 2 ** 34 });
    const args = [workload, size, this.seed, this.scratch.newFile(this.format)];
    try {
      return (await this.writer.request(
        'call',
        { module: WRITER, name: 'writeTape', args },
        allowanceMs,
      )) as TapeFile | null;
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      await this.stopWriter();
      const { failure } = error;
      if (failure.cause === 'input') throw new InputError(failure.message);
      if (failure.cause === 'threw') throw new Error(`Generating the workload ${failureText({ ...failure, size })}`);
      return null;
    }
  }

  private async stopWriter(): Promise<void> {
    const { writer } = this;
    this.writer = undefined;
    await writer?.stop();
  }
}
