// A browser as a runtime: one page, which holds a frame for each worker.
import { spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WebSocket } from 'ws';
import { InputError } from '../../../base/errors.js';
import { RUNTIMES } from '../../../base/runtimes.js';
import { OWN_GROUP } from '../../../system/leftovers.js';
import type { Scratch } from '../../../system/scratch.js';
import type { StartWorker } from '../../runtime.js';
import { FrameWorker, type Tab } from './frame-worker.js';
import { type BrowserName, launchOf } from './launch.js';
import { type Resource, startServer } from './server.js';
import { Site, specifierOf } from './site.js';

const FRAME_ENTRY = fileURLToPath(new URL('./frame.js', import.meta.url));
const TAPE_TASK = fileURLToPath(new URL('../../worker/tape-task.js', import.meta.url));
const PAGE_HOST = '127.0.0.1';
const START_MS = 90_000;

const html = (body: string): Resource => ({
  type: 'text/html; charset=utf-8',
  body: `<!doctype html><link rel="icon" href="data:,"><body>${body}`,
});

const PAGE = html(`<script>
new WebSocket(location.href.replace('http', 'ws')).onmessage = ({ data }) => {
  const [id, isShown] = JSON.parse(data);
  if (!isShown) return document.getElementById(id).remove();
  const src = location.href.replace(location.hostname, id);
  document.body.append(Object.assign(document.createElement('iframe'), { id, allow: 'cross-origin-isolated', src }));
};
</script>`);

/** Starts the browser and its server, and resolves once its page has answered. Both end with `scratch`. */
export async function browserWorkers(name: BrowserName, path: string, scratch: Scratch): Promise<StartWorker> {
  const { title } = RUNTIMES[name];
  const site = new Site();
  const frames = new Map<string, FrameWorker>();
  let onPage: (socket: WebSocket) => void;
  const server = await startServer(scratch, {
    async get(host, address) {
      if (address !== '') return frames.get(host)?.get(address);
      if (host === PAGE_HOST) return PAGE;
      const entry = `import '${specifierOf(site.module(FRAME_ENTRY))}';`;
      return html(`<script type="importmap">${site.importMap()}</script><script type="module">${entry}</script>`);
    },
    connect: (host, socket) => (host === PAGE_HOST ? onPage(socket) : frames.get(host)?.connect(socket)),
  });
  scratch.signal?.throwIfAborted();
  const profile = join(scratch.folder, name);
  mkdirSync(profile);
  const { args, env } = launchOf(name, profile, server);
  const child = spawn(path, args, { env, cwd: profile, detached: OWN_GROUP, stdio: ['ignore', 'ignore', 'pipe'] });
  const quit = child.pid === undefined ? (): void => {} : scratch.adopt(child.pid);
  scratch.defer(() => child.stderr.destroy());
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-600);
  });
  // While the browser starts, so that the first frames carry them too.
  for (const file of [FRAME_ENTRY, TAPE_TASK]) site.module(file);
  let timer: NodeJS.Timeout | undefined;
  const page = await new Promise<WebSocket | string>((resolve) => {
    onPage = resolve;
    timer = setTimeout(resolve, START_MS, `gave no answer for ${START_MS / 1000} s`);
    child.once('error', ({ message }) => resolve(`could not be started (${message})`));
    child.once('exit', (code, signal) => resolve(`ended at once, with ${signal ?? `exit code ${code}`}`));
  });
  clearTimeout(timer);
  scratch.signal?.throwIfAborted();
  if (typeof page === 'string') {
    const mend =
      'A snap or flatpak cannot read the temporary folder: set TMPDIR to one that it can, or give another path.';
    throw new InputError(`--runtime: ${title} at ${path} ${page}. ${mend}\n${log}`.trim());
  }
  let hasEnded = false;
  page.once('close', () => {
    hasEnded = true;
    for (const frame of frames.values()) frame.close(`was ended with ${title}`);
  });
  const tab: Tab = {
    site,
    signal: scratch.signal,
    show: (host, isShown) => page.send(JSON.stringify([host, isShown]), () => {}),
    quit,
  };
  return () => {
    scratch.signal?.throwIfAborted();
    if (hasEnded)
      throw new InputError(`--runtime: ${title} ended before all was measured. It may have run out of memory.`);
    const host = `w${frames.size}.localhost`;
    frames.set(host, new FrameWorker(host, tab));
    return frames.get(host)!;
  };
}
