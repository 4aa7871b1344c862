import { resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { scenariosIn } from '../../scenario/discover.js';
import { loadScenarios } from '../../scenario/index.js';
import type { Scenario } from '../../scenario/scenario.js';
import { benchmarkFilesNamed, sizesIn } from '../benchmarks.js';
import type { Context } from '../command.js';
import { gateAction } from '../gate.js';
import { measuringOptions } from '../measuring.js';
import { checkAgainst } from './check.js';
import type { CheckFlags } from './command.js';

/** Sorts the names into scenarios and benchmarks. A folder may hold both. */
function chosenIn(flags: CheckFlags, cwd: string): { scenarios: Scenario[]; subjects: string[] } {
  const { scenario: names = [], '--': command = [], kind, candidate, peers } = flags;
  const subjects = names.filter((name) => benchmarkFilesNamed(name, cwd).length > 0);
  const named = names.filter((name) => !subjects.includes(name) || scenariosIn(resolve(cwd, name), cwd).length > 0);
  if (named.length > 0 || kind !== undefined || candidate !== undefined || peers)
    return { scenarios: loadScenarios(named, flags, cwd), subjects };
  if (subjects.length > 0 || command.length > 0) return { scenarios: [], subjects };
  // With nothing named: the project's scenarios if they have candidates, and else its benchmark files.
  const scenarios = loadScenarios([], flags, cwd);
  return scenarios.some(({ candidates }) => candidates.length > 0)
    ? { scenarios, subjects }
    : { scenarios: [], subjects: ['.'] };
}

export async function action(flags: CheckFlags, context: Context): Promise<number> {
  const { against, tip, bisect, '--': command } = flags;
  if (!against)
    throw new InputError(
      '--against: no git ref was given. Name the code to compare with, such as --against origin/main.',
    );
  context.exitOnSignals();
  return gateAction(flags, context, (options) => {
    const { scenarios, subjects } = chosenIn(flags, context.cwd);
    return checkAgainst(scenarios, {
      ...options,
      ...measuringOptions(flags, context),
      against,
      tip,
      bisect,
      // An action passes an input that was left out as empty text.
      prepare: flags.prepare?.trim() || undefined,
      subjects,
      sizes: subjects.length === 0 ? [] : sizesIn(flags.sizes, context.tell),
      command,
    });
  });
}
