// The entry of every worker in a browser: the host, and the line to the advisor.
import { Failed } from '../../failure.js';
import type { Request } from '../../protocol.js';
import type { Host } from '../../worker/host.js';
import { pack, unpack, unpackTape } from '../../worker/packing.js';
import { serve } from '../../worker/serve.js';
import { collect, v8Host } from '../v8-host.js';

/** A request, with the address of each tape that it is the first to name. */
export interface FrameRequest extends Request {
  readonly tapes: readonly (readonly [file: string, url: string])[];
}

type Listen<Event> = (type: string, listener: (event: Event) => void) => void;
declare const location: { readonly href: string };
declare const addEventListener: Listen<{ error?: unknown; reason?: unknown }>;
declare const WebSocket: new (
  url: string,
) => { binaryType: string; send(bytes: Uint8Array): void; addEventListener: Listen<{ data: ArrayBuffer }> };

// These are taken now, before a user's module can replace them.
const now = performance.now.bind(performance);
const download = fetch.bind(globalThis);
const { port1, port2 } = new MessageChannel() as unknown as Record<
  string,
  { onmessage: unknown; postMessage(data: 0): void }
>;

const waiting: (() => void)[] = [];
port1.onmessage = (): void => waiting.shift()!();

/** A timer would be held back in a frame that nobody sees. */
function nextTask(): Promise<void> {
  port2.postMessage(0);
  return new Promise((resolve) => waiting.push(resolve));
}

/** The least of a few steps of the clock. */
function measureTick(): number {
  let least = Infinity;
  for (let steps = 0, before = now(); steps < 20; ) {
    const after = now();
    if (after > before) [least, before, steps] = [Math.min(least, after - before), after, steps + 1];
  }
  return least;
}

/** Only Chromium has it. Array buffers are part of it. */
const heapBytes = (): number | undefined =>
  (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize;

let oldPlaces: unknown[] | undefined;

/** Firefox has no `gc`, but collects the young generation when its list of pointers from old objects to it is full. */
function promoteByPointers(): void {
  oldPlaces ??= new Array(2 ** 16).fill(null);
  for (let collections = 0; collections < 2; collections++) {
    const young = {};
    // Neighbours would share an entry of that list.
    for (let i = 0; i < oldPlaces.length; i += 3) oldPlaces[i] = young;
  }
}

const tapes: Map<string, Uint8Array> = new Map();

const host: Host = {
  ...(globalThis.gc ? v8Host : { promote: promoteByPointers, neverOptimise: () => {} }),
  now,
  tickMs: measureTick(),
  nextTask,
  async bytesInUse() {
    if (heapBytes() === undefined)
      throw new Failed({ cause: 'unsupported', message: 'cannot be weighed in this browser' });
    return collect(nextTask, () => ({ heapUsed: heapBytes()!, arrayBuffers: 0 }));
  },
  processBytes: () => heapBytes() ?? null,
  takeCompileMs: () => 0,
  hidesOptimiser: true,
  startProcessorClock: () => () => null,
  readTape: (file) => unpackTape(tapes.get(file)!),
  // The advisor has the source maps, and turns these into a file and a line.
  placeOf(thrown) {
    const frames = thrown instanceof Error ? String(thrown.stack).match(/\/bundle\/\d+\.js:\d+:\d+/g) : null;
    return frames?.join(' ');
  },
};

const socket = new WebSocket(location.href.replace('http', 'ws'));
socket.binaryType = 'arraybuffer';
socket.addEventListener('open', () => {
  const { onRequest, onError } = serve(host, (reply) => socket.send(pack(reply)));
  socket.addEventListener('message', async ({ data }) => {
    const request = unpack<FrameRequest>(new Uint8Array(data));
    for (const [file, url] of request.tapes) tapes.set(file, new Uint8Array(await (await download(url)).arrayBuffer()));
    onRequest(request);
  });
  addEventListener('error', ({ error }) => onError(error));
  addEventListener('unhandledrejection', ({ reason }) => onError(reason));
});
