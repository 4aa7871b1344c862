import { InputError } from '../../base/errors.js';
import type { RunReport } from '../../documents/run.js';
import { loadScenarios } from '../../scenario/index.js';
import { type Context, EXIT } from '../command.js';
import { formatOf } from '../flags.js';
import { measuringOptions } from '../measuring.js';
import type { RunFlags } from './command.js';
import { describeScenarios } from './dry-run.js';
import { scenarioSection } from './outline.js';
import { runScenarios } from './run.js';

function exitCodeOf({ scenarios }: RunReport): number {
  const measured = scenarios.filter(({ recommendation }) => recommendation !== null);
  if (measured.some(({ expectation }) => expectation?.holds === false)) return EXIT.broken;
  return measured.length < scenarios.length ? EXIT.nothingMeasured : EXIT.done;
}

export async function action(flags: RunFlags, context: Context): Promise<number> {
  const scenarios = loadScenarios(flags.scenario ?? [], flags, context.cwd);
  const options = {
    ...measuringOptions(flags, context),
    onWarning: (message: string) => context.tell(`Warning: ${message}`),
  };
  context.exitOnSignals();
  if (flags.dryRun) {
    if (formatOf(flags) !== 'table')
      throw new InputError('--format: --dry-run makes no report, and prints only text. Drop one of the two.');
    context.show(await describeScenarios(scenarios, options));
    context.tell('This was a dry run: nothing was measured or saved.');
    return EXIT.done;
  }
  const { show, emit } = context.emitter('run', flags);
  // With several runtimes the answer is the comparison, so it waits for the last of them.
  const isStreamed = (options.runtime?.length ?? 1) === 1;
  const report = await runScenarios(scenarios, {
    ...options,
    onResult: (result) => isStreamed && show([scenarioSection(result)]),
  });
  emit(report);
  return exitCodeOf(report);
}
