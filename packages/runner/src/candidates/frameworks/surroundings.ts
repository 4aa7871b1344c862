// What Node has to do so that a benchmark file runs with stand-ins as it would have run alone. Only workers load this.
import fs from 'node:fs';
import Module, { createRequire, register } from 'node:module';
import { resolve as resolvePath, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { redirectInBun } from '../loader/bun.js';
import { standIns } from '../stand-ins.js';
import { HELD } from './offer.js';
import { resolve, STAND_IN_PATHS, standInFor } from './redirect.js';

type Fn = (...args: unknown[]) => unknown;

function redirectImports(): void {
  // Deno gets the file bundled.
  if (process.versions.deno) {
    Object.assign(standIns, STAND_IN_PATHS);
    return;
  }
  if (process.versions.bun) {
    // Bun redirects every importer, and this stand-in imports the real one.
    createRequire(import.meta.url)('./tinybench.js');
    for (const name of Object.keys(STAND_IN_PATHS)) redirectInBun(name, fileURLToPath(standInFor(name, undefined)!));
    return;
  }
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => unknown };
  if (registerHooks) registerHooks({ resolve });
  else register('./redirect.js', import.meta.url);
  const resolver = Module as unknown as {
    _resolveFilename(request: string, parent?: { filename?: string | null }, ...rest: unknown[]): string;
  };
  const resolveNatively = resolver._resolveFilename.bind(Module);
  resolver._resolveFilename = (request, parent, ...rest) => {
    const url = standInFor(request, pathToFileURL(parent?.filename ?? '').href);
    return url === undefined ? resolveNatively(request, parent, ...rest) : fileURLToPath(url);
  };
}

/** Many files save their results. Those of a stand-in must not replace the project's real ones. */
function guardFiles(isGuarded: () => boolean): void {
  const guard = (owner: object, name: string, instead: Fn): void => {
    const write: Fn = Reflect.get(owner, name);
    Reflect.set(owner, name, (target: unknown, ...rest: unknown[]) => {
      const path = target instanceof URL ? fileURLToPath(target) : target;
      const isOwn = typeof path === 'string' && resolvePath(path).startsWith(process.cwd() + sep);
      return isOwn && isGuarded() ? instead(...rest) : write(target, ...rest);
    });
  };
  for (const name of ['writeFile', 'appendFile']) {
    guard(fs, `${name}Sync`, () => {});
    guard(fs, name, (...rest) => process.nextTick(rest.at(-1) as Fn, null));
    guard(fs.promises, name, async () => {});
  }
  // Deno has no such thing: see loader/deno.ts.
  if (!process.versions.deno) Module.syncBuiltinESMExports();
}

export interface Watcher {
  /** Whether the file now holds made-up results. */
  hasResults(): boolean;
  /** Called in place of an exit, or of a crash. Gives whether it was expected. */
  onEnd(error?: unknown): boolean;
}

/** Makes this process look like `node file` in `cwd`. */
export function surround(file: string, cwd: string, { hasResults, onEnd }: Watcher): void {
  process.chdir(cwd);
  process.argv = [process.execPath, file];
  redirectImports();
  guardFiles(hasResults);
  const exit = process.exit.bind(process);
  process.exit = ((code) => {
    if (!process.connected || !onEnd(Number(code ?? 0) === 0 ? undefined : new Error(`it exited with code ${code}`)))
      exit(code);
  }) as typeof process.exit;
  const others = process.listeners('uncaughtException');
  process.removeAllListeners('uncaughtException').on('uncaughtException', (error, origin) => {
    if ((error as unknown) !== HELD && !onEnd(error)) for (const listener of others) listener(error, origin);
  });
  process.on('unhandledRejection', (reason) => {
    throw reason;
  });
}

/** Resolves once the file has nothing left to do, or after `mostMs` if a server or a timer keeps it alive. */
export function idle(mostMs: number): Promise<void> {
  return new Promise((done) => {
    const end = (): void => {
      clearTimeout(timer);
      process.off('beforeExit', end).channel?.ref?.();
      // Node exits after `beforeExit` unless there is work, and the caller may wait for idleness again at once.
      setImmediate(done);
    };
    const timer = setTimeout(end, mostMs).unref();
    process.on('beforeExit', end).channel?.unref?.();
  });
}
