// Loaded through NODE_OPTIONS into every thread of the watched program, before any of its code.
import { existsSync } from 'node:fs';
import Module from 'node:module';
import { basename } from 'node:path';
import { performance } from 'node:perf_hooks';
import { isMainThread, parentPort } from 'node:worker_threads';
import { hookChildren } from './children.cjs';
import { FOLDER_VARIABLE, STACK_FLAG } from './protocol.cjs';
import { requireApart } from './realm.cjs';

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
  requireApart<typeof import('./inside/start.cjs')>('inside/start.cjs').start(folder, startedAt);
}

const folder = process.env[FOLDER_VARIABLE];
try {
  if (folder !== undefined && existsSync(folder)) {
    if (!isMainThread && parentPort === null) skipOtherPreloads();
    else {
      if (process.execArgv[0] === STACK_FLAG) process.execArgv.shift();
      hookChildren(folder);
      if (!PACKAGE_MANAGER.test(basename(process.argv[1] ?? ''))) watch(folder);
    }
  }
} catch {
  // The program runs unwatched.
}
