import { InputError } from '../../base/errors.js';
import { loadScenarios } from '../../scenario/index.js';
import type { Context } from '../command.js';
import { gateAction } from '../gate.js';
import { measuringOptions } from '../measuring.js';
import { checkAgainst } from './check.js';
import type { CheckFlags } from './command.js';

const MODULE = /\.([mc]?[jt]s|tsx)$/;

export async function action(flags: CheckFlags, context: Context): Promise<number> {
  const { against, scenario: names = [], candidate: candidates, peers } = flags;
  if (!against)
    throw new InputError(
      '--against: no git ref was given. Name the code to compare with, such as --against origin/main.',
    );
  const subjects = names.filter((name) => MODULE.test(name));
  const named = names.filter((name) => !MODULE.test(name));
  const hasScenarios =
    subjects.length === 0 || named.length > 0 || flags.kind !== undefined || candidates !== undefined || peers;
  context.exitOnSignals();
  return gateAction(flags, context, (options) =>
    checkAgainst(hasScenarios ? loadScenarios(named, flags, context.cwd) : [], {
      ...options,
      ...measuringOptions(flags, context),
      against,
      // An action passes an input that was left out as empty text.
      prepare: flags.prepare?.trim() || undefined,
      subjects,
    }),
  );
}
