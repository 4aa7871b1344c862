// What the workers of Node, Bun and Deno have in common.
import { readFileSync } from 'node:fs';
import { setImmediate as nextTask } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { placeOf } from '../../candidates/loader/place.js';
import type { Host } from '../worker/host.js';
import { unpackTape } from '../worker/packing.js';
import { serve } from '../worker/serve.js';
import { envelopeOf, messageIn } from './envelope.js';

/**
 * The processor time used since the call, if the system took the core away meanwhile and the code never waited of its
 * own accord. Elsewhere than on Linux it is kept in ticks that are longer than a turn.
 */
export function startProcessorClock(): () => number | null {
  const before = process.resourceUsage();
  return () => {
    const after = process.resourceUsage();
    const wasPreempted = after.involuntaryContextSwitches > before.involuntaryContextSwitches;
    const hasWaited = after.voluntaryContextSwitches > before.voluntaryContextSwitches;
    const ms = (after.userCPUTime + after.systemCPUTime - before.userCPUTime - before.systemCPUTime) / 1000;
    return process.platform === 'linux' && wasPreempted && !hasWaited && ms > 0 ? ms : null;
  };
}

type Common = 'now' | 'tickMs' | 'nextTask' | 'processBytes' | 'readTape' | 'placeOf';

/** Makes this process a worker. The clock and `send` are taken now, before a user's module can replace them. */
export function serveProcess(host: Omit<Host, Common>): void {
  const send = process.send!.bind(process);
  const { onRequest, onError } = serve(
    {
      now: performance.now.bind(performance),
      tickMs: 0,
      nextTask,
      processBytes: process.memoryUsage.rss,
      readTape: (file) => (file.endsWith('.v8') ? deserialize : unpackTape)(readFileSync(file)),
      placeOf,
      ...host,
    },
    (reply) => send(envelopeOf(reply)),
  );
  process.on('message', (envelope) => messageIn(envelope, onRequest));
  process.on('uncaughtException', onError);
  process.on('disconnect', () => process.exit());
}
