// Runs in Node's thread for import hooks. Each registration imports it under a URL of its own.
import type { InitializeHook, LoadHook } from 'node:module';
import { Instrumenter, type Setup } from './instrumenter.cjs';
import { installProbes } from './probes.cjs';

let instrumenter: Instrumenter;
let hook: number;

export const initialize: InitializeHook<{ setup: Setup; hook: number }> = (data) => {
  // The modules of loaders that are registered later pass through this hook, and then run in this thread.
  installProbes();
  instrumenter = new Instrumenter(data.setup, true);
  hook = data.hook;
};

export const load: LoadHook = async (url, context, next) => instrumenter.imported(url, await next(url, context), hook);
