import { Scratch } from '../system/scratch.js';
import type { Question } from './benchmark.js';
import { measure } from './measure.js';
import type { Runtime } from './runtime.js';
import { nodeRuntime } from './runtimes/node/runtime.js';
import type { Samples } from './samples.js';
import { TapeCache } from './tapes.js';

/** What a command needs in order to measure: a scratch folder, a runtime and tapes. */
export class Workspace {
  readonly scratch: Scratch;
  readonly runtime: Runtime;
  readonly tapes: TapeCache;

  private constructor(
    readonly seed: number,
    signal?: AbortSignal,
  ) {
    this.scratch = new Scratch(signal);
    this.runtime = nodeRuntime(this.scratch);
    this.tapes = new TapeCache(this.runtime, this.scratch, seed);
  }

  /** Lends a workspace to `work`, and leaves no process and no file of it behind. */
  static async use<T>(
    options: { seed: number; signal?: AbortSignal },
    work: (workspace: Workspace) => Promise<T>,
  ): Promise<T> {
    const workspace = new Workspace(options.seed, options.signal);
    try {
      return await work(workspace);
    } finally {
      workspace.scratch.close();
    }
  }

  measure(question: Question, budgetMs: number): Promise<Samples> {
    return measure(question, { runtime: this.runtime, budgetMs, signal: this.scratch.signal });
  }

  /** Calls a module's function in a worker of its own, where a user's code may print, hang or exit. Rejects with `Failed`. */
  async call<T>(module: URL, name: string, args: readonly unknown[], silenceMs: number): Promise<T> {
    const worker = this.runtime.start({ mode: 'plain' });
    try {
      return (await worker.request('call', { module: module.href, name, args }, silenceMs)) as T;
    } finally {
      await worker.stop();
    }
  }
}
