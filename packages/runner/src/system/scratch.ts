import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '../base/errors.js';
import { removeAtEnd } from './leftovers.js';

/** A private folder and the processes that work in it. Neither is left behind, however the work ends. */
export class Scratch {
  readonly folder: string;
  private readonly removeFolder: () => void;
  private readonly kills: Set<() => void> = new Set();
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
    this.removeFolder = removeAtEnd(this.folder);
    signal?.addEventListener('abort', this.close);
  }

  newFile(extension = 'bin'): string {
    return join(this.folder, `${this.files++}.${extension}`);
  }

  /** Takes charge of a process that was started with `OWN_GROUP`. Gives the function that kills it and its children. */
  adopt(pid: number): () => void {
    const kill = removeAtEnd(pid);
    this.kills.add(kill);
    return () => {
      if (this.kills.delete(kill)) kill();
    };
  }

  /** Has `end` called when the work ends. */
  defer(end: () => void): void {
    this.kills.add(end);
  }

  readonly close = (): void => {
    for (const kill of this.kills) kill();
    this.kills.clear();
    this.removeFolder();
    this.signal?.removeEventListener('abort', this.close);
  };
}
