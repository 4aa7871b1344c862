import type { RunReport } from '../../documents/run.js';
import { loadScenarios } from '../../scenario/index.js';
import { type Context, EXIT } from '../command.js';
import { measuringOptions } from '../measuring.js';
import type { RunFlags } from './command.js';
import { scenarioSection } from './outline.js';
import { runScenarios } from './run.js';

function exitCodeOf({ scenarios }: RunReport): number {
  const measured = scenarios.filter(({ recommendation }) => recommendation !== null);
  if (measured.some(({ expectation }) => expectation?.holds === false)) return EXIT.broken;
  return measured.length < scenarios.length ? EXIT.nothingMeasured : EXIT.done;
}

export async function action(flags: RunFlags, context: Context): Promise<number> {
  const scenarios = loadScenarios(flags.scenario ?? [], flags, context.cwd);
  const { show, emit } = context.emitter('run', flags);
  context.exitOnSignals();
  const report = await runScenarios(scenarios, {
    ...measuringOptions(flags, context),
    onWarning: (message) => context.tell(`Warning: ${message}`),
    onResult: (result) => show([scenarioSection(result)]),
  });
  emit(report);
  return exitCodeOf(report);
}
