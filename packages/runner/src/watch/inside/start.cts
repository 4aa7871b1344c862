// Sets up the watching of one thread.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { SETTINGS_FILE, type Settings } from '../protocol.cjs';
import { Instrumenter, type Setup } from './instrumenter.cjs';
import { keepJournal } from './journal.cjs';
import { hookLoaders } from './loaders.cjs';
import { installProbes } from './probes.cjs';
import { thread } from './thread.cjs';

/** For the thread that runs import hooks: the modules of loaders that are registered later run there, with probes. */
export function startHooks(setup: Setup): Instrumenter {
  installProbes();
  return new Instrumenter(setup, true);
}

export function start(folder: string, startedAt: number): void {
  if (!installProbes()) return;
  const settings: Settings = JSON.parse(readFileSync(join(folder, SETTINGS_FILE), 'utf8'));
  thread.leastSize = settings.leastSize;
  // Process ids come round again in a long run.
  const stem = join(folder, `${process.pid}-${threadId}-${process.hrtime.bigint()}`);
  hookLoaders({ stem, settings, shared: new Int32Array(new SharedArrayBuffer(8)) });
  keepJournal(stem, startedAt);
}
