import { rmSync } from 'node:fs';
import { InputError } from '../base/errors.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Child } from './child.js';
import type { TapeFile } from './protocol.js';
import type { Workspace } from './workspace.js';

/** A scenario's tapes on disk. A child writes them, so that the advisor stays small and answers Ctrl-C at once. */
export class TapeShelf {
  private readonly tapes: Map<number, TapeFile> = new Map();
  private writer: Child | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly scenario: Scenario,
    private readonly seed: number,
  ) {}

  get(size: number): TapeFile | undefined {
    return this.tapes.get(size);
  }

  /** Writes the tapes of these ascending sizes, and gives the sizes for which `allowanceMs` was enough. */
  async prepare(sizes: readonly number[], allowanceMs: number): Promise<number[]> {
    const { workspace, scenario, seed } = this;
    const deadline = performance.now() + allowanceMs;
    for (const size of sizes.filter((each) => !this.tapes.has(each))) {
      this.writer ??= workspace.spawn(['--max-old-space-size=16384']);
      const input = { scenario, size, seed, file: workspace.newFile() };
      const outcome = await this.writer.request('generate', input, Math.max(1, deadline - performance.now()));
      if (outcome.failure) {
        await this.releaseWriter();
        if (outcome.failure.cause === 'input') throw new InputError(outcome.failure.message);
        if (outcome.failure.cause === 'threw')
          throw new Error(`Generating the workload ${outcome.failure.message}: ${outcome.failure.detail}`);
        break;
      }
      if (outcome.output === null) break;
      this.tapes.set(size, outcome.output);
    }
    return sizes.filter((size) => this.tapes.has(size));
  }

  async close(): Promise<void> {
    for (const { file } of this.tapes.values()) rmSync(file, { force: true });
    await this.releaseWriter();
  }

  private async releaseWriter(): Promise<void> {
    const { writer } = this;
    this.writer = undefined;
    if (writer) await this.workspace.release(writer);
  }
}
