import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WebSocket } from 'ws';
import { Failed, type Failure } from '../../failure.js';
import type { Input, Reply, Request } from '../../protocol.js';
import { pack, unpack } from '../../worker/packing.js';
import { RemoteWorker } from '../remote-worker.js';
import { needsNode } from './bundle.js';
import type { FrameRequest } from './frame.js';
import type { Resource } from './server.js';
import { type Site, specifierOf } from './site.js';

/** Only guards against a stalled machine, and a browser that lets a frame hang on. */
const WAIT_MS = { start: 60_000, end: 10_000 } as const;
const NODE_GLOBAL =
  /^ReferenceError: (process|Buffer|require|module|global|__dirname|__filename|setImmediate) is not defined|Dynamic (require) of/;
/** What the host gives as the place of an error. */
const PLACES = / \((\/bundle\/[^)]*)\)/;

/** What a frame needs of its browser. */
export interface Tab {
  readonly site: Site;
  readonly signal: AbortSignal | undefined;
  show(host: string, isShown: boolean): void;
  quit(): void;
}

function pathsIn(value: unknown): string[] {
  if (typeof value === 'string') return isAbsolute(value) ? [value] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(pathsIn) : [];
}

/** A worker in a frame. Its host name is a site of its own, so the browser gives it a fresh process. */
export class FrameWorker extends RemoteWorker {
  private socket: WebSocket | undefined;
  private timer: NodeJS.Timeout;
  private isGone = false;
  private readonly sentTapes: Set<string> = new Set();
  /** The files that its requests have named. It may ask for the bundles of these and no others. */
  private readonly named: Set<string> = new Set();
  /** Why a module was refused. A browser's own error does not say. */
  private refusal: Failure | undefined;

  constructor(
    private readonly host: string,
    private readonly tab: Tab,
  ) {
    super(tab.signal);
    tab.show(host, true);
    this.timer = setTimeout(() => this.close('could not be started in the browser'), WAIT_MS.start);
  }

  connect(socket: WebSocket): void {
    if (this.socket) {
      socket.terminate();
      return;
    }
    this.socket = socket;
    clearTimeout(this.timer);
    socket.on('message', async (bytes: Buffer) => {
      const reply = unpack<Reply>(bytes);
      this.receive('failure' in reply ? { ...reply, failure: await this.explained(reply.failure) } : reply);
    });
    socket.once('close', () => this.close('left or crashed its page'));
  }

  /** `import?file=...` is how a module of ours asks for one of the user's: see candidates/import-file.browser.ts. */
  async get(path: string): Promise<Resource | undefined> {
    const { site } = this.tab;
    try {
      if (!path.startsWith('import?')) return await site.get(path);
      const { file, ...standIns } = Object.fromEntries(new URLSearchParams(path.slice('import'.length)));
      if (!this.named.has(file) || !Object.values(standIns).every((each) => /^candidates\/\w+\/\w+\.js$/.test(each)))
        return undefined;
      return { type: 'text/plain', body: specifierOf(site.bundle({ name: file, folder: dirname(file), standIns })) };
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      this.refusal ??= error.failure;
      return undefined;
    }
  }

  close(message: string): void {
    clearTimeout(this.timer);
    if (!this.isGone) this.tab.show(this.host, false);
    this.isGone = true;
    this.end({ cause: 'exited', message });
  }

  protected send({ job, input }: Request): void {
    const { site } = this.tab;
    const given = (input ?? {}) as { module?: string; input?: Input; inputs?: readonly Input[] };
    const files = [given.input ?? [], given.inputs ?? []].flat().flatMap(({ tape }) => tape ?? []);
    const tapes = files.filter((file) => !this.sentTapes.has(file)).map((file) => [file, site.tape(file)] as const);
    for (const file of files) this.sentTapes.add(file);
    if (given.module) for (const path of pathsIn(input)) this.named.add(path);
    const module = given.module && { module: specifierOf(site.module(fileURLToPath(given.module))) };
    this.socket!.send(pack({ job, input: { ...given, ...module }, tapes } satisfies FrameRequest));
  }

  /** A frame that outlives its removal would spoil all later samples, so the browser goes with it. */
  protected kill(): void {
    if (this.socket === undefined) this.close('was stopped');
    if (this.isGone) return;
    this.isGone = true;
    this.tab.show(this.host, false);
    this.timer = setTimeout(() => this.tab.quit(), WAIT_MS.end);
  }

  private async explained(failure: Failure): Promise<Failure> {
    if (this.refusal) return this.refusal;
    const [, global, call] = NODE_GLOBAL.exec(failure.detail ?? '') ?? [];
    if (global ?? call) return needsNode(`it uses ${global ?? call}`).failure;
    const place = await this.tab.site.placeAmong(PLACES.exec(failure.message)?.[1].split(' ') ?? []);
    return { ...failure, message: failure.message.replace(PLACES, () => (place ? ` (${place})` : '')) };
  }
}
