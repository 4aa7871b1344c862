import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends an empty folder, and removes it afterwards, or on Ctrl-C. */
export async function withScratchFolder<Result>(work: (folder: string) => Promise<Result> | Result): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'calibration-')));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const interrupt = (): never => process.exit(130);
  process.on('exit', remove).on('SIGINT', interrupt);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove).off('SIGINT', interrupt);
    remove();
  }
}
