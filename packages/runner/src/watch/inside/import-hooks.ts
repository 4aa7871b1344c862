// Runs in Node's thread for import hooks. Each registration imports it under a URL of its own.
import type { InitializeHook, LoadHook } from 'node:module';
import { requireApart } from '../realm.cjs';
import type { Instrumenter, Setup } from './instrumenter.cjs';

let instrumenter: Instrumenter;
let hook: number;

export const initialize: InitializeHook<{ setup: Setup; hook: number }> = (data) => {
  instrumenter = requireApart<typeof import('./start.cjs')>('inside/start.cjs').startHooks(data.setup);
  hook = data.hook;
};

export const load: LoadHook = async (url, context, next) => instrumenter.imported(url, await next(url, context), hook);
