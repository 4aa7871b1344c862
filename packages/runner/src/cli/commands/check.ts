import { InputError } from '../../base/errors.js';
import { checkAgainst } from '../../commands/check/check.js';
import { wholeNumber } from '../../commands/settings.js';
import { loadScenarios } from '../../scenario/index.js';
import { namesIn } from '../flags.js';
import { exitOnSignals } from '../output.js';
import { ProgressBar } from '../progress.js';
import { type GateFlags, gateCommand } from './compare.js';
import type { RunFlags } from './run.js';

export interface CheckFlags extends RunFlags, GateFlags {
  readonly against?: string;
  readonly prepare?: string;
}

const MODULE = /\.([mc]?[jt]s|tsx)$/;

export async function checkCommand(flags: CheckFlags): Promise<number> {
  const { against, scenario: names = [], candidate: candidates, peers } = flags;
  if (!against)
    throw new InputError(
      '--against: no git ref was given. Name the code to compare with, such as --against origin/main.',
    );
  const subjects = names.filter((name) => MODULE.test(name));
  const named = names.filter((name) => !MODULE.test(name));
  const hasScenarios =
    subjects.length === 0 || named.length > 0 || flags.kind !== undefined || candidates !== undefined || peers;
  const bar = new ProgressBar();
  exitOnSignals();
  return gateCommand(flags, (options) =>
    checkAgainst(hasScenarios ? loadScenarios(named, flags, options.cwd) : [], {
      ...options,
      against,
      // An action passes an input that was left out as empty text.
      prepare: flags.prepare?.trim() || undefined,
      subjects,
      candidates,
      peers,
      only: namesIn(flags.only, '--only'),
      shard: flags.shard,
      budget: flags.budget,
      seed: flags.seed === undefined ? undefined : wholeNumber(flags.seed, '--seed', 0),
      rounds: flags.rounds === undefined ? undefined : wholeNumber(flags.rounds, '--rounds', 1),
      onStart: (progress) => bar.start(progress),
    }).finally(() => bar.clear()),
  );
}
