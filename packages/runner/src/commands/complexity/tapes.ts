import { rmSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import type { Purpose } from '../../candidates/adapter.js';
import type { Child } from '../../engine/child.js';
import type { Workspace } from '../../engine/workspace.js';
import { KEYED_KINDS } from '../../kinds/kinds.js';
import { scenarioFromObject } from '../../scenario/index.js';

/** The writer is our own code: this only guards against a machine that has stalled. */
const WRITE_MS = 60_000;

/** One-operation tapes, written on demand by one child and shared by the containers of a kind. */
export class OperationTapes {
  private readonly files: Map<string, Promise<string | null>> = new Map();
  private writer: Child | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly seed: number,
  ) {}

  /** Null when the operation is too much for the reference model at this size. */
  fileFor(purpose: Purpose, size: number): Promise<string | null> {
    const name = `${purpose.kind} ${purpose.keys} ${purpose.operations[0]} ${size}`;
    if (!this.files.has(name)) {
      const file = this.queue.then(() => this.write(purpose, size));
      this.files.set(name, file);
      this.queue = file;
    }
    return this.files.get(name)!;
  }

  async clear(): Promise<void> {
    for (const file of await Promise.all(this.files.values())) if (file !== null) rmSync(file, { force: true });
    this.files.clear();
  }

  private async write({ kind, keys, operations }: Purpose, size: number): Promise<string | null> {
    const { workspace, seed } = this;
    const fields = {
      kind,
      operations: { [operations[0]]: 1 },
      sizes: [size],
      ...(KEYED_KINDS.includes(kind) && { keys }),
    };
    const scenario = scenarioFromObject(fields, workspace.folder);
    this.writer ??= workspace.spawn();
    const outcome = await this.writer.request(
      'generate',
      { scenario, size, seed, file: workspace.newFile() },
      WRITE_MS,
    );
    if (outcome.failure === undefined) return outcome.output?.file ?? null;
    workspace.signal?.throwIfAborted();
    if (outcome.failure.cause === 'input') throw new InputError(outcome.failure.message);
    throw new Error(`Generating the workload ${outcome.failure.message}: ${outcome.failure.detail}`);
  }
}
