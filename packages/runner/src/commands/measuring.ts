import type { Context } from './command.js';
import { type MEASURING_FLAGS, namesIn, type RUNTIME_FLAG, type SHARD_FLAG, type ValuesOf } from './flags.js';
import type { RunOptions } from './options.js';
import { wholeNumber } from './settings.js';

/** The options that the measuring flags spell, with progress going to the user. */
export function measuringOptions(
  flags: ValuesOf<typeof MEASURING_FLAGS & typeof RUNTIME_FLAG & typeof SHARD_FLAG>,
  { cwd, progress }: Context,
): Omit<RunOptions, 'onResult'> & { readonly cwd: string } {
  return {
    cwd,
    budget: flags.budget,
    seed: flags.seed === undefined ? undefined : wholeNumber(flags.seed, '--seed', 0),
    rounds: flags.rounds === undefined ? undefined : wholeNumber(flags.rounds, '--rounds', 1),
    only: namesIn(flags.only, '--only'),
    candidates: flags.candidate,
    peers: flags.peers,
    runtime: namesIn(flags.runtime, '--runtime', 'node,firefox'),
    shard: flags.shard,
    onStart: progress,
  };
}
