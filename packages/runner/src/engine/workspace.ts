import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '../base/errors.js';
import { Child } from './child.js';

/** Owns a run's child processes and its private scratch folder, and leaves neither behind, however the run ends. */
export class Workspace {
  readonly folder: string;
  private readonly children: Set<Child> = new Set();
  private files = 0;

  constructor(readonly signal?: AbortSignal) {
    signal?.throwIfAborted();
    try {
      this.folder = mkdtempSync(join(tmpdir(), 'container-advisor-'));
    } catch (error) {
      throw new InputError(
        `Cannot make a scratch folder (${messageOf(error)}). Set TMPDIR to a folder that you can write to.`,
      );
    }
    process.once('exit', this.close);
    signal?.addEventListener('abort', this.close);
  }

  /** Starts a child with these V8 flags. */
  spawn(flags: readonly string[] = []): Child {
    this.signal?.throwIfAborted();
    // Coverage that the caller collects for its own tests would slow the candidates, and some more than others.
    // Reading extra certificates can double the time that Node takes to start.
    const env = {
      ...process.env,
      NODE_V8_COVERAGE: '',
      NODE_EXTRA_CA_CERTS: undefined,
      CONTAINER_ADVISOR_SCRATCH: this.folder,
    };
    const child = new Child(flags, env);
    this.children.add(child);
    return child;
  }

  async release(child: Child): Promise<void> {
    await child.stop();
    this.children.delete(child);
    this.signal?.throwIfAborted();
  }

  /** Runs `use` with a child of its own. */
  async withChild<T>(flags: readonly string[], use: (child: Child) => Promise<T>): Promise<T> {
    const child = this.spawn(flags);
    try {
      return await use(child);
    } finally {
      await this.release(child);
    }
  }

  newFile(): string {
    return join(this.folder, `${this.files++}.bin`);
  }

  readonly close = (): void => {
    for (const child of this.children) void child.stop();
    this.children.clear();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    process.off('exit', this.close);
    this.signal?.removeEventListener('abort', this.close);
  };
}
