// Loaded through NODE_OPTIONS into every thread of the watched program, before any of its code.
import { existsSync } from 'node:fs';
import Module from 'node:module';
import { basename, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { isMainThread, parentPort, threadId } from 'node:worker_threads';
import { FOLDER_VARIABLE } from './protocol.cjs';

/** These only start the program. Their own work would dilute its shares. */
const PACKAGE_MANAGER = /^(npm|npx|pnpm|pnpx|yarn|yarnpkg|corepack)(-cli|-\d[\w.-]*)?(\.[cm]?js)?$/;

/** Node repeats every `--require` in the thread for import hooks, which is only there for the recorder's sake. */
function skipOtherPreloads(): void {
  if (/loader/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`)) return;
  const internals = Module as unknown as { _load(request: string, parent?: { id: string }): unknown };
  const load = internals._load;
  internals._load = function (this: unknown, ...args): unknown {
    return args[1]?.id === 'internal/preload' ? {} : load.apply(this, args);
  };
}

function watch(folder: string): void {
  const startedAt = performance.now();
  const loadedBefore = new Set(Object.keys(require.cache));
  const { installProbes } = require('./inside/probes.cjs') as typeof import('./inside/probes.cjs');
  const { hookLoaders } = require('./inside/loaders.cjs') as typeof import('./inside/loaders.cjs');
  const { keepJournal } = require('./inside/journal.cjs') as typeof import('./inside/journal.cjs');
  // A program that uses the same parser gets a copy of its own, with probes.
  for (const file of Object.keys(require.cache)) if (!loadedBefore.has(file)) delete require.cache[file];
  if (!installProbes()) return;
  // Process ids come round again in a long run.
  const stem = join(folder, `${process.pid}-${threadId}-${process.hrtime.bigint()}`);
  hookLoaders(stem);
  keepJournal(stem, startedAt);
}

const folder = process.env[FOLDER_VARIABLE];
try {
  if (folder !== undefined && existsSync(folder)) {
    if (!isMainThread && parentPort === null) skipOtherPreloads();
    else if (!PACKAGE_MANAGER.test(basename(process.argv[1] ?? ''))) watch(folder);
  }
} catch {
  // The program runs unwatched.
}
