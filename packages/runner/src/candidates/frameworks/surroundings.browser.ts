// What a browser gets for surroundings.ts. A page has no process to exit and no files to guard.
import { standIns } from '../stand-ins.js';
import { HELD } from './offer.js';
import { STAND_IN_PATHS } from './redirect.js';
import type { Watcher } from './surroundings.js';

/** A page cannot tell when it has nothing left to do, and is given this long. */
const IDLE_MS = 300;

declare function addEventListener(
  type: string,
  listener: (event: Event & { error?: unknown; reason?: unknown }) => void,
  capture: boolean,
): void;

export function surround(_file: string, _cwd: string, { onEnd }: Watcher): void {
  Object.assign(standIns, STAND_IN_PATHS);
  for (const type of ['error', 'unhandledrejection']) {
    addEventListener(
      type,
      (event) => {
        const error = event.error ?? event.reason;
        if (error === HELD || onEnd(error)) event.stopImmediatePropagation();
      },
      true,
    );
  }
}

export function idle(mostMs: number): Promise<void> {
  return new Promise((done) => setTimeout(done, Math.min(mostMs, IDLE_MS)));
}
