// Process groups and folders that must not outlive the advisor, however it ends.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';

/** The id of a process that leads a group, or the path of a folder. */
export type Leftover = number | string;

/** The `detached` option that gives a child a group of its own. Windows has none, and follows the tree instead. */
export const OWN_GROUP: boolean = process.platform !== 'win32';

const pending: Set<Leftover> = new Set();
let watchdog: ChildProcess | undefined;

function killGroup(pid: number): void {
  try {
    if (OWN_GROUP) process.kill(-pid, 'SIGKILL');
    else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  } catch {
    // Nothing of it is left.
  }
}

/** The processes go first, as they may be writing to the folders. */
export function remove(leftovers: Iterable<Leftover>): void {
  const all = [...leftovers];
  for (const each of all) if (typeof each === 'number') killGroup(each);
  for (const each of all) if (typeof each === 'string') rmSync(each, { recursive: true, force: true, maxRetries: 5 });
}

function removeAll(): void {
  remove(pending);
  watchdog?.kill('SIGKILL');
}

/** No listener runs after a SIGKILL, so while there is a scratch folder, another process holds a copy of the list. */
function tellWatchdog(): void {
  const isNeeded = [...pending].some((each) => typeof each === 'string');
  if (isNeeded && watchdog === undefined) {
    const run = process.versions.deno ? ['run', '--allow-all', '--no-config'] : [];
    watchdog = spawn(process.execPath, [...run, fileURLToPath(new URL('./watchdog.js', import.meta.url))], {
      detached: true,
      env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '', NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['pipe', 'ignore', 'ignore'],
      windowsHide: true,
    });
    watchdog.on('error', () => {}).unref();
    // Only Node's pipe keeps a process alive, and has a way not to.
    (watchdog.stdin as Socket).on('error', () => {}).unref?.();
  }
  watchdog?.stdin?.write(`${JSON.stringify([...pending])}\n`);
  if (isNeeded) return;
  watchdog?.kill('SIGKILL');
  watchdog = undefined;
}

/** Has a leftover removed when the advisor ends. Gives the function that removes it sooner. */
export function removeAtEnd(leftover: Leftover): () => void {
  if (pending.size === 0) process.once('exit', removeAll);
  pending.add(leftover);
  tellWatchdog();
  return () => {
    if (!pending.delete(leftover)) return;
    remove([leftover]);
    if (pending.size === 0) process.off('exit', removeAll);
    tellWatchdog();
  };
}
