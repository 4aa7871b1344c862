import { Scratch } from '../system/scratch.js';
import type { Question } from './benchmark.js';
import { Failed } from './failure.js';
import { measure } from './measure.js';
import type { Runtime } from './runtime.js';
import { findRuntimes, ownProgram, type Program } from './runtimes/find.js';
import { openRuntime } from './runtimes/open.js';
import type { Samples } from './samples.js';
import { TapeCache } from './tapes.js';

export interface WorkspaceOptions {
  readonly seed: number;
  readonly signal?: AbortSignal;
  /** Where to measure. Default: in the runtime that runs the advisor. */
  readonly program?: Program;
}

/** What a command needs in order to measure: a scratch folder, a runtime and tapes. */
export class Workspace {
  readonly tapes: TapeCache;

  /** `own` is the runtime of the advisor itself, for the work that is not measured. */
  private constructor(
    readonly seed: number,
    readonly scratch: Scratch,
    readonly program: Program,
    readonly runtime: Runtime,
    private readonly own: Runtime,
  ) {
    const isOwnNode = program.runtime.name === 'node' && program.path === process.execPath;
    this.tapes = new TapeCache(own, scratch, seed, isOwnNode ? 'v8' : 'packed');
  }

  /** Lends a workspace to `work`, and leaves no process and no file of it behind. */
  static async use<T>(options: WorkspaceOptions, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const { seed, signal, program = findRuntimes(undefined, process.cwd())[0] } = options;
    const scratch = new Scratch(signal);
    try {
      const [runtime, own] = [await openRuntime(program, scratch), await openRuntime(ownProgram(), scratch)];
      return await work(new Workspace(seed, scratch, program, runtime, own));
    } finally {
      scratch.close();
    }
  }

  measure(question: Question, budgetMs: number): Promise<Samples> {
    return measure(question, { runtime: this.runtime, budgetMs, signal: this.scratch.signal });
  }

  /**
   * Calls a module's function in a worker of its own, where a user's code may print, hang or exit. Rejects with `Failed`.
   * What a browser cannot run is called in the advisor's own runtime, so that it can be named, and its mistakes found.
   */
  async call<T>(module: URL, name: string, args: readonly unknown[], silenceMs: number): Promise<T> {
    const callIn = async (runtime: Runtime): Promise<T> => {
      const worker = runtime.start({ mode: 'plain' });
      try {
        return (await worker.request(
          'call',
          { module: module.href, name, args },
          silenceMs + runtime.extraLoadMs,
        )) as T;
      } finally {
        await worker.stop();
      }
    };
    return callIn(this.runtime).catch((error) => {
      if (error instanceof Failed && error.failure.cause === 'unsupported') return callIn(this.own);
      throw error;
    });
  }
}
