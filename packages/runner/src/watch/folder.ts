import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Unlike a `Scratch`, it outlasts Ctrl-C, which is how a watched server is stopped. */
export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'container-advisor-record-'));
  try {
    return await work(folder);
  } finally {
    // A process that the program left running may still be writing.
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
