// Runs a file that was written for a benchmark framework, to list its tasks or to get one of them.
import { InputError, messageOf } from '../../base/errors.js';
import { loadUserModule } from '../user-module.js';
import { type Call, HELD, type Offers, startOffers } from './offer.js';
import { idle, surround } from './surroundings.js';

/** How long a file that never falls idle may take to offer its first suite and its next, and to clean up. */
const WAIT_MS = { first: 6000, next: 1500, cleanUp: 200 } as const;

export interface TaskFile {
  readonly file: string;
  readonly cwd: string;
  /** Whether it may use vitest's globals. */
  readonly isVitest: boolean;
}

export interface Listing {
  readonly names: readonly string[];
  /** The error that stopped the file after these. It may only have been reading results that a stand-in lacks. */
  readonly stopped: string | null;
}

type Phase = 'loading' | 'measuring' | 'closing';

async function runToEnd({ file, isVitest }: TaskFile, offers: Offers): Promise<void> {
  if (isVitest) Object.assign(globalThis, await import('./vitest.js'));
  await loadUserModule(file).catch((error: unknown) => {
    if (!isVitest || !(error instanceof InputError) || !error.message.includes('Could not resolve')) throw error;
    throw new InputError(
      `${error.message} vitest's config is not read: give an alias in the "paths" of tsconfig.json.`,
    );
  });
  // A file need not await its own work.
  for (let count = -1; !isVitest && !offers.isHolding && count < offers.names.length; ) {
    count = offers.names.length;
    await idle(count === 0 ? WAIT_MS.first : WAIT_MS.next);
  }
  for (const offerRest of offers.suites) await offerRest();
}

/** Settles as the file ends, by any means. */
function start(source: TaskFile, offers: Offers, phase: () => Phase): Promise<void> {
  return new Promise((resolve, reject) => {
    surround(source.file, source.cwd, {
      hasResults: () => offers.names.length > 0 && phase() !== 'measuring',
      onEnd(error) {
        if (error === undefined) resolve();
        else reject(error);
        return phase() !== 'measuring';
      },
    });
    runToEnd(source, offers).then(resolve, reject);
  });
}

export async function listTasks(source: TaskFile): Promise<Listing> {
  const offers = startOffers(null);
  try {
    await start(source, offers, () => 'loading');
    return { names: offers.names, stopped: null };
  } catch (error) {
    if (offers.names.length === 0 || error === HELD) throw error;
    return { names: offers.names, stopped: messageOf(error) };
  }
}

/** Runs the file up to where it would measure this task, and then the task's own hooks. */
export async function openTask(source: TaskFile, name: string): Promise<Call> {
  const offers = startOffers(name);
  let phase: Phase = 'loading';
  const ended = start(source, offers, () => phase);
  const task = await Promise.race([offers.held, ended]);
  if (task === undefined) throw new Error('its file has other tasks each time that it is loaded');
  // A file that was unwound may yet exit in its own handler.
  await new Promise((resolve) => setTimeout(resolve));
  phase = 'measuring';
  const call = await task.open();
  return {
    ...call,
    async close() {
      await call.close?.();
      phase = 'closing';
      offers.release();
      await Promise.race([ended, idle(WAIT_MS.cleanUp)]);
    },
  };
}
